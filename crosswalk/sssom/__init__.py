"""Exports the vocabularies and identities as SSSOM, for other tools."""
