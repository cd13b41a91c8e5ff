### Getting things out of the page.

transfer_not_saved = The browser would not make the file. Close other tabs to free memory, and try again.

## Copying to the clipboard

transfer_link =
    { $worked ->
        [yes] The link is copied.
       *[no] The link could not be copied. Select it and copy it by hand.
    }
transfer_ballot_link =
    { $worked ->
        [yes] The ballot’s link is copied.
       *[no] The ballot’s link could not be copied. Select it and copy it by hand.
    }
transfer_code =
    { $worked ->
        [yes] The code is copied.
       *[no] The code could not be copied. Select it and copy it by hand.
    }
transfer_command =
    { $worked ->
        [yes] The command is copied.
       *[no] The command could not be copied. Select it and copy it by hand.
    }
transfer_frame =
    { $worked ->
        [yes] The HTML is copied.
       *[no] The HTML could not be copied. Select it and copy it by hand.
    }
transfer_projects =
    { $worked ->
        [yes] The project list is copied.
       *[no] The list could not be copied. Save the results as CSV, and copy it from there.
    }
