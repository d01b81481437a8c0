# Endings and set turns of chat between friends.

@ act
Nどう => how is N ; QUESTIONREF asks final if:question
Nどうだった => how was N ; QUESTIONREF asks final if:question
V:ta ほうがよくないか => shouldn't you V:vp ; QUESTIONIF asks subject:hearer
V:ba いいのに => ADVICE ; operator stative final subject:hearer if:volitional
V:ba いいじゃん => why don't you just V:vp ; QUESTIONREF asks subject:hearer
V:ba いいじゃない => why don't you just V:vp ; QUESTIONREF asks subject:hearer final
V:te いて => - ; REQUEST final subject:hearer with:待つ+見る+座る+持つ+寝る+黙る+休む+聞く+覚える+隠れる+食べる
V:te いてね => - ; REQUEST closing subject:hearer with:待つ+見る+座る+持つ+寝る+黙る+休む+聞く+覚える+隠れる+食べる
V:te おいで => go and V:vp ; REQUEST closing subject:hearer
S に決まっているじゃん => of course S:s ; INFORM nouns-too
S に決まっているだろう => of course S:s ; INFORM nouns-too closing
S に決まっているじゃない => of course S:s ; INFORM nouns-too closing
Nによると思う => I think it depends on N ; INFORM
Nによるかな => I guess it depends on N ; INFORM
Nにもよるかな => I guess it depends on N ; INFORM
S:stem ないかな => I wonder S:wh ; INFORM wonders=+ closing with:ある+いる
@ operator stative
V:te はない => - ; feature aspt=continuing neg=+
V:te もない => - ; feature aspt=continuing neg=+
V:plain のやめておく => FUTURE ; neg=+ private
V:plain のをやめておく => FUTURE ; neg=+ private
V:plain のはやめておく => FUTURE ; neg=+ private
V:vol と思っていたところだ => X be just about to V:vp ; tense=past private
V:vol と思っていた => X be going to V:vp ; tense=past private
V:vol と考える => X think of V:ing ; activity private
Nにもよる => it depend on N
S ということはない => it be not that S:s
A:stem すぎるということはない => it cannot be too A:adj
@ link
V:te いるだけで => just by V:ing
@ case
Nくらいは => at least N ; topic

@
そんなことないって => "That's not true."
そんなことないよ => "That's not true."
そんなことはないです => "That's not true."
もうこんな時間か => "Look at the time."
もうこんな時間 => "Look at the time." ; final
私もない => "Me neither." ; final
私もないです => "Me neither." ; final
僕もない => "Me neither." ; final
あなたはありますか => "How about you?"
あなた自身はどうですか => "How about you?"
よく撮れてる => "It came out well."
よく撮れてますね => "It came out well."
やばいかな => "Is that bad?"
言っていること分かりますよね => "You know what I mean?"
言ってること分かる => "You know what I mean?" ; if:question
言ってる意味分かりますよね => "You know what I mean?"
分かりますよね => "You know?" ; final
そうじゃないといいですが => "I hope not."
そうじゃないといいけど => "I hope not."
そうだといいけど => "I hope so."
そうだといいですが => "I hope so."
そこまでではない => "Not that much."
そこまでではないですけど => "Not that much, but"
私も話せて楽しかった => "It was nice talking to you too."
私も話せてよかった => "It was nice talking to you too."
私も話せて嬉しかった => "It was nice talking to you too."
こちらこそ話せて楽しかった => "It was nice talking to you too."
こちらこそ話せてよかった => "It was nice talking to you too."
こちらこそ話せて嬉しかった => "It was nice talking to you too."
私はそうでもない => "Not me."
しー => "shh"
無理しないで => "Don't push yourself."
今しかない => "It's now or never."
今しかないでしょ => "It's now or never."

@ adv
冗談で => as a joke
何でもかんでも => about everything
なんでもかんでも => about everything
@ noun pronoun
それ以外 => something else ; abstract
これ以外 => something else ; abstract
そっち => over there ; place preposition with:天気+何時+時間+雨+雪+寒い+暑い+朝+夜
こっち => here ; place preposition with:天気+何時+時間+雨+雪+寒い+暑い+朝+夜+夜中+晴れる
@ noun
話の続き => what we were talking about ; bare abstract
テスト勉強 => studying for the test ; bare activity
タイミング => chance ; with:ある abstract
@ adj
X:personが Yに 詳しくない => X not know much (about Y) ; stative private
Xは お腹が ぺこぺこだ => X be starving ; stative private
Xは お腹が ペコペコだ => X be starving ; stative private
Xは Y!:food+drink+animalが 平気だ => X be okay with Y ; stative private
@ verb
Xが テスト勉強を する => X study for the test
Xが 試験勉強を する => X study for the exam
Xが Y:{テレビゲーム+ビデオゲーム+オンラインゲーム+ボードゲーム+カードゲーム}を する => X play Y:pl
Xが Y:{テレビゲーム+ビデオゲーム+オンラインゲーム+ボードゲーム+カードゲーム}を やる => X play Y:pl
Xは バイトが 入る => X have a shift ; stative private
Xは シフトが 入る => X have a shift ; stative private
Xが 人の せいに する => X blame others
Xが 店を 予約する => X book a place ; momentaneous
Xが 一言 言う => X say something
Xが 先に 進める => X can go any further ; stative private if:neg
@ operator stative
Nでも何でもない => X be not N at all
A:stem なくなる => - ; feature neg=+ anymore=+

# Typed in a hurry
@ act
Nなんて読むの => how do you read N ; QUESTIONREF asks if:question
Nってなんて読むの => how do you read N ; QUESTIONREF asks if:question
V:te ほしいなと思って => I was hoping you could V:vp ; REQUEST final subject:hearer object:speaker
V:te ほしくて => I was hoping you could V:vp ; REQUEST final subject:hearer object:speaker
@ operator stative private
V:stem なければとは思っている => X keep meaning to V:vp
V:stem ないととは思っている => X keep meaning to V:vp
@ case topic
N:activity+sport+media+eventでも => N
@ feature
@ conj
そういや => by the way
@ adv
あとちょっとで => in a bit ; future
@
え待って => "Wait, what?"
えっ待って => "Wait, what?"
いいなあ => "I'm jealous."
いいなー => "I'm jealous."
もう無理 => "I can't take it anymore."
そのつもり => "That's the plan." ; final
ちょ => "hey"
先に食べてて => "Go ahead and eat."
先に行ってて => "Go on ahead."
先に寝てて => "Don't wait up."
気持ちだけで十分 => "The thought is enough."
@ verb
Xが Y!と 言う => X say Y ; achievement unless:object+passive weight:-1
@ det
どっちの => which ; wh
@ adv
少しずつでも => even a little at a time
@
やめときます => "I'll pass."
やっぱりやめときます => "Actually, I'll pass."
やっぱやめとく => "Actually, I'll pass."

# Asking and answering on a forum or in a support chat
@ act asks subject:speaker
V:plain のってどうやるか => how do I V:vp ; QUESTIONREF
V:plain のはどうやるか => how do I V:vp ; QUESTIONREF
V:plain のってどうやるの => how do I V:vp ; QUESTIONREF closing
V:plain のってどうやるっけ => how do I V:vp ; QUESTIONREF
V:plain のってどうやるのだったっけ => how do I V:vp ; QUESTIONREF
V:plain のってどうするか => how do I V:vp ; QUESTIONREF
V:plain のってどうすればいいか => how do I V:vp ; QUESTIONREF
@ operator stative
N:timeならいける => N work for me
@ conj
分かる方いたら => if anyone knows
分かる方がいたら => if anyone knows
わかる方いたら => if anyone knows
わかる方がいたら => if anyone knows
分かる人いたら => if anyone knows
どなたか分かる方いたら => if anyone knows
どなたか分かる方がいたら => if anyone knows
誰か分かる人いたら => if anyone knows
知ってる人いたら => if anyone knows
知ってる方いたら => if anyone knows
ご存知の方いたら => if anyone knows
詳しい方いたら => if anyone knows about this
@ act INFORM closing
V:plain ことないって => there is no need to V:vp ; if:volitional subject:hearer
V:plain ことないよ => there is no need to V:vp ; if:volitional subject:hearer
V:plain ことないじゃん => there is no need to V:vp ; if:volitional subject:hearer
S からやめておく => S:s , so I'll pass ; nouns-too
S のでやめておく => S:s , so I'll pass

# Tastes and habits in small talk
@ act INFORM closing
Nいいよね => N:bare is great
Nっていいよね => N:bare is great
N一択 => definitely N:bare
N一択でしょ => definitely N:bare
N一択だ => definitely N:bare
V:plain 一択 => I would definitely V:vp ; subject:speaker
V:plain 一択でしょ => I would definitely V:vp ; subject:speaker
S:ta らだけど => if S:now , that is
S:ta らの話だけど => if S:now , that is
S:ba の話だけど => if S:now , that is
@ operator stative private
V:stem なければとは思う => X keep meaning to V:vp
V:stem ないととは思う => X keep meaning to V:vp
@ act
Nで勘弁して => will N:bare do ; QUESTIONIF asks closing
@ operator stative
S か微妙だ => it be not certain S:wh ; nouns-too embeds=+
S かどうか微妙だ => it be not certain whether S:s ; nouns-too
@ act
Nってどこ見れば分かるか => where can I find N:the ; QUESTIONREF asks
Nはどこを見れば分かるか => where can I find N:the ; QUESTIONREF asks
