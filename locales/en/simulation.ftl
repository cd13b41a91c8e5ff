### A running simulation, as Decide, Explore and Learn show it.

## Progress

simulation_progress = Progress of the simulation
simulation_resume = Resume
simulation_pause = Pause
simulation_table_button = Table
simulation_exact = Exact, with no sampling
simulation_samples_done =
    { $count ->
        [one] { $count } sample
       *[other] { $count } samples
    }
simulation_samples_drawn =
    { $count ->
        [one] { $drawn } of { $count } sample
       *[other] { $drawn } of { $count } samples
    }
# $time is one of the three below.
simulation_samples_and_time =
    { $count ->
        [one] { $drawn } of { $count } sample, { $time } left
       *[other] { $drawn } of { $count } samples, { $time } left
    }
simulation_seconds = { $count }{ "\u00A0" }s
simulation_minutes = { $count }{ "\u00A0" }min
simulation_hours = { $count }{ "\u00A0" }h

## The chart

# Stands for the title until there are results.
simulation_chart = Chart
simulation_chart_label = { $title }. The Table button gives its numbers.
# Heads the numbers of a map's cell: its two values, and a rule's name or “Too close to call”.
simulation_cell = { $place } · { $case }: { $winner }
simulation_unproven =
    { $count ->
        [one] In up to { $count } sample a point, the best selection found stands in for a proven one.
       *[other] In up to { $count } samples a point, the best selection found stands in for a proven one.
    }

## The same numbers as a table

simulation_table_label = The chart's numbers
simulation_table_winners = The rule that wins.
simulation_table_share = Share of the best possible value.
simulation_table_share_sampled = Share of the best possible value, with its 95% interval.
simulation_table_value = Expected true value funded.
simulation_table_value_sampled = Expected true value funded, with its 95% interval.
simulation_table_cut = These are the first { $most } of { $count } columns; the CSV download has all.

## Groups and projects on the line of types

# Beneath the line. Space is short.
simulation_line_types = project types
simulation_group = Group { $number }
# $positions is a list of $count numbers.
simulation_line_label =
    { $count ->
        [one] Project types run from { $first } to { $last }. The group stands at { $positions }.
       *[other] Project types run from { $first } to { $last }. Groups stand at { $positions }.
    }

## Formulas and symbols. <var> marks a variable.

symbols_title = Formulas and symbols
symbols_error_formula = σ = <var>k</var> × |<var>t</var> − <var>e</var>|
symbols_error = A group's typical error on a project.
symbols_optimum_formula = β<sub>opt</sub> = <var>e</var><sub>M</sub> − <var>t</var><sub>min</sub> − (<var>t</var><sub>max</sub> − <var>t</var><sub>min</sub>) / (2<var>N</var>)
symbols_optimum = Delegation does best near this spread, where each group stands amid its own part of the line. For three groups it is 10/3.
symbols_equivalent_formula = β<sub>equiv</sub> = <var>e</var><sub>M</sub> × (<var>N</var> − 1)
symbols_equivalent = From this spread on, the middle one of an odd number of groups is nearest to every project, so delegation is the individual rule. For three groups it is 10.
symbols_beta = β is the spread of expertise: how far the outermost groups stand from the middle.
symbols_groups = <var>N</var> is the number of groups.
symbols_type = <var>t</var> is a project's type, from <var>t</var><sub>min</sub> = 0 to <var>t</var><sub>max</sub> = 10.
symbols_expertise = <var>e</var> is a group's expertise, on the same line. The groups' middle is <var>e</var><sub>M</sub> = 5.
symbols_noise = <var>k</var> is the noise, which multiplies every error.
symbols_info_error = <var>r</var> is the chance that nobody knows who a project's expert is.
symbols_impact = δ is the size of a group's real gain or loss from a project.
