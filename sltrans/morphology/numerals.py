"""The value of a Japanese numeral, and the ways English writes it."""

from __future__ import annotations

import re
from collections import defaultdict
from decimal import Decimal

from sltrans.morphology.patterns import rows
from sltrans.resources import Resources

_PARTS = re.compile(r"[0-9.]+|.")
_TYPED = re.compile(r"[0-9.,]+")
_MYRIAD = 10_000
_MOST_DIGITS = 24  # within the precision of Decimal's default context


class Numerals:
    """Methods raise ValueError for text that is no numeral, so that the rule which matched it is passed over."""

    def __init__(self, resources: Resources) -> None:
        self.words: dict[str, dict[str, str]] = defaultdict(dict)
        for _, (group, *entries) in rows(resources, "numerals.table"):
            for entry in entries:
                key, _, word = entry.partition("=")
                self.words[group].setdefault(key, word)
        self._digits = str.maketrans(self.words["digit"])
        self._units = {unit: int(size) for unit, size in self.words["unit"].items()}

    def digits(self, numeral: str) -> str:
        """Digit for digit, leading zeros and all."""
        return numeral.translate(self._digits)

    def value(self, numeral: str) -> Decimal:
        total = group = Decimal(0)
        pending: Decimal | None = None
        last_small, last_large = _MYRIAD, 10**_MOST_DIGITS
        for part in _PARTS.findall(self.digits(numeral).replace(",", "")):
            unit = self._units.get(part)
            if unit is None:
                if not re.fullmatch(r"[0-9]+(\.[0-9]+)?", part) or len(part) > _MOST_DIGITS:
                    raise ValueError(numeral)
                pending = Decimal(part)
                continue
            if unit >= (last_small if unit < _MYRIAD else last_large):
                raise ValueError(numeral)
            if unit < _MYRIAD:
                group += unit * (1 if pending is None else pending)
                last_small = unit
            else:
                total += unit * (group + pending if pending is not None else group or 1)
                group, last_small, last_large = Decimal(0), _MYRIAD, unit
            pending = None
        total += group + (pending or 0)
        if total.adjusted() >= _MOST_DIGITS:
            raise ValueError(numeral)
        return total

    def whole(self, numeral: str) -> int:
        value = self.value(numeral)
        if value != int(value):
            raise ValueError(numeral)
        return int(value)

    def as_typed(self, numeral: str) -> str:
        """Bare digits may be a room or an order number, so they get no commas that they did not have."""
        digits = self.digits(numeral)
        return digits if _TYPED.fullmatch(digits) else self.amount(self.value(numeral))

    def amount(self, value: Decimal) -> str:
        """12,800; and 1.5 million, where one decimal place says it exactly."""
        for size, name in self.words["scale"].items():
            scaled = value / int(size)
            if 1 <= scaled < 1000 and scaled * 10 == int(scaled * 10):
                return f"{scaled.normalize():f} {name}"
        return f"{value.normalize():,f}"

    def range(self, low: str, high: str) -> str:
        """The ends share what only one of them spells out: 3〜5万 starts at 30,000, and 十二、三 ends at 13."""
        first, last = self.value(low), self.value(high)
        units = next((high[at:] for at, character in enumerate(high) if at and character in self._units), "")
        myriads = next((high[at:] for at, unit in enumerate(high) if self._units.get(unit, 0) >= _MYRIAD), "")
        for shared in (units, myriads):
            if shared and shared[-1] in self._units and low[-1] != shared[-1]:
                scaled = first * self.value(shared)
                if scaled < last:
                    return f"{self.amount(scaled)}-{self.amount(last)}"
        if last < 10 < first and first % 10 < last and low[0].isalpha():
            return f"{self.amount(first)}-{self.amount(first - first % 10 + last)}"
        return f"{low}-{high}" if (low + high).isascii() else f"{self.amount(first)}-{self.amount(last)}"

    def nth(self, number: int) -> str:
        """1st, 12th, 22nd."""
        suffixes = self.words["suffix"]
        return f"{number}{suffixes.get(str(number % 100)) or suffixes.get(str(number % 10)) or suffixes['other']}"

    def ordinal(self, number: int) -> str:
        return self.words["ordinal"].get(str(number)) or self.nth(number)
