"""The English chosen for common verbs and adjectives, by their arguments and endings."""

import pytest

SENSES = """
決まったら教えてください。 | let me know
後で送ります。 | send
駅まで送ります。 | take you to the station
先生に聞いてみます。 | ask
ラジオを聞きます。 | listen to
その件について聞いていますか。 | heard about
課長に言いました。 | told
これを漢字と言います。 | call this
担当者におつなぎします。 | put you through
何かあったの？ | happen
何かいりますか。 | need
大阪に友達がいます。 | have
ビザが必要になります。 | need a visa
遅くなります。 | be late
天気がよくなりました。 | better
この机は木でできている。 | made of
ピアノができますか。 | play the piano
教師をしています。 | work as a teacher
眼鏡をしています。 | wearing
これは三万円します。 | costs
音を小さくしてください。 | turn down
免許を更新したい。 | renew
ソフトを更新したい。 | update
この表を見てください。 | look at
財布がなくなった。 | missing
牛乳がなくなった。 | ran out
鍵が見つかりません。 | can't find
資料をお持ちしました。 | brought
傘を持っています。 | have
上司に怒られた。 | scolded
また会いたい。 | see you
この服を着てみます。 | try
この曲をご存知ですか。 | do you know
時間が少ない。 | much time
客が少ない。 | many customers
京都は寺が多い。 | Kyoto has a lot of
プレゼントが嬉しかった。 | happy about
あの映画は怖かった。 | scary
私は犬が怖い。 | of dogs
コーヒーがいいです。 | like coffee
お腹がすいた。 | I'm hungry
私もそうします。 | do that
彼は強くなった。 | stronger
水が氷になる。 | become
三時に会いましょう。 | let's meet
このゲームを聞いたことがありますか。 | heard of
彼が来るのを待っている。 | waiting for him to come
ビザが切れた。 | expired
私は間違っていました。 | was wrong
"""


@pytest.mark.parametrize(("japanese", "words"), [row.split(" | ") for row in SENSES.strip().splitlines()])
def test_the_sense_suits_the_arguments(translator, japanese, words):
    assert words.lower() in translator.translate(japanese).translation.lower()
