### Does the rule matter?

compare_title = Does the rule matter?
compare_one_rule = Only one rule gave a result, so there is nothing to compare.
# $rules is at least two, and they fund $count projects.
compare_same =
    { $count ->
        [0] Not here: all { $rules } rules fund nothing.
        [1] Not here: all { $rules } rules fund the same project.
       *[other] Not here: all { $rules } rules fund the same projects.
    }
compare_depends =
    { $count ->
        [one] Yes: { $count } project depends on it.
       *[other] Yes: { $count } projects depend on it.
    }
compare_always_and_never =
    { $always ->
        [0]
            { $never ->
                [0] None is funded under every rule.
               *[other] None is funded under every rule, and { $never } under none.
            }
        [one]
            { $never ->
                [0] { $always } is funded under every rule.
               *[other] { $always } is funded under every rule, and { $never } under none.
            }
       *[other]
            { $never ->
                [0] { $always } are funded under every rule.
               *[other] { $always } are funded under every rule, and { $never } under none.
            }
    }

## $rules is a list of $count rules' names.

compare_others_agree =
    { $count ->
        [1]
            { $differing ->
                [0] Apart from { $rules }, which leaves money unspent, the rules agree on every project.
               *[other] Apart from { $rules }, which leaves money unspent, the rules agree on all but { $differing }.
            }
       *[other]
            { $differing ->
                [0] Apart from { $rules }, which leave money unspent, the rules agree on every project.
               *[other] Apart from { $rules }, which leave money unspent, the rules agree on all but { $differing }.
            }
    }
compare_need_expertise =
    { $count ->
        [1] { $rules } needs the groups' expertise.
       *[other] { $rules } need the groups' expertise.
    }
compare_leave_money =
    { $count ->
        [1] Here { $rules } leaves money that could fund more.
       *[other] Here { $rules } leave money that could fund more.
    }
compare_unsuited = { $rules } cannot keep to these conditions.
compare_unsettled = The search hit its limit before the result was certain for: { $rules }.

## The table

compare_caption = Projects against rules
compare_by_score = “By score” is what most cities do: go down the mean scores, and skip what does not fit.
compare_ignores_conditions = It ignores the conditions.
compare_choose = Choose a rule to use it
compare_always = Funded under every rule
compare_sometimes = Depends on the rule
compare_never = Funded under no rule
# How many of the rules fund a project. Space is short.
compare_count = { $count } of { $rules }

## What a screen reader says for a mark in the table

compare_funded = funded
compare_not_funded = not funded
compare_no_result = no result

## The same in a terminal

compare_results = Each rule's result
# Heads the number of projects that a rule funds.
compare_funded_column = Funded
compare_spent_column = Spent
compare_note_column = Note
compare_by_lot = chosen by lot
compare_lot_unsettled = lot not settled
compare_unproven = not proven best
compare_legend = An x is funded.
