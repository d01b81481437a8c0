"""Operations on values, for compiled rules."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from sltrans.fs.node import Choice, Node


class Failed(Exception):
    """The rule cannot go on; the argument says why."""


class NoOtherSuccess(Exception):
    """In the search for several results, a success was declined and nothing else applies at that point."""


class Rest(dict[str, Any]):
    """The features that a pattern left over."""

    __slots__ = ()


def at(value: Any, path: Sequence[str]) -> Any:
    for feature in path:
        if not isinstance(value, dict):
            return None
        value = value.get(feature)
    return value


def need(value: Any, name: str) -> Any:
    if value is None:
        raise Failed(f"{name} has no value")
    return value


def others(node: Node, taken: Iterable[str]) -> Rest:
    rest = Rest(node)
    for feature in taken:
        rest.pop(feature, None)
    return rest


def listed(value: Any) -> Sequence[Any]:
    """A missing list is empty, and a lone value is a list of one."""
    if type(value) is list or type(value) is tuple:
        return value
    return () if value is None else sorted(value) if type(value) is Choice else (value,)


def joined(*parts: Any) -> list[Node] | tuple[Any, ...]:
    members = [member for part in parts for member in listed(part)]
    if all(isinstance(member, str | int | float) for member in members):
        return tuple(members)
    if all(type(member) is Node for member in members):
        return members
    raise Failed("a list holds either atoms or structures, not both")


def merged(feature: str, own: Any, other: Any) -> Any:
    """Lists and marks are joined; otherwise the node's own value stays, unless it is empty."""
    if own is None or (type(own) is Node and not own):
        return other
    if type(own) is list and type(other) is list:
        return own + [member for member in other if member not in own]
    return as_marks(joined(own, other)) if feature == "marks" else own


def as_marks(members: Sequence[Any]) -> Any:
    """Marks are a set, kept sorted."""
    return tuple(sorted(set(members), key=str)) if type(members) is tuple else members


RUNTIME: dict[str, Any] = {
    "__builtins__": {item.__name__: item for item in (len, list, next, range, tuple, type)},
    **{item.__name__: item for item in (Choice, Node, at, joined, listed, need, others)},
}
