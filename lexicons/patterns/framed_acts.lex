# Questions, requests and closing remarks in which a noun or a stock phrase only frames the clause before it.
@ act INFORM
S とは思いもしなかった => I never imagined S:s ; backshift=+ nouns-too
S とは思いもよらなかった => I never imagined S:s ; backshift=+ nouns-too
S とは夢にも思わなかった => I never imagined S:s ; backshift=+ nouns-too
S なんて思いもしなかった => I never imagined S:s ; backshift=+ nouns-too
S なんて思ってもみなかった => I never imagined S:s ; backshift=+ nouns-too
S なんて思いもよらなかった => I never imagined S:s ; backshift=+ nouns-too
V:te みないとわからない => we won't know until V:now ; closing subject:we
V:stem たくてお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem たくて電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem たくて電話したんです => I'm calling to V:vp ; closing subject:speaker
V:stem たくて電話したんですが => I'm calling to V:vp ; closing subject:speaker
V:stem たくてお電話したんですが => I'm calling to V:vp ; closing subject:speaker
V:stem たくお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem たくお電話させていただきました => I'm calling to V:vp ; closing subject:speaker
V:stem たくお電話差し上げました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくてお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくてお電話させていただきました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくお電話させていただきました => I'm calling to V:vp ; closing subject:speaker
V:stem たくご連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たく連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たくてご連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たくて連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem させてもらいたくご連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem させてもらいたく連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たくて来ました => I'm here to V:vp ; closing subject:speaker
V:stem たくて伺いました => I'm here to V:vp ; closing subject:speaker
V:stem たくて参りました => I'm here to V:vp ; closing subject:speaker
V:vol と思ってお電話しました => I'm calling to V:vp ; closing subject:speaker
V:vol と思って電話しました => I'm calling to V:vp ; closing subject:speaker
V:vol と思って電話したんです => I'm calling to V:vp ; closing subject:speaker
@ act QUESTIONIF asks
S ということでいいですね => so S:s , right ; nouns-too closing
V:stem れることは何かあるか => is there anything I can V:vp ; subject:speaker gapped=+
V:stem れることはなにかあるか => is there anything I can V:vp ; subject:speaker gapped=+
V:plain ことはないですよね => there's no chance V:s , right ; closing foresees=+
@ act QUESTIONIF asks gapped=+ subject:hearer
V:te いることはあるか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることはないか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることがあるか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることがないか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることあるか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることないか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te おきたいことはあるか => is there anything you would like to V:vp
V:te おきたいことはないか => is there anything you would like to V:vp
V:te おきたいことがあるか => is there anything you would like to V:vp
V:te おきたいことがないか => is there anything you would like to V:vp
V:te おきたいことあるか => is there anything you would like to V:vp
V:te おきたいことないか => is there anything you would like to V:vp
V:stem たいことはないか => is there anything you would like to V:vp
V:stem たいことあるか => is there anything you would like to V:vp
V:stem たいことないか => is there anything you would like to V:vp
V:te ほしいことはあるか => is there anything you would like me to V:vp
V:te ほしいことはないか => is there anything you would like me to V:vp
V:te ほしいことがあるか => is there anything you would like me to V:vp
V:te ほしいことがないか => is there anything you would like me to V:vp
V:te ほしいことあるか => is there anything you would like me to V:vp
V:te ほしいことないか => is there anything you would like me to V:vp
V:te おくことはあるか => is there anything I should V:vp
V:te おくことがあるか => is there anything I should V:vp
V:te おくことあるか => is there anything I should V:vp
V:te おくべきことはあるか => is there anything I should V:vp
V:te おくべきことがあるか => is there anything I should V:vp
V:te おくべきことあるか => is there anything I should V:vp
V:plain べきことがあるか => is there anything I should V:vp
V:plain べきことあるか => is there anything I should V:vp
@ act REQUEST subject:hearer object:speaker
V:te もらえると心強い => it would be reassuring if you could V:vp
V:te もらえると安心だ => it would be reassuring if you could V:vp
V:te もらえると安心する => it would be reassuring if you could V:vp
V:hon いただけると心強い => it would be reassuring if you could V:vp
V:hon いただけると安心だ => it would be reassuring if you could V:vp
@ act INFORM closing
N:placeは初めてだ => it's my first time in N
N:event+activityは初めてだ => this is my first N:bare ; with:出張+海外出張+旅行+海外旅行+面接+プレゼン+転職+訪問+経験+挑戦
N:event+activityは今回が初めてだ => this is my first N:bare ; with:出張+海外出張+旅行+海外旅行+面接+プレゼン+転職+訪問+経験+挑戦
V:plain のは初めてだ => this is my first time V:ing ; subject:speaker
V:plain のは今回が初めてだ => this is my first time V:ing ; subject:speaker
V:plain のはこれが初めてだ => this is my first time V:ing ; subject:speaker
V:plain のは今日が初めてだ => this is my first time V:ing ; subject:speaker
Nのことなら心配いらない => don't worry about N
Nのことなら心配ない => don't worry about N
V:plain のも一つの手だ => another option is to V:vp ; subject:we
V:plain というのも一つの手だ => another option is to V:vp ; subject:we
V:plain というのも手だ => another option is to V:vp ; subject:we
V:plain のもアリだ => another option is to V:vp ; subject:we
V:plain というのもありだ => another option is to V:vp ; subject:we
V:plain というのもアリだ => another option is to V:vp ; subject:we
@ act QUESTIONIF asks subject:hearer
V:plain のは初めてだか => is this your first time V:ing
V:plain のは今回が初めてだか => is this your first time V:ing
V:plain のはこれが初めてだか => is this your first time V:ing
V:plain のは今日が初めてだか => is this your first time V:ing
@ act INFORM closing
Nのほうがいいと思う => I think N is better
Nのほうがいいかもしれない => N might be better
Nのほうがいいかと思う => I think N would be better
Nのほうがいいのではないか => I think N would be better
Nがいいと思う => I think N would be good ; unless:question
Nがいいかと思う => I think N would be good
Nがいいかもしれない => N might be good
Nがいいのではないかな => I think N would be good
Nがいいのではないか => I think N would be good
Nがいいのではないかと思う => I think N would be good
Nの言う通りだと思う => I agree with N
Nの言う通りだ => I agree with N
Nのおっしゃる通りだ => I agree with N
Nと同じ意見だ => I agree with N
Nと同じ考えだ => I agree with N
Nと同意見だ => I agree with N
N:timeでお願いしている => we ask for N
@ act REQUEST asks
N:timeにお願いできますか => could you do it on N
N:timeにお願いできませんか => could you do it on N
N:relative中にお願いできますか => could you do it by the end of N
N:relative中にお願いできませんか => could you do it by the end of N
N:timeまでにお願いできますか => could you do it by N
N:timeまでにお願いできませんか => could you do it by N
@ act REQUEST
N:timeまでにお願いする => please do it by N ; closing
N:relative中にお願いする => please do it by the end of N ; closing
@ act EXPRESSIVE closing
N:abstractが遅くなってすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなって申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなって申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなり申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなり申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまい申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまい申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまって申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまって申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
@ act QUESTIONIF asks subject:speaker
V:plain のではだめか => can't I just V:vp
V:plain のではだめだか => can't I just V:vp
V:plain だけではだめか => isn't it enough to V:vp
V:plain だけではだめだか => isn't it enough to V:vp
V:plain という選択肢はないか => couldn't we V:vp ; subject:we
Nではだめか => won't N do
Nではだめだか => won't N do
@ act QUESTIONIF asks subject:hearer gapped=+
V:te いることはあるか => is there anything you V:vp ; with:気をつける+心がける+意識する+工夫する+大切にする
V:te いることはないか => is there anything you V:vp ; with:気をつける+心がける+意識する+工夫する+大切にする
@ act INFORM final subject:hearer
V:stem れないかと思って => I was wondering if we could V:vp
V:stem られないかと思って => I was wondering if we could V:vp
V:stem れないかなと思って => I was wondering if we could V:vp
V:stem られないかなと思って => I was wondering if we could V:vp
@ act REQUEST subject:hearer
Nを賜りますようお願い申し上げます => we would appreciate N
Nを賜りたくお願い申し上げます => we would appreciate N
Nを賜りますようお願いいたします => we would appreciate N
@ act INFORM closing nouns-too
S と思われないか心配だ => I'm worried they'll think S:s
S と思われないか心配で => I'm worried they'll think S:s
S と思われないか不安だ => I'm worried they'll think S:s
S と思われないか不安で => I'm worried they'll think S:s
S と思われたくない => I don't want them to think S:s
S と思われてしまう => they'll think S:s
S と思われるかもしれない => they might think S:s
S か心配で => I'm worried about S:wh ; wonders=+ final
S か不安で => I'm worried about S:wh ; wonders=+ final
S かどうか心配で => I'm worried about S:wh ; wonders=+ final
S かどうか不安で => I'm worried about S:wh ; wonders=+ final
S ことは承知している => I'm aware that S:s
@ act QUESTIONIF asks nouns-too
S と思われないか => won't they think S:s ; closing
@ act INFORM closing
V:te いるだけではだめだ => you can't just V:vp ; subject:hearer
V:te いるだけじゃだめだ => you can't just V:vp ; subject:hearer
V:plain だけではだめだ => it's not enough just to V:vp
V:plain だけじゃだめだ => it's not enough just to V:vp
V:plain だけでは足りない => it's not enough just to V:vp
V:plain だけでは不十分だ => it's not enough just to V:vp
V:plain だけじゃ足りない => it's not enough just to V:vp
V:plain だけじゃ不十分だ => it's not enough just to V:vp
@ act EXPRESSIVE closing subject:speaker object:hearer
V:te 悪いね => sorry for V:ing
V:te 悪い => sorry for V:ing
@ act REQUEST
S とお伝えください => please tell them S:s ; nouns-too
S とお伝えいただけますか => please tell them S:s ; nouns-too
S とお伝え願えますか => please tell them S:s ; nouns-too
S と伝えてください => please tell them S:s ; nouns-too closing
S と伝えておいてください => please tell them S:s ; nouns-too closing
S と伝えてもらえますか => please tell them S:s ; nouns-too closing
S と伝えておいて => please tell them S:s ; nouns-too closing
S と伝えて => please tell them S:s ; nouns-too closing
V:ta ことをお伝えください => please tell them V:past
V:ta ことをお伝えいただけますか => please tell them V:past
V:ta ことをお伝え願えますか => please tell them V:past
V:ta ことだけお伝えください => please tell them V:past
V:ta ことだけお伝えいただけますか => please tell them V:past
V:ta ことだけお伝え願えますか => please tell them V:past
V:ta ことお伝えください => please tell them V:past
V:ta ことお伝えいただけますか => please tell them V:past
V:ta ことお伝え願えますか => please tell them V:past
V:ta 旨をお伝えください => please tell them V:past
V:ta 旨をお伝えいただけますか => please tell them V:past
V:ta 旨をお伝え願えますか => please tell them V:past
V:ta 旨だけお伝えください => please tell them V:past
V:ta 旨だけお伝えいただけますか => please tell them V:past
V:ta 旨だけお伝え願えますか => please tell them V:past
V:ta 旨お伝えください => please tell them V:past
V:ta 旨お伝えいただけますか => please tell them V:past
V:ta 旨お伝え願えますか => please tell them V:past
Nで間違いないかご確認ください => please check that N is correct
Nでお間違いないかご確認ください => please check that N is correct
@ act INFORM closing
V:plain ように申し伝えます => I'll ask them to V:vp
V:plain よう申し伝えます => I'll ask them to V:vp
V:plain ように伝えます => I'll tell them to V:vp
V:plain ように伝えておきます => I'll tell them to V:vp
V:plain ようにお伝えします => I'll tell them to V:vp
V:plain よう伝えます => I'll tell them to V:vp
V:plain よう伝えておきます => I'll tell them to V:vp
V:plain ようお伝えします => I'll tell them to V:vp
S と申し伝えます => I'll tell them S:s ; nouns-too
S と伝えておきます => I'll tell them S:s ; nouns-too
N:timeということで => N it is ; final
N:timeということでお願いします => let's go with N
N:timeならいつでも構わない => any time N is fine
N:timeならいつでも大丈夫だ => any time N is fine
N:timeならいつでもいい => any time N is fine
N:timeなら何時でも構わない => any time N is fine
N:timeなら何時でも大丈夫だ => any time N is fine
N:timeなら何時でもいい => any time N is fine
N:timeでしたらいつでも構わない => any time N is fine
N:timeでしたらいつでも大丈夫だ => any time N is fine
N:timeでしたらいつでもいい => any time N is fine
N:timeでしたら何時でも構わない => any time N is fine
N:timeでしたら何時でも大丈夫だ => any time N is fine
N:timeでしたら何時でもいい => any time N is fine
@ act EXPRESSIVE closing subject:speaker object:hearer
V:te しまい失礼しました => I'm sorry for V:ing
V:te しまって失礼しました => I'm sorry for V:ing
V:te 失礼しました => I'm sorry for V:ing
V:stem られずに失礼しました => I'm sorry I couldn't V:vp
V:stem られずにすみません => I'm sorry I couldn't V:vp
V:stem られずにすみませんでした => I'm sorry I couldn't V:vp
V:stem られずに申し訳ありませんでした => I'm sorry I couldn't V:vp
V:stem られず失礼しました => I'm sorry I couldn't V:vp
V:stem られずすみません => I'm sorry I couldn't V:vp
V:stem られずすみませんでした => I'm sorry I couldn't V:vp
V:stem られず申し訳ありませんでした => I'm sorry I couldn't V:vp
V:stem れずに失礼しました => I'm sorry I couldn't V:vp
V:stem れずにすみません => I'm sorry I couldn't V:vp
V:stem れずにすみませんでした => I'm sorry I couldn't V:vp
V:stem れずに申し訳ありませんでした => I'm sorry I couldn't V:vp
V:stem れず失礼しました => I'm sorry I couldn't V:vp
V:stem れずすみません => I'm sorry I couldn't V:vp
V:stem れずすみませんでした => I'm sorry I couldn't V:vp
V:stem れず申し訳ありませんでした => I'm sorry I couldn't V:vp
@ act EXPRESSIVE closing subject:hearer object:speaker
V:hon いただき光栄だ => thank you for V:ing , it's an honor
V:hon いただいて光栄だ => thank you for V:ing , it's an honor
V:te もらい感謝している => thank you very much for V:ing
Nをいただき感謝している => thank you very much for N
Nをいただき感謝いたします => thank you very much for N
Nをいただき感謝申し上げます => thank you very much for N
Nをいただきまして感謝している => thank you very much for N
Nをいただきまして感謝いたします => thank you very much for N
Nをいただきまして感謝申し上げます => thank you very much for N
Nを頂戴し感謝している => thank you very much for N
Nを頂戴し感謝いたします => thank you very much for N
Nを頂戴し感謝申し上げます => thank you very much for N
@ act INFORM closing
Nじゃないかな => I think it's N
Nじゃないかと思う => I think it's N
N以来じゃないかな => I think it was N
@ act QUESTIONIF asks
S のだって => I heard S:s , is that right ; final if:question
N込みでということだか => does that include N
N込みでということだろうか => does that include N
@ act REQUEST subject:we
V:plain のもやめよう => let's not V:vp either
@ act INFORM closing
Nを終わります => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終わりにします => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終わらせていただきます => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終了します => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終了させていただきます => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nに感謝申し上げます => I would like to thank N ; with:agent
Nにお礼申し上げます => I would like to thank N ; with:agent
Nに御礼申し上げます => I would like to thank N ; with:agent
Nに感謝を申し上げます => I would like to thank N ; with:agent
Nへ感謝申し上げます => I would like to thank N ; with:agent
Nへお礼申し上げます => I would like to thank N ; with:agent
Nへ御礼申し上げます => I would like to thank N ; with:agent
Nへ感謝を申し上げます => I would like to thank N ; with:agent
Nからお話しします => I'll start with N ; with:背景+概要+結論+基本+目的+経緯+現状+全体像
Nからご説明します => I'll start with N ; with:背景+概要+結論+基本+目的+経緯+現状+全体像
Nから説明します => I'll start with N ; with:背景+概要+結論+基本+目的+経緯+現状+全体像
Nには賛成だ => I agree with N
Nには反対だ => I'm against N
V:ba 幸いだ => I hope V:now ; with:役立つ+立つ+なる+楽しむ
@ act REQUEST subject:we
Nはまた別の機会にしよう => let's leave N for another time
Nはまた次の機会にしよう => let's leave N for another time
Nはまたまたの機会にしよう => let's leave N for another time
Nはまた今度にしよう => let's leave N for another time
Nはまた後日にしよう => let's leave N for another time
Nはまた次回にしよう => let's leave N for another time
Nは別の機会にしよう => let's leave N for another time
Nは次の機会にしよう => let's leave N for another time
Nはまたの機会にしよう => let's leave N for another time
Nは今度にしよう => let's leave N for another time
Nは後日にしよう => let's leave N for another time
Nは次回にしよう => let's leave N for another time
Nは後にしよう => let's leave N for later
Nは後ほどにしよう => let's leave N for later
Nは後回しにしよう => let's leave N for later
@ act REQUEST subject:hearer
V:plain のを見ていてください => please watch how V:now ; closing
V:plain のを見てください => please watch how V:now ; closing
@ act QUESTIONREF asks offer=+
N:timeでどうでしょう => how about N
N:timeでいかがでしょう => how about N
@ act INFORM closing
V:plain 時で大丈夫だ => whenever V:now is fine ; subject:hearer
V:plain 時でいい => whenever V:now is fine ; subject:hearer
V:plain 時で構わない => whenever V:now is fine ; subject:hearer
V:plain 時で結構だ => whenever V:now is fine ; subject:hearer
V:te からで大丈夫だ => after V:now is fine ; subject:hearer
V:te からでいい => after V:now is fine ; subject:hearer
V:te からで構わない => after V:now is fine ; subject:hearer
V:te からで結構だ => after V:now is fine ; subject:hearer
S かという相談だ => I wanted to ask S:wh ; wonders=+
S かというお願いだ => I wanted to ask S:wh ; wonders=+
S かというご相談だ => I wanted to ask S:wh ; wonders=+
S かという確認だ => I wanted to ask S:wh ; wonders=+
V:stem れないかという相談だ => I wanted to ask if we could V:vp
V:stem れないかというお願いだ => I wanted to ask if we could V:vp
V:stem れないかというご相談だ => I wanted to ask if we could V:vp
V:stem られないかという相談だ => I wanted to ask if we could V:vp
V:stem られないかというお願いだ => I wanted to ask if we could V:vp
V:stem られないかというご相談だ => I wanted to ask if we could V:vp
@ act QUESTIONREF asks
Nと何が違うか => how is it different from N
Nとどこが違うか => how is it different from N
Nとどう違うか => how is it different from N
Nとは何が違うか => how is it different from N
Nとはどこが違うか => how is it different from N
Nとはどう違うか => how is it different from N
@ act QUESTIONIF asks gapped=+ subject:speaker
V:plain ことってあるか => is there anything I should V:vp ; with:気をつける+気を付ける+注意する+覚える+知る+用意する
@ act INFORM closing
Nといったところだ => I'd say N
Nといったところだろう => I'd say N
Nというところだ => I'd say N
Nというところだろう => I'd say N
N:durationもあれば十分だ => N should be enough
N:durationもあれば大丈夫だ => N should be enough
N:durationもあれば足りる => N should be enough
N:durationあれば十分だ => N should be enough
N:durationあれば大丈夫だ => N should be enough
N:durationあれば足りる => N should be enough
V:plain のはいつでもいい => you can V:vp anytime ; subject:hearer
V:plain のはいつでも大丈夫だ => you can V:vp anytime ; subject:hearer
V:plain のはいつでも構わない => you can V:vp anytime ; subject:hearer
Nに興味があってご連絡しました => I'm contacting you because I'm interested in N
Nに興味があってお電話しました => I'm contacting you because I'm interested in N
@ act QUESTIONIF asks subject:hearer offer=+
V:hon になりませんか => would you like to V:vp
Nをご覧になりませんか => would you like to see N
@ act INFORM closing
V:ta のには理由がある => there's a reason V:past
V:ta のには訳がある => there's a reason V:past
V:plain のには理由がある => there's a reason V:s
V:plain のには訳がある => there's a reason V:s
S か確信が持てない => I'm not sure S:wh ; nouns-too wonders=+
S か自信がない => I'm not sure S:wh ; nouns-too wonders=+
S か確信がない => I'm not sure S:wh ; nouns-too wonders=+
S かどうか確信が持てない => I'm not sure S:wh ; nouns-too wonders=+
S かどうか自信がない => I'm not sure S:wh ; nouns-too wonders=+
S かどうか確信がない => I'm not sure S:wh ; nouns-too wonders=+
N:personから説明があります => N will explain
N:personからご説明があります => N will explain
N:personから話があります => N will say a few words
N:personからお話があります => N will say a few words
N:personがいなくなると寂しくなる => we'll miss N
N:personがいなくなると寂しい => we'll miss N
N:personがいなくなるとさみしくなる => we'll miss N
V:te 残念に思う => I'm sorry to V:vp ; subject:speaker
V:te とても残念に思う => I'm sorry to V:vp ; subject:speaker
V:te 嬉しく思う => I'm glad to V:vp ; subject:speaker
V:te うれしく思う => I'm glad to V:vp ; subject:speaker
V:te とても嬉しく思う => I'm glad to V:vp ; subject:speaker
V:te とてもうれしく思う => I'm glad to V:vp ; subject:speaker
V:ta ことは伝えておきます => I'll tell them V:past
V:ta ことは申し伝えます => I'll tell them V:past
V:ta ことはお伝えします => I'll tell them V:past
V:ta ことを伝えておきます => I'll tell them V:past
V:ta ことを申し伝えます => I'll tell them V:past
V:ta ことをお伝えします => I'll tell them V:past
V:ta こと伝えておきます => I'll tell them V:past
V:ta こと申し伝えます => I'll tell them V:past
V:ta ことお伝えします => I'll tell them V:past
V:ta 旨は伝えておきます => I'll tell them V:past
V:ta 旨は申し伝えます => I'll tell them V:past
V:ta 旨はお伝えします => I'll tell them V:past
V:ta 旨を伝えておきます => I'll tell them V:past
V:ta 旨を申し伝えます => I'll tell them V:past
V:ta 旨をお伝えします => I'll tell them V:past
V:ta 旨伝えておきます => I'll tell them V:past
V:ta 旨申し伝えます => I'll tell them V:past
V:ta 旨お伝えします => I'll tell them V:past
@ act REQUEST closing
Nも忘れずに => don't forget N either
Nも忘れずにね => don't forget N either
@ act REQUEST subject:we
V:plain ようにしよう => let's make sure to V:vp
@ act QUESTIONREF asks subject:hearer
V:te みてどうですか => how do you like V:ing
V:te みてどうでしょうか => how do you like V:ing
V:te みていかがですか => how do you like V:ing
V:te みてどうでしたか => how was it V:ing
V:te みていかがでしたか => how was it V:ing
@ act QUESTIONREF asks
Nは何人いれば足りるか => how many N:pl do we need
Nは何人いればいいか => how many N:pl do we need
Nはいくつあれば足りるか => how many N:pl do we need
Nはいくつあればいいか => how many N:pl do we need
Nは何個あれば足りるか => how many N:pl do we need
Nは何個あればいいか => how many N:pl do we need
Nは何部あれば足りるか => how many N:pl do we need
Nは何部あればいいか => how many N:pl do we need
Nは何枚あれば足りるか => how many N:pl do we need
Nは何枚あればいいか => how many N:pl do we need
Nは何台あれば足りるか => how many N:pl do we need
Nは何台あればいいか => how many N:pl do we need
Nには何と書いてあるか => what does it say in N:the
Nにはなんと書いてあるか => what does it say in N:the
Nには何て書いてあるか => what does it say in N:the
