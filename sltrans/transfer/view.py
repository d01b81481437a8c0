"""Hasegawa's `parm`/`restr` nesting, as a two-way view of our one node a word.

A noun is [[parm !x[]] [restr [[reln …] [entity !x]]]], and each modifier, nearest first, adds a layer
[[parm INNER] [restr MODIFIER]]. The noun's own node serves as the outermost layer, so its parents need no change.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sltrans.fs.node import Node, copy
from sltrans.transfer.graph import Graph
from sltrans.transfer.values import listed, merged

NESTED = ("noun", "pronoun", "name", "number", "counter", "adv")  # how a `cat`, or the type of an entry, begins
LINK = "APPOSITION"  # joins a noun to a modifier that has no place for it


def to_view(root: Node) -> Node:
    graph = Graph(copy(root))
    nest(graph, graph.order(graph.root))
    return graph.root


def from_view(root: Node) -> Node:
    graph = Graph(copy(root))
    flatten(graph, graph.order(graph.root))
    return graph.root


def nest(graph: Graph, nodes: Iterable[Node]) -> None:
    nodes = list(nodes)
    nouns = [node for node in nodes if _is_nested(node)]
    layers = {noun: _restrictions(graph, noun) for noun in nouns}
    for node in nodes:
        if type(wants := node.get("wants")) is Node:
            for role in sorted(wants.keys() - node.keys()):
                graph.put(node, role, graph.new({}))
    for noun in nouns:
        (variable, restriction), *outer = layers[noun]
        graph.fill(restriction, {"entity": variable, "span": (), "mods": ()} | _kept_mods(noun), noun)
        inner, restriction = outer[-1] if outer else (variable, restriction)
        graph.overwrite(
            noun, {"parm": inner, "restr": restriction} | ({"span": noun["span"]} if "span" in noun else {})
        )


def _is_nested(node: Node) -> bool:
    kind = node.get("cat") or next(iter(listed(node.get("entries"))), "")
    return type(kind) is str and kind.startswith(NESTED) and "reln" in node


def _kept_mods(noun: Node) -> dict[str, Any]:
    return {"mods": noun["mods"]} if type(noun.get("mods", [])) is not list else {}


def _restrictions(graph: Graph, noun: Node) -> list[tuple[Node, Node]]:
    """The `parm` and `restr` of each layer, innermost first."""
    layers = [(graph.new({}), graph.new({}))]
    for modifier in [] if _kept_mods(noun) else reversed(noun.get("mods", [])):
        inner = graph.new({"parm": layers[-1][0], "restr": layers[-1][1]})
        below = graph.walk(modifier, graph.ancestors(noun) | {noun})
        gaps = [(node, role) for node in below for role, value in node.items() if value is noun]
        for node, role in gaps:
            graph.put(node, role, inner)
        if _is_nested(modifier) or ("tense" in modifier and not gaps):
            modifier = graph.new({"reln": LINK, "arg-1": inner, "arg-2": modifier})
        elif not gaps:
            graph.put(modifier, "arg-1", inner)
            if "case" in modifier and "obje" in modifier:
                graph.put(modifier, "arg-2", modifier["obje"])
                graph.put(modifier, "obje", ())
        layers.append((inner, modifier))
    return layers


def flatten(graph: Graph, nodes: Iterable[Node]) -> None:
    nodes = list(nodes)
    layers = [node for node in nodes if _is_layer(node)]
    inner = {layer["parm"] for layer in layers}
    noun_of: dict[Node, Node] = {}
    flat = {noun: _flat_features(graph, noun, noun_of) for noun in layers if noun not in inner}
    for noun, features in flat.items():
        graph.overwrite(noun, features)
    for node in nodes:
        for feature, value in list(node.items()):
            if type(value) is list:
                graph.put(node, feature, [noun_of.get(member, member) for member in value])
            elif type(value) is Node:
                graph.put(node, feature, noun_of.get(value, value) or ())


def _is_layer(node: Node) -> bool:
    return type(node.get("parm")) is Node and type(node.get("restr")) is Node


def _flat_features(graph: Graph, noun: Node, noun_of: dict[Node, Node]) -> dict[str, Any]:
    features: dict[str, Any] = {}
    modifiers: list[Node] = []
    parts: list[Node] = []
    layer, seen = noun, set()
    while _is_layer(layer) and layer not in seen:
        seen.add(layer)
        parts.append(layer)
        layer, restriction = layer["parm"], layer["restr"]
        noun_of.setdefault(layer, noun)
        if restriction.get("entity") is layer:
            parts.append(restriction)
        else:
            modifiers.append(_as_modifier(graph, restriction, layer))
    for part in [*parts, layer, Node(mods=modifiers) if modifiers else Node()]:
        for feature, value in part.items():
            if feature not in ("parm", "restr", "entity"):
                features[feature] = merged(feature, features.get(feature), value)
    return features


def _as_modifier(graph: Graph, restriction: Node, inner: Node) -> Node:
    second = restriction.get("arg-2")
    if restriction.get("reln") == LINK and type(second) is Node:
        return second
    if restriction.get("arg-1") is inner:
        graph.put(restriction, "arg-1", ())
        if second is not None:
            graph.put(restriction, "obje", second)
            graph.put(restriction, "arg-2", ())
    return restriction
