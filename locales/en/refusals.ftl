### Why the engine gives no answer.

refusal_conflict = The conditions cannot all be met.
refusal_limit = The search hit its limit of time or memory before a selection that meets the conditions was found. Loosen a condition, or try with more time.
refusal_unsuited = “{ $rule }” funds one project after another, so it cannot keep to a minimum for a category, or to a project that needs another.
refusal_unsuited_remedy = Remove that condition, or choose one of the knapsack’s rules.
refusal_unfinished = The count hit its limit of time or memory. Part of a count says nothing about its end, so there is no result. Set a larger step for the share, or try with more time.
refusal_unknown_project = A condition names the project “{ $id }”, which does not exist. Correct or remove the condition.
# $name is a project's or a group's.
refusal_out_of_range = “{ $name }” has a number out of range. Keep numbers within ±10^15, weights above 0 and uncertainty at 0 or more.

## A rule lacks what it needs. $rule is its full name.

refusal_needs_expertise = { $rule } needs to know every group's expertise. Enter it for “{ $group }”.
refusal_unsure_without_both = { $rule } needs to know how sure every score is. Enter the type of “{ $project }” and the expertise of “{ $group }”, who scored it, or the uncertainty of that score.
refusal_unsure_without_type = { $rule } needs to know how sure every score is. Enter the type of “{ $project }”, scored by “{ $group }”, or the uncertainty of that score.
refusal_unsure_without_expertise = { $rule } needs to know how sure every score is. Enter the expertise of “{ $group }”, who scored “{ $project }”, or the uncertainty of that score.

## The projects' chances cannot be told.

refusal_no_uncertainty = There is no telling how sure these scores are: none has a stated uncertainty, and there are no groups that disagree. To see each project's chance, enter uncertainties or use several groups.
refusal_too_few_draws = The search hit its limit of time or memory before the scores had been drawn often enough to tell each project's chance.
