"""Runs Saxon in a separate process, since its runtime is tied to the thread that starts it and breaks in a fork.

This file is also that process's script. Each request and each answer is a line of JSON.
"""

import json
import os
import subprocess
import sys
from contextlib import suppress
from typing import Any


class SaxonError(Exception):
    """Saxon refused a stylesheet or a document."""


class Saxon:
    """A Saxon process. It starts when first needed and ends when its input closes. It is not thread-safe."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def compile(self, stylesheet: str) -> int:
        """Compile a stylesheet, and return the number by which it can be applied until `stop`."""
        return int(self._ask("compile", stylesheet))

    def apply(self, stylesheets: list[int], xml: str) -> list[str]:
        return list(self._ask("apply", xml, *stylesheets))

    def stop(self) -> None:
        """End the process. In a forked child, this only drops the reference to the parent's process."""
        if self._process:
            process, self._process = self._process, None
            with suppress(OSError):
                process.__exit__(None, None, None)

    def _ask(self, *request: str | int) -> Any:
        """Raises OSError if the process cannot be started or has ended."""
        if self._process is None:
            self._process = subprocess.Popen(
                [sys.executable, "-P", __file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            )
        requests, answers = self._process.stdin, self._process.stdout
        assert requests is not None
        assert answers is not None
        requests.write(json.dumps(request).encode() + b"\n")
        requests.flush()
        if not (line := answers.readline()).endswith(b"\n"):
            raise OSError("its process ended")
        answer, error = json.loads(line)
        if error:
            raise SaxonError(error)
        return answer


def _serve() -> None:
    from saxonche import PySaxonApiError, PySaxonProcessor

    processor = PySaxonProcessor(license=False)
    compiled: list[Any] = []

    def answer(verb: str, text: str, *numbers: int) -> object:
        if verb == "compile":
            compiled.append(processor.new_xslt30_processor().compile_stylesheet(stylesheet_text=text, encoding="UTF-8"))
            return len(compiled) - 1
        document = processor.parse_xml(xml_text=text, encoding="UTF-8")
        return [compiled[number].transform_to_string(xdm_node=document) or "" for number in numbers]

    for line in sys.stdin.buffer:
        try:
            print(json.dumps([answer(*json.loads(line)), None]), flush=True)
        except PySaxonApiError as error:
            print(json.dumps([None, str(error) or "no reason given"]), flush=True)


if __name__ == "__main__":
    _serve()
