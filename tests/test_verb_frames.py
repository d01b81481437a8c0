"""The sense, frame and preposition of common verbs, and the uses that a narrow line must leave alone."""

import pytest

FRAMES = """
場所を探すのに苦労しました。 | a hard time
この道具は手間を減らすのに役立ちます。 | helps
その計画については何も知りません。 | I don't know anything about
この規則は全員に適用されます。 | applied to everyone
そのことは誰にも知られたくない。 | be known
同じトラブルが起きています。 | is happening
去年は苦情が減りました。 | fewer complaints
変わった趣味ですね。 | unusual
この仕事には危険が伴います。 | comes with
このアプリは英語にも対応しています。 | supports
要件が固まりました。 | finalized
ご伝言を承ります。 | take a message.
後でまたかけます。 | call again
鍵をかけるのを忘れた。 | lock the door
パスワードが違いますと出るんです。 | it says
見積もりはいつ出ますか。 | be ready
タクシー代は出ますか。 | covered
この情報はここだけにしてください。 | between us
情報共有をしましょう。 | share information
価格交渉ができません。 | negotiate the price
次の話題に入ります。 | move on to
会議室には何人入りますか。 | hold
領収書を取っておいてください。 | keep the receipt
ドアを開けておいてください。 | leave the door open
コーヒーを買ってきます。 | go buy
この商品は置いていません。 | carry
この仕事は私に合っています。 | suits me
仕事に追われています。 | swamped
警察に追われている。 | chased
予算を通すのは難しい。 | approved
その件で電話しました。 | called about
いつ届くか聞かれました。 | was asked
その説明では納得できません。 | can't accept
ここから国際電話がかけられますか。 | make an international call
その条件は受け入れられません。 | can't accept
ずっと寝てたよ。 | asleep
細かいことは気にしないで。 | don't worry
今日は急いでいます。 | in a hurry
"""


@pytest.mark.parametrize(("japanese", "words"), [row.split(" | ") for row in FRAMES.strip().splitlines()])
def test_the_frame_suits_the_clause(translator, japanese, words):
    assert words.lower() in translator.translate(japanese).translation.lower()
