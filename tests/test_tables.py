import random

from sltrans.errors import Source
from sltrans.tables import Table

TAGS = list("abcdefg")


def random_table(chance):
    def term():
        return chance.choice(["", "", "!"]) + "|".join(chance.sample(TAGS, chance.randint(1, 2)))

    conditions = [" ".join(term() for _ in range(chance.randint(0, 4))) or "*" for _ in range(20)]
    return Table(Source("made.table", n, f"{condition} => {n}") for n, condition in enumerate(conditions))


def test_a_table_finds_the_rows_whose_conditions_hold_in_order():
    chance = random.Random(1)
    for _ in range(50):
        table = random_table(chance)
        for _ in range(20):
            tags = [*chance.sample(TAGS, chance.randint(0, 5)), "untested"]
            holding = tuple(row for row in table.rows if row.condition.holds(set(tags)))
            assert table.matches(tags) == holding
            assert table.matches(tags[:2], table.bits(tags[2:])) == holding
            assert table.total(table.bits(tags)) == sum(row.source.line for row in holding)


def test_an_empty_table_has_no_outcome():
    assert Table([]).outcome(["a"]) == ()
