"""Finds the run that an address names."""

from typing import NamedTuple

from werkzeug.exceptions import NotFound

from .. import limits
from ..runs.run import Entry, Run
from ..runs.submission import Submission
from ..settings import settings

LOCAL = "local"
"""Stands for the run given with `--run`."""


class Review(NamedTuple):
    token: str
    title: str
    run: Run
    submission: Submission | None
    """None for the run given with `--run`, which cannot be converted again from here."""

    def entry(self, number: int) -> Entry:
        if not 1 <= number <= len(self.run.entries):
            raise NotFound("The run has no record of this number.")
        return self.run.entries[number - 1]


def find_review(token: str) -> Review:
    if token == LOCAL and (folder := settings().folder_run):
        return Review(token, f"Run in {folder.name}", folder.latest(), None)
    submission = find_submission(token)
    if submission.run is None:
        raise NotFound("This upload has not been converted.")
    return Review(token, "Your upload", submission.run, submission)


def find_submission(token: str) -> Submission:
    if (submission := settings().uploads.get(token)) is None:
        hours = limits.KEPT_SECONDS // 3600
        raise NotFound(f"This upload is gone. One is kept for up to {hours} hours after its last use; send it again.")
    return submission


def keep_submission(submission: Submission) -> str:
    return settings().uploads.put(submission, submission.size)
