"""Random values, written in each style, are read back from the finished translation."""

import calendar
import random
import re
from decimal import Decimal

import pytest
from test_quantities import STYLES, kanji, wide

from sltrans.pipeline import Pipeline
from sltrans.turn import Turn

SMALL = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
SCALES = {"": 1, "million": 10**6, "billion": 10**9, "trillion": 10**12}
FIGURE = re.compile(r"((?<![\w.])-)?(\d(?:[\d,]*\d)?(?:\.\d+)?)(?: (million|billion|trillion))?")


@pytest.fixture(scope="module")
def english():
    pipeline = Pipeline()
    return lambda text: pipeline.run(Turn(text)).translation


def values(translation):
    for number, word in enumerate(SMALL, 1):
        translation = re.sub(rf"\b{word}\b", str(number), translation, flags=re.IGNORECASE)
    return [
        Decimal(sign + figure.replace(",", "")) * SCALES[scale] for sign, figure, scale in FIGURE.findall(translation)
    ]


@pytest.mark.parametrize("style", STYLES)
def test_whole_numbers(english, style):
    chance = random.Random(style)
    frames = ["料金は{}円です。", "{}円払いました。", "{}人が来ました。", "切手を{}枚買います。", "{}個あります。"]
    for _ in range(40):
        number = max(2, int("".join(chance.choice("000123456789") for _ in range(chance.randint(1, 15)))))
        text = chance.choice(frames).format(STYLES[style](number))
        assert values(english(text)) == [number], text


def test_decimals_signs_and_ranges(english):
    chance = random.Random(3)
    for _ in range(30):
        figure, sign = Decimal(chance.randrange(101, 99_999)) / 100, chance.choice(["", "-", "マイナス"])
        unit, size = chance.choice([("", 1), ("万", 10**4), ("億", 10**8)])
        assert values(english(f"利益は{sign}{figure}{unit}円でした。")) == [figure * size * (-1 if sign else 1)]
        low, high = sorted(chance.sample(range(2, 999), 2))
        assert values(english(f"費用は{low}〜{high}{unit}円です。")) == [low * size, high * size]


@pytest.mark.parametrize("write", [str, wide, kanji])
def test_dates_times_and_parts(english, write):
    chance = random.Random(4)
    for _ in range(15):
        year, month, day = chance.randint(1901, 2099), chance.randint(1, 12), chance.randint(1, 28)
        hour, minute = chance.randint(1, 9), chance.randint(10, 59)
        date = f"{calendar.month_name[month]} {day}, {year}"
        assert date in english(f"{write(year)}年{write(month)}月{write(day)}日に出発します。")
        assert values(english(f"昭和{write(minute)}年に生まれました。")) == [1925 + minute]
        assert f"{hour}:{minute} p.m." in english(f"午後{write(hour)}時{write(minute)}分に着きます。")
        assert f"{hour}/{minute}" in english(f"予算の{write(minute)}分の{write(hour)}を使いました。")
        assert f"{hour}0%" in english(f"売上が{write(hour)}割増えました。")


def test_phone_numbers(english):
    chance = random.Random(5)
    for _ in range(20):
        number = f"0{chance.randint(3, 99)}-{chance.randrange(10_000):04}-{chance.randrange(10_000):04}"
        typed = chance.choice([number, "".join(chr(ord(letter) + 0xFEE0) for letter in number)])
        assert number in english(f"電話番号は{typed}です。")
