### Which rule suits these groups? A simulation of the open scenario.

suits_title = Which rule suits these groups?
suits_explore = Open in Explore
# Marks a place on the chart.
suits_your_groups = your groups
suits_beta = β is how far apart the groups' expertise lies: at 0 they all know the same topics best.
suits_beaten = In simulated rounds where groups like yours misjudge these projects, “{ $rule }” funds { $share } of the value that faultless scores would; “{ $better }” does better, with { $better_share }.
suits_unbeaten = In simulated rounds where groups like yours misjudge these projects, “{ $rule }” funds { $share } of the value that faultless scores would, and none of these rules is clearly better.
suits_caveat = That compares the rules; it is no measure of your result.

## When it cannot be run

suits_waiting = The simulation goes on once the marked cells are corrected.
suits_nothing_fits = No scored project fits the budget, so there is nothing to simulate.
suits_one_group = With one group there is no disagreement to measure, so there is no telling which rule would cope best.
suits_no_disagreement = These scores show no disagreement to measure, so there is no telling which rule would cope best.

## With invented groups

suits_invent = Try the rules with invented groups
suits_invented = What if several groups misjudged these projects? This is an experiment, not a finding.
suits_groups = Simulated groups
suits_noise = Noise
suits_noise_size = { $share } of a typical score
