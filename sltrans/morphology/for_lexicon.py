"""The tokeniser as the lexicon's compiler uses it."""

from __future__ import annotations

import marshal
from dataclasses import fields
from operator import attrgetter

from sltrans.lexicon.analyses import Analyser
from sltrans.morphology.atoms import Atom, Atomiser
from sltrans.morphology.tokeniser import Tokeniser
from sltrans.morphology.tokens import Token
from sltrans.resources import Resources, code_digest, digest

_ATOMISER_TABLES = ("kana", "normal_forms", "tags")
# The tokeniser reads none of these, so an edit to one tokenises nothing again.
_LATER_TABLES = (
    *("bunsetsu", "cases", "costs", "endings", "evidence", "homographs", "leftovers", "names", "neighbours", "parts"),
    *("phrases", "romaji", "things", "voice"),
)
_WITHOUT_REFERENCES = 2  # The last format of marshal in which equal values give equal bytes.
_as_tuple = attrgetter(*(field.name for field in fields(Token)))


def analyser(resources: Resources, tokeniser: Tokeniser, atomiser: Atomiser) -> Analyser:
    def tag(text: str) -> bytes:
        return marshal.dumps(list(map(_as_tuple, tokeniser.tag(text))), _WITHOUT_REFERENCES)

    def atomise(tokens: bytes) -> list[Atom]:
        return atomiser.atoms([Token(*token) for token in marshal.loads(tokens)])

    code = code_digest("morphology/*.py", "tables.py", "lexicon/analyses.py")
    tables = [file for file in resources.files("rules/analysis", "*.table") if file.path.stem not in _LATER_TABLES]
    return Analyser(
        tag,
        digest(code, *(file for file in tables if file.path.stem not in _ATOMISER_TABLES)),
        atomise,
        digest(code, *(file for file in tables if file.path.stem in _ATOMISER_TABLES)),
    )
