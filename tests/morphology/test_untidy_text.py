"""Chat and speech as they are typed: each row is a turn and the key words of its English."""

import pytest


@pytest.mark.parametrize(
    ("japanese", "key_words"),
    [
        ("この前貸した傘どこ？", "umbrella ... lent"),
        ("雨降りそう。", "rain"),
        ("家出たところ。", "left home"),
        ("ワクワクする。", "excited"),
        ("イライラする。", "irritated"),
    ],
)
def test_a_word_that_the_tagger_misreads_is_found(assert_says, japanese, key_words):
    assert_says(japanese, key_words)


@pytest.mark.parametrize(
    ("japanese", "key_words"),
    [
        ("何見てんの、早く食べなよ。", "What ... ? ... Eat"),
        ("ひどい、誰がやったの？", "That's terrible. Who"),
        ("そういうわけではないんですが。", "not what I mean"),
        ("実はですね、まだ決まっていなくてですね。", "decided"),
        ("2時に、いや、5時に来てください。", "come at 5:00."),
        ("この案で問題ないか、部長に確認します。", "check ... if"),
        ("ちなみにですが、明日は休みです。", "By the way, "),
    ],
)
def test_a_turn_is_divided_as_it_was_meant(assert_says, japanese, key_words):
    assert_says(japanese, key_words)


@pytest.mark.parametrize(
    ("japanese", "key_words"),
    [
        ("ミスター・ブラウンが来ました。", "Mr. Brown"),
        ("株式会社サンライズの者です。", "Sunrise Co., Ltd."),
        ("松本次長が来ました。", "Deputy Manager Matsumoto"),
    ],
)
def test_a_name_keeps_its_parts(assert_says, japanese, key_words):
    assert_says(japanese, key_words)


@pytest.mark.parametrize(
    ("japanese", "unwanted"),
    [
        ("寂しくなるなあ。", "don't"),
        ("パンや卵を買った。", "is"),
        ("明日からですね、分かりました。", "from tomorrow, okay"),
    ],
)
def test_lookalikes_are_left_alone(translator, japanese, unwanted):
    assert unwanted not in translator.translate(japanese).translation.lower()
