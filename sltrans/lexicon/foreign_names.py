"""The English spellings of names written in katakana, from JMnedict."""

from __future__ import annotations

import re
import sqlite3

# An entry with kanji is a Japanese name, and its gloss only a romanisation.
_QUERY = """
    select gloss.text from NEKana kana
    join NETranslation translation on translation.idseq = kana.idseq
    join NETransGloss gloss on gloss.tid = translation.ID
    where kana.text = ?
    order by exists (select 1 from NEKanji where idseq = kana.idseq), gloss.rowid
"""
_NOTE = re.compile(r"\s*\([^()]*\)")


def foreign_name(database: sqlite3.Connection, katakana: str) -> str | None:
    try:
        glosses = database.execute(_QUERY, (katakana,)).fetchall()
    except UnicodeEncodeError:
        return None
    names = (re.split("[,;]", _NOTE.sub("", gloss))[0].strip() for (gloss,) in glosses)
    return next((name for name in names if name and not name.islower()), None)
