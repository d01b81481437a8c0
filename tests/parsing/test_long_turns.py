"""Which predicate a phrase belongs to, in turns of several clauses."""

import pytest

from sltrans.pipeline import Pipeline
from sltrans.turn import Turn


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("先生、この問題の解き方が分からないんですが。", "how to solve"),
        ("森さん、さっき帰りましたよ。", "Mori-san went"),
        ("弟が車を出すって言うから、海に行こう。", "brother says"),
        ("問題が起きたら、上司に報告して、指示を待ってください。", "and wait"),
        ("去年までは東京で働いていて、今年の春に来ました。", "Tokyo until last year"),
        ("見学は午前中に済ませて、午後は契約の話をしましょう。", "contract in the afternoon"),
        ("価格については、数量によって変わります。", "The price varies"),
        ("どの案を選ぶか、意見を聞かせてください。", "which idea we"),
        ("昨日買ったパソコン、電源が入らないんだ。", "yesterday doesn't"),
        ("この会社は、規模は小さいです。", "company is small"),
        ("みんなパーティーが大好きだ。", "Everyone loves"),
        ("参加費は3000円で、昼食も付いています。", "is 3,000 yen"),
        ("資料はもう読まれましたか。", "you read"),
        ("姉が結婚するって、知ってた？", "know that"),
        ("頭痛い、二日酔いだ。", "headache"),
        ("我々は市場が成長すると予測しています。", "that the market"),
        ("電話するか、メールを送ってください。", "call or send"),
        ("参加できるかどうか、返事をください。", "reply about whether"),
        ("こちらは新製品で、来月から販売します。", "is a new product"),
        ("参加者の半分が初めて来た人でした。", "Half of the participants were"),
        ("客が増えれば、売上も伸びると思っています。", "I think"),
        ("この表、誰が作ったのか知らない。", "who made this"),
    ],
)
def test_a_phrase_joins_the_right_predicate(pipeline, text, words):
    assert words in pipeline.run(Turn(text)).translation


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("ビル・ターナーが契約書を確認しています。", "Bill Turner"),
        ("J・スミスさんからメールが来ました。", "J. Smith"),
        ("トムヒルさんに会いました。", "Tom Hill"),
        ("アミナに聞きました。", "Amina"),
        ("ケンジくんも来ます。", "Kenji-kun"),
        ("ここに来る前は、銀行で働いていました。", "before I came"),
        ("それを使ったことがありません。", "never used"),
        ("先日教えていただいたこの方法は便利です。", "method you"),
        ("サラはデザインを、ジョンは予算を担当します。", "and John is in charge"),
        ("詳細はメールで、資料は郵便で送ります。", "details by email"),
        ("締め切りは明日の五時で、延長はできません。", "deadline is"),
        ("それが、新しい業者を探している理由です。", "That's"),
        ("社員の多くは、家で働きたいと考えています。", "Many of the employees"),
        ("今朝メールを送った取引先から返事が来ました。", "sent an email to"),
        ("部長はいつ戻るか分かりますか。", "when the manager"),
        ("これが一番簡単だと私は思います。", "I think this is"),
        ("両親は、私が医者になることを願っています。", "parents hope"),
        ("修理には3日から5日かかります。", "3-5 days"),
        ("この机は動かせません。", "can't move"),
        ("会議が終わったら、議事録を作って参加できなかった人に送ってください。", "who couldn't"),
    ],
)
def test_names_lists_and_outer_subjects(pipeline, text, words):
    assert words in pipeline.run(Turn(ja=text)).translation
