# The stock phrases of calls, meetings, presentations, e-mail and shops.

@ PROMISE
おつなぎします => "I'll put you through."
おつなぎいたします => "I'll put you through."
ただいまおつなぎします => "I'll put you through now."
担当者におつなぎします => "I'll put you through to the person in charge."
またかけ直します => "I'll call back later."
かけ直します => "I'll call back."
こちらからかけ直します => "I'll call you back."
後ほどかけ直します => "I'll call back later."
補足します => "Let me add something."
少し補足します => "Let me add something."
持ち帰って検討します => "We'll take it back and think it over."
前向きに検討します => "We'll give it serious thought."
確認して折り返します => "I'll check and call you back."
善処します => "I'll see what I can do."
何とかします => "I'll figure something out."
何とかしてみます => "I'll see what I can do."

@ INFORM
お電話が遠いようです => "I'm having trouble hearing you."
お電話が少し遠いようです => "I'm having trouble hearing you."
番号をお間違えです => "You have the wrong number."
番号をお間違えのようです => "I think you have the wrong number."
ミュートになっています => "You're on mute."
聞こえています => "I can hear you." ; final after:question
以上で発表を終わります => "That concludes my presentation."
以上で説明を終わります => "That concludes my explanation."
以上で報告を終わります => "That concludes my report."
以上で会議を終わります => "That concludes the meeting."
これで会議を終わります => "That concludes the meeting."
私からは特にありません => "Nothing from me."
こちらからは特にありません => "Nothing from us."
こちらからは以上です => "That's all from us."
おっしゃることはわかります => "I see what you mean."
言いたいことはわかる => "I see what you mean."
話がそれました => "I got off topic."
だから言ったでしょ => "I told you so."
だから言ったのに => "I told you so."
だから言ったじゃん => "I told you so."
こちらになります => "Here it is."
こちらでございます => "Here it is."

@ REQUEST
ご不明な点がございましたらご連絡ください => "Please let me know if you have any questions."
ご不明な点がございましたらお知らせください => "Please let me know if you have any questions."
何かあれば連絡ください => "Let me know if anything comes up."
何かあったら連絡して => "Let me know if anything comes up."
何かあったら言って => "Let me know if you need anything."
何かございましたらお申し付けください => "Please let us know if you need anything."
これください => "I'll take this one."
これをください => "I'll take this one."
それをください => "I'll take that one."

@ QUESTIONIF
ご注文をお伺いします => "May I take your order?"
こちらでお召し上がりですか => "Is that for here?"
店内でお召し上がりですか => "Is that for here?"
お持ち帰りですか => "Is that to go?"
袋はご利用ですか => "Would you like a bag?" ; offers
袋はいりますか => "Would you like a bag?" ; offers
少々お時間をいただけますか => "Could you give me a little time?" ; begs
少しお時間をいただけますか => "Could you give me a little time?" ; begs
少しお時間よろしいでしょうか => "Do you have a moment?" ; begs
ご意見はありますか => "Do you have any comments?"
何かご意見はありますか => "Do you have any comments?"
ご不明な点はありますか => "Do you have any questions?"
何かご不明な点はございますか => "Do you have any questions?"
お約束はございますか => "Do you have an appointment?"
ご予約はされていますか => "Do you have a reservation?"
別々でお願いします => "Separately, please." ; REQUEST
お次の方どうぞ => "Next, please." ; REQUEST
よくお似合いです => "It looks great on you." ; EXPRESSIVE
レジ袋はご利用ですか => "Would you like a bag?" ; offers
あとはよろしく => "I'll leave the rest to you." ; REQUEST
あとはよろしくお願いします => "I'll leave the rest to you." ; REQUEST
今日もよろしく => "Let's have a good day." ; PHATIC
ご用件をどうぞ => "How can I help you?"
お名前をもう一度よろしいですか => "Could I have your name again?"
もうそんな時間 => "Is it that time already?" ; if:question
どうされますか => "What would you like to do?" ; QUESTIONREF
