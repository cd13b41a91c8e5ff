### The simulation's charts. $place is a value on the horizontal axis, such as “β = 3.5”, and $case is what sets
### a curve apart from its rule's others, such as “9 groups”.

## Titles

chart_title =
    { $across ->
        [beta] Performance versus spread of expertise, β
        [groups] Performance versus number of groups
        [projects] Performance versus number of projects
        [budget] Performance versus budget
        [noise] Performance versus noise
        [members] Performance versus members in each group
        [cutoff] Performance versus cutoff for a yes
       *[info-error] Performance versus chance that the expert is unknown
    }
# $across and $up are each a chart_map_axis, so give those the form that this title needs.
chart_map_title = Which rule wins, by { $across } and { $up }
chart_map_axis =
    { $axis ->
        [beta] spread of expertise
        [groups] number of groups
        [projects] number of projects
        [budget] budget
        [noise] noise
        [members] members in each group
        [cutoff] cutoff for a yes
       *[info-error] chance that the expert is unknown
    }

## Labels. Space is short.

chart_axis_share = % of best possible value
chart_axis_value = Expected true value funded
chart_curve_in_case = { $rule }, { $case }
chart_best = Best possible
chart_best_in_case = Best possible, { $case }
chart_tick_percent = { $percent }%
# The best spread of expertise.
chart_optimum = βopt = { $beta }
chart_too_close = Too close to call
chart_map_key = { $name } ({ $initials })

## For a map's narrow cells: one or two letters, different for each rule

chart_initials_mean = Mn
chart_initials_median = Md
chart_initials_trimmed = Tr
chart_initials_winsorized = Wi
chart_initials_min_variance = MV
chart_initials_individual = In
chart_initials_delegation = De
chart_initials_borda = Bo
chart_initials_yes_no = YN
chart_initials_min_max = MM
chart_initials_z_score = z
chart_initials_std_dev = SD
chart_initials_greedy = MS
chart_initials_greedy_stop = NS
chart_initials_equal_shares = ES

## Beneath a chart

# $curves is a list of the two labels below.
chart_below_scale = ↓ Below the scale: { $curves }.
chart_above_scale = ↑ Above the scale: { $curves }.
chart_curve_level = { $curve } ({ $value })
chart_curve_range = { $curve } ({ $low }{ "\u00A0" }to{ "\u00A0" }{ $high })
# $count is above $most, which is at least 10.
chart_curves_cut = Only the first { $most } of { $count } curves are drawn.
chart_panel_scales = Each panel has its own scale; ↑ marks a best possible value above it.

## What it takes to draw a chart again

# $settings is a list of values, such as “3 groups · budget 50%”.
chart_settings = { $settings }.
chart_costs =
    { $costs ->
        [decreasing] decreasing costs
        [increasing] increasing costs
       *[uniform] uniform costs
    }
chart_exact = Two projects, by numerical integration.
chart_samples =
    { $count ->
        [one] { $count } sample a point, seed { $seed }.
       *[other] { $count } samples a point, seed { $seed }.
    }
chart_bands = Bands are 95% intervals.
chart_unproven =
    { $count ->
        [one] Up to { $count } sample a point took the best selection found, unproven.
       *[other] Up to { $count } samples a point took the best selection found, unproven.
    }
