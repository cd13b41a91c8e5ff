### How a project's scores became its worth.

worth_title = How its worth was worked out
worth_free = This rule weighs scores against cost, so it cannot rate a free project.
# $support is such as: 720 votes, 10.9%
worth_is_votes = Its worth is what the voters gave it: { $support }.
worth_lower_is_better = On this scale lower is better, so each score is first taken away from { $sum }.
worth_blanks =
    { $count ->
        [one] { $count } group left it blank. A blank is not a zero.
       *[other] { $count } groups left it blank. A blank is not a zero.
    }

## Rules that combine the scores. With $per_cost a score is value for money, and their $mean is multiplied by the cost.
## $count is at least two. $group and $groups are names.

worth_only_group =
    { $per_cost ->
        [yes] Its worth is { $worth }: its cost times { $mean }, which is its score, as there is only one group.
       *[no] Its worth is { $worth }: its score, as there is only one group.
    }
worth_only_score =
    { $per_cost ->
        [yes] Its worth is { $worth }: its cost times { $mean }, which is its only score, from { $group }.
       *[no] Its worth is { $worth }: its only score, from { $group }.
    }
worth_average =
    { $per_cost ->
        [yes]
            { $weighted ->
                [yes] Its worth is { $worth }: its cost times { $mean }, which is the weighted average of its { $count } scores.
               *[no] Its worth is { $worth }: its cost times { $mean }, which is the average of its { $count } scores.
            }
       *[no]
            { $weighted ->
                [yes] Its worth is { $worth }: the weighted average of its { $count } scores.
               *[no] Its worth is { $worth }: the average of its { $count } scores.
            }
    }
worth_middle =
    { $per_cost ->
        [yes]
            { $weighted ->
                [yes] Its worth is { $worth }: its cost times { $mean }, which is the middle score by the groups' weights, from { $group }.
               *[no] Its worth is { $worth }: its cost times { $mean }, which is the middle score, from { $group }.
            }
       *[no]
            { $weighted ->
                [yes] Its worth is { $worth }: the middle score by the groups' weights, from { $group }.
               *[no] Its worth is { $worth }: the middle score, from { $group }.
            }
    }
worth_between_middles =
    { $per_cost ->
        [yes]
            { $weighted ->
                [yes] Its worth is { $worth }: its cost times { $mean }, which is halfway between the two middle scores by the groups' weights, from { $groups }.
               *[no] Its worth is { $worth }: its cost times { $mean }, which is halfway between the two middle scores, from { $groups }.
            }
       *[no]
            { $weighted ->
                [yes] Its worth is { $worth }: halfway between the two middle scores by the groups' weights, from { $groups }.
               *[no] Its worth is { $worth }: halfway between the two middle scores, from { $groups }.
            }
    }
worth_trimmed =
    { $per_cost ->
        [yes]
            { $weighted ->
                [yes] Its worth is { $worth }: its cost times { $mean }, which is the weighted average of its { $count } scores, once the extremes are dropped: those of { $groups }.
               *[no] Its worth is { $worth }: its cost times { $mean }, which is the average of its { $count } scores, once the extremes are dropped: those of { $groups }.
            }
       *[no]
            { $weighted ->
                [yes] Its worth is { $worth }: the weighted average of its { $count } scores, once the extremes are dropped: those of { $groups }.
               *[no] Its worth is { $worth }: the average of its { $count } scores, once the extremes are dropped: those of { $groups }.
            }
    }
worth_partly_trimmed =
    { $per_cost ->
        [yes]
            { $weighted ->
                [yes] Its worth is { $worth }: its cost times { $mean }, which is the weighted average of its { $count } scores, once the extremes have lost part of their weight.
               *[no] Its worth is { $worth }: its cost times { $mean }, which is the average of its { $count } scores, once the extremes have lost part of their weight.
            }
       *[no]
            { $weighted ->
                [yes] Its worth is { $worth }: the weighted average of its { $count } scores, once the extremes have lost part of their weight.
               *[no] Its worth is { $worth }: the average of its { $count } scores, once the extremes have lost part of their weight.
            }
    }
worth_winsorized =
    { $per_cost ->
        [yes]
            { $weighted ->
                [yes] Its worth is { $worth }: its cost times { $mean }, which is the weighted average of its { $count } scores, once the extremes are pulled in: those of { $groups }.
               *[no] Its worth is { $worth }: its cost times { $mean }, which is the average of its { $count } scores, once the extremes are pulled in: those of { $groups }.
            }
       *[no]
            { $weighted ->
                [yes] Its worth is { $worth }: the weighted average of its { $count } scores, once the extremes are pulled in: those of { $groups }.
               *[no] Its worth is { $worth }: the average of its { $count } scores, once the extremes are pulled in: those of { $groups }.
            }
    }
worth_by_certainty =
    { $per_cost ->
        [yes] Its worth is { $worth }: its cost times { $mean }, which is an average in which a score counts more, the less uncertain it is.
       *[no] Its worth is { $worth }: an average in which a score counts more, the less uncertain it is.
    }
worth_central_group =
    { $per_cost ->
        [yes] Its worth is { $worth }: its cost times { $mean }, which is the score of { $group }, whose expertise is the most central of those who scored it.
       *[no] Its worth is { $worth }: the score of { $group }, whose expertise is the most central of those who scored it.
    }
worth_surest_group =
    { $per_cost ->
        [yes] Its worth is { $worth }: its cost times { $mean }, which is the score of { $group }, as no group is surer about this project.
       *[no] Its worth is { $worth }: the score of { $group }, as no group is surer about this project.
    }

## Rules that rate the scores per cost

worth_rated = Its worth is { $worth }: its cost times a rating of { $rating }.
worth_each_borda_ranked = Each group ranks the projects as its ballots did, and gives 0 points for last place and more for each place up.
worth_each_borda = Each group ranks the projects by value for money, and gives 0 points for last place and more for each place up.
worth_each_yes_no = Each group gives 1 if it scores the project better than its cutoff, and otherwise 0.
worth_each_min_max = Each group places it between its worst value for money, at 0, and its best, at 1.
worth_each_z_score = Each group says how far its value for money is above that group's average, in standard deviations.
worth_each_std_dev = Each group gives its value for money, divided by the standard deviation of that group's values.
worth_rating_sum = The rating is their sum.
worth_rating_average =
    { $weighted ->
        [yes] The rating is their average by the groups' weights, times the { $count } groups.
       *[no] The rating is their average, times the { $count } groups.
    }

## The table of each group's part

worth_parts = Each group's part in the worth
worth_score = Score
worth_uncertainty = Uncertainty
worth_counts_as = Counts as
# In place of a score's weight.
worth_dropped = dropped
worth_not_used = not used
