### The simulation's settings, and what it notes or refuses. The page, the charts and the command share them.

## Titles of axes

axis_title_beta = Spread of expertise, β
axis_title_groups = Number of groups
axis_title_projects = Number of projects
axis_title_budget = Budget, as a share of all costs
axis_title_noise = Noise factor, k
axis_title_info_error = Chance that the expert is unknown, r
axis_title_members = Members in each group
axis_title_cutoff = Cutoff for a yes

## One value of a setting. These label curves, and stand as $place and $case in sentences, so give them a form
## that needs no inflection there, as “β = 3” needs none.

axis_value_beta = β = { $value }
axis_value_groups =
    { $count ->
        [one] { $count } group
       *[other] { $count } groups
    }
axis_value_projects =
    { $count ->
        [one] { $count } project
       *[other] { $count } projects
    }
axis_value_budget = budget { $percent }%
axis_value_noise = noise × { $value }
axis_value_info_error = r = { $value }
axis_value_members =
    { $count ->
        [one] { $count } member
       *[other] { $count } members
    }
axis_value_cutoff = cutoff { $value }
# Whether each group first makes one score of its members', and how.
axis_value_inner =
    { $inner ->
        [mean] group means first
        [median] group medians first
       *[none] all together
    }
# Stands between those values where the decimal mark is a comma.
axis_values_separator = { "; " }

## Notes beside a result

simulation_note_disagreement_as_error = This takes each project's mean score as its true value and treats all disagreement as error, though some of it is a real difference of interest.
simulation_note_one_group = With one group there is no disagreement to measure. The noise here is invented, so the curves say nothing about this scenario's result: choose the number of groups and the noise.
simulation_note_no_disagreement = These scores give no measure of the groups' errors. The noise here is invented, so the curves say nothing about this scenario's result: choose the number of groups and the noise.
simulation_note_expertise_not_stated = The groups' expertise is not stated, or is the same for all, so they count as knowing the same: no spread, β = 0.
simulation_note_blanks_filled = Every simulated group scores every project, where these groups left blanks, so the rules do better here than they can on these scores.
simulation_note_conditions_left_out = The simulation leaves out the conditions on what may be funded.
simulation_note_groups_as_voters = Here Equal Shares takes each group as one voter, where the real count gives each ballot a share.
simulation_note_no_formula_for_cities = The cities' methods have no exact curve; sample them instead.
simulation_note_median_needs_odd = The median has an exact curve only for an odd number of groups.
simulation_note_no_formula = { $rule } has no exact curve; sample it instead.

## Why a scenario cannot be simulated. $count is above $most.

simulation_no_scores = There is nothing to simulate until a project has a score.
simulation_too_many_projects = The simulation takes up to { $most } projects, and this scenario has { $count } with scores.
simulation_too_many_groups = The simulation takes up to { $most } groups, and this scenario has { $count }.

## Why a setting was refused. Settings and their values are typed the same in every language, so “map”, “none”,
## “method”, “sampling” and the examples stay as they are.

# One of the sentences below follows this one.
setting_refused = { $name } cannot be "{ $text }".
setting_unknown = There is no such setting; use one of { $names }.
setting_not_a_number = Write a number, such as 2 or 0.5.
setting_not_whole = Write a whole number.
setting_not_whole_within = Write a whole number from { $least } to { $most }.
setting_out_of_range = It is past the limit; choose a number from { $least } to { $most }.
setting_not_a_span = Write two numbers, the lower first, such as 1:2.
setting_not_a_range = Write a range as first:last:step with a step above 0, such as 0:10:0.5.
setting_too_many_points = That is past the limit of { $most } points on an axis; take a larger step.
setting_too_many_variants = The lists would make more than { $most } combinations; shorten one of them.
setting_too_many_members = Groups × members would be past the limit of { $most }; take fewer of either.
setting_list_beside_map = A map varies only its two axes; give one value, or set map to none.
setting_same_axis = That is already the horizontal axis; choose another setting.
setting_not_a_choice = Choose one of { $choices }.
setting_no_such_rule = There is no such rule; choose among { $choices }.
setting_set_by_scenario = The scenario settles that; change the scenario, or leave this setting out.
setting_not_exact = The exact method is for two projects of equal cost; set method to sampling to vary that.
