# What friends say to open a turn, or to react to one.

@ EXPRESSIVE
やばい => "Oh no."
やべ => "Oh no."
やべえ => "Oh no."
しまった => "Oh no."
最悪 => "Ugh."
よかった => "Oh, good."
なんだ => "Oh"
なーんだ => "Oh"
あーね => "Ah, I see."
またかよ => "Not again."
またか => "Not again." ; final
うるさいな => "Oh, shut up."
うるさいなあ => "Oh, shut up."
うっさい => "Oh, shut up."
おいおい => "Come on."
ちょっとちょっと => "Hey"
でた => "Here we go again."
だめだ => "It's no use."
なにそれ => "What's that?"
なにこれ => "What's this?"
どうしたん => "What's wrong?"
どんまい => "Don't worry about it."
それは草 => "That's hilarious."
お騒がせしてすみません => "Sorry for the trouble."
お騒がせしてすみませんでした => "Sorry for the trouble."
お騒がせして申し訳ありません => "I apologize for the trouble."

@ RESPONSE
わかる => "I know."
いいんです => "It's okay."
いいの => "It's okay." ; unless:question
そんなのいいって => "Don't worry about that."
そんなのいいよ => "Don't worry about that."
そういう意味じゃなくて => "That's not what I mean."
そういうことじゃなくて => "That's not what I mean."
そういうわけじゃなくて => "That's not it."
そういうわけじゃないけど => "Not exactly, but"
それはない => "No way."
それはないっしょ => "No way."
それはないわ => "No way."
さすがにそれはない => "No way."
さすがにそれはないでしょ => "No way."
そんなわけないでしょ => "Of course not."
そんなわけないじゃん => "Of course not."
そんなわけないだろ => "Of course not."
知らんけど => "Not that I really know." ; final
そういうことだったんですね => "So that's what it was."
そういうことだったんだ => "So that's what it was."
そういうことだったのか => "So that's what it was."
それ初耳なんだけど => "That's news to me."
それ初耳 => "That's news to me."
そんなこと言われても => "Don't look at me." ; final
行けたら行く => "I'll come if I can."
まだ途中 => "I'm not done yet."
自己解決しました => "I figured it out myself."

@ REQUEST
待って => "Wait."
ちょっと待って => "Wait."
ちょ待って => "Wait."
待って待って => "Wait, wait."
聞いて => "Listen."
ちょっと聞いて => "Listen to this."
聞いて聞いて => "Guess what!"
見て見て => "Look!"
見て => "Look."
これ見て => "Look at this."

# A sudden thought.
@ RESPONSE
そうだ => "Oh yeah" ; weight:-1
そうだ => "That's right." ; final

@ RESPONSE
そうだといいんだけど => "I hope so."
そりゃそうだ => "Well, of course."
そりゃそうでしょ => "Well, of course."
意外 => "That's surprising."
@ PHATIC
また来週ね => "See you next week."
今日はありがと => "Thanks for today."
今日はありがとね => "Thanks for today."
また遊ぼう => "Let's hang out again."
また遊びましょう => "Let's get together again."

@ RESPONSE
それもそうだな => "That's true."
もういいや => "Forget it."
別にいいし => "I don't care."
知らないし => "How should I know?"
知らんがな => "How should I know?"
やめとこうかな => "Maybe I'll pass."
やめとこう => "Let's not."
今日はやめとこう => "Let's not do it today."
そっちか => "Oh, that's what you meant." ; final
@ QUESTIONREF
なんでまた => "Why on earth?" ; final
何言ってんの => "What are you talking about?"
何言ってんだよ => "What are you talking about?"
何にする => "What are you having?" ; if:question
今どこ => "Where are you now?" ; final
今どのへん => "Where are you now?" ; final
今どの辺 => "Where are you now?" ; final
@ QUESTIONIF
そんなことある => "Is that even possible?" ; if:question
@ EXPRESSIVE
詰んだ => "I'm done for." ; final
尊い => "So precious." ; final
楽しみすぎる => "I can't wait." ; final

# Reports on advice that was tried.
@ INFORM
ダメでした => "It didn't work."
だめだった => "It didn't work."
やっぱりダメでした => "It still didn't work."
やっぱりだめだった => "It still didn't work."
やっぱだめだった => "It still didn't work."
私も最初そうでした => "I was like that at first too."
自分も最初そうでした => "I was like that at first too."
私も最初はそうでした => "I was like that at first too."
私も最初はそうでしたけど => "I was like that at first too, but"
自分も最初そうでしたけど => "I was like that at first too, but"
そっちじゃなくて => "Not that one."
それじゃなくて => "Not that one."
意味がよく分からなかった => "I didn't quite understand."
ちょっと意味がよく分からなかった => "I didn't quite understand."

@ RESPONSE
最初はそんなもんだ => "That's how it is at first."
みんなそんなもんだ => "Everyone's like that."
ぼちぼち => "Not bad." ; final
ぼちぼちかな => "Not bad."
たまにね => "Sometimes."
別に => "Not really."
あとでいい => "Later is fine."
もうこんな時間 => "Look at the time."
今日はパスで => "I'll pass today."
俺はパス => "I'll pass."
@ QUESTIONIF
聞こえてる => "Can you hear me?" ; if:question
わかっていますよね => "You understand, right?" ; final
わかってるよね => "You understand, right?" ; final

# Calling a parent or a grandparent.
@ PHATIC
パパ => "Dad"
ママ => "Mom"
お父さん => "Dad"
お母さん => "Mom"
おばあちゃん => "Grandma"
おじいちゃん => "Grandpa"

# Reactions
@ EXPRESSIVE
ひくわ => "That's a turn-off." ; final
それはひく => "That's a turn-off." ; final
それはちょっとひく => "That's a bit much." ; final
それはちょっと引く => "That's a bit much." ; final
萎える => "What a downer." ; final
泣ける => "That's so moving." ; final
かわいそう => "Poor thing." ; final
やらかした => "I messed up." ; final
完全にやらかした => "I totally messed up."
やるじゃん => "Not bad!"
なかなかやるじゃん => "Not bad at all!"
よくやるわ => "I don't know how you do it." ; final
最高かよ => "That's the best!"
天才かよ => "You're a genius!"
天才じゃん => "You're a genius!"
すごいじゃん => "That's great!"
いい感じじゃん => "That's looking good."
いいなそれ => "That sounds nice."
いいねそれ => "That sounds good."
ありえないんだけど => "Unbelievable." ; final
ふざけるな => "You've got to be kidding me!"
ふざけないで => "Stop messing around." ; final
調子乗んな => "Don't get cocky."
調子に乗るな => "Don't get cocky."
いいかげんにしな => "That's enough!"
いい加減にしなさい => "That's enough!"
空気読め => "Read the room."
空気読めよ => "Read the room."
がんばろう => "Let's do our best." ; weight:1
連絡ありがと => "Thanks for letting me know."
返信遅れてごめん => "Sorry for the late reply."
返事遅れてごめん => "Sorry for the late reply."
返事遅くなってごめん => "Sorry for the late reply."
返信遅れてすみません => "Sorry for the late reply."
返信遅くなってすみません => "Sorry for the late reply."
返事が遅くなってごめん => "Sorry for the late reply."
@ RESPONSE
やっぱいい => "Actually, never mind."
やっぱいいや => "Actually, never mind."
やっぱりいいです => "Actually, never mind."
やっぱなし => "Actually, forget that."
今のなし => "Forget what I said."
それはなし => "That's a no."
全然あり => "That totally works."
全然いける => "That's totally fine." ; final
意外といける => "It's surprisingly good." ; final
それあり => "That could work."
それいいかも => "That might be good."
ありっちゃありだけど => "It could work, I guess." ; final
ありっちゃあり => "It could work, I guess." ; final
適当でいい => "Anything will do."
任せた => "I'll leave it to you." ; final
頼んだよ => "I'm counting on you."
お好きに => "Suit yourself." ; final
なんでもいいってば => "I said anything is fine."
聞いてないよ => "Nobody told me!"
聞いてないんだけど => "Nobody told me!"
そんな感じでよろしく => "That's the plan. Thanks."
そんな感じで => "Something like that." ; final
さすがに無理 => "There's just no way."
さすがに無理でしょ => "There's just no way."
そっちで決めて => "You decide." ; final
@ INFORM
今来たとこ => "I just got here."
今着いたとこ => "I just got here."
今出たとこ => "I just left."
着いたよ => "I'm here."
先行ってるね => "I'll go on ahead."
先に行ってるね => "I'll go on ahead."
@ PHATIC
お先 => "I'm off." ; final
また明日な => "See you tomorrow."
@ QUESTIONIF
待った => "Have you been waiting long?" ; if:question
なめてんの => "Are you kidding me?" ; final
@ QUESTIONREF
なんの用 => "What do you want?" ; final
バカじゃないの => "Are you stupid?" ; final

# Between colleagues
@ RESPONSE
たしか => "I think." ; final
いつものことです => "That's nothing new."
特には => "Not really."
そんなわけないじゃないですか => "Of course not."
まさか => "No way."
だから言ったじゃないですか => "I told you so."
言われてみればそうですね => "That's true, now that you mention it."
言われてみればそうだ => "That's true, now that you mention it."
勘弁してほしいです => "Give me a break."
いやほんと => "Really"
ちょっとだけなんですけど => "Just a little, though." ; final
これなんですけど => "It's about this." ; final
ここなんですけど => "It's about this part." ; final
あれですか => "Oh, that?"
それはお疲れさまでした => "That must have been tiring."
それはお疲れ様でした => "That must have been tiring."
@ QUESTIONREF
なんでしょう => "What is it?" ; weight:1
@ REQUEST
何かあれば聞いてください => "Just ask if anything comes up."
また何かあれば聞いてください => "Just ask if anything else comes up."
何かあったら聞いて => "Just ask if anything comes up."
何でも聞いて => "Ask me anything."
@ EXPRESSIVE
おしゃれ => "So stylish!" ; final
えらすぎる => "That's so impressive."
えらすぎ => "That's so impressive."
夢あるね => "That's a nice dream."
食べすぎでしょ => "That's way too much food."
飲みすぎでしょ => "That's way too much to drink."

@ RESPONSE
あり => "That works!" ; final
ありだね => "That could work."
ならいいけど => "Good, but"
ならいいけど => "That's good, then." ; final
ならいいんだけど => "That's good, then." ; final
それならいいけど => "That's good, then." ; final
いいってことよ => "Don't mention it."
詰んだかも => "I might be done for." ; final
考えすぎだ => "You're overthinking it."
気にしすぎだ => "You worry too much."
気のせいだ => "You're imagining things." ; final
それは嫌だね => "That's no fun."
それはちょっと嫌だね => "That's no fun."
@ REQUEST
ちょっと聞いてほしいんだけど => "Listen to this."
聞いてほしいんだけど => "Listen to this."
@ QUESTIONREF
どこの => "Where's it from?" ; if:question
それどこの => "Where's that from?" ; if:question

# On a forum
@ RESPONSE
なるほどです => "I see."
横からすみません => "Sorry to jump in."
たぶんですけど => "I'm only guessing, but"
たぶんだけど => "I'm only guessing, but"
詳しくないんであれですけど => "I'm no expert, but"
詳しくはないんですが => "I'm no expert, but"
参考になるか分かりませんが => "I don't know if this helps, but"
解決してよかった => "I'm glad it's solved."
よくあるやつです => "That's a common one."
それよくあるやつです => "That's a common one."
何回も同じこと聞いてすみません => "Sorry to keep asking the same thing."
何度も同じことを聞いてすみません => "Sorry to keep asking the same thing."
