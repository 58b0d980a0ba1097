"""Collects the faults of a folder, so that one run reports them all."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from lexis.errors import FAULTS_SHOWN, Fault, InputError


class Faults:
    def __init__(self) -> None:
        self._by_file: dict[str, list[Fault]] = {}
        self.total = 0

    def add(self, fault: Fault) -> None:
        self.extend([fault])

    def extend(self, faults: Iterable[Fault], total: int = 0) -> None:
        """`total` is how many there are, where `faults` holds only the first."""
        given = list(faults)
        self.total += max(total, len(given))
        for fault in given:
            kept = self._by_file.setdefault(fault.file, [])
            if len(kept) < 10 * FAULTS_SHOWN:
                kept.append(fault)

    def are_in(self, files: Iterable[str]) -> bool:
        """Whether any of these files, or a sheet of one, has a fault."""
        return any(source.startswith(file) for file in files for source in self._by_file)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.extend(error.faults, error.total)

    def raise_if_any(self) -> None:
        """The files take turns at the places that are shown, so that one bad file does not hide the rest."""
        if not self.total:
            return
        ranked = [
            (rank, file_rank, fault)
            for file_rank, faults in enumerate(self._by_file.values())
            for rank, fault in enumerate(sorted(faults, key=lambda fault: fault.row or 0))
        ]
        shown = sorted(ranked, key=lambda entry: entry[:2])[:FAULTS_SHOWN]
        raise InputError([fault for *_, fault in sorted(shown, key=lambda entry: (entry[1], entry[0]))], self.total)
