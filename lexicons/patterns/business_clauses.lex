# Frames of business talk that hold a whole clause, and sentences that are left unfinished.
@ act INFORM final
V:stem れればと => I was hoping to V:vp ; subject:speaker
V:stem られればと => I was hoping to V:vp ; subject:speaker
V:hon できればと => I was hoping to V:vp ; subject:speaker
V:te もらえればと => I was hoping you could V:vp ; subject:hearer object:speaker
V:hon いただければと => I was hoping you could V:vp ; subject:hearer object:speaker
V:stem れないかと => I was wondering if we could V:vp
V:stem られないかと => I was wondering if we could V:vp
V:te もらえないかと => I was wondering if you could V:vp ; subject:hearer object:speaker
V:hon いただけないかと => I was wondering if you could V:vp ; subject:hearer object:speaker
Nというのはちょっと => N would be a bit difficult
Pというのはちょっと => P would be a bit difficult
V:plain のはちょっと => I'd rather not V:vp ; subject:speaker
V:plain というのはちょっと => I'd rather not V:vp ; subject:speaker
@ act INFORM closing
V:plain のでは遅い => it's too late if V:now ; subject:we
V:plain のでは遅すぎる => it's too late if V:now ; subject:we
S とは言い切れない => I can't say for sure that S:s ; nouns-too
S と言っても過言ではない => it's no exaggeration to say that S:s ; nouns-too
S ことは承知している => I'm aware that S:s
S のは承知している => I'm aware that S:s
S と理解している => my understanding is that S:s ; nouns-too
S という認識だ => my understanding is that S:s ; nouns-too
S という理解だ => my understanding is that S:s ; nouns-too
S と認識している => my understanding is that S:s ; nouns-too
V:plain に越したことはない => it's best to V:vp
V:ta 甲斐がある => it was worth V:ing
V:ta かいがある => it was worth V:ing
@ act QUESTIONIF asks nouns-too
S という理解で合っているか => am I right in thinking that S:s
S という認識で合っているか => am I right in thinking that S:s
S という認識で間違いないか => am I right in thinking that S:s
S と考えていいか => can I assume that S:s
S と思っていいか => can I assume that S:s
@ act QUESTIONIF asks gapped=+
V:stem れることはないか => is there anything I can V:vp ; subject:speaker
V:hon できることはないか => is there anything I can V:vp ; subject:speaker
@ operator stative
V:vol かどうしようか迷う => X cannot decide whether to V:vp ; private
V:vol かどうしようか迷っている => X cannot decide whether to V:vp ; private
V:vol かどうしようか悩んでいる => X cannot decide whether to V:vp ; private
V:plain 時期に来ている => it be time to V:vp
V:plain 決心がつく => X decide to V:vp ; private momentaneous
V:plain 決心がつかない => X cannot bring Xself to V:vp ; private
V:plain という決定をする => X decide to V:vp ; momentaneous subject:we
V:plain 決定をする => X decide to V:vp ; momentaneous subject:we
V:plain 手間が省ける => it save the trouble of V:ing
V:plain 立場にある => X be in a position to V:vp ; private
V:plain 立場ではない => X be in no position to V:vp ; private
V:plain 立場にない => X be in no position to V:vp ; private
V:plain 方向で検討する => X consider V:ing ; activity subject:we
V:plain 方向で調整する => X arrange to V:vp ; activity subject:we
V:plain 方向で考えている => X be thinking of V:ing ; subject:we
N:time限りだ => X be for N only
N:time限りとなっている => X be for N only
@ link
V:plain かしないかに関係なく => whether or not V:now
S かないかに関係なく => whether or not S:now
S かないかにかかわらず => whether or not S:now
S かどうかは別として => whether or not S:now
S かどうかはともかく => whether or not S:now
V:te みて初めて => only after V:ing ; trailing
@ case
N:relativeにでも => N
@ act INFORM closing gapped=+
V:stem れることがあれば嬉しい => I'd be glad if there's anything I can V:vp ; subject:speaker
@ act QUESTIONREF asks
Nはいかがだったか => how was N
Nはどうだったか => how was N
@ operator
V:plain お手伝いをする => X help V:vp ; activity subject:speaker
V:plain お手伝いができる => X can help V:vp ; stative subject:speaker
V:plain 手伝いをする => X help V:vp ; activity
V:te みせる => X show you how to V:vp ; activity with:やる+使う+操作する subject:speaker
V:nai ように注意する => X take care not to V:vp ; activity private
V:plain ことも夢ではない => it be quite possible to V:vp ; stative
V:plain のも夢ではない => it be quite possible to V:vp ; stative
V:ta ほうが得だ => it be a better deal to V:vp ; stative
V:ta ほうがお得だ => it be a better deal to V:vp ; stative
V:plain ほうが得だ => it be a better deal to V:vp ; stative
@ link
V:te はいけないと思って => so as not to V:vp ; trailing
@ case front
N:time+event+activityを振り返って => looking back on N ; medial
N:time+event+activityを振り返ると => looking back on N
N:time+event+activityを振り返ってみると => looking back on N
N:time+event+activityを振り返ってみて => looking back on N ; medial
N:abstractは置いておいて => leaving N aside
Nは後で考えるとして => leaving N for later
Nは後回しにして => leaving N for later
@ case
Nのつもりで => as N:a
Nを中心に => mainly among N ; with:person
Nの大小を問わず => regardless of N:bare
Nの有無を問わず => with or without N:bare
Nの有無にかかわらず => with or without N:bare
Nの有無に関係なく => with or without N:bare
@ adnominal joins medial
Nやら => N and
@ adnominal
S かのような => as if S:s
@ act INFORM closing
V:stem なかったことにしておく => I'll pretend I didn't V:vp ; subject:speaker
Nに反対というわけではない => it's not that I'm against N
@
話を戻すと => to get back to the subject ; adv front
話を戻しますと => to get back to the subject ; adv front
考えようによっては => depending on how you look at it ; adv front
見方によっては => depending on how you look at it ; adv front
このようなことがないよう => so that this does not happen again ; adv
このようなことがないように => so that this does not happen again ; adv
このようなことのないよう => so that this does not happen again ; adv
同じことがないように => so that this does not happen again ; adv
できる限りのこと => everything I can ; noun pronoun bare
できるだけのこと => everything I can ; noun pronoun bare
何が問題かというと => the problem is ; conj
何が問題かと言うと => the problem is ; conj
若いうちから => from a young age ; adv
若いうちに => while you are young ; adv
思っている以上に => more than you think ; adv
@ link
S うちから => while S:now ; trailing
@ operator
V:stem なければならなくなる => X end up having to V:vp ; momentaneous subject:we
V:stem なければいけなくなる => X end up having to V:vp ; momentaneous subject:we
V:stem ないといけなくなる => X end up having to V:vp ; momentaneous subject:we
V:stem なくてはならなくなる => X end up having to V:vp ; momentaneous subject:we
V:stem ざるを得なくなる => X be forced to V:vp ; momentaneous passive subject:we
V:plain のはうんざりだ => X be tired of V:ing ; stative private
V:plain のはもううんざりだ => X be tired of V:ing ; stative private
V:plain のにうんざりする => X be tired of V:ing ; stative private
V:plain のはもう遅い => it be too late to V:vp ; stative
@ act INFORM closing
V:plain のも久しぶりだ => it's been a while since V:past ; subject:we
V:plain のは久しぶりだ => it's been a while since V:past ; subject:speaker
S かが勝負だ => it all comes down to S:wh ; embeds=+
@ QUESTIONIF
私にできることはありませんか => "Is there anything I can do?"
何か私にできることはありませんか => "Is there anything I can do?"
私に何かできることはありませんか => "Is there anything I can do?"
何か私にできることはありますか => "Is there anything I can do?"
僕にできることはありませんか => "Is there anything I can do?"
何か僕にできることはありませんか => "Is there anything I can do?"
僕に何かできることはありませんか => "Is there anything I can do?"
何か僕にできることはありますか => "Is there anything I can do?"
私たちにできることはありませんか => "Is there anything we can do?"
何か私たちにできることはありませんか => "Is there anything we can do?"
私たちに何かできることはありませんか => "Is there anything we can do?"
何か私たちにできることはありますか => "Is there anything we can do?"
私どもにできることはありませんか => "Is there anything we can do?"
何か私どもにできることはありませんか => "Is there anything we can do?"
私どもに何かできることはありませんか => "Is there anything we can do?"
何か私どもにできることはありますか => "Is there anything we can do?"
@ act INFORM final
Nがちょっと => I'm not so sure about N:the
@ link
V:ta ときでいいから => whenever V:now ; subject:hearer
V:ta ときでいいので => whenever V:now ; subject:hearer
V:ta ときで構わないので => whenever V:now ; subject:hearer
V:ta ときで結構なので => whenever V:now ; subject:hearer
@ operator stative
V:plain までが大変だ => it be hard to V:vp
V:plain のを嫌がらない => X not mind V:ing
V:plain つもりで言ったのではない => X not mean to V:vp ; private tense=past
@
そういうつもりで言ったんじゃありません => "I didn't mean it that way." ; INFORM
@ operator stative
S かにかかっている => it depend on S:wh ; nouns-too embeds=+
V:plain だけの時間がある => X have enough time to V:vp ; private
V:plain だけの余裕がある => X can afford to V:vp ; private
V:plain だけの予算がある => X have enough budget to V:vp ; subject:we
V:plain だけのお金がある => X have enough money to V:vp ; private
V:plain だけの力がある => X have the ability to V:vp ; private
@ link
S と思うと => when I think that S:s ; medial
V:nai と思ったら => I wondered why V:past , and ; neg=+ loose
V:ta お詫びとして => to apologize for V:ing
V:ta お詫びに => to apologize for V:ing
V:te もらったお礼に => to thank you for V:ing ; subject:hearer object:speaker
@ operator stative
S って連絡が来る => I hear that S:s ; nouns-too relayed=+
S って連絡がある => I hear that S:s ; nouns-too relayed=+
S と連絡が来る => I hear that S:s ; nouns-too relayed=+
S と連絡がある => I hear that S:s ; nouns-too relayed=+
S と返事が来る => I hear that S:s ; nouns-too relayed=+
S という返事が来る => I hear that S:s ; nouns-too relayed=+
S という返事がある => I hear that S:s ; nouns-too relayed=+
V:plain には遠い => it be too far to V:vp
V:plain には遠すぎる => it be too far to V:vp
V:plain には高すぎる => it be too expensive to V:vp
V:plain にはもったいない => it be too good to V:vp
V:plain には十分だ => it be enough to V:vp
V:plain ほどでもない => it be not worth V:ing
@ act INFORM closing
Nの可能性が高い => it's most likely N
@ PHATIC
そんなこと言われても => "You say that, but"
そんなことを言われても => "You say that, but"
@ INFORM
そういう言い方はないんじゃない => "That's no way to talk."
そんな言い方はないでしょう => "That's no way to talk."
@ link
S という理由だけで => just because S:s ; trailing nouns-too
S というだけで => just because S:s ; trailing nouns-too
@ case front
N:personが不在の間 => in N's absence
N:personが不在の間は => in N's absence
N:personが留守の間 => in N's absence
N:personが留守の間は => in N's absence
N:personの不在中 => in N's absence
N:personの不在中は => in N's absence
@ operator
V:stem そこねる => X miss the chance to V:vp ; momentaneous private
@
何度でも => as many times as necessary ; adv
何回でも => as many times as you like ; adv
あと一歩というところで => at the last minute ; adv
あと一歩のところで => at the last minute ; adv
話せば長くなるんですが => "It's a long story, but" ; PHATIC
話すと長くなるんですが => "It's a long story, but" ; PHATIC
話せば長くなるけど => "It's a long story, but" ; PHATIC
