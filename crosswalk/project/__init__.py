"""Projects: the arguments of `convert` and `publish`, kept in a `crosswalk.toml` file."""

from crosswalk.project.project import Project

__all__ = ["Project"]
