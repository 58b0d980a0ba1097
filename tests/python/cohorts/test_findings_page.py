"""docs/findings.md says what to do about every finding that a build can give, and about no other."""

import re

from support import ROOT


def test_the_page_lists_exactly_the_checks_of_the_models():
    lines = [line for path in (ROOT / "models").rglob("*.sql") for line in path.read_text("utf-8").splitlines()]
    naming = [line.partition(" as check_name")[0] for line in lines if " as check_name" in line]
    checks = {name for expression in naming for name in re.findall(r"'(\w+)'", expression)}
    page = (ROOT / "docs" / "findings.md").read_text("utf-8")
    assert set(re.findall(r"^\| `(\w+)` \|", page, re.MULTILINE)) == checks
