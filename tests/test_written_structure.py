"""Textbook constructions, each with the words that show its English shape. `...` stands for any words."""

import pytest

ROWS = """
姉は自転車を盗まれた。 => had her bicycle stolen
来週、式が行われます。 => be held
私は彼女を親切だと思う。 => I think she's kind
この箱は重すぎて運べない。 => too heavy to carry
彼は天井に届くほど背が高い。 => tall enough to
なんと高い塔だろう。 => What a ... tower
こんな寒い日は初めてだ。 => such a cold day
生徒はみんな帰った。 => All the students
どの部屋もきれいです。 => Every room
彼は決して遅れない。 => never
彼女は自分を責めた。 => herself
彼は黙って部屋を出た。 => left the room without a word
この川はどのくらいの深さですか。 => How deep is this river?
睡眠ほど大切なものはない。 => Nothing is as important as sleep
兄は私より多くの本を持っている。 => more books than
彼は私の三倍の本を持っている。 => three times as many books as
考えれば考えるほど難しくなる。 => The more ... the harder
彼は疲れているようだ。 => seems to be tired
彼は忙しいと言った。 => he was busy
昔はここに池があった。 => There used to be
時間があれば行くのだが。 => If I had time, I'd go
水がなければ、私たちは生きられないだろう。 => Without water
父親が医者をしている友達がいます。 => whose father
壊れた時計を捨てた。 => broken
母は私が外出するのを許した。 => allowed me to go out
彼は川を泳いで渡った。 => swam across the river
泳ぐ人もいれば、走る人もいる。 => Some people swim, and others run.
彼も私も疲れている。 => He and I are
彼は病気で死んだのではない。 => not that
彼の車は私のより新しい。 => newer than mine
"""
UNSAID = """
彼は店にいない。 => For him
弟は勉強しようと決心した。 => Let's
彼女はそのことを知らないようだ。 => so as not
牛乳を冷蔵庫に入れておいた。 => left
妹は鉛筆を使ってる。 => there
"""


def rows(table):
    return [row.split(" => ") for row in table.strip().splitlines()]


@pytest.mark.parametrize(("japanese", "key_words"), rows(ROWS))
def test_a_construction_has_its_english_shape(assert_says, japanese, key_words):
    assert_says(japanese, key_words)


@pytest.mark.parametrize(("japanese", "wrong"), rows(UNSAID))
def test_a_lookalike_is_left_alone(translator, japanese, wrong):
    assert wrong.lower() not in translator.translate(japanese).translation.lower()
