"""What a Python procedure sees when a rule calls it."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

from sltrans.errors import suggestion
from sltrans.fs.node import Node
from sltrans.trace import Trace
from sltrans.transfer.graph import Graph
from sltrans.transfer.rule import Parameters
from sltrans.turn import Turn

# (context, *values) -> the value of `it`; None or False for false.
Procedure = Callable[..., Any]
_P = TypeVar("_P", bound=Procedure)


class Context:
    """A procedure may edit any node directly, but never a list in place. The engine notices, and can undo it."""

    def __init__(self, graph: Graph, turn: Turn, trace: Trace) -> None:
        self.root, self.turn, self.trace = graph.root, turn, trace
        self.environment: Parameters = ()
        self._graph = graph

    @property
    def parameters(self) -> dict[str, str]:
        """Such as {"phase": "J-E", "ift": "INFORM"}."""
        stored = self.root.get("parameters")
        return {**(stored if type(stored) is Node else {}), **dict(self.environment)}

    def nodes(self) -> Collection[Node]:
        """Every node of the sentence, as it was when the procedure was called."""
        return self._graph.live()

    def replace(self, old: Node, new: Node) -> None:
        """As `out=` does."""
        self._graph.forget()
        self._graph.replace(old, new)

    def close(self) -> None:
        """A run and its context point at each other, and would otherwise wait for the collector."""
        del self._graph


def reads_only(procedure: _P) -> _P:
    """Marks a procedure that edits nothing, which spares the engine a snapshot at each call."""
    procedure.reads_only = True  # type: ignore[attr-defined]
    return procedure


def call_fault(name: str, arguments: int, procedures: Mapping[str, Procedure]) -> str:
    """What is wrong with such a call, or nothing."""
    if name not in procedures:
        return f"unknown procedure {name}{suggestion(name, procedures)}"
    signature = inspect.signature(procedures[name])
    try:
        signature.bind(*range(arguments + 1))
    except TypeError:
        return (
            f"{name} takes {' '.join(list(signature.parameters)[1:]).upper() or 'nothing'}; this call gives {arguments}"
        )
    return ""
