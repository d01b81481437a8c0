# What was meant, expected or barely escaped.
@ operator stative
V:plain ところだった => almost V ; modifier tense=past with:忘れる+転ぶ+死ぬ+遅れる+乗り遅れる+遅刻する+落とす+落ちる+ぶつかる+間違える+騙す+だます+なくす+寝過ごす+乗り過ごす+見逃す+見落とす+溺れる+ひく+轢く
V:ta つもりになる => X think V:past ; private
V:ta つもりでいる => X think V:past ; private
V:ta 気になる => X feel like V:past ; private
V:plain はずじゃなかった => X be supposed to V:vp ; neg=+ tense=past
V:plain 頃だ => it be about time V:past ; final
N:personじゃあるまいし => X be N:a ; neg=+ final subject:hearer
@ adv
あとどのくらいで => how soon ; wh
あとどれくらいで => how soon ; wh
どのくらい前に => how far in advance ; wh unless:past+continuing
どれくらい前に => how far in advance ; wh unless:past+continuing
@
こんなはずじゃなかった => "It wasn't supposed to be like this."
好きでも嫌いでもない => "I don't like or dislike it."
どういうつもり => "What do you think you're doing?"
どういうつもりなの => "What do you think you're doing?"
どういうつもりですか => "What do you mean by this?"
何回言ったら分かるの => "How many times do I have to tell you?"
何度言ったら分かるの => "How many times do I have to tell you?"
そう言われても困ります => "I don't know what to tell you."
そんなこと言われても困る => "I don't know what to tell you."
何が何だか分からない => "I have no idea what's going on."
@ adv
ただ => free ; if:predicate
@ noun pronoun
どちらも => either ; if:neg
どっちも => either ; if:neg
@ verb
Xが Y:personを びっくりさせる => X scare Y ; momentaneous
Xが Y:personを 安心させる => X reassure Y ; momentaneous
Xが Y:personを がっかりさせる => X disappoint Y ; momentaneous
Xが Y:personを 心配させる => X worry Y ; momentaneous
Xが Y:personを 怒らせる => X make Y angry ; momentaneous
Xが Yに 診てもらう => X get checked (by Y) ; momentaneous private
Xは Yが 分かってくる => X start to understand (Y) ; achievement private
