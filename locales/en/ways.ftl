### How should the money be shared out?

ways_title = How should the money be shared out?
ways_name_most_good = The most total good
ways_name_for_the_money = The most support for the money
ways_name_support_first = Most support first
ways_name_equal_share = An equal share for everyone
ways_effect_most_good = Scores are added up, and the highest total wins. Several cheap projects often beat a dear favourite.
ways_effect_for_the_money = The budget goes to the best-scored projects that fit together. Being dear does not count against a project.
ways_effect_support_first = Go down the list from the favourite, and skip what no longer fits. Most cities do this. A majority can take all.
ways_effect_equal_share = Everyone gets an equal part of the budget, for projects that they support. A minority gets its part too.
ways_intro = Each answer suits a different aim, and they can fund very different projects. It is fairest to agree on one before anyone sees the scores.
ways_invented = Nobody has scored yet, so this is an invented example: three in five like your dearer projects best, and the rest your cheaper ones.
ways_funds =
    { $count ->
        [0] Funds nothing.
        [one] Funds { $count } project: { $projects }.
       *[other] Funds { $count } projects: { $projects }.
    }
ways_overlooks = Leaves out a favourite, { $project }.
ways_no_result = It gives no result here.
ways_done = Use this answer
ways_go_on = Use this answer, and go on
# A button, which opens the question.
ways_now = Aim: { $way }
ways_use_greedy = Use most support first
ways_require = Add that condition
ways_compare = Compare the four ways

## A favourite lost. $project, $others and $least are names, each with its score or votes in brackets.

overlooked_with_support = { $project } ({ $support })
overlooked_lost =
    { $is_top ->
        [yes] The favourite, { $project }, is not funded.
       *[no] A favourite, { $project }, is not funded.
    }
overlooked_also =
    { $count ->
        [one] Nor is { $others }.
       *[other] Nor are { $others }.
    }
# $count is at least two.
overlooked_instead = The money goes to { $count } less liked projects, down to { $least }.
overlooked_why_sum = That is because scores are added up, so several cheap projects beat a dear one.
overlooked_why_ratio = That is because this rule judges by score for the money, which favours cheap projects.
overlooked_why_per_cost = That is because each project counts by its cost too, and together they count for more.
overlooked_why_rule = That is because this rule does not go by the mean score, and finds more worth in the others together.
overlooked_why_shares =
    { $conditions ->
        [yes] That is because its supporters’ shares, or the room under a condition, went to other projects or were too small.
       *[no] That is because its supporters can spend only their own shares, which went to other projects or were too small.
    }
overlooked_greedy_funds = “Most support first” would fund { $project }.
overlooked_condition_funds = A condition that { $project } must be funded would fund it.
# Opens a panel that might otherwise be read as praise for the result.
overlooked_reservation = This result leaves out a favourite, { $project }. What follows is no evidence that it should lose.
# $count is at least two.
overlooked_by_rules = A favourite, { $project }, loses under { $count } of the paper’s rules. They all fill a knapsack and take a score to mean the same, so their agreement is no evidence that it should lose.
