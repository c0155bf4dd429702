"""The results of a validation, and the checklist from which a file's result is made."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from pydantic import BaseModel, ConfigDict, computed_field

from crosswalk.standards import Standard

Check = Literal[
    "xml", "declarations", "model", "xsd", "schematron", "registry", "context",
    "layout", "files", "content", "members", "manifest",
]  # fmt: skip
Severity = Literal["error", "warning"]


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Finding(_Frozen):
    """One thing that is wrong. An error fails the file; a warning does not."""

    severity: Severity
    check: Check
    line: int | None
    message: str


class Skipped(_Frozen):
    """A check that could not run. One that ran only in part is listed both as run and as skipped."""

    check: Check
    reason: str


class Result(_Frozen):
    """The checks that ran on one file, and what they found."""

    path: str
    standard: Standard | None
    checks: tuple[Check, ...]
    skipped: tuple[Skipped, ...]
    findings: tuple[Finding, ...]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def ok(self) -> bool:
        """Whether the checks that ran found no error."""
        return all(finding.severity != "error" for finding in self.findings)


class Validation(_Frozen):
    """A result for each file."""

    results: tuple[Result, ...]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def ok(self) -> bool:
        """Whether the checks that ran found no error in any file."""
        return all(result.ok for result in self.results)

    @property
    def files_without_schemas(self) -> int:
        """The number of files on which an official XSD or Schematron check was skipped, wholly or in part."""
        return sum(any(skip.check in ("xsd", "schematron") for skip in result.skipped) for result in self.results)


@dataclass(slots=True)
class Checklist:
    """One file's checks so far. It holds none of the file's content, so a delivery can keep one for every file."""

    path: str
    standard: Standard | None = None
    checks: list[Check] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def ran(self, check: Check) -> None:
        if check not in self.checks:
            self.checks.append(check)

    def skip(self, check: Check, reason: str) -> None:
        self.skipped.append(_skipped(check, reason))

    def add(self, severity: Severity, check: Check, line: int | None, message: str) -> None:
        self.findings.append(Finding(severity=severity, check=check, line=line, message=message))

    def result(self) -> Result:
        findings = tuple(sorted(dict.fromkeys(self.findings), key=lambda finding: finding.line or 0))
        checks, skipped = tuple(self.checks), tuple(self.skipped)
        return Result(path=self.path, standard=self.standard, checks=checks, skipped=skipped, findings=findings)


@lru_cache(maxsize=256)
def _skipped(check: Check, reason: str) -> Skipped:
    """Share one object among the thousands of files that skip a check for the same reason."""
    return Skipped(check=check, reason=reason)
