"""Numbers, dates and times keep their value."""

import calendar
import random
import re
from collections.abc import Callable
from decimal import Decimal

import pytest

from sltrans.morphology.tokeniser import Tokeniser
from sltrans.pipeline import Pipeline
from sltrans.resources import Resources
from sltrans.turn import Turn

TOKENISER = Tokeniser(Resources())
DIGITS = "〇一二三四五六七八九"


def read(text: str) -> list[str]:
    return [token.english for token in TOKENISER.tag(text) if token.tag in ("number", "quantity")]


def in_myriads(number: int, write: Callable[[int], str]) -> str:
    groups = [(number // 10_000**power % 10_000, unit) for power, unit in enumerate(["", "万", "億", "兆"])]
    return "".join(write(group) + unit for group, unit in reversed(groups) if group)


def small_kanji(number: int) -> str:
    places = [(number // 10**power % 10, unit) for power, unit in enumerate(["", "十", "百", "千"])]
    return "".join(("" if digit == 1 and unit else DIGITS[digit]) + unit for digit, unit in reversed(places) if digit)


def kanji(number: int) -> str:
    return in_myriads(number, small_kanji)


def wide(number: int) -> str:
    return "".join(chr(ord(digit) + 0xFEE0) for digit in str(number))


STYLES: dict[str, Callable[[int], str]] = {
    "digits": str,
    "commas": "{:,}".format,
    "wide": wide,
    "kanji": kanji,
    "mixed": lambda number: in_myriads(number, str),
    "mixed with commas": lambda number: in_myriads(number, "{:,}".format),
    "digits and units": lambda number: kanji(number).translate(str.maketrans(DIGITS, "0123456789")),
}


def value(english: str) -> Decimal:
    figure, _, scale = english.replace(",", "").partition(" ")
    return Decimal(figure) * {"": 1, "million": 10**6, "billion": 10**9, "trillion": 10**12}[scale]


@pytest.mark.parametrize("style", STYLES)
def test_whole_numbers_read_back(style: str) -> None:
    chance = random.Random(style)
    for _ in range(600):
        number = int("".join(chance.choice("000123456789") for _ in range(chance.randint(1, 15)))) or 1
        text = f"残りは{STYLES[style](number)}{chance.choice(['円', '人', '個', '枚'])}です"
        assert [value(english) for english in read(text)] == [number], text


def test_decimals_signs_and_ranges_read_back() -> None:
    chance = random.Random(1)
    for _ in range(300):
        figure = Decimal(chance.randrange(1, 99_999)) / 100
        unit, size = chance.choice([("", 1), ("万", 10**4), ("億", 10**8)])
        sign = chance.choice(["", "-", "マイナス", "−"])
        assert value(*read(f"差は{sign}{figure}{unit}円です")) == figure * size * (-1 if sign else 1)
        low, high = sorted(chance.sample(range(1, 999), 2))
        (english,) = read(f"差は{low}〜{high}{unit}円です")
        assert [value(end) for end in english.split("-")] == [low * size, high * size]


@pytest.mark.parametrize("write", [str, wide, kanji])
def test_dates_times_and_parts_read_back(write: Callable[[int], str]) -> None:
    chance = random.Random(2)
    for _ in range(300):
        year, month, day = chance.randint(1901, 2099), chance.randint(1, 12), chance.randint(1, 28)
        hour, minute, name = chance.randint(1, 11), chance.randint(1, 59), calendar.month_name[month]
        assert read(f"式は{write(year)}年{write(month)}月{write(day)}日です") == [f"{name} {day}, {year}"]
        assert read(f"式は{write(month)}月{write(day)}日です") == [f"{name} {day}"]
        assert read(f"昭和{write(minute)}年に建てた") == [str(1925 + minute)]
        assert read(f"午後{write(hour)}時{write(minute)}分に出る") == [f"{hour}:{minute:02} p.m."]
        assert read(f"全体の{write(minute + 1)}分の{write(hour)}を使う") == [f"{hour}/{minute + 1}"]
        assert read(f"全体の{write(minute)}パーセントを使う") == [f"{minute}%"]


@pytest.mark.parametrize(
    ("text", "english", "noun_class"),
    [
        ("6月2日(火)に", "Tuesday, June 2", "day"),
        ("6/2に", "June 2", "day"),
        ("2031-06-02", "June 2, 2031", "day"),
        ("8日に会う", "the 8th", "day"),
        ("令和元年", "2019", "period"),
        ("四月から", "April", "period"),
        ("1980年代", "the 1980s", "period"),
        ("夜8時半", "8:30 p.m.", "clock"),
        ("一時に", "1:00", "clock"),
        ("090-0000-1111", "090-0000-1111", "information"),
        ("555の0123です", "555-0123", "information"),
        ("2割5分", "25%", "quantity"),
        ("氷点下3℃", "-3°C", "quantity"),
        ("￥4500", "¥4,500", "money"),
        ("第22回", "22nd", "ordinal"),
        ("三番目", "third", "ordinal"),
    ],
)
def test_quantities(text: str, english: str, noun_class: str) -> None:
    token = TOKENISER.tag(text)[0]
    assert (token.tag, token.english, token.noun_class) == ("quantity", english, noun_class)


@pytest.mark.parametrize(
    ("text", "english", "counter"),
    [
        ("二人で", "2", "人"),
        ("ひとつ", "1", "つ"),
        ("三日かかる", "3", "日"),
        ("20日間", "20", "日間"),
        ("十分かかる", "10", "分"),
        ("1時間半", "1.5", "時間"),
        ("2000年前", "2000", "年"),
        ("250万円", "2.5 million", "円"),
        ("二、三日", "2-3", "日"),
        ("十二、三歳", "12-13", "歳"),
        ("数百人", "several hundred", "人"),
    ],
)
def test_a_counter_stays_a_word(text: str, english: str, counter: str) -> None:
    number, word, *_ = TOKENISER.tag(text)
    assert (number.tag, number.english, word.surface) == ("number", english, counter)


@pytest.mark.parametrize(
    "text",
    [
        "一緒に",
        "一番好き",
        "一部の",
        "一応",
        "一体",
        "もう一度",
        "一旦",
        "十分です",
        "万一",
        "千葉",
        "九州",
        "五十嵐さん",
        "一時的",
        "一人暮らし",
        "何人",
        "何万円ですか",
    ],
)
def test_words_that_only_look_like_numbers(text: str) -> None:
    assert read(text) == []


# The same values, read back from the finished translation.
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
def test_whole_numbers_reach_the_english(english, style):
    chance = random.Random(style)
    frames = ["料金は{}円です。", "{}円払いました。", "{}人が来ました。", "切手を{}枚買います。", "{}個あります。"]
    for _ in range(40):
        number = max(2, int("".join(chance.choice("000123456789") for _ in range(chance.randint(1, 15)))))
        text = chance.choice(frames).format(STYLES[style](number))
        assert values(english(text)) == [number], text


def test_decimals_signs_and_ranges_reach_the_english(english):
    chance = random.Random(3)
    for _ in range(30):
        figure, sign = Decimal(chance.randrange(101, 99_999)) / 100, chance.choice(["", "-", "マイナス"])
        unit, size = chance.choice([("", 1), ("万", 10**4), ("億", 10**8)])
        assert values(english(f"利益は{sign}{figure}{unit}円でした。")) == [figure * size * (-1 if sign else 1)]
        low, high = sorted(chance.sample(range(2, 999), 2))
        assert values(english(f"費用は{low}〜{high}{unit}円です。")) == [low * size, high * size]


@pytest.mark.parametrize("write", [str, wide, kanji])
def test_dates_times_and_parts_reach_the_english(english, write):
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


def test_phone_numbers_reach_the_english(english):
    chance = random.Random(5)
    for _ in range(20):
        number = f"0{chance.randint(3, 99)}-{chance.randrange(10_000):04}-{chance.randrange(10_000):04}"
        typed = chance.choice([number, "".join(chr(ord(letter) + 0xFEE0) for letter in number)])
        assert number in english(f"電話番号は{typed}です。")
