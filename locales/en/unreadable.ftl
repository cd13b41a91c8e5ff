### Why a file, a link or a typed cell cannot be read. Each gives the cause and the remedy.
### Keys, headers and section names in quotes or capitals belong to the file formats, and are not translated.

## Where the trouble is. One of these is the $place of the messages below.

unreadable_place_file = The file
unreadable_place_line = Line { $line }
unreadable_place_key = Line { $line }, "{ $key }"
unreadable_place_character = Line { $line }, character { $character }
unreadable_place_row = Row { $row }
# $column is a spreadsheet's letter.
unreadable_place_cell = Row { $row }, column { $column } ("{ $header }")

## Any file

# $cause is in the operating system's words.
unreadable_io = The file cannot be read: { $cause }.
unreadable_empty = The file is empty; choose one that holds projects and scores.
unreadable_is_pdf = This is a PDF document, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_picture = This is a picture, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_gzip = This is a compressed archive, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_zip = This is an archive, or a document of another kind, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_rich_text = This is a formatted document, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_office = This is an Office document but no workbook, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_markup = This is a web page or XML, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_utf32 = This is UTF-32 text, which cannot be opened; save the scores as CSV or xlsx.
unreadable_is_binary = This is not text or a workbook but some other data, which cannot be opened; save the scores as CSV or xlsx.

## Limits

unreadable_limit_file = The file is larger than the limit of { $megabytes } MB; save only the part that holds the scores.
unreadable_limit_unpacked = Unpacked, the workbook is larger than the limit of { $megabytes } MB; save the score sheet alone, as CSV.
unreadable_limit_link = The link holds more than the limit of { $megabytes } MB; send the scenario as a file instead.
unreadable_limit_projects = There are more projects than the limit of { $most }; split the decision into smaller ones.
unreadable_limit_groups = There are more groups than the limit of { $most }; merge some, or group by something else.
unreadable_limit_cells = Projects × groups is above the limit of { $most }; use fewer projects or fewer groups.
unreadable_limit_voters = There are more voters than the limit of { $most }; split the election by district.

## A number that was typed. The message stands beside its field.

unreadable_typed_not_a_number = It is not a number; write one number, such as 7.5, or leave it blank.
unreadable_typed_too_large = It is beyond the limit of 10^15; use smaller numbers.
unreadable_typed_not_an_amount = It is not an amount; write digits, such as 1250.50.
unreadable_typed_negative_amount = An amount cannot be negative; write 0 or more.
unreadable_typed_amount_too_large = It is above the limit of 10^15; count in thousands or millions instead.
unreadable_typed_date = It is a date; format the cell as a number and type it again.
unreadable_typed_formula = It is a formula without a result; correct it, and save the file again from a spreadsheet program.
unreadable_typed_mixed_notation = The column has both decimal points and decimal commas, so it could mean two things; use one kind.
unreadable_typed_mixed_percent = Only some scores have a percent sign; write them all in one way.

## A number in a file. $text is what stands there.

unreadable_value_not_a_number = { $place }: "{ $text }" cannot be read: it is not a number; write one number, such as 7.5, or leave it blank.
unreadable_value_too_large = { $place }: "{ $text }" cannot be read: it is beyond the limit of 10^15; use smaller numbers.
unreadable_value_not_an_amount = { $place }: "{ $text }" cannot be read: it is not an amount; write digits, such as 1250.50.
unreadable_value_negative_amount = { $place }: "{ $text }" cannot be read: an amount cannot be negative; write 0 or more.
unreadable_value_amount_too_large = { $place }: "{ $text }" cannot be read: it is above the limit of 10^15; count in thousands or millions instead.
unreadable_value_date = { $place }: "{ $text }" cannot be read: it is a date; format the cell as a number and type it again.
unreadable_value_formula = { $place }: "{ $text }" cannot be read: it is a formula without a result; correct it, and save the file again from a spreadsheet program.
unreadable_value_mixed_notation = { $place }: "{ $text }" cannot be read: the column has both decimal points and decimal commas, so it could mean two things; use one kind.
unreadable_value_mixed_percent = { $place }: "{ $text }" cannot be read: only some scores have a percent sign; write them all in one way.

## A value of the wrong kind. $found is what stands there, and $choices lists keywords of the format.

unreadable_expected_either = { $place }: { $found } does not fit here; write { $choices }.
unreadable_expected_one_of = { $place }: { $found } does not fit here; write one of { $choices }.
unreadable_expected_text = { $place }: { $found } does not fit here; write text in quotes.
unreadable_expected_number = { $place }: { $found } does not fit here; write a number, such as 7.5.
unreadable_expected_amount = { $place }: { $found } does not fit here; write digits with at most a decimal point, such as "1250.50".
unreadable_expected_whole = { $place }: { $found } does not fit here; write a whole number, such as 1.
unreadable_expected_positive = { $place }: { $found } does not fit here; write a number above 0.
unreadable_expected_uncertainty = { $place }: { $found } does not fit here; write an uncertainty of 0 or more.
unreadable_expected_list = { $place }: { $found } does not fit here; write a list in [ ].
unreadable_expected_object = { $place }: { $found } does not fit here; write keys and values in { "{ }" }.
unreadable_expected_valid_keys = { $place }: { $found } does not fit here; write valid text in keys.
unreadable_expected_logged = { $place }: { $found } does not fit the rest of the log of ballots; undo any change that was made to it by hand, or get a whole copy of the file.
unreadable_expected_different_ends = { $place }: { $found } does not fit here; write two different ends.
unreadable_expected_project_id = { $place }: { $found } does not fit here; write the project's id, as several have this name.
unreadable_expected_one_election = { $place }: { $found } does not fit here; write one election, with VOTES last.

## Scenario files and links

unreadable_json_invalid = { $place }: this is not valid JSON; look there for a missing or extra comma, quote or bracket, or get a whole copy of the file.
unreadable_json_cut_short = { $place }: this is not valid JSON (the text ends too early); correct it there, or get a whole copy of the file.
unreadable_not_a_scenario = This is not a scenario file: it lacks "format": "collective-knapsack".
unreadable_newer_version = This was saved in format version { $version } by a newer Collective Knapsack, and this one reads up to version { $newest }; update the app to open it.
unreadable_damaged_link = The link is damaged or was cut short; copy the whole link again, or ask for the file.
unreadable_missing_key = { $place }: "{ $key }" is missing; add it.
unreadable_missing_name_or_id = { $place }: the project's "name" or "id" is missing; add it.
unreadable_key_twice = { $place }: this key appears twice; remove or rename one.
unreadable_group_twice = { $place }: the group "{ $name }" appears twice; remove or rename one.
unreadable_id_twice = { $place }: the id "{ $id }" appears twice; remove or rename one.
unreadable_unknown_group = { $place }: there is no group "{ $name }"; add it, or correct the spelling.
unreadable_unknown_project = { $place }: there is no project "{ $name }"; add it, or correct the spelling.

## Tables and workbooks

unreadable_damaged_workbook = The workbook is damaged or cut short; save it again, or as CSV.
unreadable_password = The workbook is protected by a password; save a copy without one.
unreadable_unknown_sheet = There is no sheet "{ $name }"; add it, or correct the spelling.
unreadable_no_header = No header row was found; start with one such as "project, cost, Parents, Seniors", and separate columns by commas, semicolons or tabs.
unreadable_no_projects = There are no projects below the header; add one row for each.
unreadable_no_budget = The table has no budget; give one.
unreadable_row_length =
    { $found ->
        [one] { $place }: it has { $found } cell but the header has { $expected }; put quotes round any name or number that contains the separator.
       *[other] { $place }: it has { $found } cells but the header has { $expected }; put quotes round any name or number that contains the separator.
    }
unreadable_no_cost = { $place }: the cost is blank; enter one (0 if the project is free), or remove the row.
unreadable_mixed_currencies = { $place }: it is in { $currency } but other costs are in { $others }; convert them to one currency.
unreadable_two_costs = { $place }: "{ $name }" has another cost in row { $row }; give it one cost, or give the two projects different names.
unreadable_which_score = Each row is one review, but it is not clear which column holds the score; head that one "score".
unreadable_same_role = The columns "{ $first }" and "{ $second }" have the same role; give one of them another.
unreadable_missing_name = { $place }: the project's name is missing; add it.
unreadable_missing_name_column = A column with the projects' names is missing; add it.
unreadable_missing_scorer = { $place }: who gave this score is missing; add it.

## Elections

unreadable_missing_section = The { $section } section of a Pabulib file is missing; add it.
unreadable_missing_meta_key = "{ $key }" in the META section is missing; add it.
unreadable_missing_column = { $place }: the column "{ $name }" is missing; add it.
unreadable_missing_id = { $place }: the id is missing; add it.
unreadable_no_such_column = Voters cannot be grouped by "{ $name }"; choose one of: { $choices }.
unreadable_no_voters = Only a Pabulib election or a form has voters to group; leave the grouping out.
unreadable_point_count =
    { $place }: the ballot names { $projects ->
        [one] { $projects } project
       *[other] { $projects } projects
    } but gives { $points ->
        [one] { $points } number
       *[other] { $points } numbers
    }; give one for each.

## Forms, and costs from elsewhere. $list is the name of a file, a sheet or a scenario.

unreadable_unknown_column = There is no column "{ $name }"; give its header or its letter.
unreadable_unknown_question = No question has the words "{ $name }"; give a part of its text.
unreadable_unknown_criterion = No criterion is headed "{ $name }"; give its whole header.
unreadable_unknown_encoding = "{ $name }" is no known code page; give one such as windows-1250.
unreadable_no_answers = No answers about projects were found; say which columns hold the scores.
unreadable_not_a_form = Only a form's responses can be added to a scenario; say that each row is a respondent, or open the table by itself.
unreadable_no_price = "{ $name }" has no cost in its name, though the others do; add it, or take the costs from a list.
unreadable_list_without_costs = "{ $list }" has no costs; head their column "cost".
unreadable_nothing_matches = None of these projects is in "{ $list }"; check that it is the right list.
unreadable_not_listed = "{ $name }" has no cost in "{ $list }"; add it there, or say which project it is.
unreadable_two_sheets = "{ $name }" has another cost on the sheet "{ $sheet }" than on an earlier one; give it one cost.
