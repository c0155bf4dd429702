"""Writes a project's delivery in a background thread and validates it, so that a page can show the progress."""

import logging
import os
import threading
from collections.abc import Callable
from typing import Literal

from crosswalk.errors import CrosswalkError
from crosswalk.run.conversion import Conversion
from crosswalk.validation import Validation, validate

Progress = Callable[[int, int], None]

_INTERNAL_ERROR = "This is a fault in crosswalk, and the server's log has the details."


class Writing:
    """One press of the button. The thread only sets attributes, which a page may read at any time."""

    def __init__(self, convert: Callable[[Progress], Conversion], schemas: str | os.PathLike[str] | None) -> None:
        self.phase: Literal["converting", "validating", "finished"] = "converting"
        self.progress = 0, 0
        """The number of files that have been converted, and their total."""
        self.conversion: Conversion | None = None
        self.validation: Validation | None = None
        self.error: str | None = None
        # A run commits all its files or none, so stopping the server in the middle of one is safe.
        threading.Thread(target=self._write, args=(convert, schemas), daemon=True).start()

    def _write(self, convert: Callable[[Progress], Conversion], schemas: str | os.PathLike[str] | None) -> None:
        try:
            self.conversion = convert(self._advance)
            self.phase = "validating"
            if self.conversion.folder:
                self.validation = validate(self.conversion.folder, schemas=schemas)
        except CrosswalkError as error:
            self.error = str(error)
        except Exception:
            logging.getLogger(__name__).exception("Writing the delivery failed")
            self.error = _INTERNAL_ERROR
        finally:
            self.phase = "finished"

    def _advance(self, done: int, total: int) -> None:
        self.progress = done, total
