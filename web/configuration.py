"""The settings that an application was started with."""

import os
from dataclasses import dataclass
from typing import cast

from flask import Flask, current_app

from crosswalk.engine.overlay import Overlay
from crosswalk.mapping.mappings import Mappings
from crosswalk.mapping.transforms import load_mappings
from crosswalk.reading.sources import Source

from .runs.folder_run import FolderRun
from .runs.project_run import ProjectRun
from .runs.recent import Recent
from .runs.submission import Submission


@dataclass(frozen=True, kw_only=True)
class Configuration:
    overlay: Overlay
    references: tuple[Source, ...]
    """The records that every upload and API request can look up."""
    schemas: str | os.PathLike[str] | None
    allow_fetch: bool
    hosts: frozenset[str]
    folder_run: FolderRun | None
    uploads: Recent[Submission]

    @property
    def mappings(self) -> Mappings:
        """The server's own mappings, without any visitor's choices."""
        return load_mappings(self.overlay)

    @property
    def project_run(self) -> ProjectRun | None:
        return self.folder_run if isinstance(self.folder_run, ProjectRun) else None

    def install(self, app: Flask) -> None:
        app.extensions["crosswalk"] = self


def configuration() -> Configuration:
    return cast(Configuration, current_app.extensions["crosswalk"])
