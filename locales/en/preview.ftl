### The dialog that shows how a table was read, before it is opened.

# $name is the file's.
preview_title = Check “{ $name }”
preview_found =
    Found { $projects ->
        [one] { $projects } project
       *[other] { $projects } projects
    } and { $groups ->
        [one] { $groups } group
       *[other] { $groups } groups
    }.
preview_uncosted = No cost is given for { $names }. Once the table is open, enter the cost or remove the project.
preview_marked =
    { $count ->
        [one] That cell will be marked once the table is open. Correct it there.
       *[other] { $count } cells cannot be read. They will be marked once the table is open. Correct them there.
    }
preview_left_blank =
    { $count ->
        [one] That cell counts as a blank.
       *[other] { $count } cells cannot be read, and count as blanks.
    }
# It follows the reason why the table cannot be read.
preview_correct = Correct the file and open it again, or change below how it is read.
preview_use = Use this table
preview_cancel = Cancel
preview_opens_new = It opens as a new scenario. Your earlier work stays.

## The budget and the scale

preview_budget = Budget
preview_budget_as_count = Budget: how many projects to fund
preview_total_cost = All the projects together cost { $total }.
preview_worst = Worst score
preview_best = Best score
preview_score_range = These run from { $lowest } to { $highest }.
preview_scale_blank = Left blank, a higher score is better.
preview_scale_ends = Enter two different scores, or neither.

## The first rows

preview_rows = The first rows, as they were read
preview_more_rows =
    { $count ->
        [one] And { $count } more row.
       *[other] And { $count } more rows.
    }
preview_role_of = Role of { $header }

## What a column holds. Space is short.

preview_role_name = Project
preview_role_cost = Cost
preview_role_scores = Scores
preview_role_skip = Leave out
preview_role_group = Who scored
preview_role_own_group = Their group
preview_role_against = Votes against
preview_role_id = Id
preview_role_category = Category
preview_role_description = Description
preview_role_type = Type

## What else can be changed

preview_doubts = Please check
preview_choose = Choose one
preview_words = What each word counts as
preview_blank = blank
preview_weights = Weight of each criterion
preview_weight_form = Enter a weight of 0 or more.

## Costs from elsewhere. $name is a file's or a scenario's.

preview_pick_costs = Take the costs from another file
preview_costs_from = The costs are from “{ $name }”.
preview_no_list = Do without them
preview_add_to = Add the responses to “{ $title }”
preview_added_to = The responses go into “{ $name }”.
preview_open_new = Open them as a new scenario
preview_same_form = This is another export of a form that is already in
preview_add = Add the responses
