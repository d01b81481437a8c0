"""The tokeniser as the lexicon's compiler uses it."""

from __future__ import annotations

import marshal
from dataclasses import fields
from operator import attrgetter

from sltrans.lexicon.analyses import Analyser, Step
from sltrans.morphology.atoms import Atom, Atomiser
from sltrans.morphology.normalising import NormalText
from sltrans.morphology.pieces import Piece
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.morphology.tokens import Token
from sltrans.resources import Resources, code_digest, digest

_TAGGER_TABLES = ("tagging",)
_ATOMISER_TABLES = ("kana", "normal_forms", "tags")
# The tokeniser reads none of these, so an edit to one tokenises nothing again.
_LATER_TABLES = (
    *("bunsetsu", "cases", "costs", "endings", "evidence", "homographs", "leftovers", "names", "neighbours", "parts"),
    *("parties", "phrases", "romaji", "things", "voice"),
)
_WITHOUT_REFERENCES = 2  # The last format of marshal in which equal values give equal bytes.
_as_tuple = attrgetter(*(field.name for field in fields(Token)))
_piece_as_tuple = attrgetter("kind", "start", "end", "english", "noun_class")


def analyser(resources: Resources, tokeniser: Tokeniser, atomiser: Atomiser) -> Analyser:
    def cut(text: str) -> bytes:
        normal, parts = tokeniser.cut(text)
        pieces = [list(map(_piece_as_tuple, part)) for part in parts]
        return marshal.dumps((text, normal.text, list(normal.starts), list(normal.ends), pieces), _WITHOUT_REFERENCES)

    def tag(cut_text: bytes) -> bytes:
        *described, parts = marshal.loads(cut_text)
        normal = NormalText(*described)
        tokens = (token for part in parts for token in tokeniser.tagger.tokens(normal, [Piece(*p) for p in part]))
        return marshal.dumps(list(map(_as_tuple, tokens)), _WITHOUT_REFERENCES)

    def atomise(tokens: bytes) -> list[Atom]:
        return atomiser.atoms([Token(*token) for token in marshal.loads(tokens)])

    code = code_digest("morphology/*.py", "tables.py", "lexicon/analyses.py")
    tables = resources.files("rules/analysis", "*.table")

    def version(*names: str) -> str:
        return digest(code, *(file for file in tables if file.path.stem in names))

    # Cutting asks the tagger too, and so depends on its tables.
    others = {file.path.stem for file in tables}.difference(_ATOMISER_TABLES, _LATER_TABLES)
    return Analyser(
        Step(cut, version(*others)), Step(tag, version(*_TAGGER_TABLES)), Step(atomise, version(*_ATOMISER_TABLES))
    )
