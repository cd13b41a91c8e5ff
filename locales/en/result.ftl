### A decision's result, and what it means.

result_label = Result
result_working = Working it out…
result_enter_expertise = Enter expertise
result_headline =
    { $count ->
        [one] { $funded } of { $count } project funded
       *[other] { $funded } of { $count } projects funded
    }
# For a screen reader. $projects lists the funded ones.
result_announced =
    { $count ->
        [one] { $funded } of { $count } project funded, { $left } left. { $projects }
       *[other] { $funded } of { $count } projects funded, { $left } left. { $projects }
    }
result_none_announced = No result. The Result section says why.
result_totals =
    { $count ->
        [one] { $funded } of { $count } project funded: { $cost } spent of { $budget }, and { $left } left.
       *[other] { $funded } of { $count } projects funded: { $cost } spent of { $budget }, and { $left } left.
    }
result_spent = { $amount } spent
result_left = { $amount } left
result_projects = Projects
result_funded_projects = Funded projects
# After the name of a project that was funded with what the rule left.
result_from_rest = (from the rest)
# The last line of a list of projects.
result_more = and { $count } more
result_worth_meaning = The rule gives each project a worth.
result_learn = Learn how this works
result_see_city = Details
result_try_knapsack = Try the knapsack instead
result_count_as_city = Count by the city’s rule
result_counting = Counting…
result_cancel = Cancel
result_longer = Try for two minutes

## Entries that cannot be read

result_waits =
    { $count ->
        [1] The result waits for one entry
       *[other] The result waits for { $count } entries
    }
# $fault is one or two whole sentences.
result_typed_fault = “{ $typed }”: { $fault }

## The choice of rule

result_rules_direct = Combine the scores
result_rules_expert = Trust the experts
result_rules_cities = Count as cities do
result_rules_indirect = Rank, vote or rescale

## Why this selection. $total and $bound are worths.

verdict_unproven = The search reached its limit before this was proven best. It is worth { $total }; no selection is worth more than { $bound }.
verdict_best =
    { $conditions ->
        [yes] No other selection within the budget and the conditions is worth more than this one's { $total }.
       *[no] No other selection within the budget is worth more than this one's { $total }.
    }
verdict_best_before_rest =
    { $conditions ->
        [yes] Before the rest was spent, the selection was worth { $total }; no other within the budget and the conditions is worth more.
       *[no] Before the rest was spent, the selection was worth { $total }; no other within the budget is worth more.
    }
# In place of those two, where a favourite lost.
verdict_best_sum = The funded projects’ worths add up to { $total }, the most possible when counted in this way.
verdict_best_sum_before_rest = Before the rest was spent, the funded projects’ worths added up to { $total }, the most possible when counted in this way.
verdict_tied = Another selection is just as good, so lots were drawn between them (seed { $seed }).
verdict_tie_unknown = The search hit its limit before it was known whether another is just as good.
verdict_unscored =
    { $count ->
        [one] Left out for having no score: { $count } project.
       *[other] Left out for having no score: { $count } projects.
    }

## Why nothing is funded

verdict_no_projects = There are no projects yet.
verdict_add_project = Add one with “+ Project”.
verdict_no_scores = No project has a score yet.
verdict_add_scores = Type scores into the table, or collect them by ballot.
verdict_no_budget = The budget is zero.
verdict_all_too_dear = Every scored project costs more than the whole budget.
verdict_all_kept_out = The conditions keep out every affordable project that has a worth above zero.
verdict_no_worth = No affordable project has a worth above zero under this rule.

## Why money is left

leftover_no_score = What is left, { $amount }, is enough for one more, such as { $project }, but spending the rest needs a mean score above zero.
leftover_not_above_average = What is left, { $amount }, is enough for one more, such as { $project }, but this rule funds only projects that are above average for their cost.
leftover_no_yes = What is left, { $amount }, is enough for one more, such as { $project }, but this rule funds only projects that some group says yes to.
leftover_no_worth = What is left, { $amount }, is enough for one more, such as { $project }, but this rule funds only projects with a worth above zero.
leftover_kept_out = What is left, { $amount }, is enough for one more, but the conditions keep out { $projects }.
leftover_spend = Spend the rest on other projects, by their mean score
