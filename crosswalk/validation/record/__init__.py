"""The checks of one record, which need nothing beside it."""
