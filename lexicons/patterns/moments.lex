# ところ and its kin: the moment at which something else happens, and what is seen or heard happening.
@ link
V:vol としたところに => just as I was about to V:vp ; subject:speaker
V:vol としたところで => just as I was about to V:vp ; subject:speaker
V:vol としたところへ => just as I was about to V:vp ; subject:speaker
V:vol とした時に => when I tried to V:vp ; subject:speaker
V:te いるところへ => just as V:now ; aspt=continuing sequence=+
@ operator stative
V:plain のが聞こえる => I can hear V:ing
V:plain のが見える => I can see V:ing
V:te くれてもいいじゃない => X could at least V:vp ; subject:hearer object:speaker closing
V:te くれてもいいのに => X could at least V:vp ; subject:hearer object:speaker final
V:te くれてもいいでしょう => X could at least V:vp ; subject:hearer object:speaker closing
V:stem なくてもいいでしょう => OBLIGATION ; neg=+ subject:hearer closing
V:stem なくてもいいじゃない => OBLIGATION ; neg=+ subject:hearer closing
@ link trailing
V:stem もしないで => without even V:ing
V:stem もせずに => without even V:ing
V:stem もせず => without even V:ing ; medial
@ feature
@ act
Nでもいかが => would you like N ; QUESTIONREF asks final offer=+
@ adv
見たところ => from the look of it ; front
見た感じ => from the look of it ; front
ちょうどいいところに => at just the right time
一言も => a word ; if:neg
ひとことも => a word ; if:neg
あれだけ => so much
@ verb
Xが いい ところに 来る => X come at a good time ; momentaneous subject:hearer
Xが 歩いて帰る => X walk home ; achievement
Xが 走って帰る => X run home ; achievement
Xが 歩いて来る => X walk here ; achievement
Xが Yに 歩いて通う => X walk (to Y) ; dynamic
@
やればできるじゃん => "See, you can do it!"
やればできる => "You can do it if you try."
というのは冗談です => "Just kidding."
というのは冗談で => "Just kidding,"
会えなくて寂しい => "I miss you."
これだけあれば十分です => "This is plenty."
私なんかまだまだです => "I still have a long way to go."
@ act
S ならごめん => sorry if S:s ; EXPRESSIVE subject:hearer
S ならごめんなさい => I'm sorry if S:s ; EXPRESSIVE subject:hearer
S ならすみません => I'm sorry if S:s ; EXPRESSIVE subject:hearer
Nのどこがいいの => what is so good about N ; QUESTIONREF asks final
Nのどこが好きか => what do you like about N ; QUESTIONREF asks
Nのどこが好きなの => what do you like about N ; QUESTIONREF asks final
Nのどこが悪いか => what is wrong with N ; QUESTIONREF asks
Nのどこが悪いの => what is wrong with N ; QUESTIONREF asks final
V:te どのくらい => how long has it been since V:past ; QUESTIONREF asks final if:question
V:te どれくらい => how long has it been since V:past ; QUESTIONREF asks final if:question
S とよく言われる => people often tell me S:s ; INFORM nouns-too subject:speaker closing
S ってよく言われる => people often tell me S:s ; INFORM nouns-too subject:speaker closing
@ adv degree comparative
一回り => a size
もう一回り => a size
ひと回り => a size
@ feature
@ operator stative
V:plain ところがある => X have somewhere to V:vp ; private closing with:行く+寄る+泊まる
V:plain と分かる => X can tell by V:ing ; subject:hearer closing with:見る+聞く+読む+触る+比べる+調べる
