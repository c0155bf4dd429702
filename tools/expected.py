"""Run as a module, this writes tests/expected: all that the samples convert to, so that a changed rule is a diff."""

import shutil
from pathlib import Path

import crosswalk
from crosswalk.report import REPORT_NAME, ReportLine

ROOT = Path(__file__).resolve().parents[1]
EXPECTED = ROOT / "tests" / "expected"
_DATE = "2026-01-01"


def converted_samples() -> dict[str, bytes]:
    """Return each file by its path in tests/expected, without crosswalk's version, so that a release changes none."""
    files = {}
    for standard in ("spase", "pds4"):
        conversion = crosswalk.convert(ROOT / "samples" / standard, date=_DATE)
        release = f"crosswalk {crosswalk.__version__}".encode()
        for path, data in conversion.files.items():
            if path not in (REPORT_NAME, "checksum_manifest.txt"):
                files[f"from_{standard}/{path}"] = data.replace(release, b"crosswalk VERSION")
        files[f"from_{standard}/report.txt"] = "\n".join(map(_as_text, conversion.lines())).encode()
    return files


def _as_text(line: ReportLine) -> str:
    """Write a report with a line of text for each entry, since a line of JSON makes a diff that nobody can read."""
    rows = [f"{line['source']['id']}: {line['status']}"]
    rows += (f"  {field['status']} {field['path']} {field.get('reason', '')}".rstrip() for field in line["fields"])
    rows += (f"  assumed {entry['path']} = {entry['value']}. {entry['reason']}" for entry in line["assumed"])
    rows += (f"  question {q['key']}: {q['now']}, or {q['suggested']}. {q['reason']}" for q in line["questions"])
    rows += (f"  {problem['severity']}: {problem['message']}" for problem in line["problems"])
    return "".join(f"{row}\n" for row in rows).replace(f"{ROOT}/", "")


if __name__ == "__main__":
    shutil.rmtree(EXPECTED, ignore_errors=True)
    for name, content in converted_samples().items():
        (EXPECTED / name).parent.mkdir(parents=True, exist_ok=True)
        (EXPECTED / name).write_bytes(content)
