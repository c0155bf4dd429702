"""Load the files in mappings/, and provide the transforms, facts and context that their rules use."""
