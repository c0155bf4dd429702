"""PDS4 labels."""
