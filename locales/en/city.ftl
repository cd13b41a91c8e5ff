### The result beside what the city really funded.

city_title = What the city funded

## How the city counted. $rule is a method's name, and $name the file's word for one.

city_rule = The city’s rule is “{ $rule }”.
city_rule_unknown = The file does not say how the city counted. “{ $rule }”, the usual method, stands in for its rule.
city_rule_special = The file calls the city’s rule “{ $name }”. “{ $rule }” stands in for it, but is not the city’s whole rule.
city_comment = The file’s comment: { $comment }

## Whether the results match

city_no_winners = The file does not list the city’s winners, so there is nothing to check our count against.
city_matches =
    { $count ->
        [one] Our count matches the city’s: the same { $count } project wins.
       *[other] Our count matches the city’s: the same { $count } projects win.
    }
city_mismatch =
    { $differing ->
        [one] Our count differs from the city’s on { $differing } project.
       *[other] Our count differs from the city’s on { $differing } projects.
    }
city_same_otherwise = This result is counted in another way, and has the same winners as the city’s.
city_differ =
    { $differing ->
        [one] This result is counted in another way, and differs from the city’s on { $differing } project.
       *[other] This result is counted in another way, and differs from the city’s on { $differing } projects.
    }
city_tie = A tie was settled by lot here, and the city may have settled it otherwise.
city_lacks_ballots = The single ballots are not in this copy, so groups were counted in their place. Open the Pabulib file for the city’s count.
city_overspent = The city spent more than this budget.
city_no_blame = A difference does not show that the city chose badly.

## The table of totals

city_totals = The two results
city_theirs = The city
city_ours = This result
city_projects = Projects funded
city_spent = Money spent
city_votes =
    { $points ->
        [yes] Points for these projects
       *[no] Votes for these projects
    }
city_votes_per_money =
    { $points ->
        [yes] Points behind each part of the budget, on average
       *[no] Votes behind each part of the budget, on average
    }

## The projects on which the two differ

city_only_theirs = Funded only by the city
city_only_ours = Funded only in this result
