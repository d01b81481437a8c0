# Treating something as not having happened, and what will not do as it is.
@ act
V:stem なかったことにしよう => let's pretend we didn't V:vp ; REQUEST subject:we
V:stem なかったことにして => pretend you didn't V:vp ; REQUEST subject:hearer closing
V:stem なかったことにしてください => please pretend you didn't V:vp ; REQUEST subject:hearer
V:stem なかったことにする => I'll pretend I didn't V:vp ; INFORM subject:speaker closing
@ case
N:personといえども => N ; topic even=+
N:personときたら => N ; topic
@ adv
一人じゃ => alone
そんなんじゃ => at that rate ; front
そんなことでは => at that rate ; front
あるだけ => as much as there is
@
なかったことにしたい => "I wish it had never happened."
なかったことにしてください => "Please forget it ever happened."
これでよかったのかな => "I wonder if this was the right thing to do."
これでよかったのでしょうか => "Was this the right thing to do?"
今からじゃ遅い => "It's too late now."
今からでは遅い => "It's too late now."
それじゃ困るんです => "That won't do."
それでは困ります => "That won't do."
@ adj
X:personは 口だけだ => X be all talk
