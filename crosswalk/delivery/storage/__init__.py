"""Read a delivery's files from disk, and put new ones in place."""
