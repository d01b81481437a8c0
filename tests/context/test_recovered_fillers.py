"""The filler itself is checked: a pronoun is often good English even when the wrong thing was recovered."""

import pytest

# Twins of the nine examples in section 3.4 of Kudo's report. DialTalk missed the fillers marked *.
TWINS = [
    ("パンフレットを郵送しましょうか。 / 郵送してください。", "郵送する obje パンフレット"),
    ("募集の締め切りを教えてください。 / もう締め切りました。", "締め切る obje 募集"),
    ("講座の代金を振り込んでください。 / 明日、振り込みます。", "振り込む obje 代金"),
    ("パスポートの番号を教えてください。 / ごめんなさい。今は持っていないんです。", "持つ obje パスポート"),  # *
    ("氏名と住所を伺いたいのですが。 / 佐藤です。住所は横浜です。", "COPULA agen 氏名"),
    ("店の名前を教えてください。ランチはいくらですか。 / 森食堂です。", "COPULA agen 名前"),
    ("店の名前を教えてください。ランチはいくらですか。 / 森食堂です。 / B: 九百円です。", "COPULA agen ランチ"),  # *
    ("講演会に出席できますか。会費はいくらですか。 / 千円です。誰でも参加できます。", "COPULA agen 会費"),  # *
    ("講演会に出席できますか。会費はいくらですか。 / 千円です。誰でも参加できます。", "参加する recp 講演会"),
    ("家賃を現金で払ってもいいですか。 / 小切手でお願いします。", "払う obje 家賃"),
    ("部屋を借りたいのですが。 / 住所と生年月日をお願いします。", "教える recp speaker"),
]

# One turn, the word and feature to look at, and two dialogues before it with what each should give.
PAIRS = [
    ("もう出かけました。", "出かける agen", "森さんは家ですか。", "森", "今、家ですか。", "speaker"),
    ("昨日退院しました。", "退院する agen", "お母様は元気ですか。", "she", "お父様は元気ですか。", "he"),
    ("大阪に住んでいます。", "住む agen", "妹さんはどこですか。", "she", "家はどこですか。", "speaker"),
    ("銀行で働いています。", "働く agen", "ご主人の仕事は何ですか。", "he", "仕事は何ですか。", "speaker"),
    ("明日戻ります。", "戻る agen", "林さんはいつ来ますか。", "林", "いつ来ますか。", "speaker"),
    ("咳があります。", "ある expr", "娘さんはどうしましたか。", "she", "今日は早いですね。", "speaker"),
    ("寝ています。", "寝る agen", "弟さんは何をしていますか。", "he", "日曜は何をしていますか。", "speaker"),
    ("とても忙しいです。", "忙しい agen", "奥さんは元気ですか。", "she", "仕事は順調ですか。", "speaker"),
    ("医者です。", "COPULA agen", "お兄さんの仕事は何ですか。", "he", "仕事は何ですか。", "speaker"),
    ("いつ帰りますか。", "帰る agen", "姉は留学しています。", "she", "私は留学しています。", "hearer"),
    ("どこに住んでいますか。", "住む agen", "兄は結婚しました。", "he", "先月結婚しました。", "hearer"),
    ("忙しいですか。", "忙しい agen", "祖母は店を始めました。", "she", "久しぶりに来ました。", "hearer"),
    ("まだ来ません。", "来る agen", "タクシーは来ましたか。", "タクシー", "森さんは来ましたか。", "森"),
    ("もう着きました。", "着く agen", "荷物は着きましたか。", "荷物", "駅に着きましたか。", "speaker"),
    ("はい、入りました。", "入る agen", "データは入りましたか。", "データ", "店に入りましたか。", "speaker"),
    ("行きたいと言っています。", "行く agen", "息子さんも来ますか。", "he", "娘さんも来ますか。", "she"),
    ("よく手伝ってくれます。", "手伝う agen", "ご主人は優しいですか。", "he", "娘さんは優しいですか。", "she"),
    ("高かったですか。", "高い agen", "時計を買いました。", "時計", "車を買いました。", "車"),
    ("おいしかったです。", "おいしい agen", "ケーキを食べましたか。", "ケーキ", "ワインを飲みましたか。", "ワイン"),
    ("もうすぐ届きます。", "届く agen", "本を注文しました。", "本", "手紙を送りました。", "手紙"),
    ("もう読みました。", "読む obje", "この記事は面白いですよ。", "記事", "メールを読みましたか。", "メール"),
    ("どこで買いましたか。", "買う obje", "この靴は軽いです。", "靴", "この傘は丈夫です。", "傘"),
    ("すぐ直します。", "直す obje", "パソコンが壊れました。", "パソコン", "報告書を直してください。", "報告書"),
    ("後で飲みます。", "飲む obje", "薬と書類を渡します。", "薬", "お茶と新聞を置きます。", "お茶"),
    ("貸してください。", "貸す obje", "新しい辞書を買いました。", "辞書", "カメラを持っています。", "カメラ"),
    ("五千円です。", "COPULA agen", "送料はいくらですか。", "送料", "家賃はいくらですか。", "家賃"),
    ("月曜日です。", "COPULA agen", "会議はいつですか。", "会議", "締め切りはいつですか。", "締め切り"),
    ("鈴木です。", "COPULA agen", "名前を教えてください。", "名前", "もしもし。", "speaker"),
    ("先月です。", "COPULA tense", "試合はいつでしたか。", "past", "写真はいつのですか。", "pres"),
    ("奈良です。", "行く tense", "どこに行きましたか。", "past", "どこに行きますか。", "pres"),
    ("メールでお願いします。", "送る obje", "地図を送りましょうか。", "地図", "写真を送りましょうか。", "写真"),
    ("それは便利ですね。", "それ antecedent", "アプリを作りました。", "アプリ", "自転車を買いました。", "自転車"),
    ("森さんは行きますか。", "森 refers", "森: 明日は祭りです。", "hearer", "林: 明日は祭りです。", "none"),
    ("鈴木さんは学生ですか。", "鈴木 refers", "鈴木と申します。", "hearer", "佐藤と申します。", "none"),
    ("手紙を読みました。", "手紙 marks", "手紙を書きました。", "given", "雨が降りました。", "none"),
    ("はい。", "after", "肉は食べないんですか。", "question negative", "肉は食べますか。", "question"),
    ("はい。", "after", "窓を開けましょうか。", "offer", "窓を開けてください。", "request"),
    ("結構です。", "after", "コーヒーはいかがですか。", "offer", "ここで待ってもいいですか。", "request"),
    ("大丈夫です。", "after", "袋は要りますか。", "offer", "足は痛いですか。", "question"),
    ("ええ。", "after", "映画を見ませんか。", "request", "映画を見ないんですか。", "question negative"),
]


@pytest.mark.parametrize(("dialogue", "expected"), TWINS)
def test_a_twin_of_the_reports_examples_recovers_its_filler(reader, dialogue, expected):
    reader.check(dialogue, expected)


@pytest.mark.parametrize(
    ("dialogue", "expected"),
    [
        ("窓を閉めて、電気を消してください。 / 閉めました。", "閉める agen speaker"),
        ("一緒に考えましょう。 / 今から走ります。", "走る agen speaker"),
        ("佐藤さんとは会いましたか。 / もう話しました。", "話す agen speaker"),
    ],
)
def test_a_person_in_the_question_does_not_take_over_the_answer(reader, dialogue, expected):
    reader.check(dialogue, expected)


@pytest.mark.parametrize(("turn", "claim", "one", "first", "other", "second"), PAIRS)
def test_the_same_turn_is_read_by_what_came_before(reader, turn, claim, one, first, other, second):
    after_one = reader.values(reader.last(f"{one} / {turn}"), claim)
    after_other = reader.values(reader.last(f"{other} / {turn}"), claim)
    assert first in after_one
    assert second in after_other
    assert after_one != after_other
