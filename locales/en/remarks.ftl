### What a reader chose or left out, and the user should know. $list names the first few things that it is about.
### Keys and headers in quotes belong to the file formats, and are not translated.

## The items of a $list

remark_item_name = "{ $name }"
# How an ambiguous number was taken: 1,200 in the column "cost" as 1200.
remark_item_in_column = { $text } in the column "{ $column }" as { $taken }
remark_item_under_key = { $text } in "{ $key }" as { $taken }

## Any file

remark_rounded = Amounts are kept to six decimals, so these were rounded: { $list }.
remark_unknown_keys = These keys are not part of the format, and were ignored: { $list }. Check their spelling.
remark_same_name = Names that appear more than once were kept as separate entries: { $list }.
remark_off_scale = Some scores lie outside the scale, for: { $list }. Check the scale.
remark_encoding = The text was read as { $encoding }. If letters look wrong, save the file as UTF-8.
remark_damaged_letters = Some letters are damaged, and show as �. Save the file again as UTF-8.

## Tables and workbooks

remark_sheet = The sheet "{ $name }" was read. Not read: { $list }.
remark_swapped = The projects run across the top, so rows and columns were swapped.
remark_skipped_rows = Skipped, as titles, totals or remarks and not projects: { $list }.
remark_skipped_columns = Skipped, as not a group's scores: { $list }.
remark_doubtful_groups = Read as a group's scores, though it may be something else: { $list }. If so, leave it out.
remark_doubtful_project = "{ $name }" was read as a project, but its cost is the sum of the others. If it is a total, remove it.
remark_cost_column = The column "{ $name }" was taken as the cost.
remark_name_column = No column is headed "project", so the numbers under "{ $name }" were taken as the projects' names.
remark_lookalikes = These look alike but were kept apart: { $list }. If they are the same, spell them in one way.
remark_no_costs = No column is headed "cost", so each project costs 1 and the budget is how many to fund.
remark_budget = The budget of { $amount } was taken from row { $row }.
remark_notation = Some numbers could be read in two ways. Taken: { $list }. If that is wrong, change the number notation.
remark_uneven_rows = These rows have more or fewer cells than the header; check that none has slipped a column: { $list }.
remark_no_scores = No column holds scores as numbers, so the projects are not scored yet.
remark_averaged = Where a group scored a project more than once, the mean was taken: { $list }.
remark_category_lists = These were read as lists of several categories: { $list }.

## Elections

remark_unlisted_projects = Votes for projects that the file does not list were ignored: { $list }.
remark_free_projects = These cost nothing, which in older files marks a withdrawn project: { $list }.
remark_withdrawn = These cost 999,999,999, which marks a withdrawn project: { $list }.
remark_other_funds = The file marks these as special cases, not as plain winners, so they do not count as the city's choice here: { $list }. Its "comment" may say why.
remark_caps = The file's own caps on spending are not applied: { $list }. To keep to them, add conditions.
remark_stated_support = The file's own column "{ $column }" disagrees with its ballots, which were counted instead, for: { $list }.
remark_unreadable_threshold = The least number of votes for a project to be eligible is given as "{ $text }". That is not applied here.
remark_merged_lists = The column "{ $name }" holds lists, in too many combinations for each to be a group. Voters with a list form the group "{ $group }".
remark_too_many_groups = The column "{ $name }" has too many different values to group the voters by, and was passed over.
remark_project_count =
    { $stated ->
        [one] The file announces { $stated } project but holds { $found }. It may have been cut short or edited.
       *[other] The file announces { $stated } projects but holds { $found }. It may have been cut short or edited.
    }
remark_voter_count =
    { $stated ->
        [one] The file announces { $stated } voter but holds { $found }. It may have been cut short or edited.
       *[other] The file announces { $stated } voters but holds { $found }. It may have been cut short or edited.
    }
remark_least_votes =
    { $least ->
        [one] The city required at least { $least } vote for a project to be eligible.
       *[other] The city required at least { $least } votes for a project to be eligible.
    }
remark_least_points =
    { $least ->
        [one] The city required at least { $least } point for a project to be eligible.
       *[other] The city required at least { $least } points for a project to be eligible.
    }
# These two follow one of the two above.
remark_none_below = That is not applied here, but no project has fewer.
remark_some_below = That is not applied here, so these may be funded though they have fewer: { $list }. To keep them out, add conditions.
# It follows a question.
doubt_taken = Taken: { $answer }.
