"""The checks of a single record, which need no other file."""
