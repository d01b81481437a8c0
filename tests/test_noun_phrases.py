"""Noun phrases in whole translations. Each case names only the phrase that it is about."""

import re

import pytest

from sltrans import Translator


@pytest.fixture(scope="module")
def says():
    translator = Translator()

    def check(japanese, phrase):
        english = translator.translate(japanese).translation
        assert re.search(rf"(?<!\w){re.escape(phrase)}(?!\w)", english, re.IGNORECASE), english

    return check


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [
        ("昨日、時計を買いました。", "bought a watch"),
        ("庭に犬がいます。", "a dog"),
        ("卵を一つ使います。", "one egg"),
        ("彼女は技術者です。", "an engineer"),
        ("会場は広いです。", "the venue"),
        ("次の電車に乗ります。", "the next train"),
        ("一番安い部屋を予約した。", "the cheapest room"),
        ("残りの三人は来ません。", "the remaining three people"),
        ("情報が必要です。", "need some information"),
        ("学校で勉強します。", "at school"),
        ("弟がいます。", "have a brother"),
        ("ファックスかメールで送ってください。", "by fax or email"),
    ],
)
def test_articles(says, japanese, phrase):
    says(japanese, phrase)


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [
        ("馬が好きです。", "like horses"),
        ("この馬が好きです。", "like this horse"),
        ("小説を読むのが好きです。", "reading novels"),
        ("切手を五枚買った。", "five stamps"),
        ("先生が二人来ました。", "two teachers"),
        ("それは理由の一つです。", "one of the reasons"),
        ("各社員に送ります。", "each employee"),
        ("参加者のほとんどが大阪に住んでいます。", "most of the participants live"),
        ("紅茶を三杯飲んだ。", "three cups of tea"),
    ],
)
def test_number(says, japanese, phrase):
    says(japanese, phrase)


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [
        ("経理部の鈴木です。", "Suzuki from"),
        ("同僚の山田が行きます。", "my colleague Yamada"),
        ("実際の価格を知りたい。", "the actual price"),
        ("フランスの映画を見た。", "a French movie"),
        ("その傘は私のものです。", "is mine"),
        ("新しいものが見たい。", "something new"),
        ("私と姉は大阪に行きました。", "my sister and I"),
    ],
)
def test_modifiers(says, japanese, phrase):
    says(japanese, phrase)


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [
        ("年に二回帰ります。", "twice a year"),
        ("あと三日必要です。", "three more days"),
        ("金曜日の午後に会いましょう。", "on Friday afternoon"),
        ("十時から四時まで働きます。", "from 10:00 to 4:00"),
        ("出発の一時間前に来てください。", "an hour before"),
        ("五階で待ちます。", "on the fifth floor"),
        ("210号室です。", "Room 210"),
        ("三日間の旅行です。", "a three-day trip"),
    ],
)
def test_amounts_and_times(says, japanese, phrase):
    says(japanese, phrase)


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [
        ("企業はこの補助金を申請できます。", "companies can"),
        ("この工場では機械を作っています。", "make machines"),
        ("いつも報告書を英語で書きます。", "write reports"),
        ("明日までに報告書を書きます。", "report by tomorrow"),
        ("成功している会社は研修に投資しています。", "successful companies"),
        ("さっき来た社員は新人です。", "who came"),
    ],
)
def test_only_general_statements_make_nouns_plural(says, japanese, phrase):
    says(japanese, phrase)


@pytest.mark.parametrize(
    ("japanese", "phrase"),
    [
        ("チームの目標を決めましょう。", "team's goal"),
        ("もっと広いオフィスが必要です。", "a larger office"),
        ("これは多くの会社が抱えている問題です。", "a problem"),
        ("そういうミスはよくあります。", "mistakes like that"),
    ],
)
def test_modified_nouns(says, japanese, phrase):
    says(japanese, phrase)
