### Collecting scores with a form.

## What an export adds to a scenario

forms_new =
    { $count ->
        [0] No response is new.
        [one] { $count } response is new.
       *[other] { $count } responses are new.
    }
forms_known =
    { $count ->
        [one] { $count } was in already, and counts once.
       *[other] { $count } were in already, and count once.
    }
forms_changed =
    { $count ->
        [one] { $count } replaces its earlier version.
       *[other] { $count } replace their earlier versions.
    }
forms_withdrawn =
    { $count ->
        [one] { $count } earlier response was since edited or deleted, and is set aside.
       *[other] { $count } earlier responses were since edited or deleted, and are set aside.
    }
forms_outdated =
    { $count ->
        [one] This export looks older than one that is in, so { $count } response that the newer one lacks is left out.
       *[other] This export looks older than one that is in, so { $count } responses that the newer one lacks are left out.
    }
forms_not_undone = Undo does not remove them; “Collect scores” can.
forms_replaced =
    { $count ->
        [one] The responses take the place of { $count } typed score.
       *[other] The responses take the place of { $count } typed scores.
    }

## In the dialog for collecting ballots

forms_title = Use an online form
forms_how = Paste the projects into a grid, tick list or ranking in Google Forms, Microsoft Forms or the like. Then add its export here. A later export adds only what is new.
forms_copy = Copy the project list
forms_add = Add the form's export
# $number counts the forms in the order in which they came in.
forms_line =
    { $count ->
        [one] Form { $number }: { $count } response
       *[other] Form { $number }: { $count } responses
    }
forms_remove = Remove form { $number }
forms_removed = Its responses no longer count. To have them back, add the export again.
