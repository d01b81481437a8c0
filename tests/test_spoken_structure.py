"""Structures of meetings and chat that English builds another way."""

import pytest

CASES = """
問題は、時間はあるけれど、人が足りないということです。 | the problem is | problem's
東にするか西にするか決めます。 | east or | and whether
かばんは軽いほうがいい。 | lighter bags are better | one
電車で通う学生もいます。 | some students | there
なんて親切な人なんだろう！ | what a kind person | probably
どんな映画を見ますか。 | do you watch | will
月に二回は外食します。 | twice a month | moon
プリンターが急に動かなくなった。 | suddenly stopped working | anymore
姉に早く起きろと言われた。 | my sister told me to | was told
それは犬みたいです。 | like a dog | for that
猫がいると聞いたことがある。 | I've heard | if
誰か説明してくれますか。 | can someone explain | you
どこに泊まろうかと思っています。 | wondering where to stay | ?
今タクシーだよ。 | I'm | it's
この店の強みは、朝から開いているということです。 | is that | means
この案は悪くないと思う。 | bad | blame
明日は雨、あさっては雪です。 | , and | for
"""


@pytest.mark.parametrize(("japanese", "wanted", "unwanted"), [row.split(" | ") for row in CASES.strip().splitlines()])
def test_a_spoken_structure(translator, japanese, wanted, unwanted):
    english = translator.translate(japanese).translation.lower()
    assert wanted.lower() in english
    assert unwanted not in english
