"""A data file to its product: the file gives the layout, and its data set the meaning."""
