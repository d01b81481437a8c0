"""One grammar, compiled and cached, and generation with it."""

from __future__ import annotations

import math
import pickle
from typing import NamedTuple

from sltrans.cache import KeyedTable, Rows
from sltrans.fs.node import Node
from sltrans.generation.added_words import Stop
from sltrans.generation.grammar import Grammar
from sltrans.generation.layout import Fitter, Part
from sltrans.generation.network import Network
from sltrans.generation.planner import Planner
from sltrans.generation.preparation import Semantics
from sltrans.generation.realiser import Association, Realisation, Realiser
from sltrans.generation.words import Inflect, Lookup, Words
from sltrans.resources import Resources, code_digest, digest

_MARGIN = 3.0
_COMPILER = [f"generation/{name}.py" for name in ("blocks", "grammar", "keys", "lexical_rules", "network")]


def load_network(resources: Resources, language: str) -> Network:
    files = resources.files(f"rules/{language}", "*.hpsg")

    def build() -> Rows:
        return [("network", pickle.dumps(Network(Grammar(line for file in files for line in file.lines()))))]

    version = digest(code_digest("fs/*.py", *_COMPILER), *files)
    try:
        network: Network = pickle.loads(KeyedTable(f"grammar-{language}", version, build).get("network"))
    except (pickle.UnpicklingError, EOFError, TypeError, ValueError, AttributeError, ImportError, LookupError):
        network = pickle.loads(dict(build())["network"])  # The cached copy is damaged.
    return network


class Generated(NamedTuple):
    semantics: Semantics
    realisations: list[Realisation]  # best first
    faults: int
    steps: int


class Generator:
    def __init__(self, network: Network, inflect: Inflect, lookup: Lookup) -> None:
        self.network, self.grammar = network, network.grammar
        self.planner = Planner(network)
        self.words = Words(self.planner, inflect, lookup)

    def generate(self, root: Node, width: int | None, association: Association | None = None) -> Generated:
        """Keeps the `width` best strings of each node, or all of them."""
        semantics = Semantics(root, self.grammar, self.words)
        fitter = Fitter(self.planner, self.words, semantics, math.inf if width is None else _MARGIN)
        part = Part(semantics.root, self.network.starts["sentence"])
        realiser = Realiser(fitter, semantics, self.network.starts["fragment"], association, width)
        return Generated(semantics, realiser.realise(part), fitter.fit(part).faults, len(fitter.fits))

    def sentences(self, root: Node) -> list[str]:
        """Every faultless string, best first, before contraction and without its last stop."""
        generated = self.generate(root, None)
        if generated.faults or generated.semantics.wordless:
            return []
        return list(dict.fromkeys(map(plain_text, generated.realisations)))


def plain_text(realisation: Realisation) -> str:
    words = [word for word in realisation.words if word]
    return " ".join(words[:-1] if words and isinstance(words[-1], Stop) else words)
