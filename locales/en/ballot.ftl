### The ballot, on a phone and on paper.

## The question

ballot_title = Ballot
ballot_welcome = Your ballot for { $group }
ballot_task_score = Score each project
ballot_task_dots = How many dots?
ballot_task_tick =
    { $most ->
        [one] Tick one project
       *[other] Tick up to { $most } projects
    }
ballot_task_spend = Spend the budget
ballot_task_rank = Rank the projects
ballot_budget = The budget is { $budget }.
ballot_question_benefit = Score each project as a whole, whatever it costs.
ballot_question_per_cost = Score how well each project spends its money.
ballot_question_support = Score how much you support each project at its price. Those with the most support are funded first.
ballot_question_shares = Score how much you support each project at its price. Your share of the budget goes only to projects that you score better than { $worst }.
ballot_question_dots = Each cloud appears for a moment. Write how many dots you think it has, from { $worst } to { $best }.
ballot_question_tick = Tick what you most want funded.
ballot_question_spend = Tick what you would fund with it.
ballot_question_rank = Choose the project that you most want at its price, then the next, and so on. Those that you leave out come last.
ballot_question_rank_benefit = Choose the project that does the most good, whatever it costs, then the next, and so on. Those that you leave out come last.
ballot_scale_rising = From { $worst } to { $best }, more is better.
ballot_scale_falling = { $worst } is worst, { $best } is best.
ballot_cannot_judge_hint = “Can’t judge” is not a low score, and nor is a project that you skip.
ballot_leave_empty_hint = If you cannot judge one, leave it empty. That is not a low score.
ballot_missed_cloud_hint = If you missed a cloud, leave it empty.
ballot_privacy = At the end you get a code to hand in. Until then nothing leaves this device.

## The projects

ballot_score_for = Your score for { $name }
ballot_dots_in = Dots in { $name }
# On a small key, in two lines.
ballot_cannot_judge = Can’t judge
ballot_off_scale = Write a score from { $worst } to { $best }.
ballot_off_scale_dots = Write a number of dots from { $worst } to { $best }.
ballot_ask_sureness = I also want to say how sure I am
ballot_how_sure = How sure are you?
# These three stand side by side on a phone.
ballot_sure = Sure
ballot_fairly_sure = Fairly sure
ballot_guess = A guess
ballot_does_not_fit = That does not fit in what is left. Take back another tick first.
ballot_no_tick_left = You have used all your ticks. Take one back first.
ballot_your_order = Your order
ballot_move_up = Move { $name } up

## At the foot of the screen

ballot_progress = Your way through the ballot
ballot_answered = { $answered } of { $count } answered
ballot_ticked = { $marked } of { $most } ticked
ballot_ranked = { $marked } of { $count } ranked
ballot_spent = { $spent } chosen, { $left } left
ballot_overspent = { $spent } chosen, of only { $budget }
ballot_score_one = Score at least one project.
ballot_guess_one = Guess at least one cloud.
ballot_choose_one = Choose at least one project.
ballot_too_many =
    { $most ->
        [one] Only one tick is allowed. Take back the others.
       *[other] Only { $most } ticks are allowed. Take back the others.
    }
ballot_over_budget = Your choice costs more than the budget. Take back a tick.
ballot_unanswered =
    { $count ->
        [one] { $count } project has no answer. Press again to go on without it.
       *[other] { $count } projects have no answer. Press again to go on without them.
    }
ballot_finish = Finish

## Handing in

ballot_last_step = Last step: hand it in
ballot_not_counted = Your ballot does not count yet.
ballot_changes_not_counted = Your changes do not count yet.
ballot_show_code = It counts only once the facilitator has scanned this code, or has it from you in a message.
ballot_send_code = It is too long for a QR code. It counts only once the facilitator has it from you in a message.
ballot_then_replaces = It then replaces your earlier ballot.
ballot_filled_qr = Your filled ballot, as a QR code
ballot_receipt = Your receipt is <strong>{ $receipt }</strong>. The facilitator sees the same once your ballot is in.
ballot_code = Your ballot’s code
ballot_your_answers = Your answers
ballot_said_yes = Ticked
ballot_said_no = Left out
ballot_said_place = Place { $place }
ballot_said_sure = { $score }, sure
ballot_said_fairly_sure = { $score }, fairly sure
ballot_said_guess = { $score }, a guess
ballot_change = Change my ballot
ballot_another = Start a ballot for another person
ballot_another_title = Has this ballot been handed in?
ballot_another_warning = A new ballot clears these answers from this device. If they are not handed in, they will not count.
ballot_another_no = Not yet
ballot_another_yes = Yes, start a new one

## When something is amiss

ballot_open = Open your ballot
ballot_open_how = Scan the code or follow the link that the facilitator gave you.
ballot_open_file = Or, if you were sent a ballot file, choose it
ballot_failed = This ballot cannot be opened.
ballot_file_failed = That file cannot be opened.
ballot_file_empty = That file holds no ballot. Choose the one from the facilitator.
ballot_draft_unreadable = Your earlier answers on this device could not be read, so this ballot starts empty.
ballot_not_kept = This device will not keep your answers. Do not reload or close the page before you hand in.
ballot_question_changed = The question has changed since you answered. Look over your scores, and hand in again.
ballot_damaged = It was cut short or changed in copying. Ask for it again.
ballot_newer = It was made by a newer version of the app (ballot format { $version }). Reload this page to update.
