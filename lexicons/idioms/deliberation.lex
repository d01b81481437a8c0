# How people weigh things up in a meeting.

@ act
V:plain 感じでどうだか => how about V:ing ; QUESTIONREF asks subject:we
V:plain 感じはどうだか => how about V:ing ; QUESTIONREF asks subject:we
V:plain 形でどうだか => how about V:ing ; QUESTIONREF asks subject:we
V:plain 感じでいいか => should we just V:vp ; QUESTIONIF asks subject:we
V:plain 方向でいいか => shall we V:vp ; QUESTIONIF asks subject:we
V:plain 方向でいこう => let's V:vp ; REQUEST subject:we
V:plain 感じでいこう => let's V:vp ; REQUEST subject:we
@ feature
V:plain 感じになる => -
V:plain 感じにする => -
@ link
V:plain 感じで => V:same and ; sequence=+ medial
@ operator stative
S という声もある => there be also comments that S:s ; nouns-too
S という声が多い => there be many comments that S:s ; nouns-too
S という意見もある => there be also the view that S:s ; nouns-too

@ noun pronoun
そこ => that ; abstract with:決める+詰める+考える+検討する+確認する+話し合う+引っかかる+気になる+大事+重要+問題+ポイント+難しい+悩む+変える+直す+改善する+心配+分かる+わかる+任せる+こだわる
そのへん => that ; abstract with:決める+詰める+考える+検討する+確認する+話し合う+調べる+任せる+分かる+わかる+詳しい+大丈夫+難しい
その辺 => that ; abstract with:決める+詰める+考える+検討する+確認する+話し合う+調べる+任せる+分かる+わかる+詳しい+大丈夫+難しい
そのあたり => that ; abstract with:決める+詰める+考える+検討する+確認する+話し合う+調べる+任せる+分かる+わかる+詳しい+大丈夫+難しい
@ noun
別の話 => a separate issue ; abstract
また別の話 => a separate issue ; abstract
@ adv
なんかこう => kind of ; mid
こうなんか => kind of ; mid
いっそのこと => just ; mid
@ conj
それで言うと => on that note
そういう意味で言うと => in that sense
今の説明だと => from that explanation
今の話だと => from what you said
@ verb
X:{そこ+それ+これ+点+部分+言い方+言葉}が 引っかかる => X bother me ; stative
Xが Y:{そこ+それ+点+部分+話+内容+詳細+案+計画+条件}を 詰める => X work Y out
Xは イメージが 湧く => X can picture it ; stative private
Xは イメージが わく => X can picture it ; stative private
Xは イメージが つく => X can picture it ; stative private
話が 変わる => that change things ; stative
Xが Yを 持ち帰る => X take Y back ; with:検討する+相談する+確認する+社内
@
どうしようかなと思って => "I'm wondering what to do."
どうしようかなと思ってます => "I'm wondering what to do."
どうしようかなと思ってるんです => "I'm wondering what to do."
悪くはない => "It's not bad."
悪くはないんですけど => "It's not bad, but"
悪くはないんだけど => "It's not bad, but"
そうでもなかった => "Not really."
それはそうなんですけど => "That's true, but"
たしかにそうなんですけど => "That's true, but"
私からは以上なんですが => "That's all from me."
私からは以上ですが => "That's all from me."
