# The shapes of question and answer that recur in small talk. Model-written.

# Modest answers
@ modifier closing
V:plain くらいだ => just V ; habit unless:past+able
V:plain 程度だ => only V ; habit weight:1
V:plain 専門だ => only V ; habit
@ modifier
V:plain ようにはしている => at least V ; habit
@ case topic
Nくらいしか => N ; only=+
@ act INFORM
Nと言えるほどではない => I would not call it N:a
Nと言えるほどのものではない => I would not call it N:a
Nというほどではない => I would not call it N:a
Nというほどのものではない => I would not call it N:a
Nってほどではない => I would not call it N:a
Nと呼べるほどではない => I would not call it N:a
S というほどではない => I would not say S:s
@ act INFORM final unless:question
N:food+drink+place+media+music+activity+animal+colour+field+event+plantですかね => N:bare , I would say
N:food+drink+place+media+music+activity+animal+colour+field+event+plantでしょうかね => N:bare , I would say

@ act INFORM closing
V:ta きりだ => the last time was when V:past
V:plain のが何よりの楽しみだ => I love it when V:now

# One's ways
@ operator stative private
V:stem たいタイプだ => X like to V:vp
V:stem たい派だ => X prefer to V:vp
V:nai タイプだ => X be not the type to V:vp
V:te しまうタイプだ => X tend to V:vp
V:plain のが習慣になっている => X be in the habit of V:ing
V:plain のが習慣だ => X be in the habit of V:ing
V:plain のがやっとだ => X can barely V:vp
V:plain ので精一杯だ => X can barely V:vp
V:plain だけで精一杯だ => X can barely V:vp
V:plain のが億劫になる => X not feel like V:ing
V:plain のが億劫だ => X not feel like V:ing
V:plain のがおっくうになる => X not feel like V:ing
V:plain のが面倒になる => X not feel like V:ing
V:plain のが面倒くさくなる => X not feel like V:ing
V:plain のが一番の楽しみだ => X most enjoy V:ing
V:plain のが毎日の楽しみだ => X look forward to V:ing every day
V:plain のが苦にならない => X not mind V:ing
V:plain のは苦にならない => X not mind V:ing
V:plain のは苦ではない => X not mind V:ing
V:plain のに憧れる => X dream of V:ing
V:plain のに憧れている => X dream of V:ing
V:plain 勇気がない => X not have the courage to V:vp
V:plain 勇気が出ない => X not have the courage to V:vp
V:stem たくなってくる => X start to want to V:vp
Nは見る専門だ => X only watch N:pl
Nは食べる専門だ => X only eat N:pl
Nは聴く専門だ => X only listen to N:pl
N:food+drink+mediaだけのことが多い => X often just have N:bare
N:food+drinkのことが多い => X often have N:bare
N:food+drinkの気分だ => X be in the mood for N:bare
N:food+drinkな気分だ => X be in the mood for N:bare
@ operator stative
Nも楽しみの一つだ => N be part of the fun
@ act INFORM

# Links
@ link
V:plain 分にはいいが => it is fine to V:vp , but ; loose
V:plain だけでも => just by V:ing ; weight:-1
@ conj
気づいたら => before I know it
気がついたら => before I know it
気が付いたら => before I know it
気づくと => before I know it
気がつくと => before I know it
気づけば => before I know it
聞いていたら => hearing about it ; with:食べる+飲む+行く+空く+すく+なる
話していたら => talking about it ; with:食べる+飲む+行く+空く+すく
想像しただけで => just thinking about it
考えただけで => just thinking about it
今の時期だと => at this time of year
この時期だと => at this time of year
今の季節だと => at this time of year
最近だと => recently
最近では => these days
一人だと => on my own ; unless:question
次に行くとしたら => next time
次に行くなら => next time
そういう時は => at times like that
そういうときは => at times like that
そんな時は => at times like that
そんなときは => at times like that
見る分には => to look at
@ case
N:food+drink+media+music+sport+animalだと => when it comes to N:pl ; front with:好き+おすすめ+何+一番+どれ
N:food+drink+media+music+sport+animalでいうと => when it comes to N:pl ; front
N:personと一緒だと => with N
N:personと一緒なら => with N
N:personとは離れて => apart from N
N:personと離れて => apart from N
N:personに誘われて => at the invitation of N ; weight:-1

# Questions
@ det wh
どんなジャンルの => what kind of
どういうジャンルの => what kind of
どういったジャンルの => what kind of
どのようなジャンルの => what kind of
どんな系統の => what kind of
どんなタイプの => what kind of
何系の => what kind of
@ act QUESTIONREF asks
Nを始めたきっかけは何だか => what got you into N:pl
Nを始めたきっかけは何だったか => what got you into N:pl
Nを好きになったきっかけは何だか => what got you into N:pl
Nを好きになったきっかけは何だったか => what got you into N:pl
Nにはまったきっかけは何だか => what got you into N:pl
Nの魅力は何だか => what is the appeal of N:pl
Nの魅力って何だか => what is the appeal of N:pl
@ act QUESTIONIF asks subject:hearer
V:te よかったことはあるか => is there anything that makes you glad V:past
@ QUESTIONREF
休みの日は何をして過ごすことが多いですか => "How do you usually spend your days off?"
休日は何をして過ごすことが多いですか => "How do you usually spend your days off?"
始めたきっかけは何ですか => "How did you get started?"
始めたきっかけは何だったんですか => "How did you get started?"
始めたきっかけは何でしたか => "How did you get started?"
きっかけは何だったんですか => "How did it start?"
きっかけは何ですか => "How did it start?"
そちらの天気はどうですか => "How's the weather there?"
そちらのお天気はどうですか => "How's the weather there?"
そちらのお天気はいかがですか => "How's the weather there?"
そちらの天気はいかがですか => "How's the weather there?"
今日のお昼は何を食べましたか => "What did you have for lunch today?"
お昼は何を食べましたか => "What did you have for lunch?"
楽器は何を担当していたんですか => "What instrument did you play?"
楽器は何をやっていたんですか => "What instrument did you play?"
何部でしたか => "What club were you in?"
何部だったんですか => "What club were you in?"
部活は何でしたか => "What club were you in?"
部活は何をしていましたか => "What club were you in?"
部活は何をやっていましたか => "What club were you in?"
通勤はどれくらいかかるんですか => "How long is your commute?"
通勤はどのくらいかかるんですか => "How long is your commute?"
通勤はどれくらいかかりますか => "How long is your commute?"
通勤はどのくらいかかりますか => "How long is your commute?"
ポジションはどこでしたか => "What position did you play?"
ポジションはどこだったんですか => "What position did you play?"
@ QUESTIONIF
今日はお休みですか => "Are you off today?"
今日はお休みなんですか => "Are you off today?"
お酒は飲まれますか => "Do you drink?"
お酒は飲みますか => "Do you drink?"
お酒はお好きですか => "Do you like to drink?"
お酒は強いですか => "Can you hold your liquor?"
今の仕事は長いんですか => "Have you been in your current job long?"
今のお仕事は長いんですか => "Have you been in your current job long?"
お仕事は長いんですか => "Have you been doing it long?"
台風は大丈夫でしたか => "Were you okay in the typhoon?"
地震は大丈夫でしたか => "Were you okay in the earthquake?"
雨は大丈夫でしたか => "Were you okay in the rain?"
雪は大丈夫でしたか => "Were you okay in the snow?"
最近買ってよかったものはありますか => "Have you bought anything good lately?"
買ってよかったものはありますか => "Is there anything you're glad you bought?"
朝型ですか夜型ですか => "Are you a morning person or a night owl?"

# Replies
@ RESPONSE
私もよくあります => "That happens to me a lot too."
私もあります => "Me too." ; final
私もたまにあります => "That happens to me sometimes too."
私も見習わないといけませんね => "I should follow your example."
私も見習いたいです => "I should follow your example."
見習いたいです => "I should follow your example."
見習わないと => "I should follow your example."
尊敬します => "I admire that."
憧れます => "I wish I could do that."
年には勝てませんね => "You can't beat age."
歳には勝てませんね => "You can't beat age."
好き嫌いが分かれますよね => "People either love it or hate it."
好みが分かれますよね => "It's not for everyone."
かわいい盛りですね => "That's such a cute age."
可愛い盛りですね => "That's such a cute age."
一番かわいい時期ですね => "That's the cutest age."
大変なお仕事ですね => "That's a tough job."
素敵なお仕事ですね => "That's a wonderful job."
素敵な趣味ですね => "That's a lovely hobby."
いい趣味ですね => "That's a great hobby."
家族の一員ですもんね => "They're part of the family, after all."
今度真似してみます => "I'll try that next time."
真似してみます => "I'll try that."
今度やってみます => "I'll try that sometime."
今度試してみます => "I'll try that sometime."
今度見てみます => "I'll check it out sometime."
今度聴いてみます => "I'll give it a listen sometime."
今度聞いてみます => "I'll ask next time."
チェックしてみます => "I'll check it out."
一度は行ってみたいです => "I'd like to go at least once."
私はこれからです => "I haven't yet."
得意というほどではないですが => "I wouldn't say I'm good at it, but"
得意というほどではないんですが => "I wouldn't say I'm good at it, but"
今日はいいお天気ですね => "It's nice out today."
お出かけ日和です => "It's a perfect day to go out."
洗濯日和です => "It's a perfect day for laundry."
散歩日和です => "It's a perfect day for a walk."
行楽日和です => "It's a perfect day for an outing."
一年があっという間です => "The year just flies by."
一年があっという間に感じます => "The year seems to fly by."
時間が経つのは早いです => "Time flies."
子供の成長は早いです => "Kids grow up fast."
