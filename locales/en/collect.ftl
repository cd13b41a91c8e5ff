### The facilitator's side of ballots.

collect_title = Collect scores
collect_other_ways = Paper, and a link for each group
collect_hand_out = 1. Hand out ballots
collect_take_in = 2. Take them in
collect_see_answers = 3. See who has answered
collect_not_authenticated = Ballots are not authenticated: anyone who has a group’s link can vote for it, and more than once. They suit a room whose people trust each other, not a binding election.

## What voters do

task_label = Voters
task_score = score each project
task_tick = tick a few projects
task_spend = spend the budget
task_rank = rank the projects
# Before a number of projects.
task_most = Ticks at most
task_most_wrong = Write a whole number from 1 to { $most }.
task_ticks_count = A tick counts as a score of { $best }, and no tick as { $worst }.
task_places_count = First place counts as a score of { $best }, later places as evenly less, and no place as { $worst }.
task_others_stay = Ballots of another kind that are in go on counting.

## Handing out

collect_empty = Add the projects and at least one group first.
collect_unfinished = Ballots show the budget, the costs, the scale and the group’s name. Fill in the marked ones first.
collect_no_scale = Voters need a scale to score on, and this scenario has none.
collect_use_scale = Use 0 to 10
collect_other_scale = Choose another
# The label of a list of groups.
collect_ballot_for = Ballot for
collect_qr = The ballot for { $group }, as a QR code
collect_qr_too_long = This ballot is too long for a QR code that phones can read. Send the link or the file, or print it.
collect_qr_without_descriptions = To stay readable, the code leaves out the descriptions. The link and the sheet have them.
collect_save = Save as file
collect_file_advice = A Collective Knapsack ballot. Open { $address } and choose this file, or follow this link:
collect_print = Print all
collect_try = Try it
collect_address = Address where the app is published
collect_address_not_whole = Write the whole address, starting with https:// or http://.
collect_address_is_file = Phones cannot open these ballots: the links point at a file on this computer. Enter an address where the app is published, or use paper.
collect_address_is_local = Phones cannot open these ballots: the links point at this computer only (localhost). Enter an address where the app is published, or use paper.

## Taking in

intake_scan = Scan with the camera
intake_stop_camera = Stop the camera
intake_choose_photos = Choose or drop photos
intake_photos = Photos of ballots
intake_codes = Links or codes
intake_codes_hint = Paste links or codes, many at once
intake_count = Count
intake_reading = Reading…
paper_open = Type in paper ballots
# The label of a list of groups.
paper_from = Paper ballot from
paper_hint = Type each score and press Enter. Add the ticked letter for how sure, as in 7b. Leave “can’t judge” empty.
paper_hint_rank = Type each project’s place and press Enter. Leave the others empty.
paper_ticks = The numbers of the ticked projects, with spaces between
paper_no_such_number = No project has the number “{ $typed }”. Type the numbers as printed on the sheet.
paper_number_twice = { $typed } is typed twice. A project can have one tick.
paper_not_a_place = Write a place from 1 to { $count }.
paper_places_broken = The places must run 1, 2, 3, with none missing or twice. Correct them, or ask the voter.
paper_later_round = Paper ballots of earlier rounds still count. If this one takes the place of one, remove that below.
paper_count = Count this ballot

## What became of a ballot. A $receipt is a few letters, such as K7Q2M.

intake_counted = Counted a ballot for { $group }.
intake_corrected = A corrected ballot for { $group } replaces its first version.
intake_duplicate = This ballot for { $group } is already in. It counts once.
intake_outdated = This ballot for { $group } has been corrected since. The correction counts.
intake_receipt = Its receipt is { $receipt }.
intake_missed =
    { $count ->
        [one] It has no score for { $count } project added since it was handed out.
       *[other] It has no score for { $count } projects added since it was handed out.
    }
intake_past_limit = It ticks more than today’s limit or budget allows. If that is not because you changed those, remove it under its group.
intake_replaced =
    { $count ->
        [one] Ballots have replaced { $count } typed score. It comes back if you remove its group’s ballots in Collect scores.
       *[other] Ballots have replaced { $count } typed scores. They come back if you remove their group’s ballots in Collect scores.
    }
intake_stays_removed = Ballot { $receipt } was removed, and stays so. To count it, restore it under its group in Collect scores.
intake_retired = Ballot { $receipt } is kept but does not count: it was given on an earlier scale or question, whose ballots are set aside.
intake_orphaned = Ballot { $receipt } is kept but does not count: its group has been removed.

## A refusal: where the ballot came from, and then why, in which “it” is that text, code or file

intake_pasted_refused = The pasted text was not counted.
intake_dropped_refused = The dropped text was not counted.
intake_scanned_refused = The scanned code was not counted.
intake_paper_refused = The paper ballot was not counted.
intake_file_refused = “{ $name }” was not counted.
intake_code_refused = Code { $number } of { $count } was not counted.
intake_absent = There is no ballot in it. A ballot's code starts with KNAP-.
intake_not_filled_in = It is an empty ballot. The voter fills it in, and sends the code from its last step.
intake_foreign = It belongs to another scenario. Open that one to count it, or hand out this one's ballot.
intake_no_scores = It has no score for any project here. The voter should score at least one.
intake_too_large = It is far larger than any ballot for these projects. The voter should fill in a new one.
intake_off_scale = It has a score outside the scale, or a tick or place that no ballot has. The voter should fill in a new one.
intake_too_many_ticks = It ticks more projects than the { $most } allowed. Ask the voter which to take back.
intake_over_budget = What it ticks costs more than the budget. Ask the voter which tick to take back.
intake_not_asked = It answers a ballot that this room never handed out. The voter should reload and send again.
intake_file_unreadable = It could not be read. Paste its text instead.
scan_no_code = No QR code could be read in it. Take it again, closer and without glare, or ask for the code as text.
scan_not_a_picture = This browser cannot open it as a picture. Use a JPEG or PNG photo.
scan_no_pixels = This browser would not give the picture’s pixels.
scan_no_camera = No camera could be started. Allow it in the browser’s address bar, or use photos or pasted codes.
scan_insecure = Browsers allow the camera only at https:// addresses and on localhost. Use photos or pasted codes.

## Who has answered

answered_list = Who has answered
answered_none = no ballot yet
answered_ballots =
    { $count ->
        [one] ✓ { $count } ballot
       *[other] ✓ { $count } ballots
    }
answered_uncounted = { $count } not counted
# A place in a ranking, among many in one line.
answered_place = #{ $place }
answered_remove = Remove
answered_remove_ballot = Remove ballot { $receipt }
answered_removed = Ballot { $receipt } is removed. It stays in this list, where you can restore it.
answered_restore = Restore
answered_restore_ballot = Restore ballot { $receipt }
answered_restored = Ballot { $receipt } is restored.
answered_typed =
    { $count ->
        [one] The table already has scores for { $count } group without a ballot. They count until that group’s first ballot replaces them.
       *[other] The table already has scores for { $count } groups without a ballot. They count until that group’s first ballot replaces them.
    }
answered_clear = Clear those scores
answered_cleared = The scores are cleared. Undo brings them back.

## The page to which a ballot's link leads

hand_in_title = Hand in
hand_in_counted = The ballot is in
hand_in_go_to = Go to { $title }
hand_in_refused = This ballot was not counted
hand_in_elsewhere = This ballot is not handed in yet
hand_in_elsewhere_why = The scenario that it belongs to is not in this browser.
hand_in_as_voter = <strong>If it is your ballot,</strong> send this link, or the code, to the facilitator.
hand_in_as_facilitator = <strong>If you are the facilitator,</strong> copy the code, and paste it into Collect scores where the scenario is open.
