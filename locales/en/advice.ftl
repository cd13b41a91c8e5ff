### Which rule should we use?

advice_title = Which rule should we use?

## The questions

advice_ask_numbers = Can the groups put a number on each project's value?
advice_ask_interests = Do their interests differ, so that a project can help one group and harm another?
advice_ask_known = Is it known which group is expert in what?
advice_ask_surely = How surely is that known?
advice_ask_disclosed = Will the groups disclose their expertise?
advice_yes = Yes
advice_no = No
advice_only_ranks = No, they can only rank them
advice_same_aims = No, they want much the same
advice_almost_certainly = Almost certainly
advice_roughly = Roughly
advice_only_scores = No, only their scores

## The recommendation

advice_recommended = Recommended: { $rule }
advice_announced = The advice is: { $rule }.
advice_use = Use this rule
advice_in_use = This rule is in use
advice_why_borda = It is the one rule that needs only a ranking from each group, by value for money.
advice_why_median = The expertise entered for these groups is spread wide, so on most projects some group is far off. The middle score ignores such a group, where an average follows it.
advice_why_delegation = You are almost sure who knows best about each project, and here asking that group alone does best.
advice_why_min_variance_sure = It listens most to the groups that know each project best, yet uses every score. That suits groups who want much the same; where their interests clash, the mean can do better. Delegation, which asks the expert alone, is simpler, and sound only because you are almost sure who that is.
advice_why_min_variance = It listens most to the groups that know each project best. Rough knowledge is enough, so long as the groups want much the same; where their interests clash, the mean can do better. Avoid delegation, which suffers when the wrong group is asked.
advice_why_mean = It uses every score, and errors cancel out when the groups' expertise is alike. If some groups know far less about some projects than others do, use the median.
advice_why_mean_interests = It counts every group's gain and loss. A rule that trusts the expert would let one group's interest stand for everyone's. If each group should also get its part of the money, count by Equal Shares.
advice_uneven_costs = Take care: costs differ much here, and a rank does not say how much better a project is. If the best projects are the cheap ones, they can lose, and even rough scores would be better.
advice_agree_first = Agree on the rule before anyone sees the scores. Afterwards, choosing a rule is choosing the winners.

## The evidence and its assumptions

advice_evidence =
    { $samples ->
        [one] In { $samples } simulated decision with these projects and groups:
       *[other] In { $samples } simulated decisions with these projects and groups:
    }
advice_evidence_caption = The rules in simulation
advice_evidence_share = Share of what error-free scores would fund
advice_source = The advice builds on “A knapsack for collective decision-making” (Ge, Böttcher, Chou and D'Orsogna, 2024). It assumes that groups score honestly and err independently.
advice_not_simulated = This scenario was not simulated: that takes groups that disagree, and no more than the simulation's limits.
advice_experts_mistaken = The simulation has the experts mistaken for half the projects.
advice_random_errors = The simulation gives each group random errors that grow with a project's distance from its expertise.
advice_real_interests = The simulation takes all disagreement as a real difference of interest. The mean is then right by definition, and the table shows what the others lose.
