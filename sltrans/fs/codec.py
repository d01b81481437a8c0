"""Feature structures as canonical JSON: `"#": n` names a node, `{"#ref": n}` shares it, `{"#or": […]}` is a choice."""

from __future__ import annotations

from typing import Any

from sltrans.errors import SltransError
from sltrans.fs.node import Choice, Node, printing_order, shared

MAX_DEPTH = 200


class StructureError(SltransError):
    def __init__(self, path: str, message: str) -> None:
        super().__init__(path, message)
        self.path, self.message = path, message

    def __str__(self) -> str:
        return f"{self.path}: {self.message}"


def to_json(root: Node) -> dict[str, Any]:
    tagged = shared(root)
    tags: dict[Node, int] = {}

    def write_node(node: Node) -> dict[str, Any]:
        if node in tags:
            return {"#ref": tags[node]}
        data: dict[str, Any] = {}
        if node in tagged:
            data["#"] = tags[node] = len(tags) + 1
        for feature in printing_order(node):
            if node[feature] not in ((), []):  # As in reading, an empty list is no value.
                data[feature] = write(node[feature])
        return data

    def write(value: Any) -> Any:
        if isinstance(value, Node):
            return write_node(value)
        if isinstance(value, Choice):
            return {"#or": sorted(value)}
        return [write(member) for member in value] if isinstance(value, list | tuple) else value

    return write_node(root)


def from_json(data: Any, path: str = "$") -> Node:
    """A reference may stand before the node that it names."""
    reader = _Reader()
    root = reader.node(data, path, 0)
    for tag, place in reader.wanted.items():
        if tag not in reader.defined:
            raise StructureError(place, f'no node has "#": {tag}')
    return root


class _Reader:
    def __init__(self) -> None:
        self.nodes: dict[int | str, Node] = {}
        self.defined: set[int | str] = set()
        self.wanted: dict[int | str, str] = {}

    def node(self, data: Any, path: str, depth: int) -> Node:
        if not isinstance(data, dict):
            raise StructureError(path, "expected a feature structure, written as a JSON object")
        if depth > MAX_DEPTH:
            raise StructureError(path[:80], f"more than {MAX_DEPTH} levels of nesting")
        tag = data.get("#ref", data.get("#"))
        if not isinstance(tag, int | str | None) or (tag is None and "#ref" in data):
            raise StructureError(path, "a tag is a number or a name")
        node = Node() if tag is None else self.nodes.setdefault(tag, Node())
        if tag is not None and "#ref" in data:
            if len(data) > 1:
                raise StructureError(path, '"#ref" stands alone; put features on the node that it names')
            self.wanted.setdefault(tag, path)
            return node
        if tag in self.defined:
            raise StructureError(path, f'two nodes have "#": {tag}')
        if tag is not None:
            self.defined.add(tag)
        for feature, value in data.items():
            if feature != "#" and value != []:
                node[feature] = self.value(value, f"{path}.{feature}", depth + 1)
        return node

    def value(self, data: Any, path: str, depth: int) -> Any:
        if isinstance(data, dict) and "#or" in data:
            if not isinstance(data["#or"], list) or not all(isinstance(atom, str) for atom in data["#or"]):
                raise StructureError(path, '"#or" takes a list of strings')
            return Choice(data["#or"])
        if isinstance(data, dict):
            return self.node(data, path, depth)
        if isinstance(data, list):
            if all(_is_atom(member) for member in data):
                return tuple(data)
            return [self.node(member, f"{path}[{i}]", depth) for i, member in enumerate(data)]
        if not _is_atom(data):
            raise StructureError(path, 'a value is a string, a number, a list or an object; write true as "+"')
        return data


def _is_atom(data: Any) -> bool:
    return isinstance(data, str | int | float) and not isinstance(data, bool)
