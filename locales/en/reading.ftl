### How a table was read. $header is a column's, and $list names the first few things that a sentence is about.

## The reading, sentence by sentence

reading_projects = Each row is a project, named under "{ $header }".
reading_reviews = Each row is a review of the project under "{ $header }".
reading_reviews_by = Each row is a review of the project under "{ $header }", by the person under "{ $who }".
reading_groups = Each row is a group, and each column a project.
reading_respondents =
    { $count ->
        [one] Each row is a respondent: { $count } ballot.
       *[other] Each row is a respondent: { $count } ballots.
    }
reading_each_sheet = Each of these sheets is one judge's: { $list }.
reading_scores_in = Scores: { $list }.
reading_ticks_in = Ticks, where a blank is a no: { $list }.
reading_ranks_in = Ranks, where 1 is best: { $list }.
reading_votes_in = Votes or points that add up: { $list }.
reading_against = Taken off: "{ $header }".
reading_criteria = A score is the mean of { $list }.
reading_weighted = A score is the weighted mean of { $list }.
reading_weighted_criterion = "{ $name }" × { $weight }
reading_grouped_by = Groups: "{ $header }".
reading_not_kept = Not kept: { $list }.
reading_costs_in = Costs: "{ $header }".
reading_costs_in_names = Costs: from the projects' names, such as { $amount } for "{ $name }".
# $name is a file's, a sheet's or a scenario's.
reading_costs_in_list = Projects matched with "{ $name }": { $matched } of { $count }.

## Names that the reader gives, which the user can change

reading_all_reviewers = All reviewers
reading_reviewer = Reviewer { $number }
reading_votes = Votes
# Stands for a question that has no text of its own.
reading_columns = { $first } … { $last }

## Notices

reading_title = "{ $title }" was taken as the title.
reading_weights = The row of weights was applied.
reading_multiplied = As its header says, each amount under "{ $header }" was multiplied by { $factor }.
reading_short_amounts = Short amounts were written out, such as { $text } as { $amount }.
reading_overall = "{ $header }" was taken as the score, in place of the criteria. Leave it out to use them, or to weight them.
reading_word = "{ $text }" as { $number }
reading_words = Words were counted: { $list }.
reading_words_among_numbers = Check the words: they go up to { $best }, and the other scores up to { $highest }.
reading_abstentions = Counted as blanks, not as zero: { $list }.
# $cell is a spreadsheet's name for it, such as C4.
reading_cell = { $text } in { $cell }
reading_outliers = These are far above the other scores, and count as written: { $list }. If they are slips, correct them.
reading_conflicts =
    { $count ->
        [one] { $count } review is not counted, as it declares a conflict under "{ $header }".
       *[other] { $count } reviews are not counted, as they declare a conflict under "{ $header }".
    }
reading_converted = Some scores are out of different totals. All were converted to scores out of { $most }.
reading_several = Where a cell holds several scores, their mean was taken: { $list }.
reading_reversed = The labels say that a lower number is better, so { $best } is the best score.
reading_rank_points = Not every project has a rank, so ranks became points: { $first } for the first, and 0 for none.
reading_joined_by_id = These are other names for a project with the same id, and count for it: { $list }.
reading_merged = A merged cell counts in each of its rows and columns: { $list }.
reading_other_sheets = Sheets that hold no judge's scores: { $list }.
reading_hidden_rows =
    { $count ->
        [one] Row { $list } is hidden, and was left out.
       *[other] Rows { $list } are hidden, and were left out.
    }
reading_hidden_columns =
    { $count ->
        [one] Column { $list } is hidden, and was left out.
       *[other] Columns { $list } are hidden, and were left out.
    }
reading_trials =
    { $count ->
        [one] { $count } row is marked as a preview or spam, and was left out.
       *[other] { $count } rows are marked as previews or spam, and were left out.
    }
reading_unanswered =
    { $count ->
        [one] { $count } respondent did not answer this question, and has no ballot.
       *[other] { $count } respondents did not answer this question, and have no ballot.
    }
reading_unchosen = Listed, but chosen by nobody: { $list }.
reading_unscored = In "{ $name }" but not in this table: { $list }.

## Where the evidence is weak. Each is answered by one of the answers below, or by a name.

doubt_shape = What is each row?
doubt_repeated_names = The names under "{ $header }" come again and again. What is each row?
doubt_question = Several questions could be about the projects. Which one counts?
doubt_scores = Does "{ $header }" hold scores, or something else?
doubt_cost = Is "{ $header }" the cost?
doubt_which_cost = Several columns hold amounts. Which is the cost?
doubt_unit = "{ $header }" is not in single units, and the budget is too small for any project. Is the budget in that unit too?
doubt_against = "{ $header }" is no support for a project. What should be done with it?
doubt_ticks = Every score is a 1 or a blank. What are they?
doubt_ranks = Everyone uses 1, 2, 3 and so on once each. What are they?
doubt_points = Everyone's numbers have the same sum. What are they?
doubt_order = Does the order in which people name the projects count?
doubt_scale = The form's scores run from { $lowest } to { $highest }. What scale did it have?
doubt_sheets = Several sheets look alike. Which should be read?
doubt_match = "{ $name }" has no sure match in "{ $list }". Which project is it?
doubt_slip = One sheet has "{ $name }" where another has "{ $other }". Are they one project?
doubt_twice =
    { $count ->
        [one] { $count } response is from an e-mail address that answered again later. Which responses count?
       *[other] { $count } responses are from e-mail addresses that answered again later. Which responses count?
    }

## The parts of a reading that can be changed

setting_shape = Each row is
setting_values = The values are
setting_question = Question
setting_header = Header
setting_unit = Costs are
setting_notation = Number notation
setting_encoding = Code page
setting_sheet = Sheet
setting_cost_sheet = Sheet of costs
setting_hidden = Hidden rows and columns

## Answers

answer_row_project = A project
answer_row_review = One review of a project
answer_row_respondent = A respondent
answer_row_group = A group
answer_values_scores = Scores
answer_values_ticks = Ticks (blank is no)
answer_values_ranks = Ranks (1 is best)
answer_values_votes = Votes (blank is 0)
answer_scores = Count it as scores
answer_cost = It is the cost
answer_leave_out = Leave out
answer_read = Read them
answer_subtract = Take it off the votes
answer_same_unit = Yes, leave the costs as written
answer_multiply = Multiply the costs by { $factor }
answer_as_written = As written
answer_thousands = In thousands
answer_millions = In millions
answer_all_questions = All the grids together
answer_count_all = All of them
answer_count_last = Only the last from each address
answer_scale = From { $worst } to { $best }
answer_each_sheet = All, as one judge each
answer_no_sheet = None
answer_own_project = None: its cost is still to be entered
answer_same_project = Yes
answer_other_project = No, they are two
answer_row = Row { $from }
answer_rows = Rows { $from } to { $to }
answer_notation_guess = Work it out
answer_notation_point = 1,250.50 (decimal point)
answer_notation_comma = 1.250,50 (decimal comma)
