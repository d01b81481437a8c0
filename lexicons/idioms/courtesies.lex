# Greetings, thanks, apologies and good wishes that name their occasion.
@ act EXPRESSIVE
Nおめでとう => congratulations on N:the
Nおめでとうございます => congratulations on N:the
Nどうもありがとう => thank you very much for N
Nどうもありがとうございます => thank you very much for N
Nどうもありがとうございました => thank you very much for N
Nをどうもありがとう => thank you very much for N
Nをどうもありがとうございます => thank you very much for N
N本当にありがとうございました => thank you so much for N
N誠にありがとうございます => thank you very much for N
Nどうも => thanks for N:the ; final
Nサンキュー => thanks for N:the ; final
Nお疲れ様 => good work on N:the ; closing
Nお疲れ様だ => good work on N:the ; closing
Nお疲れ様だった => good work on N:the ; closing
Nすみません => sorry about N:the ; closing
Nすみませんでした => sorry about N:the ; closing
Nごめん => sorry about N:the ; closing
Nですみません => sorry for N:the ; closing
Nでごめん => sorry for N:the ; closing
Nで申し訳ありません => I'm sorry for N:the ; closing
Nで恐縮ですが => I'm sorry for N:the , but
N頑張って => good luck with N:the ; closing
N頑張ってください => good luck with N:the ; closing
Nが楽しみだ => I'm looking forward to N ; closing
N楽しみだ => I'm looking forward to N ; closing

@ act PHATIC
Nへようこそ => welcome to N
Nにようこそ => welcome to N
Nによろしく => say hello to N for me ; closing
Nによろしくお伝えください => please give my regards to N
Nにもよろしくお伝えください => please give my regards to N too
Nによろしく伝えて => say hello to N for me ; closing
Nに乾杯 => here's to N ; final
N:food+drinkをどうぞ => please have some N:bare ; closing
Nをどうぞ => here is N ; closing
Nは以上だ => that's all for N ; closing
N:personからは以上だ => that's all from N ; closing
Nについては以上だ => that's all for N ; closing

@ act EXPRESSIVE
N:timeはありがとう => thank you for N
N:timeはありがとうございました => thank you for N
N:timeはどうもありがとうございました => thank you very much for N
Nはごめん => sorry about N:the ; closing
Nはすみませんでした => I'm sorry about N:the ; closing
N:timeはすみません => I'm sorry about N ; closing
N:timeは申し訳ありません => I'm sorry about N ; closing
Nは申し訳ありませんでした => I'm sorry about N:the ; closing
N:timeは失礼しました => I'm sorry about N ; closing
N:timeはよろしくお願いする => I'm looking forward to N ; closing
N:timeもよろしくお願いする => thank you in advance for N ; closing
@ act RESPONSE
Nに賛成だ => I agree with N ; closing
@ act INFORM final
N:personが承りました => my name is N
