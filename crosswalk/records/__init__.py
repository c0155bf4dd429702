"""Convert one source record to its outputs and its line in the report."""
