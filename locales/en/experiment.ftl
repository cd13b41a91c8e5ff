### The class experiment.

experiment_title = Class experiment
experiment_heading = A class experiment: clouds of dots
experiment_about = Does a class judge better together than each of you alone? Eight clouds of dots are for sale, and the class has 20 coins to buy as many dots as it can. It takes five minutes, a projector and phones.
experiment_step_scan = Everyone scans the one code on the wall.
experiment_step_guess = Each cloud appears for a second and a half, too short to count. Everyone enters a guess.
experiment_step_hand_in = The phones send their guesses, and the wall counts the ballots.
experiment_step_reveal = The reveal: you alone against the class together, and what more people change.
experiment_without_room = The one code needs this page to be served by the room’s server. Otherwise each group of rows has its own code, and students hand in by showing a QR code to your camera, or on paper. Allow 15 minutes for that.
experiment_hint = The numbers are drawn anew each time, and stay hidden until the reveal. Your other scenarios are kept.
experiment_start = Start the experiment
experiment_rehearse = Rehearse with a simulated class

## The scenario that it starts with

dots_title = Clouds of dots
dots_note = An invented class experiment: buy as many dots as you can. Present runs it.
# Stands after an amount.
dots_currency = coins
dots_front = Front rows
dots_middle = Middle rows
dots_back = Back rows
dots_cloud = Cloud { $letter }
dots_category = Cloud of dots
dots_description = Your score is how many dots you think it has.

## A rehearsal. $real is the number of ballots that people have handed in to it.

rehearsal_title = A simulated class: clouds of dots
rehearsal_note = A rehearsal: { $count } ballots are simulated, and come from no real person.
rehearsal_badge =
    { $real ->
        [0] Simulated class
        [one] Simulated class, mixed with { $real } real ballot
       *[other] Simulated class, mixed with { $real } real ballots
    }
rehearsal_banner =
    { $real ->
        [0] This class is simulated. Do not collect real ballots here, as they would be mixed with the simulated ones.
        [one] { $real } real ballot was handed in among the simulated ones, so this result is not a real class’s.
       *[other] { $real } real ballots were handed in among the simulated ones, so this result is not a real class’s.
    }
rehearsal_for_real = Start with a real class

## The reveal. $dots says that the true values are numbers of dots.

crowd_title = You alone against the class together
crowd_none = These ballots cannot be compared: they have no scores or no result, or it would take too long.
crowd_one_ballot = With one ballot, alone and together are the same.
crowd_wins = Together you beat the average person.
crowd_draws = Together you did about as well as the average person.
crowd_loses = This time, together you did worse than the average person.
crowd_standings = Of { $tried } people alone, { $worse } did worse than the class, { $same } as well, and { $better } better.
crowd_alone = Alone, on average
crowd_together = Together
crowd_marks =
    { $dots ->
        [yes] Each circle is one person: the higher, the more dots their own guesses buy.
       *[no] Each circle is one person: the higher, the more true value their own scores buy.
    }
crowd_marks_sampled =
    { $dots ->
        [yes] The circles are { $marks } people, picked evenly from worst to best: the higher, the more dots their own guesses buy.
       *[no] The circles are { $marks } people, picked evenly from worst to best: the higher, the more true value their own scores buy.
    }
crowd_together_means = Together, you buy by the average of all ballots.
crowd_sample = { $tried } of the { $people } ballots were tried alone, drawn at random.
crowd_blanks = Some ballots have blanks, and nobody buys what they left blank.

## The curve

crowd_rises = More people, better choices
crowd_rises_unevenly = More people did better, but not at every step
crowd_level = Everyone together did about as well as one
crowd_falls = This time, everyone together did worse than one
crowd_from_to =
    { $dots ->
        [yes] One person bought { $alone } dots on average, and all { $people } together bought { $together }.
       *[no] One person bought a true value of { $alone } on average, and all { $people } together bought { $together }.
    }
crowd_best = Best possible: { $value }
crowd_axis = People who decide together
crowd_curve_note = Each point is the average over teams of that size, drawn from these very ballots. The band holds at least 8 in 10 of the teams.
