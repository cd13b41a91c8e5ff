### Lists, and the words that many places share.

list_separator = { ", " }
list_and = { $others } and { $last }
list_or = { $others } or { $last }
list_more = { $names } and { $count } more
quoted = “{ $name }”

## A count that stands alone, as in a label or a table's cell. Inside a sentence, the sentence has its own plural forms.

count_projects =
    { $count ->
        [one] { $count } project
       *[other] { $count } projects
    }

## Buttons

close = Close
dismiss = Dismiss
try_again = Try again
copy_link = Copy link
copy_code = Copy code
page_title = { $title } · Collective Knapsack
