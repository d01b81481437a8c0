# The frames of a question to strangers or to a help desk, and of its answer. Model-written.

@ act QUESTIONREF asks
Nは何の略だか => what does N:bare stand for
Nって何の略だか => what does N:bare stand for
Nとは何の略だか => what does N:bare stand for
Nって何の略 => what does N:bare stand for ; final if:question
Nとは何のことだか => what does N:bare mean
Nとはどんなものだか => what is N:bare
Nとはどのようなものだか => what is N:bare
Nとは何を指すか => what does N:bare refer to
Nは何のためにあるか => what is N for
Nはどういう仕組みだか => how does N work
Nはどんな仕組みだか => how does N work
Nはどのような仕組みだか => how does N work
Nの仕組みはどうなっているか => how does N work
Nは何で代用できるか => what can I use instead of N:bare
Nはどこの国のものだか => what country is N from
Nは何年生まれだか => what year was N born
Nはどこ生まれだか => where was N born
Nはどんな人物だか => what kind of person is N
Nはどんな人物だったか => what kind of person was N
Nは何をした人だか => what is N known for
Nは何をした人物だか => what is N known for
Nは誰の作品だか => whose work is N
Nは誰の言葉だか => who said N
V:plain コツは何だか => what's the trick to V:ing
V:plain メリットは何だか => what are the advantages of V:ing
V:plain デメリットは何だか => what are the disadvantages of V:ing
V:plain 一番いい方法は何だか => what's the best way to V:vp
V:plain 一番の方法は何だか => what's the best way to V:vp

@ act QUESTIONIF asks
V:plain コツはあるか => are there any tips for V:ing
V:plain コツってあるか => are there any tips for V:ing
V:plain コツはないか => are there any tips for V:ing
V:plain いい方法はあるか => is there a good way to V:vp
V:plain いい方法はないか => is there a good way to V:vp
V:plain 際に注意することはあるか => is there anything to watch out for when V:ing
V:plain ときに注意することはあるか => is there anything to watch out for when V:ing
V:plain ときに気をつけることはあるか => is there anything to watch out for when V:ing
V:plain 際に気をつけることはあるか => is there anything to watch out for when V:ing
V:plain 際の注意点はあるか => is there anything to watch out for when V:ing
V:plain ときの注意点はあるか => is there anything to watch out for when V:ing
V:plain 上で注意することはあるか => is there anything to watch out for when V:ing
V:plain ことは可能だか => is it possible to V:vp
V:plain のは可能だか => is it possible to V:vp
V:plain のは失礼にあたるか => is it rude to V:vp
V:te も失礼にならないか => is it acceptable to V:vp
V:te も失礼ではないか => is it acceptable to V:vp
V:plain と違法になるか => is it illegal to V:vp
V:te も大丈夫だか => is it safe to V:vp ; with:卵+肉+魚+牛乳+薬+妊娠中+賞味期限+消費期限+生で+併用する+冷凍する+放置する

@ act REQUEST subject:hearer object:speaker
V:plain コツを教えてください => please give me some tips for V:ing
V:plain コツがあれば教えてください => please let me know if you have any tips for V:ing
V:plain コツがあったら教えてください => please let me know if you have any tips for V:ing
V:plain 方法があれば教えてください => please let me know if there is a way to V:vp
V:plain 方法があったら教えてください => please let me know if there is a way to V:vp
V:plain いい方法があれば教えてください => please let me know if there is a good way to V:vp
V:plain メリットとデメリットを教えてください => please tell me the pros and cons of V:ing
V:plain メリットを教えてください => please tell me the advantages of V:ing
V:plain 際の注意点を教えてください => please tell me what to watch out for when V:ing
V:plain ときの注意点を教えてください => please tell me what to watch out for when V:ing

@ operator stative
V:plain のはやめたほうがいい => you should avoid V:ing
V:plain のは避けたほうがいい => you should avoid V:ing
V:plain のはおすすめしない => I not recommend V:ing
V:plain のはおすすめできない => I not recommend V:ing
Nにちなんで名付けられた => X be named after N
Nは弊社が負担する => we cover N:the

@ act INFORM closing
V:plain のが一番の近道だ => the quickest way is to V:vp
V:plain のが近道だ => the quickest way is to V:vp
V:plain のが手っ取り早い => the quickest way is to V:vp
V:plain のも手だ => one option is to V:vp
V:plain のも一つの方法だ => one option is to V:vp
V:plain のが一番の近道だと思う => I think the quickest way is to V:vp
V:plain のも一つの手だと思う => I think one option is to V:vp

@ case
N:durationに限り => only for N
N:duration以内に限り => only within N
Nだけの情報では => from just N ; front
Nに関しての質問ですが => regarding N ; front

@ act INFORM final unless:question+past subject:hearer
V:te 大丈夫だ => it's fine to V:vp ; with:無視する+捨てる+使う+飲む+削除する+消す+放置する+断る+考える+思う
V:te 問題ない => it's fine to V:vp ; with:無視する+捨てる+使う+飲む+削除する+消す+放置する+断る+考える+思う
@ operator stative
Nを指す => X refer to N ; with:言葉+用語+前者+後者+これ+一般的に+主に+通常+こと+状態+もの
Nのことを指す => X refer to N:a
Nのことを言う => X refer to N:a ; with:言葉+用語+前者+後者+一般的に+主に+通常
V:ta ことで知られている => X be known for V:ing
V:ta ことで有名だ => X be famous for V:ing
@ act INFORM closing
V:plain のがコツだ => the trick is to V:vp
V:plain ことがコツだ => the trick is to V:vp
V:nai のがコツだ => the trick is not to V:vp
V:plain のがポイントだ => the key is to V:vp
Nが相場だ => the going rate is N
Nとの付き合い方に悩んでいる => I'm not sure how to get along with N
Nとの接し方に悩んでいる => I'm not sure how to deal with N
Nとの関係に悩んでいる => I'm having trouble with my relationship with N
Nはお受けできかねる => I'm afraid we cannot accept N:pl
Nは承りかねる => I'm afraid we cannot accept N:pl
@ act QUESTIONREF asks
V:plain にはどれくらいの費用がかかるか => how much does it cost to V:vp
V:plain のにどれくらいの費用がかかるか => how much does it cost to V:vp
V:plain のにどのくらいの費用がかかるか => how much does it cost to V:vp
Nはどう使い分ければいいか => when should I use each of N
Nの相場はいくらだか => what's the going rate for N:a
Nの相場はいくらくらいだか => what's the going rate for N:a
Nの相場はどのくらいだか => what's the going rate for N:a
Nの相場はどれくらいだか => what's the going rate for N:a
@ act QUESTIONIF asks
V:ta ほうがいいものはあるか => is there anything I should V:vp ; gapped=+
V:te おいたほうがいいことはあるか => is there anything I should V:vp ; gapped=+
Nでないとできないか => can it only be done by N:bare ; with:電話+メール+郵送
@ act QUESTIONREF asks
S のにはどんな意味があるか => what does it mean when S:now
S のにはどういう意味があるか => what does it mean when S:now
S のはどういう意味があるか => what does it mean when S:now
S のは何が原因だか => what could be the reason that S:s
Nにはどんな意味があるか => what does N mean
Nにはどういう意味があるか => what does N mean
Nにはどんな効果があるか => what are the benefits of N:bare
Nにはどのような効果があるか => what are the benefits of N:bare
@ act INFORM closing
S という説もある => some say that S:s
S という説がある => one theory is that S:s
S という説が有力だ => the leading theory is that S:s
Nという説もある => some say it is N
V:plain のが原則だ => as a rule, you should V:vp ; subject:hearer
V:te いるだけでは何も変わらない => nothing will change if you just keep V:ing
@ act QUESTIONREF asks
V:plain というのはどういうことだか => what does it mean to V:vp
V:plain というのは、どういうことだか => what does it mean to V:vp
Nの違いって何だか => what's the difference between N:bare
Nの違いって何 => what's the difference between N:bare ; final if:question
Nはいつからかかるか => when does N:the start to apply ; with:キャンセル料+料金+手数料+利息+延滞料金+税金
@ operator stative
V:ta ほうが効果がある => it be more effective to V:vp
V:ta ほうが効果的だ => it be more effective to V:vp
V:ta ほうが安全だ => it be safer to V:vp
V:ta ほうが確実だ => it be safer to V:vp
