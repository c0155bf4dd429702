"""What one command costs, with all its child processes."""

import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from statistics import median

Command = list[str | Path]
_LAUNCH: Command = [sys.executable, "-I", Path(__file__).resolve().with_name("launch.py")]


@dataclass(frozen=True)
class Cost:
    cpu: float
    wall: float
    peak_mb: float
    """The peak memory of the largest process."""


def crosswalk(*arguments: str | Path) -> Command:
    return [sys.executable, "-m", "crosswalk", "convert", *arguments]


def run(command: Command, scratch: Path, folder: Path | None = None) -> Cost:
    """Run a command and measure it. With `folder`, `python -m` first looks for modules there."""
    # An installed package has its bytecode, so every command here may keep its own.
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
    log = scratch / "log.txt"
    with log.open("wb") as errors:
        printed = subprocess.check_output([*_LAUNCH, *command], stderr=errors, env=environment, cwd=folder)
    status, cpu, wall, peak_mb = map(float, printed.split())
    # Exit status 1 with a summary means only that some record failed.
    if status and (b" converted, " not in log.read_bytes() or b"\n0 converted" in log.read_bytes()):
        sys.exit(f"{' '.join(map(str, command))} failed:\n{log.read_text()}")
    return Cost(cpu, wall, peak_mb)


def in_turns(rounds: int, *measurements: Callable[[], Cost]) -> list[tuple[Cost, ...]]:
    """Measure each command several times. They take turns, so that a busy moment does not affect only one."""
    results = [[measure() for measure in measurements] for _ in range(rounds)]
    return list(zip(*results, strict=True))


def best_of(rounds: int, *measurements: Callable[[], Cost]) -> list[Cost]:
    return [
        Cost(min(cost.cpu for cost in costs), min(cost.wall for cost in costs), max(cost.peak_mb for cost in costs))
        for costs in in_turns(rounds, *measurements)
    ]


def round_by_round(times: Sequence[float], others: Sequence[float]) -> tuple[float, str]:
    """Return the median of the rounds' ratios, and its figures. Comparing two best runs would depend on luck."""
    ratios = [time / other for time, other in zip(times, others, strict=True)]
    spread = f"{min(ratios):.2f} to {max(ratios):.2f} in {len(ratios)} rounds"
    return median(ratios), f"{spread}; at best {min(times):.1f} s against {min(others):.1f} s"


def speed_up(one_job: Sequence[Cost], two_jobs: Sequence[Cost], outputs: tuple[Path, Path]) -> tuple[str, str]:
    """Return how much faster two jobs are than one, and the figures behind that."""
    ratio, figures = round_by_round([cost.wall for cost in one_job], [cost.wall for cost in two_jobs])
    same = "the same" if _digest(outputs[0]) == _digest(outputs[1]) else "DIFFERENT"
    return f"{ratio:.2f} times faster", f"{figures}; {same} bytes"


def _digest(folder: Path) -> str:
    total = sha256()
    for path in sorted(folder.rglob("*")):
        if path.is_file():
            with path.open("rb") as file:
                total.update(path.relative_to(folder).as_posix().encode())
                while chunk := file.read(1 << 20):
                    total.update(chunk)
    return total.hexdigest()
