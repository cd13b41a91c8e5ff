### The simulation's settings, in the panel beside the chart. It is narrow.

## Labels

control_figure = Start from
control_projects = Projects
control_groups = Groups
control_budget = Budget, share of all costs
control_beta = Spread of expertise, β
control_noise = Noise: size of errors
control_info_error = Chance that the expert is unknown
control_costs = Costs
control_samples = Samples
control_rules = Rules
control_x = Horizontal axis
control_map = Map the winning rule against
control_y = Vertical axis
control_panels = A small chart for each rule
control_values = True values, worst:best
control_types = Range of types, low:high
control_impact = Real gains and losses for groups
control_impact_size = Size of gains and losses, δ
control_budget_per_group = Budget each group adds
control_members = Members in each group
control_inner = A group hands on
control_member_spread = Spread within a group
control_expertise = Expertise drawn at random
control_centre = Centre of expertise
control_error_floor = An expert's own error
control_error_power = Power of the distance
control_trim = Share trimmed, α
control_weight_power = Weight exponent, γ
control_cutoff = Cutoff for a yes
control_spend_rest = Spend what a rule leaves
control_method = Two projects, worked out exactly
control_seed = Seed of the draws

## Beneath a field. “auto” is typed the same in every language.

control_values_help = True values of the worst and the best project, with the rest evenly between; auto is 1, 2, 3, …
control_types_help = The range of project types.
control_budget_per_group_help = Share of all costs that each group adds to the budget.
control_centre_help = The centre of the groups' expertise; auto is the middle of the types.
control_error_floor_help = The error of a perfect expert: σ = floor + k × distance^power.
control_error_power_help = The power in that law.
control_trim_help = Share α of the scores that the trimmed and winsorized means cut from each end.
control_weight_power_help = Exponent γ: minimum variance weights a score by its error to the power −γ.
control_cutoff_help = A group says yes to a score above this; auto is 0, or a scenario's own cutoffs.
control_seed_help = The same seed gives the same numbers.

## Choices

control_choice_no_map = No map
control_choice_budget = Budget
control_choice_costs_equal = All equal
control_choice_costs_decreasing = Best are cheapest
control_choice_costs_increasing = Best are dearest
control_choice_impact_none = None
control_choice_impact_zero_sum = Some gain what others lose
control_choice_impact_benefit = Some groups gain
control_choice_impact_harm = Some groups lose
control_choice_impact_normal = Gains and losses of any size
control_choice_inner_mean = Its members' mean
control_choice_inner_median = Its members' median
control_choice_inner_none = Every member's score
control_choice_inner_all = Compare all three
control_choice_figures = The paper's figures…
control_choice_value = True value funded
control_choice_share = Share of the best possible
control_choice_figure = { $title }: Figure { $number }
control_choice_defaults = The model's defaults
control_choice_scenario = My projects and groups in Decide
# $count is a number of samples.
control_choice_as_in_paper = { $count }, as in the paper

## The settings that few need

control_section_chart = The chart
control_section_projects = The projects
control_section_groups = The groups
control_section_rules = The rules
control_section_method = The method
control_whole_range = Fit even far-off curves
control_lists_hint = To compare several values of a slider above, type them all in its box.

## Fields

# Labels the field of the setting that runs along an axis.
control_range = { $label }, from:to:step
control_percent_limits = Choose from { $least } to { $most }.

## The rules to compare

control_rules_needs_one = The chart needs one rule at least. Tick another first.
control_rules_two = Just two
control_rules_all = All twelve
control_rules_learn = What are these?
