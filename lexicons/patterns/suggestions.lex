# Proposals, offers, advice and wishes.
@ act QUESTIONREF asks subject:hearer
V:ta ら                       => why don't you V:vp ; final if:question if:volitional
S:ta ら                       => what if S:now ; final if:question weight:-1
V:ba                          => why don't you V:vp ; final if:question
V:ta らどう                   => why don't you V:vp ; final
V:ta らどうかな               => why don't you V:vp
V:ta らどうだろう             => why don't we V:vp ; subject:we
V:ta らどうだろうか           => why don't we V:vp ; subject:we
V:ta らいかがだか             => why don't you V:vp
V:te はどう                   => how about V:ing ; final
V:te はどうかな               => how about V:ing
V:te はどうだろう             => how about V:ing
V:te はどうだろうか           => how about V:ing
V:te はいかがだろう           => how about V:ing
@ act QUESTIONREF asks subject:we
V:plain のはどう              => how about V:ing ; final
V:plain のはどうだろう        => how about V:ing
V:plain のはどうだろうか      => how about V:ing
V:plain のはいかがだろう      => how about V:ing
V:plain というのはどう        => how about V:ing ; final
V:plain というのはどうだか    => how about V:ing
V:plain というのはどうだろう  => how about V:ing
V:plain というのはどうだろうか => how about V:ing
V:plain というのはいかがだか  => how about V:ing
@ act QUESTIONREF asks offer=+
Nはどう                       => how about N ; final
Nはどうだろう                 => how about N
Nはいかが                     => how about N ; final
Nはいかがだろう               => how about N
Nなんてどう                   => how about N ; final
Nなんてどうだか               => how about N
Nなんてどうかな               => how about N
Nなんていかがだか             => how about N
Nなんかどう                   => how about N ; final
Nなんかどうだか               => how about N
Nとかどう                     => how about N ; final
Nとかどうだか                 => how about N
Nとかどうかな                 => how about N
Nとかはどうだか               => how about N
Nなどはどうだか               => how about N
Nなどはいかがだか             => how about N
Nなどいかがだか               => how about N
Nでもどう                     => how about N ; final
Nでもどうだか                 => how about N
Nでもいかがだか               => would you like N
Nでどう                       => how about N ; final
Nでどうだか                   => how about N
Nでどうかな                   => how about N
Nでどうだろうか               => how about N
Nでいかがだか                 => how about N
Nではいかがだか               => how about N
@ act QUESTIONIF asks
Nでいいか                     => is N okay
Nでもいいか                   => would N be okay
Nで大丈夫だか                 => is N okay
Nでも大丈夫だか               => would N be okay
Nでも構わないか               => would N be okay
Nでよかったか                 => was it N
Nでよかったか                 => was N okay ; with:これ+それ+あれ
Nで間違いないか               => is N correct
Nでお間違いないか             => is N correct
S ということでいいか          => so S:s , is that right ; nouns-too
S ということで間違いないか    => so S:s , is that correct ; nouns-too
S という理解でいいか          => am I right in thinking that S:s ; nouns-too
S という認識でいいか          => am I right in thinking that S:s ; nouns-too
@ act INFORM
Nでいい                       => N is fine ; closing
Nでもいい                     => N is fine ; closing any-one=+
Nで大丈夫だ                   => N is fine ; closing
Nでも大丈夫だ                 => N is fine ; closing any-one=+
Nで結構だ                     => N will be fine ; closing
Nで構わない                   => N is fine ; closing
Nでも構わない                 => N is fine ; closing any-one=+
@ act subject:we
V:plain ことにしよう          => let's V:vp ; REQUEST
V:plain としよう              => let's V:vp ; REQUEST final
V:nai ようにしよう            => let's try not to V:vp ; REQUEST
V:nai でおこう                => let's not V:vp ; REQUEST
V:plain のはやめよう          => let's not V:vp ; REQUEST
V:plain のやめよう            => let's not V:vp ; REQUEST
@ act INFORM subject:speaker
V:vol っと                    => I think I'll V:vp ; final
V:vol かしら                  => maybe I'll V:vp
V:vol かなって                => I was thinking of V:ing ; final
V:vol と思って                => I was thinking of V:ing ; final
V:vol かと思って              => I was thinking of V:ing ; final
V:vol かと                    => I was thinking of V:ing ; final

# Hopes and regrets
@ act INFORM
S:ta らいいな                 => I hope S:now
S:ta らいいね                 => I hope S:now
S:ba いいな                   => I hope S:now
S:ba いいのだが               => I hope S:now ; final
S:ba いいのだけど             => I hope S:now ; final
S:ta らいいのだが             => I hope S:now ; final
S:ta らいいのだけど           => I hope S:now ; final
S といいけど                  => I hope S:now ; final
S:ba いいのに                 => I wish S:past ; final
S:ta らいいのに               => I wish S:past ; final
S:ba なあ                     => I wish S:past ; final
S:ta らなあ                   => I wish S:past ; final
V:ba よかったのに             => ADVICE ; operator stative final subject:hearer tense=past
V:stem なければよかった       => ADVICE ; operator stative subject:speaker tense=past neg=+
V:ta らよかった               => ADVICE ; operator stative subject:speaker tense=past
V:plain のじゃなかった        => ADVICE ; operator stative final subject:speaker tense=past neg=+

# These are operators, since the sentence may go on after them.
@ operator stative private
V:vol かなと思う              => X be thinking of V:ing
V:vol かなと思っている        => X be thinking of V:ing
V:vol か迷っている            => X cannot decide whether to V:vp
V:vol かどうか迷っている      => X cannot decide whether to V:vp
V:plain かどうか迷っている    => X cannot decide whether to V:vp
S といいなと思う              => I hope S:now
S:ta らいいなと思う           => I hope S:now
S:ta らいいなと思っている     => I hope S:now
S:ba いいなと思う             => I hope S:now
S:ba いいなと思っている       => I hope S:now
S ことを願っている            => I hope S:now
S ことを願う                  => I hope S:now
S ことを祈っている            => I hope S:now
S ことを祈る                  => I hope S:now
S よう願っている              => I hope S:now
S よう祈っている              => I hope S:now
V:stem れたらと思う           => X be hoping to V:vp
V:stem られたらと思う         => X be hoping to V:vp
V:stem られればと思う         => X be hoping to V:vp
V:stem れればと思う           => X be hoping to V:vp
V:stem れたらと思っている     => X be hoping to V:vp
V:stem れればと思っている     => X be hoping to V:vp

# A wish put as a condition
@ operator stative
S と助かる                    => it would help if S:now
S:ta ら助かる                 => it would help if S:now
S と嬉しい                    => it would be great if S:past
S:ta ら嬉しい                 => it would be great if S:past
S:ba 嬉しい                   => it would be great if S:past
S とありがたい                => it would be great if S:past
S:ba ありがたい               => it would be great if S:past
S:ta らありがたい             => it would be great if S:past
S と困る                      => it would be a problem if S:past
S:te は困る                   => it would be a problem if S:past
S:ba 大丈夫だ                 => it be fine as long as S:now
S:ba 十分だ                   => it be enough if S:now
S:ba と思う                   => I hope S:now
S:ba と思っている             => I hope S:now
S:ta らと思う                 => I hope S:now
S:ta らと思っている           => I hope S:now
Nのほうがいい                 => X prefer N ; private
@ act
V:stem なよ                   => - ; REQUEST subject:hearer closing
V:stem な                     => - ; REQUEST subject:hearer final
S のではないか                => don't you think S:s ; QUESTIONIF asks closing if:question
Nとは何だか                   => what is N ; QUESTIONREF asks
Nとは何だろうか               => what is N ; QUESTIONREF asks
V:te もらえると               => if you could V:vp , that would be great ; REQUEST final subject:hearer object:speaker
Nでいいかな                   => is N okay ; QUESTIONIF asks final
Nでいいかなと思う             => I think N is fine ; INFORM
Nでいいと思う                 => I think N is fine ; INFORM
Nでいいかも                   => maybe N is fine ; INFORM closing
Nでいいかもしれない           => maybe N is fine ; INFORM
S とのことでいいか            => so S:s , is that right ; QUESTIONIF asks nouns-too
V:plain のじゃなかったか      => weren't you going to V:vp ; QUESTIONIF asks closing subject:hearer
V:plain のじゃなかったの      => weren't you going to V:vp ; QUESTIONIF asks closing subject:hearer

# Hopes, proposals and requests that are only thought aloud
@ operator stative private
S:ta らいいなと考えている => I hope S:now
S:ba いいなと考えている => I hope S:now
S:ta らと考えている => I hope S:now
S:ba と考えている => I hope S:now
S といいなと思っている => I hope S:now
S:ta らいいと思っている => I hope S:now
V:te はどうかと思う => I suggest V:ing
V:te はどうかと思っている => I suggest V:ing
V:te はどうかと考えている => I suggest V:ing
V:ta らどうかと思う => I suggest V:ing
S のではないかと考えている => I think S:s
S のではないかと思っている => I think S:s
S かと考えている => I think S:s ; nouns-too
@ act REQUEST subject:hearer object:speaker
V:te もらえないかと思って => I was wondering if you could V:vp ; final
V:te もらえないかと思う => I was wondering if you could V:vp
V:te もらえないかと思っている => I was wondering if you could V:vp
V:te もらえないかと考えている => I was wondering if you could V:vp
V:te もらえないかなと思って => I was wondering if you could V:vp ; final
V:te くれないかなと思って => I was wondering if you could V:vp ; final
V:hon いただけないかと思って => I was wondering if you could V:vp ; final
V:te もらえるといい => it would be good if you could V:vp
V:te もらえるといいかと => it would be good if you could V:vp ; final
V:te もらえるといいと思う => it would be good if you could V:vp
@ act
V:te みたら => why don't you V:vp ; QUESTIONREF asks final subject:hearer
S:ta ら => what if S:now ; QUESTIONREF asks final if:question unless:volitional
@ act INFORM closing
Nでいいのではないか => I think N is fine
Nでいいのではないかな => I think N is fine
@ act INFORM closing
Nもそうだ => the same goes for N
