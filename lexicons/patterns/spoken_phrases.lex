# Phrases and small clauses of conversation whose parts do not add up to their meaning.

# Times
@ link
V:ta ばかりの頃 => back when V:past
V:ta ばかりのとき => just after V:past
V:te からというもの => ever since V:past ; since=+
@ adnominal
V:ta ばかりの => that V:past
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
簡単に => easily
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
N:placeでも => even in N
N:timeでも => even N ; weight:-1
N的に => in terms of N:bare
@ link
V:ta 中で => of all that V:past ; trailing among=+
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
V:te 困っている => - ; feature private
V:te いていい => PERMISSION ; told:hearer asked:speaker
V:te いてもいい => PERMISSION ; told:hearer asked:speaker
S にちがいない => CERTAINTY ; nouns-too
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
