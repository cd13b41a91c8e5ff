### The Learn page, and what the steps of its lesson share.

## The page

learn_experiment = Class experiment
learn_lesson = Lesson
learn_presented_hint = Step { $step } of { $steps }. → or Page Down shows the answer, and then goes on.
learn_presented_back = Back
learn_presented_next = Show the answer, or go on
learn_start_again = Clear my answers and start again
# “rules” is typed the same in every language.
learn_no_such_step = The address names no step of the lesson, so this is the first. Use 1 to 7, or rules.
# Only a screen reader says this, after a step's name.
learn_step_done = (done)

## Every step: predict, try, and see why

learn_predict = Your guess, if you like.
learn_try = Try it
learn_see_answer = See the answer
learn_give_up = Show me the answer
learn_predicted_right = You predicted it.
# $answer is one of the answers on offer, as it stands there.
learn_predicted_wrong = Not what you predicted. The answer is: { $answer }.
learn_answer = The answer is: { $answer }.
learn_next = Next: { $step }

## Tables

learn_funded = ✓ Funded
learn_not_funded = Not funded
learn_column_project = Project
learn_column_value = Value
learn_column_cost = Cost
learn_column_type = Type
learn_column_worth = Worth
learn_column_result = Result

## The invented projects and groups

learn_project_library = Library
learn_project_playground = Playground
learn_project_sports_hall = Sports hall
learn_project_street_trees = Street trees
learn_project_bike_racks = Bike racks
learn_project_school_crossing = School crossing
learn_project_fountain = Fountain
learn_project_statue = Statue
learn_project_garden = Garden
learn_project_footbridge = Footbridge
learn_group_parents = Parents
learn_group_seniors = Seniors
learn_group_traders = Traders
