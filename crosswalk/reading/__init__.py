"""Reads files into records in which every field has a path."""
