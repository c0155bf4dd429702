"""The runs that the pages show: the one in a folder, and those that visitors upload."""
