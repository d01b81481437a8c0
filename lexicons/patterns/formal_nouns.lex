# 分, 感じ, 次第 and の, where English has a conjunction or a pronoun. Model-written.
@ link
S 分だけ         => to the extent that S:s ; trailing
S 分、           => since S:s ; loose
V:plain という感じで => by V:ing ; trailing medial
V:plain 上では   => when V:ing
V:plain という意味では => in terms of V:ing
V:plain という点では => in terms of V:ing ; if:volitional
@ operator stative
N次第ということになる => X depend on N
N次第になる      => X depend on N
@ noun count abstract
同じの           => the same one
おなじの         => the same one
@ det wh
どんな感じの     => what kind of
どういう感じの   => what kind of
どのような感じの => what kind of
@ det
こんな感じの     => this kind of
そんな感じの     => that kind of
あんな感じの     => that kind of
@ adv
漏らさず         => without missing anything
漏らさずに       => without missing anything ; with:メモする+書く+記録する+伝える+報告する+確認する+聞く+記入する

# Clauses that name a source, a supposition or a point to come
@ case front
N:agentが言うには => according to N
N:agentが言うには、 => according to N
N:agentの言うことには => according to N
@ link medial
V:plain のでは   => if V:now ; conditional with:遅い+意味+困る+だめ+駄目+間に合う+無駄+もったいない+大変+足りる+疲れる

# Clauses that are asked about
@ act QUESTIONREF asks
V:plain ってどんな感じですか   => what's it like to V:vp
V:plain ってどんな感じ         => what's it like to V:vp ; final
V:plain のはどんな感じですか   => what's it like to V:vp
V:plain のってどんな感じですか => what's it like to V:vp
V:plain のってどんな感じ       => what's it like to V:vp ; final
V:plain というのはどんな感じですか => what's it like to V:vp
@ nominal abstract
V:te くれるかどうか       => WHETHER ; subject:other
V:te もらえるかどうか     => WHETHER ; subject:other
@ link trailing medial
S か不安で                => because I'm worried about S:wh ; embeds=+
S か心配で                => because I'm worried about S:wh ; embeds=+
S かどうか不安で          => because I'm worried about whether S:s
S かどうか心配で          => because I'm worried about whether S:s

# Concessions and grounds
@ link
S わりに                  => considering S:s ; trailing
S わりには                => considering S:s ; trailing
@ case front
Nを見る限り               => judging from N
Nを見る限りでは           => judging from N
Nを見た限り               => judging from N
Nを見た限りでは           => judging from N
Nを聞く限り               => judging from N
Nを聞く限りでは           => judging from N
Nを読む限り               => judging from N
@ adv front
何をするにも              => whatever you do
どこへ行くにも            => wherever you go
どこに行くにも            => wherever you go
おわかりのように          => as you can see
@ act QUESTIONIF asks
Nについて、その後いかがでしょうか => is there any update on N
Nについてその後いかがでしょうか   => is there any update on N
Nはその後いかがでしょうか         => is there any update on N
Nは、その後いかがでしょうか       => is there any update on N
Nですが、その後いかがでしょうか   => is there any update on N
Nの件、その後いかがでしょうか     => is there any update on N

# Options, facts and arrangements
V:plain という形でいいですか         => would it be okay to V:vp
V:plain 形でいいですか               => would it be okay to V:vp
@ act INFORM closing
V:plain 方法もある        => you can also V:vp ; subject:hearer
V:hon いただく方法もある  => you can also V:vp ; subject:hearer
V:te もらう方法もある     => you can also V:vp ; subject:hearer
V:plain とするか          => I guess I'll V:vp ; subject:speaker if:volitional
V:plain とするかな        => I guess I'll V:vp ; subject:speaker if:volitional
@ operator stative
S のも事実だ              => it be also true that S:s
S ことも事実だ            => it be also true that S:s
S のも確かだ              => it be also true that S:s
V:plain というわけにはいかない => ABILITY ; neg=+ private
S 点には注意が必要だ      => we need to keep in mind that S:s
S 点に注意が必要だ        => we need to keep in mind that S:s
S ことに注意が必要だ      => we need to keep in mind that S:s
@ act REQUEST
S 点にご注意ください      => please note that S:s
S 点に注意してください    => please note that S:s
S ことにご注意ください    => please note that S:s
S ことをご了承ください    => please note that S:s
S 点をご了承ください      => please note that S:s
@ adv front
聞いた感じでは            => from what I heard
見た感じでは              => from the look of it
話を聞いた感じでは        => from what I heard
話した感じでは            => from our conversation
@ act INFORM closing nouns-too
S という話は初めて聞いた  => this is the first I've heard that S:s
S という話は初耳だ        => this is the first I've heard that S:s
S というのは初めて聞いた  => this is the first I've heard that S:s
S というのは初耳だ        => this is the first I've heard that S:s
@ operator stative
S 可能性が出てきた        => there be now a chance that S:s ; foresees=+
S 可能性も出てきた        => there be now a chance that S:s ; foresees=+
@ link
V:ta 当時                 => when V:past ; medial
V:ta 当初                 => when V:past ; medial
@ adv front
結論としては              => in conclusion
@ operator stative
S かと思われる            => it seem that S:s ; nouns-too
S のではないかと思われる  => it seem that S:s
V:ba 済むという問題ではない => it be not enough just to V:vp
V:ba いいという問題ではない => it be not enough just to V:vp
S なんて、思ってもみなかった => I never imagined S:s ; backshift=+ nouns-too
S とは、思ってもみなかった => I never imagined S:s ; backshift=+ nouns-too

# The will to do a thing
@ operator private
V:plain 気をなくす        => X lose interest in V:ing ; momentaneous
V:plain 気がなくなる      => X lose interest in V:ing ; momentaneous
V:plain 気が失せる        => X lose interest in V:ing ; momentaneous
V:plain 気が起きない      => X not feel like V:ing ; stative
@ case
Nも含め                   => including N ; medial
