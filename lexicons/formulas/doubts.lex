# Doubt, wondering, and asking to hear something again.

@ RESPONSE
どうだろう => "I'm not sure." ; after:question
どうでしょう => "I'm not sure." ; after:question
どうですかね => "I'm not sure."
どうなんでしょう => "I wonder."
どうなんだろう => "I wonder."
なぜでしょう => "I wonder why."
なぜだろう => "I wonder why."
なんでだろう => "I wonder why."
なんでかな => "I wonder why."
何だろう => "I wonder what it is." ; final
何だろう => "What is it"
ですかね => "I guess so."
かな => "I guess so." ; final
かもです => "Maybe so."
どうしたものか => "What should we do?"
それはないでしょう => "I doubt that."
それはないと思います => "I doubt that."
それはどうかな => "I'm not so sure about that."
それはどうでしょう => "I'm not so sure about that."
それは違います => "That's not right."
それは違うと思います => "I don't think that's right."
それは無理です => "That's impossible."
それは難しいです => "That would be difficult."
それはちょっと難しいです => "That would be a little difficult."
ちょっと厳しいです => "That would be a little difficult."
そんな => "Oh no." ; final
そんなそんな => "Not at all."
私は別に => "I don't really mind." ; final
僕は別に => "I don't really mind." ; final
私もまだです => "I haven't yet either."

@ QUESTIONIF
そうだっけ => "Is that right?"
そうでしたっけ => "Is that right?"
違う => "Am I wrong?" ; if:question
違いますか => "Am I wrong?"
わかりますか => "Do you understand?" ; final
わかります => "Do you understand?" ; if:question
わかりましたか => "Do you understand?"
わかる => "You know what I mean?" ; if:question
聞いてる => "Are you listening?" ; if:question
もう一度いいですか => "Could you say that again?"
もう一度よろしいですか => "Could you say that again?"
もう一度よろしいでしょうか => "Could you say that again?"
もう一回いいですか => "Could you say that again?"
どんな => "Like what?" ; if:question
例えばどんな => "Like what?" ; if:question
他は => "Anything else?" ; if:question
そうしましょうか => "Shall we do that?"
そうする => "Shall we do that?" ; if:question
