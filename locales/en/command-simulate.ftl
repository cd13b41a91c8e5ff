### The command `knapsack simulate`. Flags and the ids of settings and rules are the same in every language.

## Notes and errors

# $percent and $time are filled in as the bar moves.
command_simulate_progress = { $percent }%, { $time } left
command_simulate_no_samples = The simulation drew no samples.
command_simulate_unproven = At some points, up to { $count } of the { $samples } samples had a knapsack too hard to prove, and took the best found.
command_simulate_no_effect = { $flag } has no effect on the exact method.
command_simulate_needs_members = { $flag } has no effect with one member in each group; set --members.
# $reason is the system's own.
command_simulate_unwritable = cannot write { $file }: { $reason }
# It follows what is wrong with the amount.
command_simulate_budget_is_amount = With a file, --budget is an amount; for a share, use --budget-share.

## Tables. $place is a value such as “β = 3.5”, and $case one such as “9 groups”.

command_simulate_value = True value funded
command_simulate_value_in_case = True value funded, { $case }
command_simulate_share = Share of the best possible
command_simulate_share_in_case = Share of the best possible, { $case }
# Heads the column of the best possible. Space is short.
command_simulate_best = best
# Heads the row of the largest standard errors. Space is short.
command_simulate_standard_error = s.e. ≤
command_simulate_map = The best rule, with { $setting } across; ? marks a lead too close to call
command_simulate_delegation_peaks = Delegation peaks near { $place }.
command_simulate_own_groups = The groups as they are sit at { $place }.
command_simulate_samples =
    { $count ->
        [one] { $count } sample for each point, seed { $seed }.
       *[other] { $count } samples for each point, seed { $seed }.
    }
