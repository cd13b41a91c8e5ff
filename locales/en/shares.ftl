### The steps of the cities' methods. $voters is a number of voters or groups, or a part of them.

amount_voters =
    { $count ->
        [one] { $count } voter
       *[other] { $count } voters
    }
amount_groups =
    { $count ->
        [one] { $count } group
       *[other] { $count } groups
    }
amount_of_weight = { $share } of the say

## Most support first

counted_greedy = The projects were taken in order of support, and each was funded if it still fitted.
counted_greedy_stop = The projects were taken in order of support, and funded until one did not fit.
counted_tied = Lots were drawn between equally supported projects (seed { $seed }), and that decided the result.
counted_tie_unknown = Lots were drawn (seed { $seed }). Time ran out before it was known whether that decided the result.
counted_nothing = No project that has support can be paid for.
counted_left_unsupported = What is left, { $amount }, is enough for one more, such as { $project }, but it has no support.
counted_left_stopped = What is left, { $amount }, is enough for one more, but the count has stopped.
counted_left_shares = What is left, { $amount }, is enough for one more, but not in the shares of its supporters.

## One project. $place is its place in the order of support.

turn_unsupported = It has no support.
turn_funded = It is number { $place } by support. When its turn came, { $left } was left, enough for its { $cost }.
turn_no_room = It is number { $place } by support. When its turn came, only { $left } was left, and it costs { $cost }.
turn_went_to = Before it came { $projects }.
turn_went_to_required = The rest had gone to what must be funded.
turn_stopped = The count stopped before its turn, at { $project }, which did not fit.
turn_by_lot = Another project has just as much support, so lots were drawn (seed { $seed }) for which came first.
backing_paid = Its supporters ({ $voters }) paid its { $cost } from their shares, in round { $round }.
backing_short = It costs { $cost }, and its supporters ({ $voters }) had only { $left } left of their shares.
backing_too_few = It costs { $cost }, and the shares of its supporters ({ $voters }) come to only { $held }.
backing_spent = Of their { $held }, they had spent { $spent } on other projects that they support: { $projects }.
backing_spent_below = Of their { $held }, they had spent { $spent } on other projects that they support.
backing_caption = The money of its supporters
backing_whose = Whose money
backing_supporters = Its supporters
backing_had = They had { $left } left of { $held }.
backing_spent_caption = What its supporters had paid for
backing_spent_others = { $count } other projects
backing_spent_column = They paid

## Everyone's share

shares_title = How the shares were spent
shares_question = How were the shares spent?
shares_each = Divided among { $voters }, { $pot } gives each a share of { $share }.
shares_by_weight = Divided by the groups’ weights, { $pot } gives a share of { $share } for each unit of weight.
shares_after_required = What must be funded was paid for first.
shares_raised = Shares of that size leave money unspent, so all were raised alike, to { $share }. What is spent stays within the budget.
shares_groups_vote = A group without ballots counts as one voter, with the group’s scores.
shares_ended_one_count = The shares were not raised to use up the budget.
shares_ended_budget = The shares went up in steps of { $step }, and one step more would have overrun it.
shares_ended_all_funded = With these shares, every project that has support is funded.
shares_ended_ceiling = The shares went up in steps of { $step }, and are never raised beyond twenty times the first.
shares_kept = It was compared with most support first, which { $other } would prefer, against { $own } for this result. So this result stands.
shares_gave_way = But the result of most support first is preferred by { $other }, against { $own } for that of the shares. So it stands instead.
shares_rounds = Each round funds the project with the most support behind it. Its supporters split the cost in step with their support, and one whose money is running out pays what is left and counts only in part. The count ends when no project’s supporters can pay for it.
shares_rounds_caption = The rounds
# A round's number, and the project that it funded.
shares_round = { $round }. { $project }
shares_effective = Support that counts
shares_money = The money behind it
shares_round_paid = { $cost } from { $voters }, who had { $left }

## The key to the pictures

key_spent = Spent on other projects
key_paid = Paid for this one
key_left = Left
key_missing = Missing
