### How close was it?

close_title = How close was it?

## Each project's chance

close_chances = If the scores were given again
close_borderline =
    { $count ->
        [0] No project could go either way.
        [one] { $count } project could go either way.
       *[other] { $count } projects could go either way.
    }
close_safe_and_unlikely =
    { $safe ->
        [0]
            { $unlikely ->
                [0] None is safe, and none is unlikely.
                [one] None is safe, and { $unlikely } is unlikely.
               *[other] None is safe, and { $unlikely } are unlikely.
            }
        [one]
            { $unlikely ->
                [0] { $safe } is safe, and none is unlikely.
                [one] { $safe } is safe, and { $unlikely } is unlikely.
               *[other] { $safe } is safe, and { $unlikely } are unlikely.
            }
       *[other]
            { $unlikely ->
                [0] { $safe } are safe, and none is unlikely.
                [one] { $safe } are safe, and { $unlikely } is unlikely.
               *[other] { $safe } are safe, and { $unlikely } are unlikely.
            }
    }
close_chances_caption = Each project's chance of being funded
close_chance = Chance
close_outlook = Outlook
# Heads a column that says whether the project is funded at present.
close_now = Now
close_outlook_safe = Safe
close_outlook_borderline = Borderline
close_outlook_unlikely = Unlikely
close_draws_stated =
    { $draws ->
        [one] The decision was made again { $draws } time, each time with a random error on every score, as large as its stated uncertainty.
       *[other] The decision was made again { $draws } times, each time with a random error on every score, as large as its stated uncertainty.
    }
close_draws_observed =
    { $draws ->
        [one] The decision was made again { $draws } time, each time with a random error on every score, as large as the groups' disagreement about that project, though some of that is a real difference of interest.
       *[other] The decision was made again { $draws } times, each time with a random error on every score, as large as the groups' disagreement about that project, though some of that is a real difference of interest.
    }
close_draws_both =
    { $draws ->
        [one] The decision was made again { $draws } time, each time with a random error on every score, as large as its stated uncertainty, or else the groups' disagreement about that project, though some of that is a real difference of interest.
       *[other] The decision was made again { $draws } times, each time with a random error on every score, as large as its stated uncertainty, or else the groups' disagreement about that project, though some of that is a real difference of interest.
    }
close_draws_resampled = The count was made again { $draws } times, each time with as many ballots drawn at random from those that were cast.
close_draws_other_groups = The scores of groups without ballots got a random error.
close_outlook_meaning = Safe means { $safe } or more, and unlikely { $unlikely } or less.

## Leaving out a group

close_without = If one group were left out
close_one_group = There is only one group.
close_no_group_tips = No single group decides it: leave any one out, and the result is the same.
close_every_group_tips = Leaving out any one group would change the result.
close_some_groups_tip = Of the { $all } groups, { $count } would change the result by being left out.
close_groups_untried =
    { $count ->
        [one] The search hit its limit before { $count } group could be tried.
       *[other] The search hit its limit before { $count } groups could be tried.
    }
close_without_caption = The result without a group
# Heads a column of groups' names.
close_without_column = Without

## Other budgets

close_budgets = If the budget were different
close_budgets_caption = The result at other budgets
close_budget_less = { $budget } ({ $difference } less)
close_budget_more = { $budget } ({ $difference } more)

## The table of what would change

close_would_go = Would go
close_would_come = Would come in
close_nothing = Nothing
close_impossible = No result: the conditions could not be met
close_unknown = Unknown: the search hit its limit
