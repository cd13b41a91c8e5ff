### Ballots and tickets on paper.

# Also the name of a ballot's file.
printed_title = Ballot for { $group }
printed_how = Write a score in each box, and tick how sure you are if you like. “Can’t judge” is not a low score.
printed_how_dots = Write your guess in each box, and tick how sure you are if you like.
printed_how_rank = Write 1 beside your first choice, 2 beside the next, and so on.
printed_or_scan = Or scan the code and answer on your phone, but do not do both.
printed_hand_in = Your ballot counts only once it is handed in.
printed_qr = This ballot, as a QR code
printed_number = No.
printed_score = Score
printed_dots = Dots
printed_tick = Tick
printed_place = Place
printed_ticket = Ticket { $number }, for { $group }
printed_ticket_qr = This ticket, as a QR code
printed_ticket_how = Scan this, or open <strong>{ $address }</strong>. It gives one vote, on one phone.
printed_ticket_room = Room
printed_ticket_code = Ticket
