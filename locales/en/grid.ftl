### The table of projects and scores.

grid_title = Projects and scores
grid_title_uncertainty = Projects and uncertainty

## What the cells hold

grid_holds_votes =
    { $points ->
        [yes] Cells hold each group’s points, and a score is points per voter.
       *[no] Cells hold each group’s votes, and a score is votes per voter.
    }
grid_holds_shares = Cells hold what each group gave per voter, as the weights no longer count the voters.
grid_higher_is_better = Higher is better.
grid_scale = { $worst } is worst, { $best } is best.
grid_means_benefit = A score means how much good the whole project does.
grid_means_per_cost = A score means how well the money is spent.
grid_means_support = A score is support for the project at its price.
grid_holds_uncertainty = How far off might each score be, give or take? Smaller means surer. Blank means not stated.
grid_change_scale = Change scale or currency
# $field is a cell's name, such as field_score.
grid_off_scale = { $field } is { $score }, which is outside the scale. It counts as typed.

## Working in it

grid_scroll_down =
    { $count ->
        [one] ↕ Scroll the table to see all of it.
       *[other] ↕ Scroll the table to see all { $count } projects.
    }
grid_scroll_across =
    { $count ->
        [one] ↔ Scroll it sideways for the score and the result.
       *[other] ↔ Scroll it sideways for all { $count } groups and the result.
    }
grid_keys = Arrow keys, Tab and Enter move between cells. Escape leaves the table.
grid_add_project = + Project
# After the buttons that add a project, a group or a condition.
grid_or_paste = or paste from a spreadsheet
grid_enter_uncertainty = Enter uncertainty
grid_nothing_pasted = Nothing was pasted.
grid_sort = Sort by this column.
grid_worth_meaning = The rule gives each project a worth, from its scores.
grid_details = Description and category…

## A project's result. Space is short.

grid_funded = ✓ Funded
grid_why = why?
