"""The transforms for what a label states and SPASE holds in another form: variables, extents, rights and citations."""
