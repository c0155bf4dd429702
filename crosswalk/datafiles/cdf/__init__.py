"""CDF files: read their layout, rewrite them to meet the CDF-A rules, and describe their variables."""
