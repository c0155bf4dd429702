"""Merge a converted SPASE record into an existing one: a registry's record, or the source copy in a collection."""
