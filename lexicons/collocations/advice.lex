# Troubles that people ask about, and the advice that they get.

# The home and the kitchen
@ verb
X:{ゴキブリ+虫+ネズミ+ねずみ+クモ+アリ+熊+クマ+幽霊}が 出る => there be X:pl ; stative
X:thingが 音を 立てる => X make a noise* ; dynamic
X:{水+ガス+油+空気+光+音}が 漏れる => X leak ; dynamic
Xが Y!:food+drinkを 保存する => X store Y ; dynamic
Xが 常温で 保存する => X store it at room temperature ; dynamic
Xが Yを みじん切りに する => X mince Y ; achievement
Xが Yを 薄切りに する => X slice Y thinly ; achievement
Xが Yを 千切りに する => X shred Y ; achievement
Xが Yの 水気を 切る => X drain Y ; achievement
Xが Yの 水を 切る => X drain Y ; achievement
Xが Yを 一晩 寝かせる => X let Y rest overnight ; achievement
Xが Y!:foodを 寝かせる => X let Y rest ; achievement
Xが アクを 取る => X skim off the foam ; achievement
Xが Yに 下味を つける => X season Y ; achievement
X:{肉+お肉}が 硬く なる => X get tough ; momentaneous
X:{肉+お肉}が 固く なる => X get tough ; momentaneous

# Children and study
Xは 成績が 伸びる => X improve X's grades ; achievement private
Xは 集中力が 続く => X can stay focused ; stative private

# The body
Xが 筋肉を つける => X build muscle ; achievement
Xが Y:{脂肪+体脂肪+贅肉}を 落とす => X lose Y ; achievement
Xは Y:{ニキビ+にきび+口内炎+シミ+あざ+まめ+しこり+湿疹+虫歯+クマ}が できる => X get Y:a ; momentaneous private
Xが 水分を とる => X drink plenty of fluids ; dynamic with:しっかり+たくさん+十分+こまめに
Xが 水分を 摂る => X drink plenty of fluids ; dynamic with:しっかり+たくさん+十分+こまめに
X:illnessが 治らない => X not go away ; stative

# Devices
Xが Y:{アカウント+パソコン+スマホ}を 乗っ取る => X hack Y ; momentaneous
Xが Yを Zに アップデートする => X update Y (to Z) ; achievement
Xが Yを Z:deviceに 取り込む => X import Y to Z ; achievement
Xが Y!を Z:{水+トイレ+お風呂+風呂+海+川+プール}に 落とす => X drop Y in Z ; momentaneous
Xが Y!を Z:{床+地面+道}に 落とす => X drop Y on Z ; momentaneous

# Worries
Xが Y!に 疲れる => X be tired of Y ; stative private tense=pres if:past
Xが Yを 抱え込む => X take Y on ; achievement
Xが 一人で 抱え込む => X keep it all to Xself ; dynamic
Xが Yに 浮気する => X cheat on Y ; momentaneous if:passive
時間が 解決する => it get better with time ; dynamic
Xが Y:{口コミ+レビュー+評価+説明書+レシピ+コメント+記事}を 見る => X read Y ; dynamic weight:3
Xが Yを 手放す => X live without Y ; stative if:able
Xが Y:place+eventを 外す => X skip Y ; momentaneous
Xが Y:{ポケモン+マリオカート+ゼルダ+マインクラフト+マイクラ+フォートナイト+スプラトゥーン+ドラクエ+テトリス+どうぶつの森}を やる => X play Y ; dynamic
@ adj stative
X:thingが パサパサだ => X be dry
X:thingが ベタベタだ => X be sticky
X:thingが ボロボロだ => X be worn out
X:thingが びしょびしょだ => X be soaking wet
X:thingが びしょ濡れだ => X be soaking wet
X:thingが ぐちゃぐちゃだ => X be a mess
X:thingが サクサクだ => X be crispy
X:thingが ふわふわだ => X be fluffy
X:thingが もちもちだ => X be chewy
X:thingが ガラガラだ => X be empty
X:thingが パンパンだ => X be bulging
@ noun
ニキビ => pimple ; body
にきび => pimple ; body
しつけ => training ; mass activity
常温 => room temperature ; bare clock
詳しい方 => someone who knows ; bare person
詳しい人 => someone who knows ; bare person
メリットとデメリット => the pros and cons ; plural abstract
長所と短所 => the strengths and weaknesses ; plural abstract
Yの コツ => trick to Y ; abstract
Y:food+drinkの 保存方法 => how to store Y:bare ; bare
水のやりすぎ => overwatering ; mass activity
食べすぎ => overeating ; mass activity
食べ過ぎ => overeating ; mass activity
飲みすぎ => drinking too much ; bare activity
飲み過ぎ => drinking too much ; bare activity
働きすぎ => overwork ; mass activity
働き過ぎ => overwork ; mass activity
使いすぎ => overuse ; mass activity
使い過ぎ => overuse ; mass activity
トイレ => toilet ; concrete with:詰まる+流す+流れる+壊れる+掃除
@ adv
お好みで => if you like
こまめに => often
常温で => at room temperature
@ operator stative
V:te 損はない => it be worth V:ing
@ adj stative private
Xは 気にしすぎだ => X worry too much
@ RESPONSE
一概には言えません => "It's hard to say."
個人差があります => "It varies from person to person."
@ verb
Xは 人の 目が 気になる => X worry about what people think ; stative private
Xは 人目が 気になる => X worry about what people think ; stative private
Xは 周りの 目が 気になる => X worry about what people think ; stative private
