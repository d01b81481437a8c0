"""Questions of fact, requests for advice, and their answers."""

import pytest

CASES = """
この城は何年に建てられましたか。 | what year was
大会が始まったのは何世紀ですか。 | what century
完成まで何年かかりますか。 | how many years
何年に一度検査しますか。 | how often
この歌を作ったのは誰ですか。 | who
ヨーロッパで一番高い山はどこですか。 | what's the highest mountain
一番近いコンビニはどこですか。 | where
イタリアの首都はどこですか。 | the capital of Italy
一番人口が少ない県はどこですか。 | with the smallest population
世界で一番高いビルは？ | what's the
次のうち、果物はどれですか。 | which of the following
羊の肉を何と言いますか。 | what do you call
この机は何でできていますか。 | made of
何種類も食べました。 | many kinds
チーズは何種類ありますか。 | how many kinds of cheese
地球の何パーセントが陸ですか。 | what percentage of
鉄とアルミではどちらが軽いですか。 | which is lighter, iron or aluminum
緑茶と紅茶は何が違いますか。 | the difference between
書類を印刷するにはどうすればいいですか。 | how do I print
野菜はどうやって保存するのが一番いいですか。 | what's the best way to
風邪薬で眠くならないものはありますか。 | make you sleepy
この店の場所を知っている方はいませんか。 | does anyone know
画面が黒いままです。 | stays black
エアコンが勝手に止まります。 | by itself
洗濯機から変な音がします。 | is making a strange
敷金のことはどこに相談すればいいですか。 | who should I
お祝いに税金はかかりますか。 | have to pay
20代の会社員です。 | in my 20s
たぶんケーブルの問題ではないでしょうか。 | it's probably
画面が割れたのですが、何が原因でしょうか。 | . What could be the cause?
"""

# Words that have a sense of their own in advice must keep their usual one elsewhere.
ELSEWHERE = """
新しい料金は来月から適用されます。 | 適用
おすすめの店があります。 | can recommend any
番組は先週収録されました。 | included
彼女は自然に話した。 | on its own
かばんが重くなりました。 | slow
何種類も食べました。 | how many
明日、課長に相談しましょう。 | please
"""


def rows(table: str) -> list[list[str]]:
    return [row.split(" | ") for row in table.strip().splitlines()]


@pytest.mark.parametrize(("japanese", "words"), rows(CASES))
def test_questions_and_answers(translator, japanese, words):
    assert words.lower() in translator.translate(japanese).translation.lower()


@pytest.mark.parametrize(("japanese", "words"), rows(ELSEWHERE))
def test_a_special_sense_stays_in_its_setting(translator, japanese, words):
    assert words.lower() not in translator.translate(japanese).translation.lower()
