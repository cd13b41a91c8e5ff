### Who gets what, and where the groups disagree. $voters, $own and $other are numbers of voters or groups, or parts of them.

fares_question = Who gets what?
fares_title = Who gets what
fares_none_left_out = Everyone gets at least one project that they said yes to.
fares_left_out = Left out, with nothing that they said yes to: { $voters }.
fares_too_many = There are too many different ballots to tell who gets what.

## The picture

fares_part = Part of the money
fares_group = { $money } of the money, { $people } of the people.
fares_group_by_weight = { $money } of the money, { $people } of the say.
fares_group_left_out = Left out: { $voters }.
fares_group_lost = Favourites that lost: { $projects }.
fares_key_people = Part of the people
fares_key_weight = Part of the say
fares_rivals = Compared with
fares_preferred = Which result is preferred
fares_rival = For this result: { $own }. For that one: { $other }.
fares_rival_even = Nobody prefers either.
fares_rival_left_out = That one leaves out { $voters }.
fares_rival_funds = That one funds { $project }.
fares_rival_same = It funds the same projects.
fares_key_own = Prefer this result
fares_key_neither = No preference
fares_key_other = Prefer that one
fares_yes_is_vote = A yes is a vote, a point or a place on the ballot.
fares_yes_is_score = A yes is a score better than the group’s cutoff, which is the middle of the scale unless it is set.
fares_yes_is_positive = A yes is a score above the group’s cutoff, which is zero unless it is set.
fares_meaning = Each funded project’s cost is divided among its supporters, in step with their support. A voter prefers the result that funds more of their yeses.
fares_flatters = Who “prefers” a result goes by the number of projects and not their size, which flatters many small ones.

## Disagreement. $keenest and $coolest are groups' names.

dispute_title = Worth discussing
dispute_none = No two groups gave any project different scores.
dispute_opening = The groups disagree most about:
dispute_votes = { $project }: chosen by { $high } of { $keenest } but { $low } of { $coolest }.
dispute_scores = { $project }: scored { $high } by { $keenest } but { $low } by { $coolest }.
