### The fields of a scenario: their names, and why what is typed into one cannot be used.

field_title = Title
field_note = Note
field_currency = Currency
field_budget = Budget
field_share_step = Step of the share
field_seed = Seed of the lot
field_worst = Worst score
field_best = Best score
field_group_name = Name of group { $number }
field_weight = Weight of { $group }
field_cutoff = Cutoff of { $group }
field_expertise = Expertise of { $group }
field_project_name = Name of project { $number }
field_cost = Cost of { $project }
field_type = Type of { $project }
field_category = Category of { $project }
field_description = Description of { $project }
field_true_value = True value of { $project }
field_score = { $group }: score for { $project }
field_votes = { $group }: votes for { $project }
field_points = { $group }: points for { $project }
field_uncertainty = { $group }: uncertainty for { $project }

## Names that stand until the user types others

default_title = Untitled budget
default_project = Project { $number }
default_group = Group { $number }

## Faults

# Of an amount such as 70.000. $whole is then 70000.
fault_two_meanings = This could mean two things. Write { $whole }, or add a zero if the three digits are decimals.
fault_no_budget = Enter how much there is to spend.
fault_no_cost = Enter the cost, or 0 if it is free.
fault_no_scale_end = Enter this end of the scale.
fault_same_scale_ends = The worst and the best score must differ.
fault_seed = Write a whole number, such as 1.
fault_no_group_name = Give the group a name.
fault_group_name_taken = Another group has this name. Choose a different one.
fault_share_step = Write an amount above 0, or leave it blank.
fault_weight = Write a weight above 0, such as 1.
fault_negative_uncertainty = An uncertainty cannot be negative. Write 0 or more.

## Limits

full_of_projects = A scenario holds at most { $most } projects. Split it in two.
full_of_groups = A scenario holds at most { $most } groups. Merge some of them.
full_of_scores = A scenario holds at most { $most } scores (projects × groups). Split it, or merge groups.
# $changes is a list of rounded_amount.
rounded_amounts = Amounts are kept to six decimals. Rounded: { $changes }.
rounded_amount = { $typed } to { $kept }
