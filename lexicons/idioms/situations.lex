# Phrases that name a situation, where English says it otherwise.
本当のこと => the truth ; noun abstract
@ adv
留守の間   => in my absence
留守中に   => in my absence
勝手に     => by itself ; with:割れる+動く+消える+開く+閉まる+切れる+壊れる+止まる+始まる+落ちる+変わる+再起動する
