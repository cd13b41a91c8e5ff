### The Explore page. $place is a value on the horizontal axis, such as “β = 3.5”, and $case is one combination of
### the settings that hold lists, such as “9 groups”.

## The questions. A title stands in a row of six, so space is short. A scene gives no answer away.

explore_questions = Questions
explore_choose_question = Choose a question…
explore_all_settings = All settings
question_experts = Should experts decide?
question_experts_scene = A town can fund half of its projects. Its groups score them all, with errors, and a rule combines the scores. Some rules hear every group alike; others trust the expert.
question_groups = Do more groups help?
question_groups_scene = A town can fund half of its projects. Each further group that scores them brings more knowledge, and errors of its own.
question_interests = What if interests clash?
question_interests_scene = Now each project really helps some groups and harms as many others, and their scores say so. Their errors are also smaller here: raise the noise to see which matters more.
question_tables = Agree at tables first?
question_tables_scene = Each group is a table of people, who each give a score. A table can first agree on its mean or its median, or everyone can be counted together.
question_cities = Count as cities do?
question_cities_scene = Most cities go down the list by support, and some use Equal Shares, which aims at fairness. Here they are judged by true value alone, with each group as one voter.
question_cutoff = Just yes or no?
question_cutoff_scene = The projects' true values run from 1 to 30. Under yes-or-no voting, a group says yes to whatever it scores above the cutoff.

## Their answers, at the marker and for the settings on show

question_experts_answer =
    { $outcome ->
        [yes] Here, yes: trusting the expert does best.
        [no] Here, no: hearing all groups alike does best.
       *[close] Here it makes no clear difference.
    }
question_groups_answer =
    { $outcome ->
        [yes] Here, yes: many groups do better than few.
        [no] Here, no: few groups do better than many.
       *[close] Here it makes no clear difference.
    }
question_interests_answer =
    { $outcome ->
        [yes] Here, trusting the expert still does best.
        [no] Here, trusting the expert loses to hearing all alike.
       *[close] Here, trusting the expert gains nothing clear.
    }
question_tables_answer =
    { $outcome ->
        [yes] Here, yes: agreeing at tables does best.
        [no] Here, no: counting everyone together does best.
       *[close] Here it makes no clear difference.
    }
question_cities_answer =
    { $outcome ->
        [yes] Here, yes: a city's method funds the most value.
        [no] Here, no: a knapsack funds more value.
       *[close] Here it makes no clear difference.
    }
question_cutoff_answer =
    { $outcome ->
        [yes] With this cutoff, yes: it beats the scores.
        [no] With this cutoff, no: scores do better.
       *[close] With this cutoff it makes no clear difference.
    }

## The chart

explore_introduction = Simulated groups score a town's projects, with errors, and a rule combines the scores.
explore_from_figure = This starts from the paper's Figure { $number }: { $title }.
explore_curves_average =
    { $count ->
        [one] Each curve is for { $count } town. Higher is better.
       *[other] Each curve is the average of { $count } such towns. Higher is better.
    }
explore_curves_exact = The higher a curve, the better its rule chooses.
# $rule is the highest curve there, and $last the lowest.
explore_verdict_apart = At { $place }, “{ $rule }” funds { $share } of the best possible value, and “{ $last }” { $least }.
explore_verdict_same = At { $place }, all fund { $share } of the best possible value.
explore_verdict_one = At { $place }, “{ $rule }” funds { $share } of the best possible value.
explore_reveal = Show the answer
explore_settings = Settings
explore_what_to_notice = What to notice.
explore_settings_differ = These settings differ from the paper's.
explore_back_to_figure = Back to Figure { $number }
explore_map_caption = Each cell names the rule that funds the most true value there. Click a cell for its ranking.
explore_your_groups = your groups, { $place }

## What is wrong with the address

explore_address_faults =
    { $count ->
        [one] { $count } setting in the address could not be used. The rest is loaded.
       *[other] { $count } settings in the address could not be used. The rest is loaded.
    }
# “scenario” is typed the same in every language.
explore_address_source = Write scenario, or leave it out.
explore_address_too_long = Shorten it to { $most } letters.
explore_address_choose_among = Choose among { $choices }.

## The groups on their line

explore_groups_title = Groups misjudge what is far from their expertise
explore_groups_hint = The dots are projects, lined up by topic. β is how far apart the groups' expertise lies.
explore_groups_drag = The dots are projects, lined up by topic. β is how far apart the groups' expertise lies: drag an outer group to spread them.
# What the projects at the two ends of the line are about. Space is short.
explore_line_first = schools
explore_line_last = shops

## One simulated town

# A choice of rules stands after it.
explore_town_title = One town, deciding by
explore_town_rule = The town's rule
explore_town_case = The town's case
explore_town_key = Taller bars are truly better.
explore_town_key_costs = Taller is truly better; wider costs more.
explore_town_funded = Funded
explore_town_by_mistake = By mistake
explore_town_missed = Missed
explore_town_no_loss = It makes no mistake: this is the best that the budget can buy.
# Follows sample_mistakes.
explore_town_loss = That loses { $share } of the value that the budget could have bought.
explore_town_another = Another town
explore_town_step_through = See its scores, step by step

## The ranking

explore_ranking_title = Ranking at { $place }
explore_ranking_title_in_case = Ranking at { $place } with { $case }
explore_ranking_only_rule = { $rule } funds { $share } of the best possible value.
explore_ranking_clear = { $rule } is clearly the best of these rules.
explore_ranking_too_close = Too close to call between { $rules }.
# What the sign ≈ beside a rule means.
explore_ranking_not_behind = not clearly behind { $rules }
explore_ranking_rule = Rule
explore_ranking_value = True value
explore_ranking_share = Of best
explore_ranking_key = ≈ marks a rule that is within sampling error of one above it.

## The large view

explore_stage_button = Present
explore_stage_label = The chart, large
explore_stage_left = Move the marker left
explore_stage_right = Move the marker right

## Download

explore_download_menu = Download
explore_download_csv = Numbers as CSV
explore_download_csv_hint = Every rule at every point
explore_download_svg = Chart as SVG
explore_download_svg_hint = For a paper, with its settings and seed
explore_download_png = Chart as PNG
explore_download_png_hint = For a slide, with its settings and seed
explore_download_not_ready = There are no numbers for these settings yet. Wait for the curves, and try again.
explore_download_no_picture = The browser would not make the picture. Download it as SVG instead.
explore_download_unfinished =
    { $count ->
        [one] The file holds the { $count } sample drawn so far.
       *[other] The file holds the { $count } samples drawn so far.
    }
# A file's name, before the figure's number and the ending.
explore_download_name = performance

## Share

explore_share_button = Share
explore_share_title = Share this view
explore_share_link = Link
explore_share_own_scenario = This view simulates the scenario that is open in Decide, and the link does not carry it. Share it from Decide too. For the command, save it and put its file in place of FILE.
explore_share_for_class = For a class: my own question and controls
explore_share_ask = Your question, in place of the title
explore_share_hide_verdict = Show only the curves, until the answer is asked for
explore_share_frame = HTML that embeds it in a page
explore_share_controls = Controls to show
explore_share_command = Command that gives the same numbers
# The button reads “Copy”; a screen reader says one of the next three in its place.
explore_share_copy = Copy
explore_share_copy_link = Copy the link
explore_share_copy_command = Copy the command
explore_share_copy_frame = Copy the HTML
