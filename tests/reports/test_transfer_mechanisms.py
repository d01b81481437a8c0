"""Hasegawa's mechanisms, each with other nouns, verbs, tenses and polarities than his examples have."""

import pytest

from sltrans.turn import Turn

TABLES = {
    "questions": [
        ("分からないところがあったら、電話してください。", "if you have any questions"),
        ("分からないことがありますか。", "do you have any questions"),
        ("分からない部分がありました。", "i had a question"),
        ("分からないところはありません。", "i don't have"),
    ],
    "details": [
        ("詳しいことは知りません。", "don't know the details"),
        ("細かい点は昨日説明しました。", "explained the details"),
        ("詳しい内容を送ってください。", "the details"),
        ("詳しい地図を買った。", "detailed map"),
    ],
    "plans": [
        ("来週出発する予定です。", "to leave next week"),
        ("彼は出席しない予定です。", "doesn't plan to attend"),
        ("本を買う予定でした。", "to buy a book"),
    ],
    "instead": [
        ("部長の代わりに私が行きます。", "go instead of the manager"),
        ("肉の代わりに魚を食べた。", "ate fish instead of meat"),
        ("父の代わりに運転しなかった。", "didn't drive instead of my father"),
    ],
    "amounts": [
        ("手数料の20ドルを送ります。", "the fee of 20 dollars"),
        ("会費の3000円を払わなかった。", "didn't pay the membership fee of 3,000 yen"),
        ("カナダドルで、80ドルでした。", "was 80 canadian dollars"),
    ],
    "clause swap": [
        ("お気の毒ですが、試合は中止になりました。", "i'm sorry that the game was canceled"),
        ("お気の毒ですが、席はありません。", "i'm sorry that"),
        ("残念ですけど、彼は来ませんでした。", "i'm afraid he didn't come"),
        ("残念ですが、明日は行けません。", "i'm afraid i can't go"),
    ],
    "verbal nouns": [
        ("契約の更新をしました。", "renewed"),
        ("予約の変更はできません。", "can't change"),
        ("参加を希望しません。", "don't want to"),
    ],
    "idioms": [
        ("どういうご用件ですか。", "how can i help you"),
        ("どういったご用ですか。", "how can i help you"),
        ("彼の用件は何ですか。", "his business"),
    ],
    "empty roles": [
        ("明日発表します。", "i'll give a presentation"),
        ("彼は学会で発表しなかった。", "didn't give a presentation"),
        ("研究成果を発表しました。", "presented the research results"),
        ("政府は結果を発表した。", "announced the result"),
    ],
    "conditioned senses": [
        ("この講義は言語学を含みます。", "covers linguistics"),
        ("その授業は経済学を含まなかった。", "didn't cover economics"),
        ("宿泊料には朝食代が含まれています。", "is included in the room charge"),
        ("税金は料金に含まれていますか。", "included in the fee"),
        ("割引は利きません。", "isn't available"),
        ("三十分ほど見ておいたほうがいいです。", "should allow about 30 minutes"),
    ],
    "modals": [
        ("どこで待てばいいですか。", "where should i wait"),
        ("書類を出さなくてはならなかった。", "had to submit"),
        ("カードで払えません。", "can't pay"),
        ("妹は水泳をしたがっています。", "sister would like to swim"),
        ("彼は勉強をしたがらなかった。", "didn't want to study"),
    ],
}


@pytest.mark.parametrize(("japanese", "words"), [row for rows in TABLES.values() for row in rows])
def test_a_mechanism_holds_for_other_words(translator, japanese, words):
    result = translator.dialogue().translate(japanese)
    assert words in result.translation.lower()
    assert result.status == "full"


def act(translator, japanese, until="transfer:aspect"):
    return translator.dialogue().advance(Turn(japanese), until).sentences[0].fs["sem"]


@pytest.mark.parametrize(
    ("japanese", "force", "manner", "attd"),
    [
        ("こんばんは。", "PHATIC", "direct", "declarative"),
        ("ありがとう。", "EXPRESSIVE", "direct", "declarative"),
        ("いいえ。", "RESPONSE", "direct", "declarative"),
        ("雪が降った。", "INFORM", "direct", "declarative"),
        ("部屋を変えたいのですが。", "INFORM", "indirect", "declarative"),
        ("明日説明させていただきます。", "PROMISE", "direct", "declarative"),
        ("彼は来ますか。", "QUESTIONIF", "direct", "interrogative"),
        ("誰が来ますか。", "QUESTIONREF", "direct", "interrogative"),
        ("二名様ですね。", "QUESTIONCONF", "direct", "interrogative"),
        ("座ってください。", "REQUEST", "direct", "declarative"),
        ("窓を開けてもらえますか。", "QUESTIONIF", "indirect", "interrogative"),
    ],
)
def test_every_force_has_a_manner_and_an_attitude(translator, japanese, force, manner, attd):
    sem = act(translator, japanese)
    assert (sem["reln"], sem["manner"], sem["attd"]) == (force, manner, attd)


@pytest.mark.parametrize(
    ("japanese", "word"), [("ところで、彼は来ましたか。", "ところで"), ("しかし、私は行かない。", "しかし")]
)
def test_a_connective_is_raised_to_the_force(translator, japanese, word):
    sem = act(translator, japanese, "transfer:ift")
    assert [link["text"] for link in sem["links"]] == [word]
    assert "links" not in sem["obje"]


def test_transfer_packs_its_choices_for_generation_to_rank(translator):
    japanese = "彼に本を送った。"
    assert len(act(translator, japanese)["obje"]["entries"]) > 1
    turn = translator.dialogue().advance(Turn(japanese), nbest=6)
    assert any("sent him" in text for text in turn.alternatives)
    assert any("to him" in text for text in turn.alternatives)
