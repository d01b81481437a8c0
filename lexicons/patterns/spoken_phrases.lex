# Phrases and small clauses of conversation whose parts do not add up to their meaning.

# Times
@ link
V:te からというもの => ever since V:past ; since=+
@ adv past
何年か前に => a few years ago
何年か前 => a few years ago
何日か前に => a few days ago
何日か前 => a few days ago
何か月か前に => a few months ago
何ヶ月か前に => a few months ago
何週間か前に => a few weeks ago
何年も前に => years ago
@ adv
一度でいいから => just once
一回でいいから => just once
少しでいいから => just a little
ちょっとでいいから => just a little
間違って => by mistake
間違えて => by mistake ; with:押す+送る+消す+買う+注文する+削除する+入れる+捨てる
一度も => ever ; mid weight:-1
二重に => twice
世界中を => around the world
片手で => with one hand
両手で => with both hands
そこまで => that much
どこにでも => anywhere
結構な頻度で => quite often ; habit
全体で => in total
先着順に => on a first-come, first-served basis
@ conj
話をまとめると => to sum up
今の話をまとめると => to sum up
ここまでをまとめると => to sum up
これを見ると分かるように => as you can see
見て分かるように => as you can see
見れば分かるように => as you can see
ここにあるように => as you can see here
ここに書いてあるように => as it says here
ここに書いてある通り => as it says here
前にも言ったけど => like I said
前にも言ったが => like I said
さっきも言ったけど => like I said
さっきも言いましたが => as I said earlier
先ほども言いましたが => as I said earlier
私の場合 => in my case
私の場合は => in my case
僕の場合 => in my case
うちの場合 => in our case
当たり前だけど => obviously
当たり前ですけど => obviously
当たり前だが => obviously
当然ですが => obviously

# Degrees and comparisons
@ case
N:placeでも => in N ; also=+
Pと比べると => compared to P:any ; front
Pと比べて => compared to P:any
Pに比べると => compared to P:any ; front
Pに比べて => compared to P:any
N:timeでも => even N ; weight:-1
N的に => in terms of N:bare
@ link
V:ta 中で => of all that V:past ; trailing among=+
V:ta うちで => of all that V:past ; trailing among=+
V:ta 中では => of all that V:past ; trailing among=+
@ operator stative
V:plain こともない => - ; feature neg=+
V:ta こともない => - ; feature neg=+ experience=+ private
V:ta こともなかった => - ; feature neg=+ experience=+ private
V:ba よかったと思う => ADVICE ; subject:speaker tense=past
V:ba よかったと思っている => ADVICE ; subject:speaker tense=past
V:ba よかったと後悔している => ADVICE ; subject:speaker tense=past
V:plain ことが多いかな => usually V ; modifier habit final unless:question
V:ta 気がしない => I not feel like V:past
V:te 過ごす => X spend time V:ing ; activity
S という話をよく聞く => I often hear S:s ; nouns-too
S という話はよく聞く => I often hear S:s ; nouns-too
S かと聞かれる => I be asked S:wh ; nouns-too embeds=+ passive momentaneous
S という利点がある => it have the advantage that S:s
S というメリットがある => it have the advantage that S:s
S という欠点がある => it have the drawback that S:s
S というデメリットがある => it have the drawback that S:s
S か不思議だ => I wonder S:wh ; nouns-too embeds=+
S か気になる => I wonder S:wh ; nouns-too embeds=+
S か疑問だ => I wonder S:wh ; nouns-too embeds=+
S か謎だ => it be a mystery S:wh ; nouns-too embeds=+
V:te いていい => PERMISSION ; told:hearer asked:speaker
V:te いてもいい => PERMISSION ; told:hearer asked:speaker
@ act QUESTIONIF asks

@ noun
もう一匹 => the other one ; animal
もう一方 => the other one ; concrete
もう片方 => the other one ; concrete
@ noun pronoun
はっきりしたこと => anything definite ; abstract
確かなこと => anything for sure ; abstract if:neg
@ adj
Xは どうしようもない => X cannot help it ; private
@ verb
Xが 止まらなくなる => X cannot stop ; stative private

# Questions and complaints
@ act EXPRESSIVE
A:stem てすみません => sorry that A:s
A:stem てごめん => sorry that A:s
@ act QUESTIONIF asks
V:plain 方法はあるか => is there a way to V:vp
V:plain 方法はないか => is there a way to V:vp
V:plain 方法ってあるか => is there a way to V:vp
@ link trailing
V:plain など => such as V:ing ; medial
V:nai など => such as not V:ing ; medial
@ adnominal
@ operator stative
N済みになっている => X be marked as N:bare
@ conj
何であれ => whatever it is
誰であれ => whoever it is
どこであれ => wherever it is
どちらであれ => either way
@ adv
中古で => used
どんなふう => how ; wh
どんな風 => how ; wh
@ noun
無料期間 => the free trial ; period
再入荷 => restocking ; mass event
配達済み => delivered ; bare abstract
@ verb
Xは やり方が 分からない => X not know how to do it ; stative private
Xは 使い方が 分からない => X not know how to use it ; stative private
Xは 行き方が 分からない => X not know how to get there ; stative private
Xが 退会する => X cancel X's membership ; momentaneous
Xが 機種変更する => X change phones ; momentaneous
Xが 機種変する => X change phones ; momentaneous
X:thingが 再入荷する => X come back in stock ; momentaneous
Xは エラーコードが 出る => X get an error code* ; stative private
Y:concreteに 傷が ある => there be a scratch* on Y ; stative
Xが Y!:{領収書+請求書+明細+証明書+レシート}を 出す => X get Y ; if:able
X:{期限+賞味期限+消費期限+有効期限}が 過ぎる => X pass ; momentaneous
Xは 賞味期限が 切れる => X expire ; momentaneous

# Denials and half-denials
@ operator stative
V:vol とは思わない => X not feel like V:ing ; private
V:vol と思わない => X not feel like V:ing ; private
V:vol とは思わなかった => X not think of V:ing ; private tense=past
@ feature closing
V:ta のじゃないよ => - ; neg=+ tense=past
@ link loose medial
V:ta はいいけど => V:past , but
V:ta はいいが => V:past , but
@ det
世界一の => the world's best
日本一の => Japan's best
@ adv
何歳から => from what age ; wh
@ conj
そう言われてみれば => now that you mention it
そう言われると => now that you mention it
@ verb
Xが Yを 回転させる => X rotate Y
Xが Yを 作動させる => X get Y working
Xが Yを 機能させる => X make Y work
Xが Yを 点滅させる => X make Y blink
Xが Yを 連動させる => X link Y
Xが Yを 振動させる => X make Y vibrate
X:thingが 言うことない => X be perfect ; stative
