"""The text that is measured, and the generated text and lexicon lines for the measures of scale."""

from __future__ import annotations

import itertools
import json
import random
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from installation import ROOT

Row = dict[str, str]

SHARED = ROOT.parent / "shared"
_NOUN = re.compile("(?:[一-龥]{2,}|[ァ-ー]{3,})(?=[がをはのにもと])")
_HEADWORD = re.compile(r"[一-龥ァ-ー]{2,}(?= +=>)")
_KATAKANA = [chr(code) for code in range(ord("カ"), ord("モ"))]
_LINE_SHAPES = ("{0} => {1}", "{0} => {1} | {1} unit", "Xが Yを {0}する => X {1} Y", "{0} => {1} ; mass")


def corpus_files() -> list[Path]:
    public = [SHARED / "data" / f"{name}.jsonl" for name in ("bsd-dev", "ami-dev")]
    return public if all(path.exists() for path in public) else sorted((ROOT / "corpora").glob("*.jsonl"))


def read_turns(files: Iterable[Path]) -> list[Row]:
    return [
        {"dialogue": f"{path.stem}/{row.get('dialogue', '')}", "speaker": row.get("speaker") or "", "ja": row["ja"]}
        for path in files
        for row in map(json.loads, path.read_text(encoding="utf-8").splitlines())
    ]


def write_turns(path: Path, rows: Iterable[Row]) -> Path:
    with path.open("w", encoding="utf-8") as file:
        file.writelines(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)
    return path


def distinct_turns(rows: list[Row]) -> Iterator[Row]:
    """The dialogues over and over with other nouns. No turn comes twice: a noun opens one that would."""
    chance, seen = random.Random(0), set()
    nouns = [found[0] for line in _lexicon_lines("nouns") if (found := _HEADWORD.match(line))]
    for copy in itertools.count():
        for row in rows:
            text = _NOUN.sub(lambda _: chance.choice(nouns), row["ja"])
            while text in seen:
                text = f"{chance.choice(nouns)}、{text}"
            seen.add(text)
            yield row | {"dialogue": f"{copy}/{row['dialogue']}", "ja": text}


def write_more_lexicon(folder: Path, times: int) -> None:
    """Invented nouns and verbs, enough to make the lexicon `times` as long. They begin as real words do."""
    chance, lines = random.Random(0), _lexicon_lines("")
    initials = [found[0][0] for line in lines if (found := _HEADWORD.match(line))]
    words: dict[str, str] = {}
    while len(words) < (times - 1) * len(lines):
        spelling = chance.choice(initials) + "".join(chance.choices(_KATAKANA, k=4))
        words[spelling] = "".join(chance.choice("bdfklmnprst") + chance.choice("aeiou") for _ in range(3)) + "n"
    made = [chance.choice(_LINE_SHAPES).format(*pair) + "\n" for pair in words.items()]
    folder.mkdir()
    for start in range(0, len(made), 2_000):
        (folder / f"from_{start}.lex").write_text("".join(made[start : start + 2_000]), encoding="utf-8")


def _lexicon_lines(folder: str) -> list[str]:
    texts = (path.read_text(encoding="utf-8") for path in sorted((ROOT / "lexicons" / folder).rglob("*.lex")))
    return [line for text in texts for line in text.splitlines() if "=>" in line and not line.startswith("#")]
