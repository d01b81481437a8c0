"""Talk at work: figures, parties, dealings and set phrases."""

import pytest

MARGINS = """
会員が三割増えました。 | increased by 30%
シェアが三割に増えました。 | to 30%
単価を五十円下げます。 | by 50 yen
四時以降が空いています。 | free after 4:00
四時以降なら大丈夫です。 | okay after 4:00
四時以降、連絡します。 | let you know after 4:00
明日の午前中に送ります。 | you tomorrow morning
開始が二十分遅れています。 | by 20 minutes
五分遅れます。 | I'll be five minutes late
こちらは三百円安いです。 | 300 yen cheaper
二日早く着きました。 | two days earlier
注文が先週より減りました。 | from last week
少し安くなりました。 | a little cheaper
"""
AMOUNTS = """
予算はどのくらい残っていますか。 | how much budget do we have left
期間はどのくらいかかりますか。 | how long does it take?
苦情が何件も届いています。 | many complaints have arrived.
応募者は三十人でした。 | there were 30 applicants
半分しか終わっていません。 | only half done
これで三回目です。 | the third time
"""
PARTIES = """
書類はそちらが用意しますか。 | you
向こうも事情を知っています。 | they
詳細は担当者からご説明します。 | the person in charge will explain
急ぐように伝えます。 | tell them to
私と課長の二名で参ります。 | with the section manager
倉庫は神戸にあります。 | is in Kobe
出口はどこにありますか。 | where is the exit
"""
DEALINGS = """
来週の予定について説明します。 | explain next week's
発表が来月にずれました。 | slipped to next month
この仕事を後輩に引き継ぎます。 | hand over
やっと予算が下りました。 | came through
仕様が固まりました。 | finalized
後輩を育てています。 | training
会議が押しています。 | running late
改善の余地があります。 | room for improvement
今は承認待ちです。 | waiting for approval
確認に時間がかかっています。 | taking a while
書類は箱に入れてあります。 | in the box
"""
PHRASES = """
通常どおり営業します。 | as usual
今日のうちに送ります。 | today
窓を開けてもかまいませんか。 | do you mind if I
金曜日のご都合はいかがですか。 | work for you
資料はご確認いただけましたか。 | did you get a chance to check
早く送ったほうが喜ばれます。 | if you send
"""
ROWS = [
    row.split(" | ") for table in (MARGINS, AMOUNTS, PARTIES, DEALINGS, PHRASES) for row in table.strip().split("\n")
]


@pytest.mark.parametrize(("japanese", "words"), ROWS)
def test_business_talk_reads_as_english(translator, japanese, words):
    assert words.lower() in translator.translate(japanese).translation.lower()
