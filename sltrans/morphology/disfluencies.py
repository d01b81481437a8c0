"""Takes out what a speaker did not mean to say: fillers in mid-sentence, restarts and stray commas."""

from __future__ import annotations

from collections.abc import Mapping

from sltrans.morphology.atoms import Atom

_LONGEST_SLIP = 2  # kana in a word that was broken off


def fluent(atoms: list[Atom], words: Mapping[str, tuple[str, ...]]) -> list[Atom]:
    stretches: list[list[Atom]] = [[]]  # each ends with its comma
    for atom in atoms:
        stretches[-1].append(atom)
        if "comma" in atom.tags:
            stretches.append([])
    kept: list[Atom] = []
    for stretch, following in zip(stretches, [*stretches[1:], []], strict=True):
        if not following:
            kept += stretch
            continue
        text = _typed(stretch[:-1])
        if kept and text in words["fillers"]:
            if len(kept) > 1 and not kept[-2].tags.isdisjoint(("case", "det")) and "comma" in kept[-1].tags:
                kept.pop()
        elif not _is_restart(stretch[:-1], text, following):
            quoted = following[0].sound in words["quoting"] and "function" in following[0].tags and len(stretch) > 1
            listed = following[0].typed in words["listing"] and len(stretch) > 1 and "noun" in stretch[-2].tags
            kept += stretch[:-1] if listed or (quoted and "interjection" not in stretch[-2].tags) else stretch
    return kept


def _is_restart(atoms: list[Atom], text: str, following: list[Atom]) -> bool:
    """The next words begin with the same ones, and these are not complete in themselves."""
    if (
        not atoms
        or not _typed(following).startswith(text)
        or not atoms[-1].tags.isdisjoint(("interjection", "protected"))
    ):
        return False
    if "noun" in atoms[-1].tags and len(text) > 1:  # 理想、理想を, but not 東京、東京駅
        rest = following[len(atoms) :]
        return _typed(following[: len(atoms)]) == text and bool(rest) and "case" in rest[0].tags
    return not atoms[-1].tags.isdisjoint(("case", "det", "conj")) or (
        len(text) <= _LONGEST_SLIP and max(text) < "\u30a0"
    )


def _typed(atoms: list[Atom]) -> str:
    return "".join(atom.typed for atom in atoms)
