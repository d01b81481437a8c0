# Patterns that talk at work leans on.
@ feature
@ operator stative
N:durationぶりだ => it be the first time in N
V:plain だけで済む => X only need to V:vp ; told:hearer asked:speaker
V:plain 余裕がある => X can afford to V:vp ; private
V:plain 余裕はある => X can afford to V:vp ; private
V:plain 計画がある => X have plans to V:vp ; private
V:plain 計画はある => X have plans to V:vp ; private
V:plain 方針だ => X intend to V:vp ; subject:we
V:plain 方向だ => X be planning to V:vp ; subject:we
V:plain 方向で進める => X plan to V:vp ; subject:we
V:plain 方向で検討している => X be considering V:ing ; subject:we
V:plain ご予定だ => X plan to V:vp ; subject:hearer
V:ta かいがあった => it be worth V:ing ; tense=past
V:plain ことを目標とする => X aim to V:vp ; subject:we
V:plain ことを目標にする => X aim to V:vp ; subject:we
S という意味だ => it mean S:s ; nouns-too
S っていううわさだ => I hear S:s ; nouns-too
A:stem そうにしている => X look A:adj
A:stem そうにする => X act A:adj
V:te からじゃ遅い => it be too late after V:now
V:te からでは遅い => it be too late after V:now
V:te からにする => X wait until V:now ; activity
Nのご負担となる => X be paid by N
Nの負担となる => X be paid by N
Nのご負担になる => X be paid by N
@ modifier
V:plain ことも少なくない => often V ; habit
V:plain ことが少なくない => often V ; habit
N:clock過ぎ => after N ; medial
@ case
N:abstract後は => after N:bare ; front
N:abstract後に => after N:bare
N:abstract前に => before N:bare
Nの際に => at the time of N:bare
Nの際は => at the time of N:bare ; front
Nの際には => at the time of N:bare ; front
N:abstract+personも入れて => including N
N:abstract+personも入れると => including N ; front
Nも合わせて => including N
Nの形で => in the form of N:a
N:clock過ぎなら => after N ; front
@ adnominal
N:time分の => for N
N:agentの分の => for N
N:abstract後の => after N:bare
@ link
V:plain という形で => by V:ing ; trailing
V:plain 形で => by V:ing ; trailing
V:plain 方向で => with a view to V:ing ; trailing
S という前提で => assuming S:now ; trailing
S 前提で => assuming S:now ; trailing
S という条件で => on the condition that S:now ; trailing
@ act REQUEST asks subject:speaker manner=indirect
@ act QUESTIONIF asks
Nということでよろしいか => is N okay
@ act QUESTIONREF asks subject:we
V:plain という形ではいかがだか => how about V:ing
V:plain 形でいかがだろうか => how about V:ing
V:plain という形でいかがだろうか => how about V:ing
V:plain という方法はどうだか => how about V:ing
S:ta らどうしよう => what if S:now
@ act INFORM
Nはご遠慮いただいている => I'm afraid N:bare isn't allowed
@ act REQUEST subject:hearer object:speaker
Nちょうだい => give me N:a ; closing
Nをちょうだい => give me N:a ; closing
@ nominal abstract medial
V:plain という点 => FACT
@ case
N:duration無料で => free for N
@ act QUESTIONIF asks
N:nameはいらっしゃいますでしょうか => is N available
N:nameいらっしゃいますか => is N there
@ act QUESTIONIF asks gapped=+
V:stem たいことがあるか => is there anything you want to V:vp ; subject:hearer
V:plain べきことはあるだろうか => is there anything I should V:vp ; subject:speaker
V:ta ほうがいいことはあるか => is there anything I should V:vp ; subject:speaker
V:plain ことはあるか => is there anything to V:vp ; subject:speaker with:手伝う+準備する+注意する+気をつける
@ operator stative
Nの話だ => it be about N
Nのお話だ => it be about N
Nの話になる => we get to N ; activity
Nのお知らせだ => this be a notice about N
Nのご相談だ => it be about N
Nのお願いだ => this be a request for N
@ act QUESTIONIF asks gapped=+
V:stem たいことはございますか => is there anything you would like to V:vp ; subject:hearer
@ act
Nを忘れずにね => don't forget N:the ; REQUEST closing
V:plain っていう意味 => do you mean V:s ; QUESTIONIF asks if:question
@ operator stative
V:stem たいと思っていたところだ => WANT ; private
S ことは確かだ => it be certain that S:s
S のは確かだ => it be true that S:s
V:plain ことが課題だ => it be a challenge to V:vp
V:plain のが課題だ => it be a challenge to V:vp
V:plain のが優先だ => it be a priority to V:vp
V:plain のが先だ => we need to V:vp first
V:plain のが基本だ => as a rule V ; modifier
@ modifier
V:stem 合う => V with each other ; with:協力する+共有する+相談する+確認する+連絡する+交換する
@ operator stative
V:plain 余地がある => there be room to V:vp
V:plain 余地はない => there be no room to V:vp
V:plain 目処が立つ => X expect to V:vp ; subject:we
@ operator stative private
N:event中だ => X be on N:a ; with:出張+旅行
N:event中だ => X be on N:bare ; with:休暇+休憩+育休+産休
@ operator stative
N:duration単位になる => X be for N at a time
N:duration単位だ => X be for N at a time
N:counter単位だ => X be in units of N
N:timeまでとなっている => X last until N
@ adnominal
N:duration来の => of N
@ case
N:personと相談のうえ => after talking with N
N:personと相談の上 => after talking with N
N:personと相談のうえ、 => after talking with N
N:personと相談の上、 => after talking with N
@ act QUESTIONIF asks subject:hearer
V:hon いただけましたでしょうか => did you get a chance to V:vp ; with:確認する+見る+ご覧+読む+検討する+試す+通す+考える+聞く+チェックする+調べる
V:te もらえましたか => did you get a chance to V:vp ; with:確認する+見る+ご覧+読む+検討する+試す+通す+考える+聞く+チェックする+調べる
@ act QUESTIONREF asks
N:abstractはいかがですか => how is N ; with:進捗+状況+調子+様子+具合+反応+評判+売れ行き+景気+体調+使い心地+経過
N:abstractはどうですか => how is N ; with:進捗+状況+調子+様子+具合+反応+評判+売れ行き+景気+体調+使い心地+経過
N:abstractはどう => how is N ; if:question with:進捗+状況+調子+様子+具合+反応+評判+売れ行き+景気+体調+使い心地+経過
@ act INFORM
@ act REQUEST
V:plain ようにお伝えください => please ask them to V:vp
V:plain ようお伝えください => please ask them to V:vp
V:plain ように伝えてください => please tell them to V:vp
@ operator stative
V:stem やすくなる => it become easier to V:vp ; momentaneous
V:stem にくくなる => it become harder to V:vp ; momentaneous
V:stem づらくなる => it become harder to V:vp ; momentaneous
N:relative中じゃないとまずい => X have to be by the end of N
N:relative中じゃないとだめだ => X have to be by the end of N
Nじゃないとまずい => X have to be N
Nのせいだ => X be N's fault ; with:person
V:plain のが早い => X be quick to V:vp
V:plain のが遅い => X be slow to V:vp
@ act INFORM
N:timeまでで大丈夫だ => by N is fine ; closing
N:timeまででいい => by N is fine ; closing
N:timeまでで結構だ => by N will be fine ; closing
N:timeまでで構わない => by N is fine ; closing
N:relative中で大丈夫だ => by the end of N is fine ; closing
N:relative中でいい => by the end of N is fine ; closing
Nは後回しでいい => N can wait ; closing
Nは後でいい => N can wait ; closing
@ act QUESTIONREF asks
@ operator
S と聞いている => I hear S:s ; nouns-too stative
S と伺っている => I hear S:s ; nouns-too stative
@ act QUESTIONIF asks
N:timeのご都合はいかがですか => would N work for you
N:timeの都合はどう => does N work for you ; if:question
N:timeはご都合いかがですか => would N work for you
N:timeはご都合よろしいでしょうか => would N work for you
@ act INFORM
@ nominal abstract medial
V:te いるところ => FACT ; with:見せる+見る+撮る+撮影する+見かける
@ act EXPRESSIVE
Nをありがとうございました => thank you for N ; closing
@ operator stative
@ case
Nと比べても => compared to N
@ operator stative private
N待ちだ => X be waiting for N:bare
N待ちの状態だ => X be waiting for N:bare
N待ちとなっている => X be waiting for N:bare
@ operator stative
V:hon はできかねる => ABILITY ; neg=+ subject:speaker
@ case
Nに限り => only for N
Nの範囲内で => within N
Nの範囲で => within N
@ act QUESTIONIF asks
@ operator stative
N:duration+money+quantity+counterとなっている => X be N
V:plain という方法もある => we can also V:vp
V:plain という手もある => we can also V:vp
V:plain 手もある => we can also V:vp
N:counterから承っている => we take orders from N
V:plain ことをお約束する => X promise to V:vp ; subject:we
@ act INFORM
Nの件でご連絡しました => I'm contacting you about N ; closing
Nの件でお電話しました => I'm calling about N ; closing
Nの件でお電話したんですが => I'm calling about N ; final
Nのことでお電話したんですが => I'm calling about N ; final
Nの件で伺いました => I'm here about N ; closing
Nの件で参りました => I'm here about N ; closing
V:hon いただけるだけでもありがたい => I'm grateful that you would even V:vp ; subject:hearer
@ act EXPRESSIVE
N:timeに申し訳ありません => I'm sorry to bother you at N ; closing
@ case
@ act INFORM

# Asking the room
@ act QUESTIONIF asks
Nのある方はいるか => does anyone have N:pl
Nがある方はいるか => does anyone have N:pl
Nのある人はいるか => does anyone have N:pl
Nがある人はいるか => does anyone have N:pl

# The past of a favour asks whether it was done, and requests nothing.
Nはご覧いただけたか => did you get a chance to look at N
Nをご覧いただけたか => did you get a chance to look at N
