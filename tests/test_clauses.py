"""How clauses are shaped and joined. Only the words that show the shape are fixed; `...` stands for any words."""

import pytest

ROWS = """
私が選んだのは赤い傘です。 => I chose ... umbrella
彼が休んだのは熱があったからです。 => because ... had a fever
売上を伸ばすことが目標です。 => goal is to
それは海外で働く機会です。 => to work
毎日乗るバスが来ません。 => bus I take
隣の人と知り合いになりました。 => got to know
間に合うように頑張ります。 => work hard to
予定通りに進んでいます。 => going as planned
友達はやっと本気を出した。 => got serious
彼が作った料理はおいしかった。 => he made ... good
名前を書くのを忘れていました。 => forgot to write
何を買えばいいか分かりません。 => what to buy
何が原因か知りません。 => what the cause is
荷物が届いたかどうか確認します。 => check if
会議がいつか分かりますか。 => Do you know when the meeting is?
猫が走っているのを見ました。 => cat running
報告したいことがあります。 => have something to report
質問がある方は、手を挙げてください。 => If you have
肉ですか、魚ですか。 => meat or fish?
道が混んでいたので遅れましたが、会議には出ました。 => . But
明日の予約ですが、変更できますか。 => About ... can
電車が止まって、困っています。 => stopped
駅を出るとき、傘をなくしました。 => When I left
先週から腰が痛いです。 => since last week
来週、大阪へ行くんです。 => I'm going to Osaka
知らせを聞いて驚きました。 => surprised to hear
友達が家まで送ってくれました。 => me ... home
祖母がセーターを買ってくれた。 => for me
兄に笑われた。 => My brother laughed
全員が知っているわけではない。 => Not everyone
高いものがいいとは限りません。 => necessarily
冷蔵庫には肉も野菜もありません。 => no ... or
先月より客が減りました。 => from last month
もう少しゆっくり話してください。 => more slowly
漢字が読めるようになりたい。 => want to be able to read
荷物が多すぎます。 => too m
店はもう閉まったみたい。 => looks like
どうして壊れたんだろう。 => I wonder why
"""
UNSAID = """
休んだほうがいいでしょう。 => probably
私も行きたいんですよね。 => right
英語も中国語も話せます。 => also
しかし、でも、高いです。 => but but
つまり、行かないということですね。 => so so
この靴は歩きやすい。 => I'm easy
"""


def rows(table):
    return [row.split(" => ") for row in table.strip().splitlines()]


@pytest.mark.parametrize(("japanese", "key_words"), rows(ROWS))
def test_a_clause_has_its_english_shape(assert_says, japanese, key_words):
    assert_says(japanese, key_words)


@pytest.mark.parametrize(("japanese", "needless"), rows(UNSAID))
def test_english_says_less(translator, japanese, needless):
    assert needless.lower() not in translator.translate(japanese).translation.lower()
