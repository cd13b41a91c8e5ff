### The command `knapsack`, and its `decide`. Flags, which begin with two hyphens, are not translated.

## $text is whole sentences, often after a file's name.

command_error = error: { $text }
command_note = note: { $text }

## Reading the flags

command_budget_ambiguous = The budget was read as { $amount }. If { $whole } was meant, leave out the point.
command_budget_rounded = Amounts are kept to six decimals, so the budget was rounded to { $amount }.
command_why_unknown = --why: there is no project "{ $text }"; give an id or a whole name
command_why_unknown_example = --why: there is no project "{ $text }"; give an id or a whole name, such as "{ $example }"
command_share_step_zero = write an amount above zero, such as 1
command_not_an_election = --as-city: { $file } is not a Pabulib election, so it names no city's rule. Leave the flag out, or give a .pb file.
command_one_result = --output: a Pabulib file holds one result. Give --rule one id.
command_no_ballots = --output: a Pabulib file holds ballots and projects, and this scenario lacks them. Save it as .json, .csv or .xlsx.

## The progress bar

command_step_reasons = Finding reasons
command_step_conditions = Lifting conditions
command_step_groups = Who gets what
command_step_closeness = Deciding again
command_step_advice = Simulating
command_time_used = { $percent } of the time limit

## The result

# $does is one or two sentences.
command_rule = { $rule }: { $does }
command_use_greedy = To count in that way, use --rule greedy.
command_why = Why? { $project }
command_conditions = What the conditions cost
# A section's title when there is one for each rule.
command_title_for_rule = { $title } ({ $rule })
command_heading = { $title }:

## Saving

command_saved_scenario = Saved the scenario as { $file }.
command_saved_election = Saved the projects, ballots and result as { $file }.
command_saved_result = Saved the result as { $file }.
# $cause is in the operating system's words.
command_not_saved = { $file }: it could not be saved: { $cause }
