"""Which columns hold the Japanese, the speaker and the dialogue."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from sltrans.errors import SltransError, suggestion
from sltrans.resources import Resources
from sltrans.tables import read_mapping

_JAPANESE = re.compile("[\u3041-\u30fa\u3400-\u9fff\uff66-\uff9d]")


class Columns(NamedTuple):
    """Each is a name, or a number counted from 1; None leaves it to be found."""

    ja: str | None = None
    speaker: str | None = None
    dialogue: str | None = None


def has_japanese(value: Any) -> bool:
    return isinstance(value, str) and _JAPANESE.search(value) is not None


@lru_cache(1024)
def folded(name: str) -> str:
    return re.sub(r"[\s_\-\ufeff]", "", unicodedata.normalize("NFKC", name).casefold())


@cache
def known_names() -> dict[str, tuple[str, ...]]:
    table = read_mapping(Resources().lines("rules/input", "columns.table"))
    return {kind: tuple(map(folded, names)) for kind, names in table.items()}


def find_column(wanted: str, names: Iterable[str]) -> str | None:
    """The name that `wanted` means, however it is cased or spaced."""
    names = list(names)
    if wanted in names:
        return wanted
    return next((name for name in names if folded(name) == folded(wanted)), None)


def choose_columns(names: Sequence[str], sample: Sequence[dict[str, Any]], asked: Columns, file: str) -> Columns:
    speaker = _asked(asked.speaker, names, file) or _known("speaker", names)
    dialogue = _asked(asked.dialogue, names, file) or _known("dialogue", names)
    ja = _asked(asked.ja, names, file) or _known("ja", names)
    if ja is None:
        japanese = [name for name in names if any(has_japanese(row.get(name)) for row in sample)]
        found = [name for name in japanese if name not in (speaker, dialogue)]
        named = [name for name in found or names if folded(name) in known_names()["text"]]
        found = named or found or [name for name in japanese if name != speaker]
        if len(found) != 1:
            cause = f"Japanese is in {_listed(found)}" if found else f"no Japanese is in {_listed(names)}"
            raise SltransError(f"{file}: no column is named ja, and {cause}; choose one with --column")
        ja = found[0]
    return Columns(ja, None if speaker == ja else speaker, None if dialogue == ja else dialogue)


def _known(kind: str, names: Sequence[str]) -> str | None:
    return next(filter(None, (find_column(known, names) for known in known_names()[kind])), None)


def _asked(wanted: str | None, names: Sequence[str], file: str) -> str | None:
    if wanted is None:
        return None
    if name := find_column(wanted, names):
        return name
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise SltransError(f"{file} has no column {wanted}, only {_listed(names)}{suggestion(wanted, names)}")


def _listed(names: Sequence[str]) -> str:
    return ", ".join(f'"{name[:40]}"' for name in names[:12]) + " …" * (len(names) > 12)
