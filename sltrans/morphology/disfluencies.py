"""Takes out what a speaker did not mean to say: fillers in mid-sentence, restarts, repairs and stray commas."""

from __future__ import annotations

from collections.abc import Mapping

from sltrans.morphology.atoms import Atom

_LONGEST_SLIP = 2  # kana in a word that was broken off
_LONGEST_REPAIR = 4  # atoms in the word that takes another back


def fluent(atoms: list[Atom], words: Mapping[str, tuple[str, ...]]) -> list[Atom]:
    stretches: list[list[Atom]] = [[]]  # each ends with its comma
    for atom in _repaired(atoms, words["repairs"]):
        stretches[-1].append(atom)
        if "comma" in atom.tags:
            stretches.append([])
    kept: list[Atom] = []
    for stretch, following in zip(stretches, [*stretches[1:], []], strict=True):
        if not following:
            kept += stretch
            continue
        text = _typed(stretch[:-1])
        unfinished = len(kept) > 1 and not kept[-2].tags.isdisjoint(("case", "det", "adv"))
        if (kept and text in words["fillers"]) or (unfinished and text in words["asides"]):
            in_a_clause = unfinished and "adv" not in kept[-2].tags and kept[-2].sound not in words["pausing"]
            if in_a_clause and "comma" in kept[-1].tags:
                kept.pop()
        elif len(stretch) > 1 and _is_stutter(stretch[:-1], following[0], words["exclaimed"]):
            kept += stretch[:-2]
        elif not _is_restart(stretch[:-1], text, following):
            quoted = following[0].sound in words["quoting"] and "function" in following[0].tags and len(stretch) > 1
            listed = _opens_with(following, words["listing"]) and len(stretch) > 1 and "noun" in stretch[-2].tags
            kept += stretch[:-1] if listed or (quoted and "interjection" not in stretch[-2].tags) else stretch
    return kept


def _repaired(atoms: list[Atom], repairs: tuple[str, ...]) -> list[Atom]:
    """Without a noun that the speaker takes back for one like it: 3時に、いや、4時に."""
    for comma in range(len(atoms) - 3, 0, -1):
        if "comma" not in atoms[comma].tags:
            continue
        ends = range(comma + 2, min(comma + 2 + _LONGEST_REPAIR, len(atoms)))
        end = next((end for end in ends if _typed(atoms[comma + 1 : end]) in repairs), None)
        if end is None:
            continue
        end += "comma" in atoms[end].tags
        last = comma - ("case" in atoms[comma - 1].tags)
        start, stop = _nouns_end(atoms, last - 1, -1) + 1, _nouns_end(atoms, end, 1)
        if start < last and end < stop and _are_alike(atoms[last - 1 : comma], atoms[stop - 1 : stop + 1]):
            return atoms[:start] + atoms[end:]
    return atoms


def _nouns_end(atoms: list[Atom], position: int, step: int) -> int:
    while 0 <= position < len(atoms) and not atoms[position].tags.isdisjoint(("noun", "number")):
        position += step
    return position


def _are_alike(wrong: list[Atom], right: list[Atom]) -> bool:
    """Each is a noun's last atom and what follows it. They share a particle, a counter, or being times or names."""
    if len(wrong) > 1:
        return len(right) > 1 and wrong[1].sound == right[1].sound
    return wrong[0].sound == right[0].sound or bool(wrong[0].tags & right[0].tags & {"protected", "may-adv", "name"})


def _is_stutter(atoms: list[Atom], word: Atom, exclaimed: tuple[str, ...]) -> bool:
    """The last of these atoms is the first sound or character of the next word: つ、使って and リ、リモコン."""
    slip = atoms[-1]
    text = slip.typed
    if not 0 < len(text) <= _LONGEST_SLIP or len(word.reading) <= len(text) or text in exclaimed:
        return False
    if not slip.tags.isdisjoint(("protected", "may-adv", "pronoun", "suffix")) or "function" in word.tags:
        return False
    follows_a_phrase = len(atoms) == 1 or "particle" in atoms[-2].tags
    if max(text) < "\u30a0":
        is_ending = len(atoms) > 1 and not slip.tags.isdisjoint(("case", "final", "linker", "verb", "copula"))
        return len(text) == 1 and follows_a_phrase and not is_ending and word.reading.startswith(text)
    is_scrap = len(text) == 1 or "loanword" in slip.tags
    return is_scrap and follows_a_phrase and word.surface != text and word.surface.startswith(text)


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


def _opens_with(atoms: list[Atom], words: tuple[str, ...]) -> bool:
    """The tagger may cut such a word in two."""
    return atoms[0].typed in words or _typed(atoms[:2]) in words


def _typed(atoms: list[Atom]) -> str:
    return "".join(atom.typed for atom in atoms)
