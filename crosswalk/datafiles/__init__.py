"""Archive a data file as a PDS4 product. The file gives the layout, and its data set gives the meaning."""
