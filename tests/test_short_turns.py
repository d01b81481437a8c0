"""Responses, short answers, set expressions, adverbs and question words, from text to English."""

import pytest

from sltrans.context.stage import History
from sltrans.pipeline import Pipeline
from sltrans.turn import Turn

# Turns are separated by " / ", and the speakers alternate. The English is that of the last turn.
RESPONSES = [
    ("領収書はご入用ですか。", "Do you need a receipt?"),
    ("お話できてよかったです。", "It was nice talking to you."),
    ("今朝はすみません。", "I'm sorry about this morning."),
    ("高いと思いますか。 / 思いません。", "I don't think so."),
    ("近くに薬局はありますか。 / ありません。", "No, there isn't."),
    ("はい。", "Yes."),
    ("会場は二階です。 / はい。", "Okay."),
    ("会場は二階ですか。 / はい。", "Yes."),
    ("はい、わかりました。", "Okay, got it."),
    ("はい、ありがとうございます。", "Okay, thank you."),
    ("そうですか。", "I see."),
    ("そうですか？", "Is that so?"),
    ("そうなんです。", "That's right."),
    ("そうなんだ。", "I see."),
    ("そうなんだ？", "Really?"),
    ("また。", "See you."),
    ("また？", "Again?"),
    ("うん、うん。", "Mm-hmm."),
    ("皆さん、こんばんは。", "Good evening, everyone."),
    ("では、失礼します。", "Okay, goodbye."),
    ("すみませんが、行けません。", "I'm sorry, but I can't go."),
    ("もしもし、山本です。", "Hello, this is Yamamoto."),
    ("森と申します。 / よろしくお願いします。", "Nice to meet you."),
    ("明日送ります。 / よろしくお願いします。", "Thank you."),
    ("どうも。", "Thanks."),
    ("何か飲みますか。 / 大丈夫です。", "No, thank you."),
    ("ちょっといいですか。 / はい。", "Sure."),
    ("なるほど、いくらですか。", "I see. How much is it?"),
]
SHORT_ANSWERS = [
    ("メールを読みましたか。 / はい、読みました。", "Yes, I did."),
    ("明日行きますか。 / いいえ、行きません。", "No, I won't."),
    ("魚は好きですか。 / はい、好きです。", "Yes, I do."),
    ("できますか。 / できます。", "Yes, I can."),
    ("エレベーターはありますか。 / はい、あります。", "Yes, there is."),
    ("沖縄に行ったことはありますか。 / ありません。", "No, I haven't."),
]
SET_EXPRESSIONS = [
    ("おつなぎします。", "I'll put you through."),
    ("SLAってどういう意味？", "What does SLA mean?"),
    ("昇進おめでとう！", "Congratulations on the promotion!"),
    ("大阪へようこそ。", "Welcome to Osaka."),
    ("来月のことですか。", "Do you mean next month?"),
    ("来週でお願いします。", "Next week, please."),
    ("夕食はどうする？", "What should we do about dinner?"),
]
ADVERBS = [
    ("どうしても行きたい。", "I really want to go."),
    ("私もそうしました。", "I did"),
    ("ちょっと質問があります。", "I have a question."),
    ("あまり好きじゃない。", "I don't like it very much."),
    ("もう少し時間が必要です。", "a little more time."),
    ("あと二日かかります。", "two more days."),
    ("だいたい二十分です。", "about 20 minutes."),
    ("必ず来てください。", "Please make sure to come."),
    ("きっと大丈夫。", "I'm sure it's okay."),
    ("いつもの店です。", "the usual"),
]
QUESTION_WORDS = [
    ("受付はどちらですか。", "Where is"),
    ("娘さんはいくつですか。", "How old is your daughter?"),
    ("いくつありますか。", "How many are there?"),
    ("空港までどのくらいですか。", "How far"),
    ("どのくらいの頻度で行きますか。", "How often do you go?"),
    ("何階ですか。", "What floor is it?"),
]


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


def last_turn(pipeline, dialogue):
    history = History()
    for position, text in enumerate(dialogue.split(" / ")):
        turn = Turn(text, speaker="AB"[position % 2])
        pipeline.run(turn, history)
    assert turn.status == "full", turn.warnings
    return turn.translation


@pytest.mark.parametrize(("dialogue", "english"), RESPONSES + SHORT_ANSWERS + SET_EXPRESSIONS)
def test_a_short_turn_is_said_as_english_says_it(pipeline, dialogue, english):
    assert last_turn(pipeline, dialogue) == english


@pytest.mark.parametrize(("dialogue", "words"), ADVERBS + QUESTION_WORDS)
def test_a_word_takes_the_sense_that_its_clause_gives_it(pipeline, dialogue, words):
    assert words in last_turn(pipeline, dialogue)


def test_an_answer_that_adds_something_is_said_in_full(pipeline):
    assert "yesterday" in last_turn(pipeline, "メールを読みましたか。 / はい、昨日読みました。")


def test_one_who_asks_for_something_in_reply_to_a_request_is_not_the_hearer(pipeline):
    assert last_turn(pipeline, "後払いでお願いできますか。 / 前払いをお願いしております。").startswith("We")
