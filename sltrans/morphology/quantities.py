"""Read numbers, dates, times and the like by the patterns of quantities.table."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from decimal import Decimal

from sltrans.errors import RuleError, suggestion
from sltrans.morphology.numerals import Numerals
from sltrans.morphology.patterns import PatternTable, Rule
from sltrans.morphology.pieces import Canvas, Piece
from sltrans.morphology.tagger import Tagger
from sltrans.resources import Resources

_CLASSES = {"day", "period", "clock", "ordinal", "quantity", "money", "information"}
_OPTIONAL = re.compile(r"\[([^\[\]]*)\]")
_FIELD = re.compile(r"\{(\d(?:,\d)*)(?::([\w-]+))?\}")
_PHRASE = re.compile("[^\0-\x03 ]{1,200}")


class QuantityReader:
    def __init__(self, resources: Resources, tagger: Tagger) -> None:
        self._table = PatternTable(resources, "quantities.table", _CLASSES | {"number", "silent", "literal"})
        self._tagger = tagger
        self._numerals = numerals = Numerals(resources)
        self._formats: dict[str, Callable[..., str]] = {
            "": numerals.as_typed,
            "text": str,
            "digits": numerals.digits,
            "plain": lambda numeral: str(numerals.whole(numeral)),
            "amount": lambda numeral: numerals.amount(numerals.value(numeral)),
            "range": numerals.range,
            "nth": lambda numeral: numerals.nth(numerals.whole(numeral)),
            "ordinal": lambda numeral: numerals.ordinal(numerals.whole(numeral)),
            "and-a-half": lambda numeral: numerals.amount(numerals.whole(numeral) + Decimal("0.5")),
            "tenths": lambda numeral: numerals.amount(numerals.value(numeral) * 10),
            "date": lambda numeral: str(self._within(numeral, 1, 31)),
            "nth-date": lambda numeral: numerals.nth(self._within(numeral, 1, 31)),
            "hour": lambda numeral: str(self._within(numeral, 0, 29)),
            "hour-of-12": lambda numeral: str(self._within(numeral, 0, 24) % 12 or 12),
            "minute": lambda numeral: f"{self._within(numeral, 0, 59):02}",
            "era-year": lambda era, year: str(int(self._word("era", era)) + numerals.whole(year) - 1),
        }

    def claim(self, canvas: Canvas) -> None:
        if self._table.test("numeric").search(canvas.text):
            if self._table.test("kanji-numeral").search(canvas.text):
                canvas.hide([match.span() for match in self._table.test("idiom").finditer(canvas.text)])
                canvas.hide(list(self._lookalikes(canvas.text)))
            canvas.claim(self._table, self._read)

    def _lookalikes(self, text: str) -> Iterator[tuple[int, int]]:
        """Numeral kanji that the dictionary takes for part of a word, as in 一緒 and 千葉."""
        kanji, counted = self._table.test("kanji-numeral"), self._table.test("counted")
        for phrase in _PHRASE.finditer(text):
            if not kanji.search(phrase[0]):
                continue
            number_end = -1
            for word in self._tagger.words(phrase[0]):
                start, end = phrase.start() + word.start, phrase.start() + word.end
                continues = start == number_end and kanji.match(text, start)
                if self._tagger.is_numeral(word) or continues or counted.match(text, start):
                    number_end = end if kanji.match(text, end - 1) else -1
                else:
                    yield from (match.span() for match in kanji.finditer(text, start, end))

    def _read(self, rule: Rule, match: re.Match[str]) -> Piece | None:
        def choose(part: re.Match[str]) -> str:
            groups = [int(group) for field in _FIELD.finditer(part[1]) for group in field[1].split(",")]
            return part[1] if all(match[group] for group in groups) else ""

        def fill(field: re.Match[str]) -> str:
            name, texts = field[2] or "", [match[int(group)] or "" for group in field[1].split(",")]
            if name in self._formats:
                return self._formats[name](*texts)
            if name not in self._numerals.words:
                hint = suggestion(name, [*self._formats, *self._numerals.words])
                raise RuleError(rule.pattern.source, f"unknown format {name}{hint}", field[0])
            return self._word(name, texts[0])

        try:
            english = _FIELD.sub(fill, _OPTIONAL.sub(choose, rule.result))
        except ValueError:
            return None
        except (IndexError, TypeError) as error:
            raise RuleError(rule.pattern.source, "the English does not fit the groups", rule.result) from error
        if rule.kind in _CLASSES:
            return Piece("quantity", match.start(), match.end(), english, rule.kind)
        return Piece(rule.kind, match.start(), match.end(), english)

    def _within(self, numeral: str, lowest: int, highest: int) -> int:
        number = self._numerals.whole(numeral)
        if not lowest <= number <= highest:
            raise ValueError(numeral)
        return number

    def _word(self, group: str, key: str) -> str:
        """Look `key` up as it is written, or else by its value."""
        words = self._numerals.words[group]
        word = words.get(key) or words.get(str(self._numerals.whole(key)))
        if word is None:
            raise ValueError(key)
        return word
