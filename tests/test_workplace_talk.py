"""Calls, meetings and reports: the words that each kind of sentence must have in English."""

import pytest

REPORTED = """
無理だと言われました。 | I was told that
取引先から待ってほしいと言われました。 | asked me to wait
課長が、会議を延期したいと言いました。 | manager said
来週は休むとお伝えください。 | please tell them
新しい店はまだ開いていないそうです。 | I hear
誰も来てくれないかと思った。 | I thought no one would come
"""
FIGURES = """
利用者が三倍になりました。 | tripled
世界で二番目に大きい市場です。 | second biggest
七割の学生が賛成しました。 | 70% of
転職して二年が経ちました。 | two years since
二百社以上の企業が参加しました。 | 200 companies
資料はほとんどありません。 | almost no
社員が二人増えました。 | two more employees
"""
CLAUSES = """
最大の理由は費用です。 | reason is
コピーで大丈夫ですので、送ってください。 | is fine, so
請求書はいつ送ってもらえますか。 | when can you send
彼らは何をしてくれるんですか。 | what do they do
まだ連絡できていません。 | haven't been able to
忘れないようにメモします。 | so I don't forget
一番の強みは、対応が早いという点です。 | is that
私が選んだのではありません。 | not that
どうすれば時間を減らせるか考えます。 | about how
"""
VERBS = """
意見を計画に反映させます。 | reflect
品質を向上させたいです。 | improve
この案には将来性があります。 | is promising
"""
ROWS = [row.split(" | ") for table in (REPORTED, FIGURES, CLAUSES, VERBS) for row in table.strip().splitlines()]


@pytest.mark.parametrize(("japanese", "words"), ROWS)
def test_a_sentence_has_its_english_words(translator, japanese, words):
    result = translator.translate(japanese)
    assert words.lower() in result.translation.lower()
    assert result.status == "full", result.warnings
