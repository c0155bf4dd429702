"""Text tables: read their layout, rewrite them where PDS4 needs it, and describe their columns."""
