"""Seeded properties of unification and of the JSON codec."""

import json
import random

import pytest

from sltrans.errors import Source
from sltrans.fs.codec import StructureError, from_json, to_json
from sltrans.fs.descriptions import Description
from sltrans.fs.lattice import TOP, Lattice
from sltrans.fs.node import Choice, Node, copy, walk
from sltrans.fs.unification import ANYTHING, Clash, Term, Unifier, freeze, thaw, unify

LATTICE = Lattice({"thing": [], "wet": ["thing"], "hot": ["thing"], "tea": ["wet", "hot"], "ice": ["wet"], "idea": []})
for feature in "fgh":
    LATTICE.declare(feature, "thing")
ROUNDS = 500


def structure(generator):
    """A random graph, with sharing and cycles."""
    masks = [TOP] * 8 + list(LATTICE.masks.values())
    terms = [Term(generator.choice(masks)) for _ in range(generator.randint(1, 5))]
    for term in terms:
        for feature in generator.sample("fgh", generator.randint(0, 2)):
            term.arcs[feature] = generator.choice(terms)
    return freeze(terms[0])


def meet(left, right):
    result = None if left is None or right is None else unify(left, right)
    return None if isinstance(result, Clash) else result


def described(text):
    return Description(LATTICE).add(text, Source("test", 1, text)).frozen()


def test_unification_is_commutative_associative_and_idempotent():
    generator, successes = random.Random(1), 0
    for _ in range(ROUNDS):
        a, b, c = (structure(generator) for _ in range(3))
        assert meet(a, a) == meet(a, ANYTHING) == a
        assert meet(a, b) == meet(b, a)
        assert meet(meet(a, b), c) == meet(a, meet(b, c))
        successes += meet(meet(a, b), c) is not None
    assert ROUNDS / 10 < successes < ROUNDS * 9 / 10


def test_undo_restores_both_structures():
    generator = random.Random(2)
    for _ in range(ROUNDS):
        a, b = structure(generator), structure(generator)
        left, right, unifier = thaw(a, {}), thaw(b, {}), Unifier()
        assert (freeze(left) if unifier.unify(left, right) else None) == meet(a, b)
        unifier.undo(0)
        assert (freeze(left), freeze(right)) == (a, b)


def test_types_meet_at_their_common_subtype():
    assert unify(described("f=wet"), described("f=hot")) == described("f=tea")
    assert unify(described("f=ice|idea"), described("f=wet")) == described("f=ice")


def test_a_clash_names_its_path_and_both_values():
    clash = unify(described("f.g=ice"), described("f.g=hot"))
    assert clash.describe(LATTICE) == "at <f g>: ice clashes with hot"
    assert isinstance(unify(described("f=!x g=!x"), described("f=ice g=tea")), Clash)


def test_json_round_trips():
    generator = random.Random(3)
    for _ in range(ROUNDS):
        nodes = [Node() for _ in range(generator.randint(1, 6))]
        for node in nodes:
            values = ["猫", 3, (1, 2), Choice("ab"), generator.choice(nodes), generator.choices(nodes, k=2)]
            node.update(zip(generator.sample("abcdef", 3), generator.sample(values, 3), strict=True))
        text = json.dumps(to_json(nodes[0]))
        again = from_json(json.loads(text))
        assert json.dumps(to_json(again)) == json.dumps(to_json(copy(nodes[0]))) == text
        assert len(list(walk(again))) == len(list(walk(nodes[0])))


@pytest.mark.parametrize(
    ("data", "message"),
    [({"a": {"#ref": 4}}, r'\$\.a: no node has "#": 4'), ({"a": [{"b": True}]}, r"\$\.a\[0\]\.b"), ([], "JSON object")],
)
def test_bad_json_names_its_place(data, message):
    with pytest.raises(StructureError, match=message):
        from_json(data)
