# How speech joins, hedges and reports its clauses.

# Corrections and openings
@ link loose medial
S というか => S:s , or rather ; nouns-too closing
S というかさ => S:s , or rather ; nouns-too
S わけで => S:s , and
S わけですけど => S:s , but
S のはいいけど => while it is fine that S:s
S かと思うと => S:s , and then
S ってのに => even though S:s
S とはいっても => even though S:s ; nouns-too
S と言っても => even though S:s ; nouns-too
@ link
S として => assuming S:now ; medial
V:plain としたら => if V:now ; conditional
S かで言うと => if you ask S:wh ; nouns-too embeds=+
S かで言ったら => if you ask S:wh ; nouns-too embeds=+
S かで言えば => if you ask S:wh ; nouns-too embeds=+
S かと言われたら => if you ask S:wh ; nouns-too embeds=+
S かと言われると => if you ask S:wh ; nouns-too embeds=+
S かと聞かれたら => if you ask S:wh ; nouns-too embeds=+
S かによって => depending on S:wh ; nouns-too embeds=+ trailing
S かどうかによって => depending on whether S:s ; nouns-too trailing
S ことを考えると => considering that S:s
S ことを考えれば => considering that S:s
S ことを考えたら => considering that S:s
S という意味で => in the sense that S:s ; trailing nouns-too
S という意味では => in the sense that S:s ; nouns-too
S という点で => in that S:s ; trailing nouns-too
S という点では => in that S:s ; trailing nouns-too
S という前提で => assuming S:now ; trailing nouns-too
S 分には => as long as S:now
V:te いる通り => as V:s ; aspt=continuing
@ case front
Nのことを考えると => considering N
Nを考えると => considering N
Nを考えれば => considering N
Nを考えたら => considering N
Nを考慮すると => considering N
Nについて言えば => as for N
Nに関して言えば => as for N
Nについて言うと => as for N
Nに関して言うと => as for N
Nという意味では => in terms of N:bare
Nという点では => in terms of N:bare
N:personに言わせれば => according to N
N:personに言わせると => according to N

# Hedges at the end
@ operator stative
S という気がする => I feel like S:s ; nouns-too
S という気はする => I feel like S:s ; nouns-too
S という気もする => I also feel like S:s ; nouns-too
S 気はする => I feel like S:s
S ような気はする => I feel like S:s
S かなという気がする => I feel like S:s ; nouns-too
S かなという気はする => I wonder S:wh ; nouns-too embeds=+
S かなという気もする => I also feel like S:s ; nouns-too
S のではないかという気がする => I feel like S:s
S のではないかという気もする => I also feel like S:s
S のではないかなという気がする => I feel like S:s
S という感じがする => it feel like S:s ; nouns-too
S 感じはする => it feel like S:s
S かなという感じだ => I guess S:s ; nouns-too
S かなって感じだ => I guess S:s ; nouns-too
S みたいな感じだ => it be like S:s
S という印象だ => I get the impression that S:s ; nouns-too
S のではないかなと思っている => I think S:s
S かと思っている => I think S:s ; nouns-too
S かもと思う => I think S:s ; nouns-too guess=+
S なと思っている => I think S:s
S なと感じる => I feel like S:s
S という話がある => there be talk that S:s ; nouns-too
S という話が出る => there be talk that S:s ; nouns-too
S という問題がある => there be the problem that S:s ; nouns-too
S かという問題がある => there be the question of S:wh ; nouns-too embeds=+
S かという問題だ => it be a question of S:wh ; nouns-too embeds=+
S かの問題だ => it be a question of S:wh ; nouns-too embeds=+
S かという話だ => it be a question of S:wh ; nouns-too embeds=+
S かによる => it depend on S:wh ; nouns-too embeds=+
S かにもよる => it depend on S:wh ; nouns-too embeds=+
S か次第だ => it depend on S:wh ; nouns-too embeds=+
S かどうかによる => it depend on whether S:s ; nouns-too
S かどうか次第だ => it depend on whether S:s ; nouns-too
S というのもある => it be partly because S:s ; nouns-too
S というのがある => it be partly because S:s ; nouns-too
S というだけだ => it be just that S:s ; nouns-too
S ようなものだ => it be like S:s
S というようなことだ => it be like S:s ; nouns-too
S ことは間違いない => there be no doubt that S:s
S のは間違いない => there be no doubt that S:s
S のは事実だ => it be true that S:s
S ことは事実だ => it be true that S:s
S のは本当だ => it be true that S:s
V:plain のもありだ => we can also V:vp
V:plain のもいい => it would also be nice to V:vp
V:plain のも手だ => we can also V:vp
V:plain という手がある => we can always V:vp
V:stem すぎだ => V too much ; modifier aspt=continuing
A:stem すぎだ => too A ; modifier
S:stem なくてはならなくなる => OBLIGATION ; private
@ act INFORM
S のじゃないかなと => I think S:s ; final
S 気が => I feel like S:s ; final
S ということ => that means S:s ; final unless:question nouns-too
S かなという => I think S:s ; final nouns-too
N:food+drink+media+sport+animal+person+place+time+quantity+colourかな => N , I guess ; closing unless:question

# What a noun is about
@ adnominal
S といった => that S:s
S というような => that S:s
S かといった => of S:wh ; embeds=+ nouns-too
S かみたいな => of S:wh ; embeds=+ nouns-too
S かどうかという => of whether S:s ; nouns-too
S かどうかの => of whether S:s ; nouns-too
Nというような => like N
Nっぽい => like N:a ; medial
Nみたいな感じの => like N
Nをテーマにした => with a N:compound theme ; medial

# Openers that announce a whole clause
@ conj
私が言いたいのは => what I mean is
私の言いたいのは => what I mean is
僕が言いたいのは => what I mean is
言いたいのは => what I mean is
私が言いたいことは => what I mean is
何が言いたいかというと => what I mean is
私が言っているのは => what I'm saying is
なぜかと言うと => because
どうしてかというと => because
なんでかというと => because
どういうことかというと => what I mean is
どちらかと言うと => if anything
ことによると => maybe
私の理解では => as I understand it
私の経験では => in my experience
私の記憶では => as I remember it
皆さんご存じの通り => as you all know
皆さんご存じのように => as you all know
皆さんお分かりのように => as you can see
お分かりのように => as you can see
見ての通り => as you can see
そうでないと => otherwise
そうじゃないと => otherwise
そうだとしたら => if so
そうだとすると => if so
それでもって => and
目下のところ => at the moment
結局のところ => in the end
@
思ったんだけど => "I was thinking."
思ったんですけど => "I was thinking."
思ったんですが => "I was thinking."
はは => "haha"

@ noun pronoun
このくらい => about this much ; quantity adverbial
これくらい => about this much ; quantity adverbial
このぐらい => about this much ; quantity adverbial
これぐらい => about this much ; quantity adverbial
そのくらい => about that much ; quantity adverbial
それくらい => about that much ; quantity adverbial
そのぐらい => about that much ; quantity adverbial
それぐらい => about that much ; quantity adverbial
@ verb
Xは Yを Z!に できる => X can make Y Z:any ; stative
Xは Yを Z!:adj できる => X can make Y Z:adj ; stative
@ act
V:plain のもありじゃないか => why don't we V:vp ; QUESTIONREF asks subject:we
V:plain のもありかも => maybe we could V:vp ; INFORM subject:we closing
V:plain のもありかな => maybe we could V:vp ; INFORM subject:we closing

# Contrasts, restatements and suggestions that trail off
@ act INFORM
Nはそうでもない => N not so much ; closing
Nはそれほどでもない => N not so much ; closing
V:plain とか => we could V:vp ; final if:volitional subject:we unless:question
@ adnominal
Nつまり => N , or ; joins
Nすなわち => N , or ; joins
@ case
Nが何かというと => N ; topic
Nがそれでよければ => if that is okay with N ; front
@ link trailing
V:nai ように => so V:now ; neg=+
V:plain ほど => so much that V:now ; medial
V:ta ほど => so much that V:past ; medial
@ modifier
V:plain ことはある => sometimes V ; habit

# Vague lists, agreement, and denials that lead on
@ modifier
Nとかなんとか => N or something
Nとか何とか => N or something
Nかなんか => N or something
Nとかそういうの => N and things like that
Nとかそういうもの => N and things like that
Nとかそういったもの => N and things like that
Nとかそういうこと => N and things like that
Nとかいろいろ => N and so on ; closing
Nやらなんやら => N and so on
@ feature final
S とかなんとか => -
S とかそういうこと => -
S とかそんな感じ => -
@ operator stative
S ところが好きだ => I like how S:s
S ところが気に入っている => I like how S:s
S 点が気に入っている => I like how S:s
S ところがいい => I like how S:s
S というのに同感だ => I agree that S:s ; nouns-too
S というのは同感だ => I agree that S:s ; nouns-too
S ことは同感だ => I agree that S:s
S ことには同意する => I agree that S:s
S ことに同意する => I agree that S:s ; with:ある+いる+なる
S という意見に賛成だ => I agree that S:s ; nouns-too
S という考えに賛成だ => I agree that S:s ; nouns-too
V:plain 必要はないと => X need to V:vp ; neg=+ final told:we
@ link loose medial
S わけではなく => not that S:s
S わけではなくて => not that S:s
S というわけではなく => not that S:s ; nouns-too
S というわけではなくて => not that S:s ; nouns-too
S からというわけではなく => not because S:s
S からではなく => not because S:s
S からではなくて => not because S:s
@ adv mid
実は => actually

# Vague endings of a report or a list
@ act INFORM
N:time+quantity+moneyですかね => N , I would say ; final unless:question

V:plain として => let's V:vp ; final if:volitional subject:we

# One noun that is offered for another
@ adnominal joins
Nというか => N , or rather
