"""The vocabularies and identities as SSSOM, for other tools."""
