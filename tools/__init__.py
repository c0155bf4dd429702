"""What writes the repository's generated files. None of it is in the package."""
