# Necessity, possibility, plans and partial negation.
@ operator stative
V:plain しかない              => X have no choice but to V:vp ; private
V:plain ほかない              => X have no choice but to V:vp ; private
V:plain ほかはない            => X have no choice but to V:vp ; private
V:plain よりほかない          => X have no choice but to V:vp ; private
V:stem なければだめ           => OBLIGATION ; subject:hearer final
V:stem なくてはだめだ         => OBLIGATION ; told:hearer asked:speaker
V:stem ないとまずい           => X had better V:vp ; private
V:stem ないと困る             => X need to V:vp ; private
V:stem なければと思う         => OBLIGATION ; subject:speaker
V:stem なければと思っている   => X keep meaning to V:vp ; subject:speaker
V:stem なくても大丈夫だ       => OBLIGATION ; neg=+ told:hearer asked:speaker
V:stem なくて大丈夫だ         => OBLIGATION ; neg=+ told:hearer asked:speaker
V:stem なくても構わない       => OBLIGATION ; neg=+ told:hearer asked:speaker
V:stem なくても結構だ         => OBLIGATION ; neg=+ told:hearer asked:speaker
V:stem なくて結構だ           => OBLIGATION ; neg=+ told:hearer asked:speaker
V:stem なくて済む             => OBLIGATION ; neg=+ private
V:stem ずに済む               => OBLIGATION ; neg=+ private
V:plain ことはない            => never V ; modifier
V:plain 必要ない              => X need to V:vp ; neg=+ told:hearer asked:speaker
V:plain までもない            => there be no need to V:vp
V:plain には及ばない          => there be no need to V:vp
V:te 構わない                 => PERMISSION ; told:hearer asked:speaker
V:te 結構だ                   => PERMISSION ; told:hearer asked:speaker
V:te も問題ない               => PERMISSION ; told:hearer asked:speaker
V:te も差し支えない           => PERMISSION ; told:hearer asked:speaker
V:te も平気だ                 => PERMISSION ; told:hearer asked:speaker
V:ta らだめだ                 => PROHIBITION ; told:hearer asked:speaker
V:ta らいけない               => PROHIBITION ; told:hearer asked:speaker
V:plain ものではない          => ADVICE ; neg=+ subject:hearer if:volitional
V:te はいられない             => X cannot afford to V:vp ; private
V:te いられない               => X cannot afford to V:vp ; private
V:te ばかりはいられない       => X cannot just keep V:ing ; private
V:plain どころではない        => X be in no position to V:vp ; private
V:plain わけにもいかない      => ABILITY ; neg=+ private
V:stem ずにはいられない       => X cannot help V:ing ; private
V:nai ではいられない          => X cannot help V:ing ; private
V:stem ようがない             => there be no way to V:vp
V:stem ようもない             => there be no way to V:vp
V:stem がたい                 => X be hard to V:vp
V:stem 得る                   => ABILITY
V:stem かねない               => MAYBE
V:plain 恐れがある            => MAYBE
S 可能性もある                => MAYBE ; also=+
S 可能性はある                => MAYBE
S 可能性が高い                => it be likely that S:s
S 可能性は低い                => it be unlikely that S:s
S 可能性が低い                => it be unlikely that S:s
S 場合がある                  => MAYBE
S 場合もある                  => MAYBE
S かもわからない              => MAYBE ; nouns-too
V:plain ことできる            => ABILITY ; voice:potential
V:plain ことってできる        => ABILITY ; voice:potential
V:plain のは可能だ            => ABILITY ; voice:potential
V:plain のは無理だ            => ABILITY ; neg=+ private
V:plain ことは不可能だ        => it be impossible to V:vp
V:stem っこない               => there be no way V:s
S わけがない                  => there be no way S:s
S わけない                    => there be no way S:s
S はずはない                  => CERTAINTY ; neg=+
S はずない                    => CERTAINTY ; neg=+
Nのはずだ                     => X should be N
S に決まっている              => of course S:s ; act INFORM nouns-too
S に相違ない                  => CERTAINTY ; nouns-too
V:plain まい                  => - ; feature neg=+ guess=+

# Plans and decisions
V:plain つもりでいる          => X plan to V:vp ; private
V:plain つもりはない          => X have no intention of V:ing ; private
V:plain つもりはなかった      => X mean to V:vp ; private neg=+ tense=past
V:plain つもりじゃなかった    => X mean to V:vp ; private neg=+ tense=past
V:ta つもりだ                 => I think V:past
V:plain 気はない              => X have no intention of V:ing ; private
V:plain 気がない              => X have no intention of V:ing ; private
V:plain 気がある              => X be willing to V:vp ; private
V:plain 気になれない          => X feel like V:ing ; private neg=+
V:plain 気になる              => X feel like V:ing ; private
V:plain 気がしない            => X feel like V:ing ; private neg=+
V:stem たい気分だ             => X feel like V:ing ; private
V:stem たくなる               => WANT ; private
V:stem たいものだ             => WANT ; private polite=+
V:stem たいところだ           => WANT ; private polite=+
V:stem たいなと思う           => WANT ; private polite=+
V:stem たいなと思っている     => WANT ; private polite=+
V:stem たいかなと思う         => WANT ; private polite=+
V:stem たいと存じます         => WANT ; private polite=+
V:stem たく存じます           => WANT ; private polite=+
V:stem たいと思って           => WANT ; private final
V:stem たくて                 => WANT ; private final tense=past
V:plain 予定がある            => X have plans to V:vp ; private
V:plain 予定はある            => X have plans to V:vp ; private
V:plain 予定でいる            => X plan to V:vp ; private
V:plain 予定になっている      => X be scheduled to V:vp
V:plain 予定となっている      => X be scheduled to V:vp
V:plain 見込みだ              => X be expected to V:vp
V:plain ことになった          => X be going to V:vp ; private
V:plain こととなる            => FUTURE
V:plain ことにしている        => X make it a rule to V:vp ; private
V:plain ようにしている        => X try to V:vp ; private
V:plain ことに決める          => X decide to V:vp ; momentaneous private
V:plain ようになっている      => X be designed to V:vp
V:stem なくなる               => - ; feature neg=+ anymore=+
V:plain 羽目になる            => X end up V:ing ; momentaneous private
V:plain 形になる              => FUTURE
V:plain 形だ                  => - ; feature
V:plain 余裕がない            => X cannot afford to V:vp ; private
V:plain 余裕はない            => X cannot afford to V:vp ; private

# Partial and double negation
S というわけではない          => it be not that S:s ; nouns-too
S ということではない          => it be not that S:s ; nouns-too
S というものではない          => it be not necessarily true that S:s
S とは言えない                => I cannot say S:s ; nouns-too
S と言える                    => you can say S:s ; nouns-too
S とは思えない                => I not think S:s ; nouns-too
S とは限らない                => necessarily S ; modifier neg=+ nouns-too
S とも限らない                => it be not certain that S:s
V:stem ないとも限らない       => MAYBE
S:stem ないこともない => - ; feature guess=+ private
S:stem ないことはない         => - ; feature guess=+
S:stem なくもない             => kind of S ; modifier
V:plain ものか                => there be no way V:s ; final subject:speaker
V:te も仕方がない             => there be no point in V:ing
V:te も仕方ない               => there be no point in V:ing
V:te もしょうがない           => there be no point in V:ing
V:te も無駄だ                 => it be no use V:ing
V:te も意味がない             => there be no point in V:ing
S のも無理はない              => it be no wonder S:s
S のも当然だ                  => it be no wonder S:now
S のは当然だ                  => it be only natural that S:s
V:nai でいい                  => OBLIGATION ; neg=+ told:hearer asked:speaker
V:nai で済む                  => OBLIGATION ; neg=+ private
V:nai でいる                  => - ; feature neg=+ aspt=continuing
V:nai でおく                  => - ; feature neg=+

# Plans not to act
V:nai つもりだ                => X plan to V:vp ; private neg=+
V:nai 予定だ                  => X plan to V:vp ; private neg=+
V:nai ことにする              => X decide not to V:vp ; momentaneous private
V:nai ことにしている          => X make it a rule not to V:vp ; private
V:nai ことになる              => FUTURE ; neg=+
V:nai ことになった            => FUTURE ; neg=+
V:nai ことになっている        => X be supposed to V:vp ; neg=+
V:nai ようにする              => X try not to V:vp ; activity private
V:nai ようにしている          => X try not to V:vp ; private
V:nai ことがある              => sometimes V ; modifier habit neg=+
V:nai こともある              => sometimes V ; modifier habit neg=+
V:nai ことが多い              => often V ; modifier habit neg=+
V:nai 場合がある              => MAYBE ; neg=+
V:stem れそうだ               => ABILITY ; voice:potential told:speaker asked:hearer guess=+
V:stem れそうにない           => ABILITY ; voice:potential told:speaker asked:hearer guess=+ neg=+
V:stem れそうもない           => ABILITY ; voice:potential told:speaker asked:hearer guess=+ neg=+
V:stem れなくなる             => ABILITY ; voice:potential told:speaker asked:hearer neg=+ anymore=+
V:stem られなくなる           => ABILITY ; voice:potential told:speaker asked:hearer neg=+ anymore=+
V:stem れるようになる         => ABILITY ; voice:potential told:speaker asked:hearer by-now=+
V:stem られるようになる       => ABILITY ; voice:potential told:speaker asked:hearer by-now=+
V:te もらうしかない           => OBLIGATION ; subject:hearer
V:te もらうことになる         => X need to V:vp ; subject:hearer

# Leave given as a favour asked
V:te もらって大丈夫だ         => PERMISSION ; subject:hearer
V:te もらっても大丈夫だ       => PERMISSION ; subject:hearer
V:te もらって構わない         => PERMISSION ; subject:hearer
V:te もらっても構わない       => PERMISSION ; subject:hearer
V:te もらって結構だ           => PERMISSION ; subject:hearer
V:te もらっていい             => PERMISSION ; subject:hearer
V:hon いただいて大丈夫だ      => PERMISSION ; subject:hearer
V:hon いただいて構わない      => PERMISSION ; subject:hearer
V:hon いただいても構わない    => PERMISSION ; subject:hearer
V:hon いただいて結構だ        => PERMISSION ; subject:hearer
V:hon いただくことになる      => X need to V:vp ; subject:hearer
V:hon いただく必要がある      => X need to V:vp ; subject:hearer
V:stem れかねる               => ABILITY ; neg=+ subject:speaker
V:hon できかねる              => ABILITY ; neg=+ subject:speaker
V:ta はずだ                   => I be sure V:past
S のに越したことはない        => it be best if S:now

# Duties, chances and decisions said of nouns and adjectives
Nでなければならない => X have to be N
Nでなければいけない => X have to be N
Nでないといけない => X have to be N
Nじゃないとだめだ => X have to be N
Nである必要がある => X need to be N
S:nai こともある => sometimes S ; modifier habit neg=+
S:nai 場合もある => MAYBE ; neg=+
S ケースがある => sometimes S ; modifier habit
S ケースもある => sometimes S ; modifier habit
S ケースが多い => often S ; modifier habit
V:plain ケースはある => ever V ; modifier habit if:question
S ということになる => that mean S:s ; nouns-too
S ということになった => it be decided that S:s ; tense=past nouns-too
V:vol と思っているところだ => X be thinking of V:ing ; private
V:vol かと思っているところだ => X be thinking of V:ing ; private
V:vol かと考えている => X be thinking of V:ing ; private
V:vol かなと考えている => X be thinking of V:ing ; private
V:vol としている => X be trying to V:vp
V:stem たいと思っているところだ => WANT ; private
V:stem たいなと考えている => WANT ; private polite=+
V:stem たいと考える => WANT ; private polite=+

# Things to do: the verb's object is the thing.
@ operator stative private gapped=+ unless:object
V:stem たいことがある => X have something to V:vp
V:plain ことがたくさんある => X have a lot to V:vp
V:plain ことがいっぱいある => X have a lot to V:vp
V:plain ことがない => X have nothing to V:vp ; with:やる+する+話す+言う
V:stem なければならないことがある => X have something to V:vp
V:stem たいことがたくさんある => X have a lot to V:vp
@ act QUESTIONIF asks subject:speaker gapped=+
V:stem れることはあるか => is there anything I can V:vp
V:stem れることがあるか => is there anything I can V:vp
V:hon できることはあるか => is there anything I can V:vp
@ operator
Nではなくなる => X be no longer N
Nでなくなる => X be no longer N

@ operator stative
V:stem なくてかまわない => OBLIGATION ; neg=+ told:hearer asked:speaker
V:vol と思ったことがある => X think about V:ing ; private experience=+
V:vol と思ったこともある => X think about V:ing ; private experience=+
V:vol と思ったことはある => X think about V:ing ; private experience=+
V:plain 決心をする => X make up X's mind to V:vp ; momentaneous private
V:plain 決意をする => X make up X's mind to V:vp ; momentaneous private
@ operator stative
V:ta ほうがよさそうだ => ADVICE ; told:we asked:speaker
S のももっともだ => it be no wonder S:s
S のはもっともだ => it be no wonder S:s
S のも不思議ではない => it be no wonder S:s
V:stem さえすればいい => X only have to V:vp ; told:hearer asked:speaker
V:plain だけの価値がある => it be worth V:ing
V:plain 覚悟ができている => X be prepared to V:vp ; private
V:plain 覚悟はできている => X be prepared to V:vp ; private
V:plain 用意がある => X be ready to V:vp ; private
V:plain 場合ではない => this be no time to V:vp
V:te いる場合ではない => this be no time to V:vp
@ feature
V:plain ことはする => -
V:plain ようなことはする => -
@ operator stative
S ことは言うまでもない => it go without saying that S:s
S のは言うまでもない => it go without saying that S:s
V:plain のに忙しい => X be busy V:ing
V:plain 気分ではない => X not feel like V:ing ; private
V:plain 気にはなれない => X not feel like V:ing ; private
V:plain 気にならない => X not feel like V:ing ; private
@ operator stative private gapped=+
V:plain ことは何もない => X have nothing to V:vp ; if:volitional
V:plain ことが何もない => X have nothing to V:vp
V:plain ものは何もない => X have nothing to V:vp
V:plain ものが何もない => X have nothing to V:vp
@ operator stative tense=past
V:plain ところだった => X be about to V:vp ; private with:出かける+出発する+電話する+出る+帰る+寝る+始める+行く+食べる+言う+書く+送る+連絡する
V:stem そうだった => X be about to V:vp ; with:泣く+倒れる+死ぬ+落ちる+吐く+溺れる+沈む+消える+壊れる
@ operator stative private
V:plain 用意ができている => X be ready to V:vp
V:plain 準備ができている => X be ready to V:vp
V:plain 準備はできている => X be ready to V:vp
V:plain ほか仕方がない => X have no choice but to V:vp
V:plain より仕方がない => X have no choice but to V:vp
V:plain よりほかに仕方がない => X have no choice but to V:vp
V:plain よりほかはない => X have no choice but to V:vp
@ modifier habit
V:plain ことはまずない => hardly ever V
V:plain ことはほとんどない => hardly ever V
