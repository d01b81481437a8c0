import re
from pathlib import Path

ROOT = Path(__file__).parent.parent.parent
PAGE = (ROOT / "docs" / "reports.md").read_text("utf-8")


def test_every_place_in_the_table_exists():
    places = re.findall(r"`((?:sltrans|rules|lexicons)/[^`]*)`", PAGE)
    assert len(places) > 40
    assert [place for place in places if not (ROOT / place).exists()] == []


def test_every_test_in_the_table_exists():
    named = re.findall(r"`([\w/]+\.py)::(\w+)`", PAGE)
    assert len(named) > 40
    assert [name for file, name in named if f"def {name}(" not in (ROOT / "tests" / file).read_text("utf-8")] == []
