### One sample of the simulation, step by step.

## The dialog

# $place is a value on the horizontal axis, such as “β = 3.5”.
sample_title = Town { $number } at { $place }
sample_step_truth = 1. True values
sample_step_scores = 2. Scores
sample_step_worths = 3. Worths
sample_step_knapsack = 4. Knapsack
sample_steps = Steps
sample_rule = Rule
sample_unproven = Some selections here are the best found in a fixed amount of work, not proven best.

## What happens in each step

sample_truth = Each project has a true value that no group can see, a cost and a type. With the budget of { $budget }, someone who knew the true values could fund { $best }.
sample_scores = Each group scores each project. The further the project's type is from the group's expertise, the larger the error can be. Darker cells are further off.
sample_worths = “{ $rule }” turns each project's scores into one worth. The knapsack sees only these worths and the costs.
sample_support = “{ $rule }” fills no knapsack. It takes the scores as support, and funds one project after another. The worth shown is the mean score.
sample_funds_best = “{ $rule }” funds a true value of { $got }, the best possible.
sample_funds_less = “{ $rule }” funds a true value of { $got }, where { $best } was possible.
sample_mistakes =
    { $wrong ->
        [one]
            { $missed ->
                [one] It funds { $wrong } project by mistake and misses { $missed } project.
               *[other] It funds { $wrong } project by mistake and misses { $missed } projects.
            }
       *[other]
            { $missed ->
                [one] It funds { $wrong } projects by mistake and misses { $missed } project.
               *[other] It funds { $wrong } projects by mistake and misses { $missed } projects.
            }
    }

## The table

sample_table_label = The projects in this town
sample_column_project = Project
sample_column_result = Result
sample_column_value = True value
sample_column_cost = Cost
sample_column_type = Type
sample_column_worth = Worth
# A group, and where its expertise lies on the line of types.
sample_column_group = { $group } at{ "\u00A0" }{ $expertise }
sample_project = Project { $number }
sample_table_cut = The table shows up to { $projects } projects and { $groups } groups; the rule uses all.
sample_funded = ✓ Funded
sample_funded_by_mistake = ✕ Funded by mistake
sample_missed = ○ Missed
sample_not_funded = Not funded
