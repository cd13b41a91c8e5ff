### The report: a decision on paper.

report_open = Report to print
report_title = Report
report_print = Print or save as PDF
report_untitled = Budget decision
report_made = Made with Collective Knapsack { $version } on { $time }.

## The decision

report_rule = Rule: { $rule }.
report_worth =
    { $per_cost ->
        [yes] The rule gives each project a worth, which is its rating times its cost.
       *[no] The rule gives each project a worth.
    }
report_no_tie = No tie decided the result.
report_lot_unsettled = The lot is not settled.
report_seed = The seed for drawing a lot is { $seed }.
report_conditions = Conditions
report_funded = Funded
report_not_funded = Not funded
report_reason = Reason

## The appendix

report_again = To compute it again
report_settings = The budget is { $budget }, the rule is “{ $rule }”, and the lot's seed is { $seed }.
report_score_is_benefit = A score is a project's whole benefit.
report_score_is_per_cost = A score is a project's value for money, and is multiplied by its cost.
report_score_is_support = A score is support for the project at its price.
report_share_step = The share is raised in steps of { $step }.
report_needs_ballots = The count needs each ballot. The scenario file has them.
report_blank = An empty cell is a blank, not a zero.
report_rounded = Long numbers are rounded to six digits here. The scenario file has them all.
report_election =
    { $points ->
        [yes] A group's weight is its number of voters, and its score is its points divided by that.
       *[no] A group's weight is its number of voters, and its score is its votes divided by that.
    }
report_scale = Scores run from { $worst } (worst) to { $best } (best).
report_spend_rest = Money that the rule leaves is spent by mean score.
report_groups = Groups
report_ballots = Ballots
report_expertise = Expertise
report_projects = Projects
report_id = Id
report_type = Type
report_category = Category
report_too_many_scores = There are too many scores to print. Keep the scenario file with this record.
report_scores = Scores
report_uncertainty = Stated uncertainty
