### The ballot, on a phone and on paper.

## Before the first project

ballot_title = Ballot
ballot_progress = Your way through the ballot
ballot_welcome = Your ballot for { $group }
ballot_task =
    { $count ->
        [one] The budget is { $budget }, and you have { $count } project to score.
       *[other] The budget is { $budget }, and you have { $count } projects to score.
    }
ballot_question_benefit = Score each project as a whole, whatever it costs.
ballot_question_per_cost = Score how well each project spends its money.
ballot_question_support = Score how much you support each project at its price. Those with the most support are funded first.
ballot_question_shares = Score how much you support each project at its price. Your share of the budget goes only to projects that you score better than { $worst }.
ballot_scale_rising = From { $worst } to { $best }, more is better.
ballot_scale_falling = { $worst } is worst, { $best } is best.
ballot_cannot_judge_hint = If you do not know enough about one, choose “Can’t judge”. That is not a low score.
ballot_privacy = At the end you get a code to hand in. Until then nothing leaves this device.
ballot_start = Start

## One project

ballot_step = Project { $step } of { $count }
ballot_costs = Costs { $cost }
ballot_your_score = Your score
ballot_cannot_judge = Can’t judge
ballot_off_scale = Write a score from { $worst } to { $best }.
ballot_how_sure = How sure are you?
ballot_optional = optional
# These three stand side by side on a phone.
ballot_sure = Sure
ballot_fairly_sure = Fairly sure
ballot_guess = A guess
ballot_back = Back
ballot_next = Next
ballot_skip = Skip

## Handing in

ballot_nothing_yet = Nothing to hand in yet
ballot_score_one = Score at least one project.
ballot_last_step = Last step: hand it in
ballot_not_counted = Your ballot does not count yet.
ballot_changes_not_counted = Your changes do not count yet.
ballot_show_code = It counts only once the facilitator has scanned this code, or has it from you in a message.
ballot_send_code = It is too long for a QR code. It counts only once the facilitator has it from you in a message.
ballot_then_replaces = It then replaces your earlier ballot.
ballot_filled_qr = Your filled ballot, as a QR code
ballot_receipt = Your receipt is <strong>{ $receipt }</strong>. The facilitator sees the same once your ballot is in.
ballot_code = Your ballot’s code
ballot_scored =
    { $count ->
        [one] You scored { $scored } of { $count } project
       *[other] You scored { $scored } of { $count } projects
    }
ballot_change_hint = Choose one to change it. A skipped project counts as “can’t judge”.
ballot_skipped = Skipped
ballot_said_sure = { $score }, sure
ballot_said_fairly_sure = { $score }, fairly sure
ballot_said_guess = { $score }, a guess
ballot_another = Start a ballot for another person
ballot_another_title = Has this ballot been handed in?
ballot_another_warning = A new ballot clears these answers from this device. If they are not handed in, they will not count.
ballot_another_no = Not yet
ballot_another_yes = Yes, start a new one

## When something is amiss

ballot_open = Open your ballot
ballot_open_how = Scan the code or follow the link that the facilitator gave you.
ballot_open_file = Or, if you were sent a ballot file, choose it
ballot_failed = This ballot cannot be opened.
ballot_file_failed = That file cannot be opened.
ballot_file_empty = That file holds no ballot. Choose the one from the facilitator.
ballot_draft_unreadable = Your earlier answers on this device could not be read, so this ballot starts empty.
ballot_not_kept = This device will not keep your answers. Do not reload or close the page before you hand in.
ballot_question_changed = The question has changed since you answered. Look over your scores, and hand in again.

## On paper

# Also the name of a ballot's file.
printed_title = Ballot for { $group }
printed_budget = The budget is { $budget }.
printed_how = Write a score in each box, and tick how sure you are if you like. “Can’t judge” is not a low score.
printed_or_scan = Or scan the code and answer on your phone, but do not do both.
printed_hand_in = Your ballot counts only once it is handed in.
printed_qr = This ballot, as a QR code
printed_number = No.
printed_score = Score
