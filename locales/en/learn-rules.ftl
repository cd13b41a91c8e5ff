### The twelve rules, each worked through one example.

## The map of the rules

learn_rules_title = The twelve rules
learn_rules_introduction = The rules differ in whether every group’s score counts, and in whether the groups must disclose their expertise as well as their scores. Choose one to see how it works.
# Each heading has the paper's term beneath it.
learn_rules_some = Some decide
learn_rules_some_term = representative
learn_rules_all = All decide
learn_rules_all_term = direct
learn_rules_scores = Scores only
learn_rules_scores_term = privacy
learn_rules_expertise = Expertise too
learn_rules_expertise_term = transparency
learn_rules_decide = Decide a budget of your own
learn_rules_explore = Explore the model

## One rule

# A heading, above the sentences on when a rule suits.
learn_rules_use = Use it when
learn_rules_example = An invented example, with a budget of { $budget }
learn_rules_key = Five groups, A to E, score out of 10. Only a worth above zero is funded.
learn_rules_key_expertise = Five groups, A to E, score out of 10. “A at 2” is A’s expertise, on the same line as the projects’ types.
learn_rules_table = The example's projects
learn_rules_working = The playground's worth.
learn_rules_formula = Formula
learn_rules_group_at = { $group } at{ "\u00A0" }{ $expertise }

## When each rule suits

learn_advice_mean = The groups know the projects about equally well, or their interests differ; and they score in good faith.
learn_advice_median = The groups differ widely and you do not know who is expert in what, or someone may exaggerate.
learn_advice_trimmed = There are five groups or more, and you want something between the mean and the median.
learn_advice_winsorized = You would use the trimmed mean, but want every group's score to count for something.
learn_advice_min_variance = You know who is expert in what, even roughly, and the groups all want the same. It then does best in simulation. Where their interests clash, it can do worse than the mean.
learn_advice_individual = One generalist has to decide alone. It is mostly a yardstick for the other rules.
learn_advice_delegation = You are almost sure who the expert for each project is, and the groups all want the same. A wrong guess costs much.
learn_advice_borda = Groups can rank projects but not value them. It does badly when the best projects are the cheapest, and well when they are the dearest.
learn_advice_yes_no = A show of hands is all that you can get. It works only if the groups often say no.
learn_advice_min_max = The groups score on different scales. One extreme score squeezes all of that group's others.
learn_advice_z_score = Some groups are harsh and others generous, and the costs are alike. Projects below average go unfunded, even with money left.
learn_advice_std_dev = The groups score in different units, but zero means the same to all.

## How the playground gets its worth. $sum is arithmetic with decimals in it.

learn_working_mean = (8 + 10 + 3 + 4 + 2) / 5 = { $worth }.
learn_working_median = In order the scores are 2, 3, 4, 8 and 10. The middle one = { $worth }.
learn_working_trimmed = Drop the 2 and the 10. (3 + 4 + 8) / 3 = { $worth }.
learn_working_winsorized = The 2 becomes 3 and the 10 becomes 8. (3 + 3 + 4 + 8 + 8) / 5 = { $worth }.
learn_working_min_variance = The groups are 1, 2, 4, 5 and 8 away from its type. (8/1 + 10/4 + 3/16 + 4/25 + 2/64) / (1/1 + 1/4 + 1/16 + 1/25 + 1/64) = { $worth }.
learn_working_individual = Group C stands in the middle, at 5. Its score = { $worth }.
learn_working_delegation = Group A, at 2, is nearest its type of 1. Its score = { $worth }.
learn_working_borda = By score per cost, A and B rank it first and the others last. Its cost times its points is 2 × (2 + 2 + 0 + 0 + 0) = { $worth }.
learn_working_yes_no = Two groups score it above the cutoff of 5. Its cost times those votes is 2 × 2 = { $worth }.
learn_working_min_max = Its score per cost is the highest for A and B, and the lowest for the others. Times its cost, that is 2 × (1 + 1 + 0 + 0 + 0) = { $worth }.
learn_working_z_score = For A, its score per cost of 4 is { $deviations } standard deviations above A's mean; likewise for the others. { $sum } = { $worth }.
learn_working_std_dev = Divide its score per cost by each group's standard deviation. { $sum } = { $worth }.

## Formulas. <var> marks a variable, and <index> one in a subscript.

learn_formula_mean = worth = Σ<index>j</index> <var>v</var><index>ij</index> / <var>N</var>
learn_formula_median = worth = the middle of <var>v</var><index>i</index><sub>1</sub>, …, <var>v</var><index>iN</index>; with an even <var>N</var>, the mean of the middle two
learn_formula_trimmed = worth = the mean without the <var>p</var> lowest and <var>p</var> highest <var>v</var><index>ij</index>, where <var>p</var> ≈ α<var>N</var> and α is a fifth
learn_formula_winsorized = worth = the mean after the <var>p</var> lowest and <var>p</var> highest <var>v</var><index>ij</index> become the nearest score kept
learn_formula_min_variance = worth = Σ<index>j</index> (<var>v</var><index>ij</index> / σ<index>ij</index>²) / Σ<index>j</index> (1 / σ<index>ij</index>²)
learn_formula_individual = worth = <var>v</var><index>ik</index>, where <var>k</var> is the group nearest the middle of the types
learn_formula_delegation = worth = <var>v</var><index>ik</index>, where <var>k</var> is the group with the smallest σ<index>ik</index>
learn_formula_borda = worth = <var>w</var><index>i</index> × Σ<index>j</index> (the number of projects that group <var>j</var> ranks below <var>i</var> by <var>q</var>)
learn_formula_yes_no = worth = <var>w</var><index>i</index> × the number of groups whose <var>v</var><index>ij</index> is above their cutoff
learn_formula_min_max = worth = <var>w</var><index>i</index> × Σ<index>j</index> (<var>q</var><index>ij</index> − min<index>j</index>) / (max<index>j</index> − min<index>j</index>)
learn_formula_z_score = worth = <var>w</var><index>i</index> × Σ<index>j</index> (<var>q</var><index>ij</index> − μ<index>j</index>) / <var>s</var><index>j</index>
learn_formula_std_dev = worth = <var>w</var><index>i</index> × Σ<index>j</index> <var>q</var><index>ij</index> / <var>s</var><index>j</index>

## What the letters in a formula stand for

learn_symbol_score = <var>v</var><index>ij</index> is group <var>j</var>'s score for project <var>i</var>.
learn_symbol_groups = <var>N</var> is the number of groups.
learn_symbol_cost = <var>w</var><index>i</index> is the cost.
learn_symbol_quality = <var>q</var><index>ij</index> is the score per cost.
learn_symbol_error = σ<index>ij</index> is the group's typical error: its distance from the project's type.
learn_symbol_extremes = The lowest and highest are among that group's <var>q</var>.
learn_symbol_moments = μ<index>j</index> and <var>s</var><index>j</index> are the mean and standard deviation of that group's <var>q</var>.

## The cities' methods, which have an example of their own

learn_cities = Cities count in other ways, with no knapsack:
learn_cities_key = Six people live in the north. They score the playground 10, the footbridge 9 and the garden 8. Four live in the south, and score the library 10. Every other score is 0.
learn_advice_greedy = The count must be one that anyone can check by hand, and a majority may fairly take all.
learn_advice_greedy_stop = No project may win while one with more support loses, even if that leaves money unspent.
learn_advice_equal_shares = Every part of the community should get its part of the money, and you have each person’s ballot.
learn_working_greedy = The playground takes 50. The footbridge no longer fits, and is skipped. The garden takes 30, which leaves too little for the library. The south gets nothing.
learn_working_greedy_stop = The playground takes 50. The footbridge no longer fits, so the count stops there, with half of the budget left.
learn_working_equal_shares = Each person has 10, so the north has 60 and the south 40. The north pays 50 for the playground, and the south 40 for the library. Higher shares change nothing until the north can also pay for the garden, which would overrun the budget.
learn_cities_steps = The count
