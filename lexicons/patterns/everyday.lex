# Patterns of everyday talk about tastes, habits and places.
@ operator stative
N派だ => X prefer N:pl ; private
N:animal+food+drink+sport+music+media+vehicle好きだ => X love N:pl ; private
N:animal+food+drink+sport+activity嫌いだ => X hate N:pl ; private
N禁止だ => X allow N:pl ; neg=+
N:place暮らしだ => X live in N ; private
N:food味だ => X taste like N:bare
V:plain タイプだ => X be the type to V:vp ; private
V:plain 派だ => X prefer to V:vp ; private
V:plain 癖がある => X have a habit of V:ing ; private
V:stem たい気持ちはある => X would like to V:vp ; private
V:stem たい気持ちがある => X would like to V:vp ; private
@ case
Nのついでに => along with N
N:place沿いを => along N
N:person目線で => from the viewpoint of N
N:day+relativeのうちに => by the end of N
N:clock+periodのうちに => during N
N以降で => after N
N以降は => after N
N:place+eventの帰りに => on the way home from N
N:place+eventの途中で => in the middle of N
Nがきっかけで => because of N
N:personの頃から => since being N:a ; since=+
N:personの時から => since being N:a ; since=+
@ adv
途中で => partway through
途中まで => partway
途中から => partway through
帰りに => on the way home
行きに => on the way there
その日のうちに => the same day
当日中に => the same day
独学で => on my own ; by:speaker
独学で => through self-study
最短で => at the earliest
お詫びに => to make up for it
何人かで => in a group
普段通りに => as usual
普段通り => as usual
いつも通りに => as usual
レシピ通りに => according to the recipe
無理のない範囲で => at a comfortable pace
できる範囲で => as far as possible
不思議なことに => strangely | strangely enough ; front
何がきっかけで => why ; wh
どういうきっかけで => how ; wh
子どもの頃から => since childhood ; perfect
子供の頃から => since childhood ; perfect
小さい頃から => since childhood ; perfect
思い切って => finally ; mid with:買う
それはそれで => in its own way
今まで行った中で => so far
@ det inner
ちゃんとした => proper | decent
きちんとした => proper
しっかりした => solid | firm
冷蔵の => refrigerated
冷凍の => frozen
手作りの => homemade | handmade
行きつけの => regular
昔ながらの => traditional
流行りの => trendy
話題の => popular
朝一の => first
初回の => first
期間限定の => limited-time
身に覚えのない => unfamiliar
一番前の => front
一番後ろの => last
禁煙の => non-smoking
憧れの => dream
@ modifier
@ operator stative
V:plain ことから始める => X start by V:ing ; activity private
V:plain ところから始める => X start by V:ing ; activity private
V:plain 原因になる => X can make it V:vp
@ nominal
@ feature
S ほうだ => - ; with:得意+好き+苦手+高い+低い+多い+少ない+強い+弱い+早い+遅い+安い+まし+食べる+飲む+読む+暑い+寒い+大きい+小さい
S 限りだ => - ; final with:うらやましい+羨ましい+嬉しい+うれしい+寂しい+残念+恥ずかしい+心強い+頼もしい
@ case
Nのわりに => for N:the
Nの割に => for N:the
Nのわりには => for N:the
@ operator stative private
N:sport部に入っている => X be on the N:compound team
@ nominal
N:sport観戦 => watching N:bare ; activity bare
@ act QUESTIONREF asks final if:question
N何時まで => what time does N:the end
Nって何時まで => what time does N:the end
N何時から => what time does N:the start
Nって何時から => what time does N:the start
@ adv
春頃 => around spring
春頃に => around spring
夏頃 => around summer
夏頃に => around summer
秋頃 => around fall
秋頃に => around fall
冬頃 => around winter
冬頃に => around winter
休みの日は => on days off ; habit
お休みの日は => on days off ; habit
休日は => on days off ; habit
休みの日に => on days off
お休みの日に => on days off
@ case
N:thingで => on N:compound ; with:セール
N:thingで => at N:bare ; with:カラオケ
Nのやりすぎで => from too much N:bare
Nのしすぎで => from too much N:bare
V:stem すぎで => from V:ing too much ; link trailing
@ det inner
@ act QUESTIONREF asks final if:question
N:clothing+concreteどこの => where is N from
N:clothing+concreteってどこの => where is N from
@ operator stative
N:duration待ちだ => there be a wait of N
N関係の仕事をしている => X work in N:bare ; private
N系の仕事をしている => X work in N:bare ; private
N関連の仕事をしている => X work in N:bare ; private
@ case
N:thingで => over N:bare ; with:弱火+中火+強火
N:thingで => at N:the ; with:シーン+場面
@ act QUESTIONREF asks
N:activityは何をしているか => what do you do for N:bare ; with:仕事+お仕事
N:activityは何をされているか => what do you do for N:bare ; with:仕事+お仕事
@ adv
朝晩は => in the mornings and evenings
@ operator stative private
V:vol か悩んでいる => X cannot decide whether to V:vp
V:vol か悩む => X cannot decide whether to V:vp
@ modifier
N:duration+money+quantityちょっと => a little over N
N:duration+money+quantityあまり => a little over N
N:duration+money+quantity弱 => just under N
@ adv
今度は => this time
二回目で => the second time
2回目で => the second time
二回目に => the second time
一回目で => the first time
1回目で => the first time
三回目で => the third time
3回目で => the third time
旅行中くらいは => while traveling
旅行中は => while traveling
一日のうちで => during the day
普通に => just fine ; with:使う+動く+食べる+できる+歩く+寝る+話す+走る+通じる
普通に => actually ; mid with:おいしい+美味しい+似合う+面白い+かわいい+いい+うまい+すごい+好き+嬉しい+怖い
まったく => exactly ; degree with:同じ
新しく => just ; mid with:できる+オープンする+出る
私の意見では => in my opinion ; front
@ counter
パー => percent ; invariant quantity
@ noun
何味 => what flavor ; bare wh
何県 => which prefecture ; bare wh area
何部 => which club ; bare wh
何系 => what kind ; bare wh
何座 => what sign ; bare wh
一級 => Level 1 ; bare
1級 => Level 1 ; bare
二級 => Level 2 ; bare
2級 => Level 2 ; bare
三級 => Level 3 ; bare
3級 => Level 3 ; bare
準一級 => Level Pre-1 ; bare
準1級 => Level Pre-1 ; bare
準二級 => Level Pre-2 ; bare
準2級 => Level Pre-2 ; bare
ラップ => rap ; mass music with:曲+音楽+ソング+聞く+好き+歌う+ヒップホップ+ロック
野良 => stray ; animal
仕事の行き帰り => my commute ; activity
最後の一足 => the last pair ; concrete
生まれ => my birthplace ; area
長い週末 => long weekend ; day
@ operator stative private
V:plain のにはまっている => X be into V:ing
V:plain ことにはまっている => X be into V:ing
N:activity+abstractというほどでもない => I would not call it N:a
N:activity+abstractってほどじゃない => I would not call it N:a
@ case
N:dayになると => on N:pl
N:periodになると => in N
N:clockになると => at N
N:placeだと => at N ; front
N:areaだと => in N ; front
N:place+event+mediaでも => N ; topic with:温泉+旅行+映画+カラオケ+散歩+ドライブ+カフェ+キャンプ
@ modifier
N:concrete+activity+informationぐらいは => at least N ; unless:counted
@ nominal preposition
N:event+activity前 => before N ; period
@ adv
それだと => in that case ; front
基本は => basically ; front
こんな時間まで => this late
こんな時間に => at this hour
今度こそ => this time
朝から晩まで => from morning to night | from morning till night
年に一度 => once a year
年に1度 => once a year
一回に => at a time ; with:走る+泳ぐ+読む+使う+払う
一度に => at a time ; with:走る+泳ぐ+読む+使う+払う
学生時代は => in school ; past
学生時代に => in school ; past
いつかは => someday ; future
健康のために => to stay healthy
@ det inner
一番苦手な => least favorite
一番嫌いな => least favorite
@ act QUESTIONIF asks
@ noun
作品 => movie ; media with:見る+観る+監督+ジブリ+映画
@ act QUESTIONREF asks final if:question
Nどの辺 => whereabouts is N:the
Nってどの辺 => whereabouts is N:the
@ feature
V:ta 経験がある => - ; experience=+ private
@ operator stative private
N一筋だ => X be devoted to N:bare
