### Opening, keeping, saving and sharing scenarios.

## The header's menus

library_new = New
library_empty = Empty scenario
library_template = Blank spreadsheet
library_template_about = A template to download and fill in
library_examples = Invented examples
example_riverside = Neighbourhood budget
example_riverside_about = Eight projects, four groups
example_town = Town plan
example_town_about = Districts of different size, with conditions
example_grants = Grant panel
example_grants_about = Reviewers who skip some, and say how sure they are
library_open = Open
library_open_about = A spreadsheet, a scenario file or a Pabulib election
library_save = Save
library_save_file = Scenario file
library_save_file_about = Everything, to keep or send
library_save_xlsx = Results for Excel (xlsx)
library_save_csv = Results as CSV
library_save_election = Ballots and result for Pabulib (pb)
library_saved_election = The Pabulib file is saved. Keep the scenario file too, as that holds everything.
library_no_election = No ballot counts, so there is no Pabulib file to save.

## Opening

library_drop = Drop the file to open it
library_reading = Reading { $name }
# The name of a progress bar.
library_reading_share = Share read
library_cancel = Cancel
# Stands for a file's name, and becomes the scenario's title.
library_pasted = Pasted table
library_one_file = Files open one at a time, so only “{ $name }” was read.
library_file_failed = “{ $name }” could not be opened.
library_link_failed = The link could not be opened.
library_unreadable_file = The browser cannot read it. If it is a folder, choose a file inside.
library_reader_died = It may be damaged, or too large for this device. Save it again, as CSV if it is a table.
library_unchanged = Your scenario is unchanged.

## Saving. $fields lists the labels of fields.

library_saved_unfinished = The file is saved, but this is missing or cannot be read: { $fields }. Such a number is kept as typed, and gives no result until it is corrected.
library_saved_without_voters = The file has the groups’ scores but not the single voters, who would make it too large to open. Keep the election’s own file too.
library_correct_first = First enter or correct: { $fields }.
library_result_busy = The result is still being worked out. Save it once it shows.
library_no_result = There is no result at present, so the table holds only projects, costs and scores.
library_template_advice = Give each project a row and each group a column. Then open the file here.

## Names of files, without their endings

library_default_name = Scenario
library_results_name = { $title } results
library_template_name = Score table
library_unreadable_name = Unreadable scenario

## The list of scenarios

library_my_scenarios = My scenarios
library_list_title = Scenarios on this device
library_list = Scenarios
library_list_about = They are kept in this browser only, and clearing its data removes them. Download any that you must not lose.
library_show_list = Show the list
library_untitled = Untitled
library_not_saved = not saved
library_open_now = open now
library_rename = Rename
library_new_title = New title
library_duplicate = Duplicate
library_copy = { $title } (copy)
library_download = Download
library_delete = Delete
library_delete_warning = This cannot be undone.
library_delete_for_good = Delete for good
library_keep = Keep
library_damaged = A saved scenario is damaged and cannot be opened.
library_newer = A saved scenario comes from a newer version of this app. Update the app to open it.
library_data_kept = Its data is kept until you delete it.
library_download_data = Download the data

## Other tabs

library_other_version = { $title } (other version)
library_both_kept = Another tab changed this scenario at the same time. Both versions are kept: this one is now “{ $title }”.
library_older_tab = A tab with an older version of the app changed a scenario that was also changed here. Its version is kept as “{ $title }”. Reload that tab.
library_deleted_elsewhere = This scenario was deleted in another tab. Edit it here to keep it after all.

## Sharing

share_title = Share
share_about = Whoever opens this link gets their own copy, as it is now. The scenario is inside the link, and reaches no server.
share_long = Some mail and chat programs cut a link this long; if that happens, send the file.
share_without_voters = It has the groups’ scores but not the single voters, so they cannot be grouped anew. The file has them.
share_local = This copy of the app runs on your computer, so the link works only here. To anyone else, send the file.
share_link = Link
share_making = Making the link…
share_unfinished = A link can hold only what can be read. First enter or correct: { $fields }.
share_too_long = This scenario is too long for a link.
share_file_instead = Send the file instead: it opens here with everything in it.
share_download = Download the file

## How safe the work is

risk_untouched = Your changes stay on this device.
risk_saving = Saving…
risk_saved = Saved on this device.
risk_not_saved = Not saved.
risk_week = This browser erases it after seven days without a visit.
risk_space = The browser may erase it to free space.
risk_keep_file = Keep a file
risk_keep_ballots =
    { $count ->
        [one] Keep the ballot in a file.
       *[other] Keep the { $count } ballots in a file.
    }
risk_ballots_week =
    { $count ->
        [one] This browser erases it after seven days without a visit.
       *[other] This browser erases them after seven days without a visit.
    }
risk_ballots_space =
    { $count ->
        [one] The browser may erase it to free space.
       *[other] The browser may erase them to free space.
    }
risk_save_file = Save the file
risk_open_not_saved = This scenario is not being saved.
risk_blocked = The browser blocks this site’s storage.
risk_full = The browser’s storage for this site is full.
risk_make_room = Make room
risk_others_not_saved =
    { $count ->
        [one] Another scenario is not saved.
       *[other] { $count } other scenarios are not saved.
    }
# $count is the number of scenarios.
risk_download_first =
    { $count ->
        [one] Download it before you close this tab.
       *[other] Download them before you close this tab.
    }
risk_unsaved = Unsaved work
risk_decide_not_saved = Your work on Decide is not saved.
risk_download_work = Download it before you close this tab.
risk_go_to_decide = Go to Decide
