### The Decide page: its heading, and its dialogs for the settings, a project and the groups.

decide_heading = Decide: { $title }
decide_undo = Undo
decide_redo = Redo
decide_undo_keys = Ctrl+Z
decide_redo_keys = Ctrl+Y

## The menu of a project or a group, whose name is $name

row_actions = Actions
row_actions_for = Actions for { $name }
row_move_up = Move up
row_move_down = Move down
row_remove = Remove
row_removed = { $name } is removed. Undo brings it back.

## Settings

setup_title = Currency, scale and more
setup_currency_hint = A code such as EUR, USD or PLN, or any unit, such as hours.
setup_fixed_scale = Scores are on a fixed scale
setup_best_hint = It may be the lower number.
setup_completion = When Equal Shares leaves money unspent
setup_completion_raise = Raise all shares alike
setup_completion_compare = Raise them, but use most support first if more prefer it
setup_completion_none = Leave it
setup_share_step_hint = How much the share goes up for each count. Left blank, it is 1% of the first share. Cities use 1.
setup_seed_hint = When selections are equally good, lots are drawn. The same seed always draws the same, so agree on it before you see the result.
setup_note_hint = Shown under the title.

## One project

details_title = About this project
details_name = Name
details_description = Description
details_description_hint = Voters see it on their ballots.
details_category = Category
details_category_hint = Such as Parks, or several with commas between. A condition can set the least and most to spend on a category.
details_true_value = True value
details_true_value_hint = Only for a class experiment. It never affects the result, and stays hidden until you reveal it in Present.

## Groups

groups_title = Groups and expertise
groups_hint = A group with twice the weight counts twice as much; you might use its number of people. The cutoff matters only for yes-or-no voting: a better score than this is a yes.
groups_add = + Group
positions_title = Who knows what
positions_hint = Think of a line between two kinds of subject, say children's needs at one end and business at the other. Drag each group to what it knows best, and each project to what it is about. The nearer a group is to a project, the more its score can be trusted. Only three rules need this: minimum variance, individual and delegation.
positions_of_groups = Groups' expertise
positions_of_projects = Projects' types
positions_more = Show more
# In a narrow box.
positions_not_set = not set

## Questions about the result

questions_title = Questions about this result
questions_no_result = There is no result to explain yet.
questions_show_fewer = Show fewer
questions_show_all =
    { $count ->
        [one] Show all { $count } row
       *[other] Show all { $count } rows
    }
