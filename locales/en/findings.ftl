### What the explanations of a decision share.

## Numbers. Each stands wherever a plain number would.

share_under = under { $percent }
share_over = over { $percent }
# A gain or loss, and its share of the total.
amount_with_share = { $amount } ({ $share })
# $votes is $count as it is written.
amount_votes =
    { $count ->
        [one] { $votes } vote
       *[other] { $votes } votes
    }
amount_points =
    { $count ->
        [one] { $points } point
       *[other] { $points } points
    }
# Such as: 720 votes, 10.9%
amount_votes_with_share = { $votes }, { $share }

## The headings of tables' columns

col_project = Project
col_group = Group
col_cost = Cost
col_worth = Worth
col_mean_score = Mean
col_result = Result
col_rule = Rule
col_votes = Votes
col_points = Points
col_weight = Weight
col_cutoff = Cutoff
# How many rules fund a project.
col_rules = Rules
# Whether going down the mean scores would fund it.
col_by_score = By score

## What became of a project

status_from_rest = Funded from the rest
status_funded = Funded
status_not_funded = Not funded

## The same, each as a sentence

status_said_from_rest = Funded from the rest.
status_said_funded = Funded.
status_said_not_funded = Not funded.
