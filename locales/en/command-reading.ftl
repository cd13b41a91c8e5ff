### What the command adds to a reader's refusals and remarks. Flags are not translated.

# $reason is a whole sentence.
command_reading_refused = { $file }: { $reason }
command_reading_no_budget = The table has no budget; give one with --budget.
# These two follow the remarks on the number notation and on the sheet that was read.
command_reading_use_decimal_mark = Use --decimal-mark for that.
command_reading_use_sheet = Choose with --sheet.
command_reading_use_costs_from = If the projects have costs, give their list with --costs-from FILE.
command_reading_use_encoding = Or name the code page with --encoding.
command_reading_use_word = Or say what it stands for with --word TEXT=NUMBER.
command_reading_use_column = If the column holds no scores, leave it out with --column COLUMN=skip.
command_reading_use_rows = See --rows and --column.
command_reading_not_a_table = This is no table, so leave out the flags for reading one.
# These two begin the line that states a table's reading, and one on a doubt about it.
command_read = read: { $text }
command_doubt = doubt: { $text }
command_reading_settle = Settle it with { $flags }.
command_reading_change = To change that, use a flag such as { $flag }.
command_reading_same_form = It was taken as another export of the same form; if it is not, use --same-form no.
command_reading_other_form = It was taken as other people's responses; if it is another export of the same form, use --same-form yes.
command_reading_is_input = { $file }: this is the input; give { $flag } another name

## Wrong values of --scale

command_reading_scale_form = write the worst score, a colon and the best, such as 0:10
command_reading_scale_same = the worst and the best score must differ

## Wrong values of the flags for a table

command_reading_pair_form = write a name, = and a value, such as Ward=skip or Good=4
command_reading_number_form = write a number after the =, such as 2.5
command_reading_weight_form = a weight cannot be negative
command_reading_header_form = write a row's number, or the first and the last, such as 2:3
command_reading_role_form = after the =, write { $roles }
