"""UniDic's own reading of a corpus, for learning, with none of our tables applied."""

from __future__ import annotations

from pathlib import Path

import fugashi
import unidic_lite

LONGEST_SENTENCE = 2000  # MeCab can crash on very long input


def corpus_tagger() -> fugashi.Tagger:
    folder = Path(unidic_lite.DICDIR)
    return fugashi.Tagger(f'-r "{folder / "mecabrc"}" -d "{folder}"')
