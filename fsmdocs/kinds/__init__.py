"""One file for each kind of machine or grammar. The layers above ask a `Kind` about it."""
