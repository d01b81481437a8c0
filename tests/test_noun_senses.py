"""Names, compounds and adverbs: the words that each kind must have in English."""

import pytest

CASES = """
フローラさんに聞いてください。 | Flora
深圳に工場があります。 | Shenzhen
ポルトガル料理を食べました。 | Portuguese food
ブラジル市場は大きい。 | Brazilian market
中国系の銀行です。 | Chinese bank
規約の第八条を読んでください。 | Article 8 of
世界四十か国で売っています。 | in 40 countries worldwide
角度は調整可能です。 | adjustable
倉庫は飽和状態です。 | saturated
返事の早さに驚きました。 | the speed of
画面の見やすさが大事です。 | readability
新しい案のメリットを説明します。 | the advantages of
こちらに置いてください。 | here
たまに料理します。 | occasionally cook
決して簡単ではありません。 | by any means
先週の今頃は京都にいました。 | this time last week
話せば長くなります。 | It's a long story.
"""


@pytest.mark.parametrize(("japanese", "english"), [line.split(" | ") for line in CASES.strip().splitlines()])
def test_usual_english(translator, japanese: str, english: str) -> None:
    assert english in translator.dialogue().translate(japanese).translation
