"""JSON Lines and JSON, flat or with turns nested in conversations."""

from __future__ import annotations

import itertools
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

from sltrans.errors import SltransError
from sltrans.files.columns import Columns, choose_columns, find_column, folded, has_japanese, known_names
from sltrans.files.decoding import MAX_RECORD, Overlong
from sltrans.files.escaping import UNDECODED
from sltrans.files.rows import TOO_LONG, Row, as_text, joined
from sltrans.fs.codec import MAX_DEPTH

_SAMPLE = 50
_TOO_DEEP = f"the record has more than {MAX_DEPTH} levels of nesting"
_ASIDE = r"(?:```|//|#(?=\s))[^\n]*"  # a Markdown fence or a comment
FILLER = re.compile(rf"(?:[\s,\ufeff]++|{_ASIDE}\n)*+")
_DECODER = json.JSONDecoder(strict=False)


def line_values(lines: Iterator[str]) -> Iterator[Row]:
    """One row for each line that says something, before any field is chosen."""
    for number, line in enumerate(lines, 1):
        if isinstance(line, Overlong):
            yield Row(number, {"input": line + "…"}, error=TOO_LONG)
        elif (text := line.strip().removesuffix(",")) and not FILLER.fullmatch(f"{text}\n"):
            try:
                yield _row(number, _DECODER.decode(text), text)
            except (ValueError, RecursionError) as error:
                column = f" at column {error.colno}" if isinstance(error, json.JSONDecodeError) else ""
                yield Row(number, {"input": line}, error=_cause(error) + column)


def document_values(pieces: Iterator[str], name: str) -> Iterator[Row]:
    """The members of an array, or objects one after another. Only one is in memory at a time."""
    text, position, line, in_array, ended = "", 0, 1, False, False
    while True:
        start = FILLER.match(text, position).end()  # type: ignore[union-attr]
        line, position = line + text.count("\n", position, start), start
        if text[start : start + 1] == ("]" if in_array else "["):
            in_array, position = not in_array, start + 1
            continue
        if ended and start == len(text):
            if in_array:
                raise SltransError(f"{name}:{line}: the file ends before its array is closed")
            return
        try:
            value, end = _DECODER.raw_decode(text, start)
        except (ValueError, RecursionError) as error:
            if ended or not _may_go_on(error, text, start):
                line += text.count("\n", start, getattr(error, "pos", start))
                raise SltransError(f"{name}:{line}: {_cause(error)}") from error
        else:
            if end < len(text) or ended:
                yield _row(line, value, text[start:end])
                line, position = line + text.count("\n", start, end), end
                continue
        if len(text) - start > MAX_RECORD:
            raise SltransError(f"{name}:{line}: {TOO_LONG}; save the file as an array of turns or conversations")
        text, position = text[start:], 0
        wanted = 2 * len(text)  # Doubling keeps the time linear.
        while len(text) <= wanted and not ended:
            piece = next(pieces, None)
            text, ended = text + ("\n" if piece is None else piece), piece is None


def json_rows(values: Iterator[Row], asked: Columns, name: str) -> Iterator[Row]:
    """Rows with their Japanese, speaker and dialogue. A field named ja needs no look at later rows."""
    rows = (row for number, value in enumerate(values, 1) for row in _unnested(value, asked, str(number)))
    sample: list[Row] = []
    for row in itertools.islice(rows, _SAMPLE):
        sample.append(row)
        if asked == Columns() and "ja" in row.fields:
            break
    good = [row.flat() for row in sample if not row.error]
    names = list(dict.fromkeys(key for fields in good for key in fields))
    own = [row.fields for row in sample if not row.error]
    ja = choose_columns(names, own, asked, name).ja if names else asked.ja
    for row in itertools.chain(sample, rows):
        yield row if row.error else with_turn(row, asked._replace(ja=ja))


def with_turn(row: Row, columns: Columns) -> Row:
    fields, known = row.flat(), known_names()
    ja = find_column(columns.ja or "ja", fields)
    speaker = _value(fields, [columns.speaker] if columns.speaker else known["speaker"], ja)
    dialogue = _value(fields, [columns.dialogue] if columns.dialogue else known["dialogue"], ja)
    row.speaker, row.dialogue = speaker or None, dialogue or row.dialogue
    if ja is None:
        row.error = f'the row has no field "{columns.ja or "ja"}"'
    elif isinstance(fields[ja], dict | list | bool | None):
        row.error = f'the field "{ja}" is not text'
    else:
        row.ja = as_text(fields[ja])
    return row


def _value(fields: dict[str, Any], names: Sequence[str], taken: str | None) -> str:
    present = {folded(key): key for key in fields if key != taken}
    return next((as_text(fields[present[key]]).strip() for key in map(folded, names) if key in present), "")


def _unnested(row: Row, asked: Columns, dialogue: str) -> Iterator[Row]:
    """An object that has a list of turns, and no Japanese field of its own, is a dialogue."""
    fields = row.fields
    key = None if row.error or "ja" in fields or asked.ja in fields else _list_of_turns(fields)
    if key is None:
        yield row
        return
    outer = joined(row.outer or {}, {name: value for name, value in fields.items() if name != key}, "outer_")
    document = row.document or fields
    if not fields[key]:
        yield Row(row.line, fields, error=f'"{key}" holds no turns', outer=row.outer, document=row.document)
    for number, member in enumerate(fields[key]):
        inner = _row(row.line, member, "")
        fields[key][number] = inner.fields
        inner.dialogue, inner.outer, inner.document = dialogue, outer, document
        yield from _unnested(inner, asked, f"{dialogue}.{number + 1}")


def _list_of_turns(fields: dict[str, Any]) -> str | None:
    names = (*known_names()["ja"], *known_names()["text"])
    if any(folded(key) in names and has_japanese(value) for key, value in fields.items()):
        return None
    lists = [key for key, value in fields.items() if isinstance(value, list)]
    of_objects = [key for key in lists if any(isinstance(member, dict) for member in fields[key])]
    found = [key for key in of_objects if has_japanese(str(fields[key]))] or of_objects
    return next(iter(found or [key for key in lists if folded(key) in known_names()["dialogue"]]), None)


def _row(line: int, value: Any, text: str) -> Row:
    if text.count("{") + text.count("[") > MAX_DEPTH and _is_too_deep(value):
        return Row(line, {"input": text}, error=_TOO_DEEP)
    if not isinstance(value, dict | str):
        return Row(line, {"input": value}, error="expected a JSON object or a string")
    row = Row(line, value if isinstance(value, dict) else {"ja": value})
    if UNDECODED in text and not any(isinstance(member, list) for member in row.fields.values()):
        row.error = "the row holds bytes that are not text in the file's encoding"
    return row


def _is_too_deep(value: Any) -> bool:
    level = [value]
    for _ in range(MAX_DEPTH):
        members = (m for v in level if isinstance(v, dict | list) for m in (v.values() if isinstance(v, dict) else v))
        if not (level := [member for member in members if isinstance(member, dict | list)]):
            return False
    return True


def _may_go_on(error: Exception, text: str, start: int) -> bool:
    """Whether the fault may only be that the rest has not been read yet."""
    if re.compile(_ASIDE).fullmatch(text, start):
        return True
    return isinstance(error, json.JSONDecodeError) and (error.pos > len(text) - 12 or "Unterminated" in error.msg)


def _cause(error: Exception) -> str:
    if isinstance(error, RecursionError):
        return _TOO_DEEP
    detail = error.msg.removesuffix(" at") if isinstance(error, json.JSONDecodeError) else "A number is too long"
    return f"this is not JSON: {detail[0].lower()}{detail[1:]}"
