"""The run of a project, which the pages can write again."""

import os
from collections.abc import Mapping
from typing import Any

from crosswalk.project import Project
from crosswalk.reading.sources import Source
from crosswalk.run.conversion import Conversion

from .folder_run import FolderRun
from .writing import Progress, Writing


class ProjectRun(FolderRun):
    def __init__(self, project: Project, overrides: Mapping[str, Any], schemas: str | os.PathLike[str] | None) -> None:
        """`overrides` are the arguments of `convert` that the server was given in place of the project's settings."""
        self.project, self._overrides, self._schemas = project, dict(overrides), schemas
        self.writing: Writing | None = None
        """The write that is in progress, or else the last one."""
        super().__init__(project.output, overrides.get("decisions") or project.location("decisions"), project.folder)

    @property
    def publishes(self) -> bool:
        """Whether the project feeds a SPASE registry. The pages never write into a registry."""
        return self.project.location("registry") is not None

    @property
    def is_writing(self) -> bool:
        return self.writing is not None and self.writing.phase != "finished"

    @property
    def is_ready(self) -> bool:
        """Whether there is a run to show: the folder has been written, and is not being written now."""
        return not self.is_writing and self._report.exists()

    def open(self) -> None:
        """Read the run, if there is one yet. A new project has none until its delivery is first written."""
        if self.publishes or self.is_ready:
            super().open()

    def write(self) -> None:
        """Start to write the delivery, unless that is already in progress."""
        with self._lock:
            if not self.is_writing:
                self.writing = Writing(self._convert, self._schemas)

    def _convert(self, progress: Progress) -> Conversion:
        overrides = dict(self._overrides)
        if run := self._latest:
            # An answer that is being saved at this moment must be in the delivery.
            with run.lock:
                if run.sheet.path is None:
                    overrides["decisions"] = Source("decisions.csv", run.sheet.content())
        # The file is read again, since the curator may have added a setting. Forking workers from a thread is unsafe.
        return Project(self.project.path).convert(**overrides, jobs=1, progress=progress)
