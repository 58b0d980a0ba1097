"""Chooses the dbt nodes worth running for an input. A model whose `meta.needs` are unmet would have had no rows."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

# The build calls the reader itself, before dbt is even imported.
READER_MODELS = ("input_folder", "input_files")

Node = Any
Needs = Sequence[str | Sequence[str]]


@dataclass(frozen=True)
class Plan:
    """`to_run` are models, seeds and tests. `stand_ins` are skipped models that get an empty table."""

    to_run: list[Node]
    stand_ins: list[Node]


def needs_are_met(needs: Needs | None, facts: Collection[str]) -> bool:
    """One name of a plain list has to hold. With nested lists, one name of each."""
    if not needs:
        return True
    if all(isinstance(name, str) for name in needs):
        return any(name in facts for name in needs)
    return all(needs_are_met([group] if isinstance(group, str) else group, facts) for group in needs)


def make_plan(nodes: Mapping[str, Node], facts: Collection[str]) -> Plan:
    def is_wanted(node: Node) -> bool:
        return needs_are_met(node.config.meta.get("needs"), facts)

    models = {
        key: node
        for key, node in nodes.items()
        if node.resource_type == "model" and not node.is_ephemeral and node.name not in READER_MODELS
    }
    # A hook stores macros in the warehouse, which a stand-in would lack.
    running = {key for key, model in models.items() if is_wanted(model) or model.config.post_hook}
    tests = {
        key
        for key, node in nodes.items()
        if node.resource_type == "test" and is_wanted(node)
        if _has_a_subject(node, nodes, set(models) - running)
    }
    running |= tests
    # Seeds run for their readers, and so does a skipped model whose YAML does not describe an empty table.
    pending = list(running)
    while pending:
        for parent in _parents(nodes[pending.pop()], nodes):
            has_to_run = parent.resource_type == "seed" or (parent.unique_id in models and not _is_typed(parent))
            if has_to_run and parent.unique_id not in running:
                running.add(parent.unique_id)
                pending.append(parent.unique_id)
    return Plan(
        to_run=[node for key, node in nodes.items() if key in running],
        stand_ins=[model for key, model in models.items() if key not in running and _is_typed(model)],
    )


def _has_a_subject(test: Node, nodes: Mapping[str, Node], skipped: set[str]) -> bool:
    if getattr(test, "attached_node", None) in skipped:
        return False
    read = {parent.unique_id for parent in _parents(test, nodes) if parent.resource_type == "model"}
    return not read or not read <= skipped


def _parents(node: Node, nodes: Mapping[str, Node]) -> Iterator[Node]:
    """The tables that a node reads, through any ephemeral models."""
    for key in node.depends_on_nodes:
        if parent := nodes.get(key):
            yield from _parents(parent, nodes) if parent.is_ephemeral else [parent]


def _is_typed(model: Node) -> bool:
    return bool(model.columns) and all(column.data_type for column in model.columns.values())
