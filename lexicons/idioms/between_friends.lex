# Set turns and endings of plain-style chat. Model-written.
@ act QUESTIONIF asks subject:hearer nouns-too
S って言ってなかったっけ => didn't you say S:s
S って言ってなかった => didn't you say S:s ; final if:question
@ act QUESTIONIF asks subject:speaker
V:te いこうか => shall I V:vp on the way ; with:買う
@ act INFORM
N:durationぶりくらいだ => it has been about N
N:durationぶりくらい => it has been about N ; final
N:durationぶりくらいじゃない => it has been about N , right ; final
@ INFORM
なんでもいいけど => "Anything is fine, but"
何でもいいけど => "Anything is fine, but"
どこでもいいけど => "Anywhere is fine, but"
いつでもいいけど => "Any time is fine, but"
どっちでもいいけど => "Either is fine, but"
特にないけど => "Nothing in particular, but"
特にないですけど => "Nothing in particular, but"
特にないですが => "Nothing in particular, but"
@ RESPONSE
全然変わってないね => "You haven't changed at all."
全然変わらないね => "You haven't changed at all."
それは自業自得でしょ => "That's your own fault."
自業自得でしょ => "That's your own fault."
私のもあげる => "You can have some of mine."
安全運転でよろしく => "Drive safely."
安全運転でね => "Drive safely."
@ QUESTIONIF if:question
ちゃんと寝てる => "Are you getting enough sleep?"
ちゃんと寝れてる => "Are you getting enough sleep?"
ちゃんと食べてる => "Are you eating properly?"
疲れてるんじゃない => "Maybe you're tired?"
今度遊びに行っていい => "Can I come over sometime?"
遊びに行っていい => "Can I come over?"
@ adv
天気予報では => according to the forecast ; front
天気予報だと => according to the forecast ; front
予報では => according to the forecast ; front
予報だと => according to the forecast ; front
@ verb
Xが 適当に 理由を つける => X make up an excuse ; achievement
Xは Yが 頭に 入らない => X can not take (Y) in ; stative private weight:1
