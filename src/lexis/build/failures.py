"""Says in plain words why a build failed."""

from collections.abc import Iterable
from typing import Any

from lexis.errors import LexisError

_ADVICE = {
    "No space left": "The disk is full. Free some space, or give --out a folder on another disk.",
    "File too large": "The disk takes no more. Free some space, or give --out a folder on another disk.",
    "quota exceeded": "The disk quota is used up. Free some space, or give --out a folder on another disk.",
    "Out of Memory": "The build ran out of memory. Raise memory_limit, or lower threads, in lexis.yml.",
}
_OUR_FAULT = "This is a fault in lexis and not in your data. Please report it, with the input if you may share it."


def raise_for_failures(results: Iterable[Any]) -> None:
    """`results` are dbt's, one for each node."""
    problems = [_describe(result) for result in results if result.status in ("error", "fail")]
    if problems:
        raise build_failure("\n".join(problems), otherwise=_OUR_FAULT)


def build_failure(problem: str, otherwise: str = "") -> LexisError:
    advice = next((advice for symptom, advice in _ADVICE.items() if symptom in problem), otherwise)
    lines = [problem, advice, "Nothing was replaced: the last warehouse, if there is one, is as it was."]
    return LexisError("\n".join(line for line in lines if line))


def _describe(result: Any) -> str:
    if result.status == "fail":
        return f"The identity {result.node.name} does not hold in {result.failures:,} row(s)."
    return f"The step {result.node.name} failed: {result.message}"
