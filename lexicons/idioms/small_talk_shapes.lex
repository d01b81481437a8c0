# The shapes of question and answer that recur in small talk. Model-written.

# Modest answers
@ modifier closing
V:plain くらいだ => just V ; habit if:volitional unless:past+able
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
V:plain ようにしているくらいだ => X just try to V:vp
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
想像しただけで => just thinking about it
考えただけで => just thinking about it
今の時期だと => at this time of year
この時期だと => at this time of year
今の季節だと => at this time of year
最近だと => recently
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
Nを始めたきっかけは何だか => what got you into N:bare
Nを始めたきっかけは何だったか => what got you into N:bare
Nを好きになったきっかけは何だか => what got you into N:bare
Nを好きになったきっかけは何だったか => what got you into N:bare
Nにはまったきっかけは何だか => what got you into N:bare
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
趣味と言えるほどではないんですが => "I wouldn't call it a hobby, but"
趣味と言えるほどではないですが => "I wouldn't call it a hobby, but"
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
よくご存じですね => "You know a lot."
よくご存知ですね => "You know a lot."
よく知っていますね => "You know a lot."
よく知ってるね => "You know a lot."
下手の横好きです => "I'm not good at it, but I love it."
下手の横好きですけど => "I'm not very good at it, though."
そんなに大したものではないです => "It's nothing special."
大したものではないです => "It's nothing special."
それは人によるかもしれません => "That might depend on the person."
人によるかもしれません => "It might depend on the person."
もうすぐ今年も終わりです => "The year is almost over."
今年ももう終わりです => "The year is almost over."
今年もあと少しです => "The year is almost over."
今年も残りわずかです => "The year is almost over."
日が暮れるのが早くなりました => "It's getting dark earlier."
暗くなるのが早くなりました => "It's getting dark earlier."
気持ちはよく分かります => "I know just how you feel."
お気持ちよく分かります => "I know just how you feel."
その気持ちよく分かります => "I know just how you feel."
今はさっぱりです => "I don't at all now."
最近はさっぱりです => "I haven't at all lately."
それだけの価値はあります => "It's worth it."
それだけの価値があります => "It's worth it."
健康第一です => "Health comes first."
家が一番です => "There's no place like home."
人それぞれですよね => "Everyone's different."

# What is good about something
@ act INFORM nouns-too
S のがいいところだ => the good thing is that S:s
S ところがいいところだ => the good thing is that S:s
S のが嬉しいところだ => the nice thing is that S:s
S のがつらいところだ => the hard part is that S:s
S のが大変なところだ => the hard part is that S:s
S のが難しいところだ => the hard part is that S:s
S のが困るところだ => the trouble is that S:s
S のが玉に瑕だ => the only drawback is that S:s
@ act INFORM
N:weatherの予報だ => the forecast is for N:bare
N:weather予報だ => the forecast is for N:bare
N:weatherばかりで嫌になる => I am sick of all N:the
N:weather続きで嫌になる => I am sick of all N:the
S:te 嫌になる => I am sick of how S:s ; with:暑い+寒い+多い+高い+蒸し暑い+忙しい
@ operator stative private
V:ta だけで満足する => X be satisfied just to V:vp
V:ta だけで満足してしまう => X be satisfied just to V:vp
@ conj
私も同じで => like you
私もそうで => like you
この年になると => at my age
この歳になると => at my age
この年齢になると => at my age
食欲の秋なので => with all the good fall food
そう言われると => when you put it that way ; weight:1 with:やる+行く+食べる+見る+欲しい+気になる
そういう話を聞くと => when I hear things like that
そう聞くと => hearing that
@ adv
夫婦そろって => both ; mid
夫婦揃って => both ; mid
家族そろって => as a family
家族そろって => all ; mid with:好き+大好き
毎日のように => almost every day ; habit
毎週のように => almost every week ; habit
毎晩のように => almost every night ; habit
毎年のように => almost every year ; habit
毎日のように => almost every day ; if:past
断然 => definitely ; mid with:好き+派+おすすめ weight:2
かれこれ => now ; with:以上
週末にまとめて => in batches on the weekend
うちの方では => where I live
うちのほうでは => where I live
うちの辺りでは => where I live
うちの地域では => where I live
自分のペースで => at my own pace ; unless:question+able+request
よく => well ; with:乾く+育つ+眠れる+切れる+伸びる weight:2

# Asking for a recommendation
@ act QUESTIONREF asks
Nは何がいいと思うか => what N:bare would you recommend
N:personに何をあげたらいいか => what should I get N
@ QUESTIONREF
何がいいと思いますか => "What would you recommend?"
そちらはどの辺りですか => "Whereabouts are you?"
そちらはどの辺ですか => "Whereabouts are you?"
どの辺りにお住まいですか => "Whereabouts do you live?"
睡眠時間はどのくらいですか => "How much sleep do you get?"
睡眠時間はどれくらいですか => "How much sleep do you get?"
字幕と吹き替えはどちらで見ますか => "Do you watch with subtitles or dubbed?"
@ QUESTIONIF
もう夕飯は済みましたか => "Have you had dinner yet?"
夕飯はもう済みましたか => "Have you had dinner yet?"
お昼はもう済みましたか => "Have you had lunch yet?"
お仕事はお忙しいですか => "Are you busy at work?"
お仕事は忙しいですか => "Are you busy at work?"
@ RESPONSE
その発想はなかったです => "I never thought of that."
その発想はありませんでした => "I never thought of that."
それは羨ましいです => "I'm jealous."
それはうらやましいです => "I'm jealous."
今からでも遅くないです => "It's not too late."
今からでも遅くないと思います => "I don't think it's too late."
それなら私にもできそうです => "I think even I could do that."
私にもできそうです => "I think even I could do that."
私には無理そうです => "I don't think I could do it."
遅くまでありがとうございました => "Thank you for staying so late."
明日も早いので => "I have an early start tomorrow, so"
明日は早いので => "I have an early start tomorrow, so"
明日早いから => "I have an early start tomorrow, so"
私もやばい => "I'm in trouble too."

# How easy, how much and how long
@ link
@ operator stative
Nに頼りがちだ => X tend to rely on N ; private
N:durationまでと決めている => X have a limit of N ; private
N:quantity+moneyまでと決めている => X have a limit of N ; private
V:plain と決めている => X make it a rule to V:vp ; private unless:past weight:-1
@ modifier
S こともある => sometimes S ; habit with:安い+高い+早い+遅い+難しい+寒い+暑い+忙しい+多い
@ case
N:periodでも => even in N ; with:暖かい+寒い+涼しい+暑い+着る+食べる+飲む+半袖
N:food+drinkにしても => as N:bare too ; with:おいしい+美味しい+いい+合う
@ adv
夫婦で => as a couple
親子で => as parent and child
字幕で => with subtitles
吹き替えで => dubbed
大きなスクリーンで => on the big screen
旅行先で => when traveling
旅行先では => when traveling
旅先で => when traveling
旅先では => when traveling
無理なく => comfortably
その分 => to make up for it ; with:かわいい+可愛い+楽しい+やりがい+おいしい
食べきれないほど => in huge amounts
在宅だと => working from home ; front
家事の中では => of all the chores ; front
家事の中で => of all the chores ; front

# Meaning to, wishing, and how often
@ operator stative private
V:vol と思いつつできていない => X keep meaning to V:vp
V:vol と思いつつなかなかできていない => X keep meaning to V:vp
V:vol と思いながらできていない => X keep meaning to V:vp
V:vol と思ってはいる => X keep meaning to V:vp
V:stem たいと思いつつできていない => X keep meaning to V:vp
V:plain 機会がなかなかない => X rarely get a chance to V:vp
@ act INFORM
S:ta らいいのにと思う => I wish S:past
S:ba いいのにと思う => I wish S:past
S:ta らいいのになと思う => I wish S:past
Nだけじゃなくて安心した => I am glad it is not just N
Nだけじゃなくてよかった => I am glad it is not just N
@ modifier closing
@ case
N:personにはたまらない => it be irresistible to N:pl ; operator stative
@ adv
毎日欠かさず => every single day ; habit
毎朝欠かさず => every single morning ; habit
毎週欠かさず => every single week ; habit
毎年欠かさず => every single year ; habit
月に一度は => at least once a month ; habit
週に一度は => at least once a week ; habit
年に一度は => at least once a year ; habit
月に一回は => at least once a month ; habit
週に一回は => at least once a week ; habit
年に一回は => at least once a year ; habit
若いうちに => while I was young ; if:past
@ conj
慣れれば => once you get used to it
慣れると => once you get used to it
慣れてしまえば => once you get used to it
一度食べたら => once you try it
一度食べると => once you try it
お金と時間があれば => if I had the time and money
時間とお金があれば => if I had the time and money
@ noun
唯一の楽しみ => my one pleasure ; abstract
@ QUESTIONIF
何か飼っていますか => "Do you have any pets?"
何か飼っているんですか => "Do you have any pets?"
何か飼われていますか => "Do you have any pets?"
最近嬉しかったことはありますか => "Has anything made you happy lately?"
最近楽しかったことはありますか => "Have you done anything fun lately?"
最近何かいいことありましたか => "Has anything good happened lately?"
今欲しいものはありますか => "Is there anything you want right now?"
何か欲しいものはありますか => "Is there anything you want?"
コツはありますか => "Is there a trick to it?"
何かコツはありますか => "Is there a trick to it?"
こだわりはありますか => "Is there anything you're particular about?"
何かこだわりはありますか => "Is there anything you're particular about?"
外食はよくされますか => "Do you eat out often?"
そんなにするんですか => "Does it cost that much?"
@ QUESTIONREF
どんなお仕事をされているんですか => "What kind of work do you do?"
どんなお仕事をされていますか => "What kind of work do you do?"
どんな仕事をしているんですか => "What kind of work do you do?"
何泊したんですか => "How many nights did you stay?"
何泊しましたか => "How many nights did you stay?"
どんなところに惹かれたんですか => "What drew you to it?"
どこに惹かれたんですか => "What drew you to it?"
具は何を入れますか => "What do you put in it?"
具は何を入れるんですか => "What do you put in it?"
@ RESPONSE
私も似たようなものです => "I'm much the same."
うちも似たようなものです => "It's much the same for us."
うちも同じです => "It's the same for us."
私も全く同じです => "I'm exactly the same."
私もまったく同じです => "I'm exactly the same."
私も昔はそうでした => "I used to be like that too."
私もそうでした => "It was the same for me."
仲間がいて嬉しいです => "I'm glad I'm not the only one."
最近は全然です => "Not at all lately."
どちらも捨てがたいです => "It's hard to choose between them."
どっちも捨てがたいです => "It's hard to choose between them."
一つには絞れません => "I can't pick just one."
一つに絞れません => "I can't pick just one."
嫌いではないです => "I don't dislike it."
昔ほどではないです => "Not as much as I used to."
そこまで手が回りません => "I can't get around to it."
なかなか機会がなくて => "I just haven't had the chance."
前から気になっていました => "I've been curious about it for a while."
前から気になっていたんです => "I've been curious about it for a while."
名前だけは知っています => "I only know the name."
それは迷いますね => "That's a tough choice."
それは悩みますね => "That's a tough choice."
それは行ってみたくなりますね => "That makes me want to go."
それは食べてみたくなりますね => "That makes me want to try it."
健康が何よりです => "Health comes first."
便利な世の中になりました => "Things have gotten so convenient."
便利な時代になりました => "Things have gotten so convenient."
便利な世の中ですね => "Things are so convenient these days."
時代を感じます => "Times have changed."
時代ですね => "It's a sign of the times."
そんなものがあるんですね => "I didn't know there was such a thing."
そんなのがあるんですね => "I didn't know there was such a thing."
そういうのがあるんですね => "I didn't know there was such a thing."
いいところにお住まいですね => "You live in a nice place."
特に何もしていません => "I don't do anything in particular."
特に何もしていないです => "I don't do anything in particular."
計画的ですね => "You're so organized."
継続は力なりです => "Persistence pays off."
そろそろお時間ですね => "It's about time to wrap up."
そろそろ時間ですね => "It's about time to wrap up."
人に見せられるようなものではないです => "It's not good enough to show anyone."
@ QUESTIONREF
今日は何をして過ごしていましたか => "How did you spend your day?"
今日は何をして過ごしましたか => "How did you spend your day?"
小さい頃はどんな子供でしたか => "What were you like as a child?"
どんな子供でしたか => "What were you like as a child?"
どんなお子さんでしたか => "What were you like as a child?"
@ QUESTIONIF
何かきっかけがあったんですか => "Did something prompt that?"
何かきっかけがあったのですか => "Did something prompt that?"
@ act INFORM closing
S と嬉しくなる => it makes me happy when S:now
S と楽しくなる => it cheers me up when S:now
S と悲しくなる => it makes me sad when S:now
S と幸せな気持ちになる => it makes me happy when S:now
S とテンションが上がる => I get excited when S:now
S とほっとする => I feel relieved when S:now
S と癒される => I find it soothing when S:now
S のは羨ましい => I am jealous that S:s
S のが羨ましい => I am jealous that S:s
S なんて羨ましい => I am jealous that S:s
S:te 羨ましい => I am jealous that S:s
@ nominal
N:place巡り => visiting N:pl ; activity
N:placeめぐり => visiting N:pl ; activity
@ adv
どのくらいのペースで => at what pace ; wh
どれくらいのペースで => at what pace ; wh
どのくらいのペースで => how often ; wh habit with:行く+通う+会う+帰る+読む+見る+やる+する
どれくらいのペースで => how often ; wh habit with:行く+通う+会う+帰る+読む+見る+やる+する
家族三人で => as a family of three
家族四人で => as a family of four
家族五人で => as a family of five
とっさには => on the spot
夕方以降は => in the evening ; habit
@ act INFORM closing
S ところが面白い => the interesting thing is that S:s
S ところが楽しい => the fun part is that S:s
S ところが魅力だ => the appeal is that S:s
@ adv
気にせず => without worrying
気にせずに => without worrying
周りを気にせず => without worrying about others
人目を気にせず => without worrying about others
時間を気にせず => without worrying about the time
人前では => in public
体力的には => physically ; front
節約のために => to save money
健康のために => for my health ; unless:question+request+adnominal weight:-1
ダイエットのために => to lose weight
一人カラオケなら => at solo karaoke ; front
@ RESPONSE
親孝行ですね => "You're so good to your parents."
きっと喜ばれると思います => "I'm sure they'll be pleased."
きっと喜ばれます => "I'm sure they'll be pleased."
雨が降ったりやんだりです => "It's been raining on and off."
雨が降ったり止んだりです => "It's been raining on and off."
降ったりやんだりです => "It's been raining on and off."
会社と家の往復です => "I just go back and forth between work and home."
仕事と家の往復です => "I just go back and forth between work and home."
職場と家の往復です => "I just go back and forth between work and home."
ずっと見ていられます => "I could watch it forever."
毎日が戦争です => "Every day is a battle."
自分のことは後回しです => "I always come last."
時間がいくらあっても足りません => "There's never enough time."
やめどきが分かりません => "I don't know when to stop."
やめ時が分かりません => "I don't know when to stop."
昔の話です => "That was a long time ago."
昔の話ですけど => "That was a long time ago, though."
今では考えられません => "It's unthinkable now."
あの頃は楽しかったです => "Those were good times."
あの頃に戻りたいです => "I wish I could go back to those days."
今度作ってみます => "I'll try making it sometime."
きっと気に入ると思います => "I'm sure you'll like it."
きっと気に入ります => "I'm sure you'll like it."
昔から好きなんです => "I've always liked it."
昔から好きです => "I've always liked it."
@ act INFORM closing
V:stem たくなってきた => now I want to V:vp ; subject:speaker
@ conj
騙されたと思って => trust me
だまされたと思って => trust me
今思うと => looking back
@ adv
なんとなく => on a whim ; with:始める+買う+入る+選ぶ if:past
@ operator stative
N:durationも前の話だ => it be N ago ; tense=past
N:duration前の話だ => it be N ago ; tense=past
V:plain のもよさそうだ => it sound nice to V:vp
@ QUESTIONIF
一人暮らしは長いんですか => "Have you lived alone long?"
一人暮らしは長いですか => "Have you lived alone long?"
