### What a Pabulib file cannot hold. Each is said only of a scenario that has it.

pabulib_lacks_weights = The groups' weights are not in it: every ballot counts the same there.
pabulib_lacks_typed = Scores that were typed into the table are not in it, only ballots.
pabulib_lacks_blanks = It has no blanks: a project that a voter did not judge counts as a zero there.
pabulib_lacks_scale =
    { $lower_is_better ->
        [yes] It has no scale: the scores were turned round so that higher is better, and count from zero there.
       *[no] It has no scale: scores count from zero there.
    }
pabulib_lacks_expertise = Expertise and uncertainty are not in it.
pabulib_lacks_uncounted = Ballots that do not count are not in it.
pabulib_lacks_conditions = Of the conditions, it holds only a threshold and the most to spend on a category.
pabulib_lacks_rule = It has no name for this rule and its settings, so it gives the rule as “unknown”.
pabulib_lacks_ids = The projects are numbered anew, as one of their ids could be misread in a list.
