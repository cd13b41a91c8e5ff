### A voter's phone in a live room.

## The way in

vote_join = Join the vote
vote_code = The code on the wall
vote_go_on = Go on
vote_wrong_length = It has { $length } letters and digits. Look at it again.
vote_no_room = There is no room { $code }. Look at the code again.
vote_slow_down = That code did not open a room, and too many wrong ones were tried. Look at it again, and wait a moment.
vote_joining = Joining the room…
vote_cannot_join = The room does not answer. Stay on the hall’s Wi-Fi, and turn mobile data off. This page keeps trying.
vote_ticket_needed = This vote needs a ticket
vote_ticket = Scan the code on your ticket, or type the ticket here
vote_no_ticket = There is no such ticket. Look at it again.
vote_ticket_void = This ticket has been voided, so no ballot counts for it. Ask the facilitator for another.
vote_ticket_used = This ticket has been used on another phone. Go on there, or ask the facilitator for another.
vote_which_group = Which group are you in?
vote_change_group = Change group

## The ballot

vote_send = Send my ballot
vote_one_a_browser = One ballot counts for each browser. It carries no name, but it is not secret.
vote_one_a_ticket = One ballot counts for each ticket. It carries no name, but it is not secret.
vote_earlier_stands = Your earlier ballot stands until you send this one.
vote_keep_earlier = Keep the earlier one

## What became of it

vote_sending = Sending your ballot…
vote_is_in = Your ballot is in
# A few letters follow, in large type.
vote_receipt = Its receipt is
vote_can_change = You can change it until the vote closes.
vote_wait_for_result = The vote is closed. The result will appear here if the facilitator sends it.
vote_has_ended = The room has ended.
vote_changes_unsent = The vote closed before you sent your changes, so your earlier answers count.
vote_not_in = Your ballot is not in yet
vote_changes_not_in = Your changes are not in yet
vote_held_unreachable = The room does not answer. Your answers are safe on this phone, which keeps trying while this page is open. Stay on the hall’s Wi-Fi.
vote_held_closed = The vote closed before it arrived. It goes in by itself if the vote reopens.
vote_held_ended = The room has ended.
vote_held_full = The room’s server has no space for it. This page keeps trying.
vote_held_earlier = Your earlier ballot still counts.
vote_hand_in_instead = You can also show this code to the facilitator. If your ballot arrives both ways, it counts once.
vote_closed = The vote is closed
vote_closed_unsent = No ballot was sent from this phone. Any answers stay here in case the vote reopens.
vote_ended = This room has ended
vote_new_round = Round { $round } has begun. Your earlier ballot counts unless you send a new one.
vote_again = Vote again
vote_group_gone = Your group has been removed, so your ballot does not count now. Send it again for another group.
vote_ballot_changed = The projects or the question have changed since you voted. Your ballot still counts, but look it over.

## The result

vote_result = The result
vote_result_line =
    { $count ->
        [one] The result of { $count } ballot: { $spent } of { $budget } is spent.
       *[other] The result of { $count } ballots: { $spent } of { $budget } is spent.
    }
vote_result_typed = Scores that the facilitator entered count as well.
vote_result_thin = Fewer than half of the ballots judged { $projects }.
vote_funded = Funded
vote_not_funded = Not funded
