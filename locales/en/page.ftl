### What surrounds every page.

page_brand = Collective Knapsack
page_links = Pages
page_decide = Decide
page_explore = Explore
page_learn = Learn
page_footer = Everything is computed and kept on this device. The model is from Ge, Böttcher, Chou and D’Orsogna, <paper>“A knapsack for collective decision-making”</paper> (2024). <licences>Licences</licences>
page_loading = Loading…
page_not_loaded = This page could not be loaded. Check the connection. Your work is not affected.
page_new_version = A new version is ready. It starts the next time you load this page, with your work as it is.
not_found_title = No such page
not_found_heading = There is no page at this address
not_found_advice = The link may have been cut short. Ask for it again, or <link>go to the start page</link>.

## Work in the background

worker_cancelled = The calculation was cancelled.
worker_not_loaded = A part of the app could not be loaded. Check the connection and try again. Your work is unchanged.
worker_died = The calculation stopped unexpectedly, from a fault in the app or for lack of memory. Your work is unchanged, and Save still works.
page_correct_cells = Correct the marked cells in Decide first.
