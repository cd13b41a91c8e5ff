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
        [one] { $count } earlier response is no longer in the export, and is set aside.
       *[other] { $count } earlier responses are no longer in the export, and are set aside.
    }
forms_replaced =
    { $count ->
        [one] The responses take the place of { $count } typed score.
       *[other] The responses take the place of { $count } typed scores.
    }

## In the dialog for collecting ballots

forms_title = Use an online form
forms_how = Paste the projects into a grid, tick list or ranking in Google Forms, Microsoft Forms or the like. Then add its export here, as often as you like: nobody is counted twice.
forms_copy = Copy the project list
forms_add = Add the form's export
