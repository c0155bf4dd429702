"""Data files: where their values lie, and copies that an archive accepts. Nothing here knows of a run or a label."""
