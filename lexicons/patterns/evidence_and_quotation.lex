# Hearsay, impressions, quotation and embedded questions.
@ operator stative
S と思われる                  => it seem that S:s ; nouns-too
S と考えられる                => it seem that S:s ; nouns-too
S と言われている              => it be said that S:s ; nouns-too relayed=+
S とされている                => it be said that S:s ; nouns-too
S という話だ                  => I hear S:s ; nouns-too
S という噂だ                  => there be a rumor that S:s ; nouns-too
S というわけだ                => that be why S:s ; nouns-too
S ように思う                  => I feel like S:s
S ように思える                => it seem that S:s
S ように思われる              => it seem that S:s
S ように見える                => it look like S:s
S ように感じる                => it feel like S:s
S ように聞こえる              => it sound like S:s
S 感じがする                  => it feel like S:s
S ような感じがする            => it feel like S:s
S ような感じだ                => it be like S:s
S 気もする                    => I also feel like S:s
S ような気もする              => I also feel like S:s
S かと存じます                => I believe S:s ; nouns-too
S と存じます                  => I believe S:s ; nouns-too
S かなと思っている            => I think S:s ; nouns-too
S なと思う                    => I think S:s
S のではと思う                => I think S:s
S のだと思う                  => I think S:s
S 模様だ                      => it appear that S:s
S 様子だ                      => it look like S:s
S ためだ                      => that be because S:s
V:plain ためだ                => it be to V:vp
V:ta ためだ                   => that be because V:past
S からだろう                  => that be because S:s ; guess=+
Nのおかげだ                   => X be thanks to N
Nのせいだ                     => X be because of N
Nっぽい                       => X seem like N:a
V:stem そうにない             => X be unlikely to V:vp
V:stem そうもない             => X be unlikely to V:vp
V:stem そうにもない           => X be unlikely to V:vp
V:stem そうになる             => almost V ; modifier
S:stem なさそうだ             => it not seem like S:s
A:stem さそうだ               => X look A:adj | X sound A:adj
A:stem がる                   => X seem A:adj ; subject:other
V:ta 覚えがある               => X remember V:ing ; private
V:ta 覚えはある               => X remember V:ing ; private
V:plain ように言われる        => X be told to V:vp ; private passive momentaneous
V:plain よう言われる          => X be told to V:vp ; private passive momentaneous
V:plain ように頼まれる        => X be asked to V:vp ; private passive momentaneous
V:plain ように言う            => X tell Y to V:vp ; voice:causative momentaneous
V:plain よう言う              => X tell Y to V:vp ; voice:causative momentaneous
V:plain ように伝える          => X tell Y to V:vp ; voice:causative momentaneous
V:plain よう伝える            => X tell Y to V:vp ; voice:causative momentaneous
V:plain ように頼む            => X ask Y to V:vp ; voice:causative momentaneous
V:plain よう頼む              => X ask Y to V:vp ; voice:causative momentaneous
V:plain ように勧める          => X advise Y to V:vp ; voice:causative momentaneous
@ act INFORM
S って                        => I hear S:s ; final
V:stem たって                 => I hear V:past ; final
S とのこと                    => I'm told S:s ; final nouns-too
S なんて                      => I can't believe S:s ; final nouns-too
S とは                        => I can't believe S:s ; final
S なんて信じられない          => I can't believe S:s ; nouns-too
S とは信じられない            => I can't believe S:s ; nouns-too
S なんて知らなかった          => I didn't know S:s ; backshift=+ nouns-too
S とは知らなかった            => I didn't know S:s ; backshift=+ nouns-too
S って知らなかった            => I didn't know S:s ; backshift=+ nouns-too
S なんて思わなかった          => I never thought S:s ; backshift=+ nouns-too
S とは思わなかった            => I didn't think S:s ; backshift=+ nouns-too
S とは思ってもみなかった      => I never imagined S:s ; backshift=+ nouns-too
@ act QUESTIONIF asks
S って知っているか            => did you know S:s ; nouns-too
V:stem たって知っているか     => did you know V:past
S って知っていたか            => did you know S:s ; nouns-too
V:stem たって知っていたか     => did you know V:past
V:stem たって本当だか         => is it true that V:past
S のを知っていたか            => did you know S:s
S ことを知っていたか          => did you know S:s
S って本当だか                => is it true that S:s ; nouns-too
S って本当                    => is it true that S:s ; nouns-too final
S というのは本当だか          => is it true that S:s ; nouns-too
S ということ                  => do you mean S:s ; nouns-too final if:question
S ということだろうか          => do you mean S:s ; nouns-too
@ nominal abstract
S なんて                      => FACT ; medial
S っての                      => FACT ; medial
S か否か                      => WHETHER ; nouns-too
S かどうかということ          => WHETHER ; nouns-too
S かというの                  => WHETHER ; nouns-too medial
@ link
S かというと                  => as to S:wh ; nouns-too embeds=+
S かといえば                  => as to S:wh ; nouns-too embeds=+
V:plain とか                  => V:same and ; medial sequence=+
@ adnominal
S との                        => that S:s
S かという                    => of S:wh ; embeds=+
S かについての                => about S:wh ; embeds=+

# Reported requests and worries
@ operator private momentaneous passive
V:stem ろと言われる           => X be told to V:vp
V:te と言われる               => X be asked to V:vp
V:te ほしいと言われる         => X be asked to V:vp
V:te くださいと言われる       => X be asked to V:vp
V:te くれと言われる           => X be asked to V:vp
V:te ほしいと頼まれる         => X be asked to V:vp
V:te くれと頼まれる           => X be asked to V:vp
V:nai ように言われる          => X be told not to V:vp
V:vol と誘われる              => X be invited to V:vp
@ operator stative
S のではないかと心配だ        => I be worried that S:s
S のではないかと不安だ        => I be worried that S:s
S:stem ないか心配だ           => I be worried that S:s
V:nai ように言う              => X tell Y not to V:vp ; voice:causative momentaneous
V:nai ように伝える            => X tell Y not to V:vp ; voice:causative momentaneous
V:nai ようになる              => - ; feature neg=+ anymore=+

# Rumours and sounds
@ act QUESTIONIF asks
S という話は本当だか => is it true that S:s ; nouns-too
S という噂は本当だか => is it true that S:s ; nouns-too
@ operator stative
S という話を聞いた => I hear that S:s ; tense=past nouns-too
S という話を聞いている => I hear that S:s ; nouns-too
S という話を聞いていた => I hear that S:s ; tense=past nouns-too
V:plain 音がする => I can hear V:ing
V:plain 音が聞こえる => I can hear V:ing
V:plain 声がする => I can hear V:ing
V:plain 声が聞こえる => I can hear V:ing
V:plain 匂いがする => I can smell V:ing
S と書いてある => it say S:s ; nouns-too
S と書かれている => it say S:s ; nouns-too
S と表示される => it say S:s ; nouns-too
S と表示されている => it say S:s ; nouns-too
S ようには思えない => I not think S:s
S ようには見えない => it not look like S:s
S ということを意味する => that mean S:s ; nouns-too
V:plain なと言われる => X be told not to V:vp ; private passive momentaneous
@ act QUESTIONIF asks nouns-too closing
S ということだね => so S:s
S というわけだね => so S:s
S ということだよね => so S:s , right
@ link loose nouns-too medial subject:hearer
V:stem たいとのことですので => since you would like to V:vp
S とのことですので => since S:s
S ということですので => since S:s
S とのことですが => you said S:s , but
@ operator stative
V:vol という話になっている => we be planning to V:vp
V:vol という話になった => we decide to V:vp ; tense=past
V:vol ということになった => we decide to V:vp ; tense=past
V:stem なそうだ => it not look like V:s ; operator stative

# How someone looks while doing something
A:stem そうに => - ; feature use=adverbial
N:periodらしい => typical of N:bare ; adnominal medial
N:personらしくない => X be like N ; operator stative neg=+
@ operator stative
S とも思わない => I not think S:s
S という噂がある => there be a rumor that S:s
Nのような気がする => X feel like N
@ act QUESTIONREF asks
Nは何と読むか => how do you read N
Nって何て読むの => how do you read N
Nは何と発音するか => how do you pronounce N
@ act QUESTIONIF asks closing nouns-too
S というわけか => so S:s
@ operator stative nouns-too
S と信じられている => it be believed that S:s
S と考えられている => it be thought that S:s
S と思われている => it be thought that S:s
S と報じられている => it be reported that S:s
S と予想されている => it be expected that S:s
