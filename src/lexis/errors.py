"""The failures that the command line reports in plain words, each with its exit status."""

from collections.abc import Sequence
from dataclasses import dataclass

FAULTS_SHOWN = 20


class LexisError(Exception):
    """Something outside the input went wrong: a full disk, a refused connection, a failed identity."""

    exit_status = 1


class UsageError(LexisError):
    """The user asked for something that cannot be done as asked."""

    exit_status = 2


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input file, and the way to mend it."""

    file: str
    problem: str
    fix: str
    row: int | None = None

    def __str__(self) -> str:
        place = self.file if self.row is None else f"{self.file}, row {self.row}"
        return f"{place}: {self.problem}; {self.fix}"


class InputError(UsageError):
    """The faults of an input. `total` counts those too that were found but not kept."""

    def __init__(self, faults: Sequence[Fault], total: int | None = None) -> None:
        self.faults = list(faults)
        self.total = len(self.faults) if total is None else total
        lines = [str(fault) for fault in self.faults[:FAULTS_SHOWN]]
        if self.total > len(lines):
            lines.append(f"... and {self.total - len(lines)} more faults ({self.total} in all)")
        super().__init__("\n".join(lines))
