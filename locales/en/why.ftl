### Why a project is funded, or is not. "It" is always that project.

## Funded

why_needed = It adds no worth itself, but the best selection needs it to meet the conditions.
why_chosen = Its { $cost } does more here than it would for { $projects }.
why_best_use = No other use of its { $cost } does as much.
why_unrivalled = Its { $cost } fits the budget, and no other project would get that money.
why_won_lot = A selection without it is worth just as much, so lots were drawn (seed { $seed }), and it won.
# The conditions follow, each as a sentence.
why_required =
    { $count ->
        [1] A condition calls for it:
       *[other] The conditions call for it:
    }
why_free = It costs nothing, and its mean score is above zero.
why_rest = The rule left money over, and that went to other projects by their mean score.

## Not funded

why_too_dear = It costs { $excess } more than the whole budget.
why_unscored = No group scored it, so it has no worth.
why_free_but_unwanted = It costs nothing, but its mean score is not above zero.
why_no_yes = No group says yes to it, so its worth is { $worth }, and only a worth above zero is funded.
why_not_above_average = It is not above average for its cost, so its worth is { $worth }, and only a worth above zero is funded.
why_last = The groups put it last for its cost, so its worth is { $worth }, and only a worth above zero is funded.
why_no_worth = Its worth is { $worth }, and only a worth above zero is funded.
why_rest_fell_short = Spending the rest did not reach it.
# The conditions follow, each as a sentence.
why_ruled_out =
    { $count ->
        [1] A condition rules it out:
       *[other] The conditions rule it out:
    }
why_loses_anyway = With no conditions at all, it would not be funded either.
# The condition follows, as a sentence.
why_held_back = It would be funded but for a condition:
why_held_back_by_all = It would be funded but for the conditions, though no single one keeps it out.
why_lost_lot = A selection with it is worth just as much, so lots were drawn (seed { $seed }), and it lost.
why_outweighed = The money does more in other projects.
# $projects names $count projects, or is why_these. $in_part says that they cost more than it does.
why_instead =
    { $in_part ->
        [yes] Its { $cost } helps pay for { $projects } instead.
       *[no] Its { $cost } pays for { $projects } instead.
    }
why_instead_scored =
    { $in_part ->
        [yes]
            { $count ->
                [one] Its { $cost } helps pay for { $projects } instead, which scored higher.
               *[other] Its { $cost } helps pay for { $projects } instead, which together scored higher.
            }
       *[no]
            { $count ->
                [one] Its { $cost } pays for { $projects } instead, which scored higher.
               *[other] Its { $cost } pays for { $projects } instead, which together scored higher.
            }
    }
why_instead_by_rule =
    { $in_part ->
        [yes]
            { $count ->
                [one] Its { $cost } helps pay for { $projects } instead, which counts for more under this rule.
               *[other] Its { $cost } helps pay for { $projects } instead, which together count for more under this rule.
            }
       *[no]
            { $count ->
                [one] Its { $cost } pays for { $projects } instead, which counts for more under this rule.
               *[other] Its { $cost } pays for { $projects } instead, which together count for more under this rule.
            }
    }
# The projects in the table below. There are at least four.
why_these =
    { $count ->
        [4] these four
        [5] these five
        [6] these six
        [7] these seven
        [8] these eight
        [9] these nine
       *[other] these { $count }
    }
why_in_its_place = What is funded in its place
why_with_it = If it were funded, { $projects } would come in with it.
why_unknown = The search hit its limit before the reason was found.

## What the opposite result would take. $dropped and $added are lists of $going and $coming other projects.

why_without_anew =
    { $going ->
       *[other]
            { $coming ->
                [0] Without it, and with the money shared out anew, { $dropped } would go.
               *[other] Without it, and with the money shared out anew, { $dropped } would go, and { $added } would come in.
            }
    }
why_make_room =
    { $going ->
        [0] To make room for it, { $added } would come in.
       *[other]
            { $coming ->
                [0] To make room for it, { $dropped } would go.
               *[other] To make room for it, { $dropped } would go, and { $added } would come in.
            }
    }
why_as_things_stand =
    { $going ->
        [0] To fund it as things stand, { $added } would come in.
       *[other]
            { $coming ->
                [0] To fund it as things stand, { $dropped } would go.
               *[other] To fund it as things stand, { $dropped } would go, and { $added } would come in.
            }
    }
why_loss_without = Without it, the total worth would fall by { $loss }.
why_trade = That gives up a worth of { $lost } to gain { $won }, so the total would fall by { $loss }.
why_loss =
    { $spends_rest ->
        [yes] The total worth would fall by { $loss }, before the rest is spent.
       *[no] The total worth would fall by { $loss }.
    }
why_changes = What would change
# Heads a column whose cells hold the next two messages.
why_would = Would
why_would_go = go
why_would_come = come in

## The cost at which it would have been funded

why_only_free = With the same worth, it would have been sure of funding only if it cost nothing.
why_at_most = With the same worth, it would have been funded at { $lower } or less, instead of { $cost }.
why_at = With the same worth, it would have been funded at { $lower }, instead of { $cost }.
why_worth_follows_cost = Here a project's worth depends on its cost, so really changing the cost may turn out otherwise.
