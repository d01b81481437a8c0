# Wishes, duties, permission, guesses and hearsay.
@ operator stative
V:stem たい             => WANT ; private
V:stem たいと思う       => WANT ; private polite=+
V:stem たいと思っている => WANT ; private
V:stem たいと考えている => WANT ; private polite=+
V:stem たがる           => WANT ; subject:other
V:plain つもりだ        => X be going to V:vp ; private
V:plain つもりだった    => X intend to V:vp ; private tense=past
V:plain 予定だ          => X plan to V:vp ; private
V:plain 予定だ          => X be scheduled to V:vp ; with:thing
V:vol と思う            => X be going to V:vp ; private
V:vol と思っている      => X be thinking of V:ing ; private
V:vol かと思う          => X be thinking of V:ing ; private
V:vol かと思っている    => X be thinking of V:ing ; private
V:vol と考えている      => X be thinking of V:ing ; private
V:vol とする            => TRY ; activity
V:plain ようにする      => X try to V:vp | X make sure to V:vp ; activity private
V:plain ことにする      => X decide to V:vp ; momentaneous private
V:plain ことになる      => FUTURE
V:plain ことになっている => X be supposed to V:vp
V:plain ようになる      => X start to V:vp | X come to V:vp ; momentaneous

V:plain ことができる    => ABILITY ; voice:potential
V:plain ことはできる    => ABILITY ; voice:potential
V:plain こともできる    => ABILITY ; voice:potential also=+
V:plain ことが可能だ    => ABILITY ; voice:potential
V:plain ことは可能だ    => ABILITY ; voice:potential
V:plain ことも可能だ    => ABILITY ; voice:potential also=+
V:stem かねる           => ABILITY ; neg=+ subject:speaker

S:stem なければならない => OBLIGATION ; private strict=+
S:stem なければいけない => OBLIGATION ; private
S:stem なければだめだ   => OBLIGATION ; private
S:stem なくてはならない => OBLIGATION ; private strict=+
S:stem なくてはいけない => OBLIGATION ; private
S:stem ないといけない   => OBLIGATION ; private
V:stem ないとならない   => OBLIGATION ; private
S:stem ないとだめだ     => OBLIGATION ; private
V:stem なければ         => OBLIGATION ; subject:speaker final
V:stem なくては         => OBLIGATION ; subject:speaker final
V:stem ないと           => OBLIGATION ; subject:speaker final
V:stem ざるを得ない     => OBLIGATION ; private
V:nai わけにはいかない  => OBLIGATION ; private
V:plain わけにはいかない => ABILITY ; neg=+ private
V:stem なくてもいい     => OBLIGATION ; neg=+ told:hearer asked:speaker
V:stem なくていい       => OBLIGATION ; neg=+ told:hearer asked:speaker
V:plain 必要がある      => X need to V:vp ; told:we asked:speaker
V:plain 必要はある      => X need to V:vp ; told:hearer asked:speaker
V:plain 必要もある      => X need to V:vp ; told:we asked:speaker also=+

V:te もいい             => PERMISSION ; told:hearer asked:speaker
V:te いい               => PERMISSION ; told:hearer asked:speaker
V:te も構わない         => PERMISSION ; told:hearer asked:speaker
V:te も大丈夫だ         => PERMISSION ; told:hearer asked:speaker
V:te も結構だ           => PERMISSION ; told:hearer asked:speaker
V:te はいけない         => PROHIBITION ; told:hearer asked:speaker
V:te はならない         => PROHIBITION ; told:hearer asked:speaker
V:te はだめだ           => PROHIBITION ; told:hearer asked:speaker

V:plain べきだ          => ADVICE ; told:we asked:we
V:plain べき            => ADVICE ; told:we asked:we
V:ta ほうがいい         => ADVICE ; told:hearer asked:speaker
V:plain ほうがいい      => ADVICE ; told:hearer asked:speaker
V:nai ほうがいい        => ADVICE ; told:hearer asked:speaker neg=+
V:ba いい               => ADVICE ; told:hearer asked:speaker
V:ta らいい             => ADVICE ; told:hearer asked:speaker
V:ba よかった           => ADVICE ; subject:speaker tense=past
V:plain といい          => ADVICE ; told:hearer asked:speaker
S といいね              => I hope S:now ; act INFORM
S といいな              => I hope S:now ; act INFORM
S といいのだが          => I hope S:now ; act INFORM final
S といいのだけど        => I hope S:now ; act INFORM final

S かもしれない          => MAYBE ; nouns-too
S かも                  => MAYBE ; nouns-too closing
S 可能性がある          => MAYBE
S はずだ                => EXPECTATION
S はずがない            => CERTAINTY ; neg=+
S に違いない            => CERTAINTY ; nouns-too
S だろう                => - ; feature guess=+
S ようだ                => it seem S:s
Nのようだ               => X seem like N | X look like N
S みたいだ              => it look like S:s
A:stem みたいだ         => it look like A:s | it seem that A:s
Nみたいだ               => X be like N | X look like N
S らしい                => it seem that S:s ; nouns-too
S っぽい                => it look like S:s
S そうだ                => I hear S:s
S とのことだ            => I hear that S:s ; nouns-too
S ということだ          => that mean S:s | it mean that S:s ; nouns-too
S ということだか        => do you mean S:s ; act QUESTIONIF asks nouns-too
S のだって              => I hear S:s ; final
V:stem そうだ => it look like V:s ; foresees=+
V:stem そうだ => X be likely to V:vp ; if:adnominal
A:stem そうだ           => X look A:adj | X sound A:adj
S ような気がする        => I feel like S:s
S 気がする              => I feel like S:s
S わけではない          => it be not that S:s
S のではない            => it be not that S:s

V:ta ことがある         => - ; feature experience=+ private
V:ta ことはある         => - ; feature experience=+ private
V:ta ことある           => - ; feature experience=+ private
V:plain ことがある      => sometimes V ; modifier habit
V:plain こともある      => sometimes V ; modifier habit
V:ta ばかりだ           => just V ; modifier tense=past
V:ta ところだ           => just V ; modifier tense=past recent=+
V:plain ところだ        => X be about to V:vp ; private
V:te いるところだ       => - ; feature aspt=continuing

V:stem やすい           => X be easy to V:vp
V:stem にくい           => X be hard to V:vp
V:stem づらい           => X be hard to V:vp
V:stem 始める           => X start V:ing | X begin to V:vp | X start to V:vp ; momentaneous
V:stem 続ける           => X keep V:ing | X continue to V:vp ; activity
V:stem 終わる           => X finish V:ing ; momentaneous
V:stem 忘れる           => X forget to V:vp ; momentaneous private
V:stem に行く           => X go to V:vp ; activity
V:stem に来る           => X come to V:vp ; momentaneous
V:stem すぎる           => V too much ; modifier
A:stem すぎる           => too A ; modifier
V:stem 直す             => V again ; modifier
V:stem 方               => WHETHER ; nominal abstract via=to asks=how
