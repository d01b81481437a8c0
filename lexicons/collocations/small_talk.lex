# Collocations and senses of small talk: food, pets, family, school days, work, weather, travel, health and pastimes. Model-written.

# What a thing does to one, said of the thing
@ verb stative
X!:{人混み+人ごみ+満員電車+運転+移動+通勤+育児+子育て+家事+立ち仕事+接客+長旅+買い物+夜勤+残業+会議+出張+デスクワーク+引っ越し+掃除+人間関係}が 疲れる => X be tiring
X!:animal+plant+place+music+mediaが 癒される => X be soothing ; weight:2
X!:animal+plant+place+music+mediaが 癒やされる => X be soothing ; weight:2
X!:place+music+drink+colourが 落ち着く => X be relaxing ; unless:past+continuing weight:2
X!:food+drinkが 太る => X be fattening ; unless:past+continuing
X!:food+drinkが 温まる => X warm you up ; unless:past+continuing
X:food+drinkは 体が 温まる => X warm you up ; unless:past+continuing
X!:{面接+発表+プレゼン+初対面+スピーチ+試験+本番}が 緊張する => X be nerve-racking ; unless:past+continuing
X!:media+musicが 泣ける => X be moving
X!:mediaが 笑える => X be funny
X:thingは 好き嫌いが 分かれる => X be not for everyone
X:thingは 責任が 伴う => X come with responsibility*
X:thingは 達成感が ある => X give you a sense of accomplishment
X:thingは 迫力が 違う => X be much more powerful
X:thingは 食べ応えが ある => X be filling
X:thingは 読み応えが ある => X be a substantial read
X:thingは 味が 染みる => X soak up the flavor
X:thingは 日持ちが する => X keep well
X:thingは ご飯が 進む => X go great with rice
X:thingは お酒が 進む => X go great with drinks
X:thingは 気分転換に なる => X be a nice change of pace
X:thingは 暇つぶしに なる => X be a good way to kill time
X:thingは 節約に なる => X save money
X:thingは 脳トレに なる => X be good for the brain
X:thingは 癖に なる => X be addictive ; with:味+food+drink
X!:{ヨガ+ピラティス+ストレッチ+筋トレ+ウォーキング+ジョギング+運動+ダイエット+日記}が 続かない => X be hard to keep up

# Food and cooking
@ verb dynamic
Xが Y!:{コンビニ+スーパー}で 済ませる => X get something from Y:the ; weight:2 unless:object
Xが 外食で 済ませる => X just eat out
Xが 簡単に 済ませる => X keep it simple ; unless:object
Xが Y!:foodで 簡単に 済ませる => X just have Y
Xが Y!:foodで 軽く 済ませる => X just have Y
Xが 適当に 作る => X throw something together ; unless:object
Xが 献立を 考える => X plan meals
Xが 毎日の 献立を 考える => X plan meals every day
Xが 鍋を する => X have hot pot
Xが 鍋を 食べる => X have hot pot
Xが 鍋を 作る => X make hot pot
Xが 鍋に する => X have hot pot
Xが Y!:{たこ焼き+焼肉+焼き肉+すき焼き+しゃぶしゃぶ+お好み焼き+手巻き寿司}を する => X have Y:bare
Xが Y!:{野菜+栄養+タンパク質+たんぱく質+ビタミン+水分+カルシウム+食物繊維}を とる => X get Y:bare
Xは Y!:{野菜+栄養+タンパク質+たんぱく質+ビタミン+カルシウム+食物繊維}が とれる => X can get Y:bare ; stative subject:generic
Xが Y!:{ミルク+牛乳+砂糖+はちみつ+蜂蜜+レモン+チーズ+生姜+にんにく}を 入れる => X add Y:bare ; unless:recipient
Xが Yを 隠し味に 入れる => X add Y:bare as a secret ingredient
Xが Yを 隠し味に 使う => X use Y:bare as a secret ingredient
Xが 豆から 挽く => X grind X's own beans
Xが Yを 手作りする => X make Y from scratch
Xが Yを 一から 作る => X make Y from scratch
Xが 作り置きを する => X cook ahead
Xが Y!:{夕飯+夕食+晩ご飯+晩御飯+朝食+朝ご飯+昼食+お昼+ご飯}の 支度を する => X get Y:bare ready
Xが お弁当を 作る => X pack a lunch*
Xが 弁当を 作る => X pack a lunch*
Xが 晩酌する => X have a drink with dinner
Xが 晩酌を する => X have a drink with dinner
Xが 食べ歩きを する => X go around trying different foods
Xが カフェ巡りを する => X go cafe hopping
Xが Yを お取り寄せする => X order Y by mail
Xが 間食を する => X snack
@ adj stative private
Xは Y!:{辛いもの+辛い物+甘いもの+甘い物+生もの+パクチー+納豆}が 得意だ => X can handle Y
Xは Y!:food+drink+animalが だめだ => X can not stand Y:pl ; with:虫+蛇+ヘビ+ゴキブリ+蜘蛛+パクチー+納豆+生もの
Xは 辛党だ => X love spicy food
Xは 大食いだ => X be a big eater
Xは 料理上手だ => X be a good cook
Xは 好き嫌いが 多い => X be a picky eater
Xは 好き嫌いが 激しい => X be a picky eater
@ verb stative private
Xは Y!:concreteに 手が 出ない => X can not afford Y
Xは 手が 出ない => X can not afford it ; weight:2
Xは Y!:{ゴルフ+テニス+ヨガ+ピラティス+スキー+スノボ+ダンス}が できる => X can do Y:bare ; with:ヨガ+ピラティス

# Pets, plants and home
@ verb dynamic
Xが 膝に 乗る => X climb onto my lap ; habit
Xが 膝の 上に 乗る => X climb onto my lap
Xが Yに 懐く => X get attached (to Y) ; achievement
Xが Yに なつく => X get attached (to Y) ; achievement
Xが 玄関まで 迎えに来る => X come to the door to greet me
Xが Y!:{ハーブ+観葉植物+多肉植物}を 育てる => X grow Y:pl
Xが 畑を やる => X grow vegetables
Xが 畑を する => X grow vegetables
Xが 家庭菜園を する => X grow X's own vegetables
Xが 家庭菜園を やる => X grow X's own vegetables
Xが 家庭菜園を 始める => X start a vegetable garden ; momentaneous
X:thingは 虫が つく => X get bugs ; weight:2
Xが こたつを 出す => X get the kotatsu out ; momentaneous
Xが 布団から 出る => X get out of bed ; momentaneous
Xが 家から 出る => X leave the house ; momentaneous
Xが 部屋に こもる => X stay in X's room ; stative
Xが 家に こもる => X stay home ; stative
Xが 湯船に 入る => X take a bath
Xが 湯船に 浸かる => X soak in the tub
Xが お風呂に ゆっくり 浸かる => X take a long bath
Xが お風呂に ゆっくり 入る => X take a long bath
Xが 湯船に ゆっくり 浸かる => X take a long bath
Xが 温泉に ゆっくり 浸かる => X have a long soak in a hot spring
Xが 少し 昼寝を する => X take a short nap
Xが 断捨離を する => X declutter
Xが 模様替えを する => X rearrange the furniture
Xが 衣替えを する => X switch X's wardrobe
@ adj stative
Xは 甘えん坊だ => X be very affectionate
Xは 人懐っこい => X be friendly
Xは やんちゃだ => X be mischievous
Xは 食いしん坊だ => X love to eat
Xは 反抗期だ => X be in a rebellious phase
Xは 食べ盛りだ => X have a huge appetite
X!:personが 受験だ => X have entrance exams
Xは 年子だ => X be a year apart
家計が 大変だ => it be hard to make ends meet
家計が 苦しい => it be hard to make ends meet
家計が 厳しい => it be hard to make ends meet
@ verb
Xが Y!の ありがたみが 分かる => X come to appreciate Y ; momentaneous private
Xは Y!の ありがたみを 感じる => X appreciate Y ; stative private
Xが ぴりぴりする => X be on edge ; stative
Xが 親孝行を する => X do something nice for X's parents ; dynamic

# School days and work
@ adj stative private
Xは 文系だ => X be a humanities person
Xは 理系だ => X be a science person
Xは 帰宅部だ => X be not in any club
Xは 体育会系だ => X be the athletic type
Xは シフト制だ => X work shifts
Xは 平日休みだ => X have weekdays off
Xは 土日休みだ => X have weekends off
Xは 平日休みが 多い => X mostly have weekdays off
Xは 不定休だ => X have irregular days off
Xは 共働きだ => X both work ; by:we
Xは 立ち仕事だ => X work on X's feet
Xは デスクワークだ => X have a desk job
Xは ペーパードライバーだ => X never actually drive
Xは Y!:field+language+sportが さっぱりだ => X be hopeless at Y:bare
Xは Y!:field+language+sportが からっきしだ => X be hopeless at Y:bare
Xは Y!:field+language+sportが 全然だめだ => X be hopeless at Y:bare
Xは 出張が 多い => X travel a lot for work
Xは 転勤が 多い => X get transferred a lot
Xは 生活が 不規則だ => X keep irregular hours
Xは 汗だくだ => X be drenched in sweat
Xは 飽きっぽい => X get bored easily
Xは 出不精だ => X be a homebody
Xは 雨女だ => X always bring the rain
Xは 雨男だ => X always bring the rain
Xは 暑さに 弱い => X be not good with heat
Xは 寒さに 弱い => X be not good with the cold
Xは 紙派だ => X prefer print
Xは 電子派だ => X prefer e-books
Xは アレルギーだ => X have allergies
Xは 猫アレルギーだ => X be allergic to cats
Xは 犬アレルギーだ => X be allergic to dogs
Xは 動物アレルギーだ => X be allergic to animals
@ verb stative private
Xは 夜勤が ある => X work night shifts
Xが Y!:{事務+経理+営業+介護+医療+販売+接客+教育+建築+広告+金融+保険+福祉+人事+総務}の 仕事を する => X work in Y:bare ; if:continuing
Xが 事務の 仕事を する => X have an office job ; if:continuing
Xが パートに 出る => X work part-time
Xが パートを する => X work part-time
Xが パソコンに 向かう => X sit at a computer
Xは Y:personと 予定が 合わない => X can not find a time that works (with Y)
Xは Y:personと 休みが 合わない => X not have the same days off (as Y)
Xは 長続きしない => X never stick with it ; weight:1
Xは 元気を もらう => X get a lift
Xは Y!に 元気を もらう => X get a lift from Y
Xは Y!から 元気を もらう => X get a lift from Y
Xは 続きが 気になる => X want to know what happens next
Xは 気分が 上がる => X feel happier
Xは 気分が 沈む => X feel down
Xは 気が めいる => X feel down
Xは 時間を 忘れる => X lose track of time
Xは 無心に なれる => X can clear X's mind
Xは 頭が すっきりする => X feel clearheaded
Xは 疲れが 吹き飛ぶ => X forget how tired I am ; by:speaker
Xは 体力が 落ちる => X lose stamina ; achievement weight:1
Xは 筋力が 落ちる => X lose muscle ; achievement
Xは 体力に 自信が ある => X be confident in X's stamina
Xは 運動不足に なる => X get out of shape ; momentaneous weight:2
Xは 汗だくに なる => X get drenched in sweat ; momentaneous
Xは 体が 柔らかく なる => X get more flexible ; achievement
Xが 在宅勤務に なる => X start working from home ; momentaneous
Xが テレワークに なる => X start working from home ; momentaneous
Xが リモートワークに なる => X start working remotely ; momentaneous
Xが 社会人に なる => X start working ; momentaneous

# Weather, home towns and travel
@ verb
天気が 崩れる => it turn rainy ; achievement
お天気が 崩れる => it turn rainy ; achievement
Xが Y!:{東京+大阪+都会+名古屋+福岡}に 出る => X move to Y ; momentaneous if:coming private
Xが Yを ゆっくり 見る => X take X's time looking (at Y) ; dynamic
Xが Yを 生で 聴く => X hear Y live ; dynamic
Xが Yを 生で 聞く => X hear Y live ; dynamic
Xが Yを 生で 見る => X see Y in person ; dynamic
Xが Yを 生で 観る => X see Y live ; dynamic
Xが Yを 一気に 見る => X binge-watch Y ; dynamic
Xが Yを 一気に 読む => X read Y in one sitting ; dynamic
Xが ピアノを 習う => X take piano lessons ; dynamic
Xが 水泳を 習う => X take swimming lessons ; dynamic
Xが バレエを 習う => X take ballet lessons ; dynamic
Xが ダンスを 習う => X take dance lessons ; dynamic
Xが ギターを 習う => X take guitar lessons ; dynamic
Xが 習い事を する => X take lessons* ; dynamic weight:1
Xが お花見に 行く => X go to see the cherry blossoms ; achievement
Xが お花見を する => X have a picnic under the cherry blossoms ; dynamic
Xが 紅葉狩りに 行く => X go to see the fall leaves ; achievement
Xが いちご狩りに 行く => X go strawberry picking ; achievement
Xが Yを 聴く => X listen (to Y) ; dynamic weight:1
Xが 節約する => X save money ; dynamic unless:object weight:2
Xが Y:moneyを 貯金する => X save Y ; achievement if:object
Xが 半分を 貯金する => X save half ; achievement
Xが Y:personを 見習う => X follow Y's example ; dynamic unless:object
X!:{店+お店+カフェ+レストラン+パン屋+スーパー+コンビニ+ラーメン屋+ジム+ショッピングモール}が 新しく できる => X just open ; momentaneous
録画が たまる => I have a backlog of recorded shows ; stative
Xは 家庭に よる => X vary from family to family ; stative
@ adj stative
X:placeは 食べ物が おいしい => X have great food ; if:topical weight:-1
X:placeは 自然が 多い => X have a lot of nature
X:placeは 自然が 豊かだ => X be rich in nature
X:placeは 緑が 多い => X have a lot of greenery
X:placeは 坂が 多い => X be hilly
X:placeは 雪が 多い => X get a lot of snow
X:placeは 雨が 多い => X get a lot of rain
X!:{電気代+ガス代+光熱費+食費+出費+交通費}が すごい => X be huge
格別な => exceptional
X!:drink+foodが 格別だ => X taste especially good

# Feelings and routines
@ verb stative private
Xは 幸せな 気持ちに なる => X feel happy
Xは 幸せな 気分に なる => X feel happy
Xは 優しい 気持ちに なる => X feel gentler
Xは 懐かしい 気持ちに なる => X feel nostalgic
Xは 服装に 困る => X not know what to wear
Xは 献立に 困る => X not know what to cook
Xが 健康に 気を つける => X stay healthy ; dynamic
Xが 体調に 気を つける => X stay healthy ; dynamic
Xが Y!:activity+sport+musicを 仕事に する => X make a career of Y ; dynamic
Xが 早寝早起きに なる => X start keeping early hours ; momentaneous
@ adj stative private
Xは 仕事が 休みだ => X be off work
Xは 学校が 休みだ => X have no school
Xは 朝が 苦手だ => X be not a morning person
Xは 早起きが 苦手だ => X be not good at getting up early
Xは 旅行好きだ => X love to travel
Xは 動物好きだ => X love animals
Xは 映画好きだ => X love movies
Xは 音楽好きだ => X love music
Xは 本好きだ => X love books
Xは 猫好きだ => X love cats
Xは 犬好きだ => X love dogs
Xは お酒好きだ => X like to drink
Xは きれい好きだ => X like things clean
Xは 腰痛持ちだ => X have a bad back
Xは 頭痛持ちだ => X get a lot of headaches
@ verb stative private
Xは Y!:{体重+体型+白髪+血圧+シミ+しわ+薄毛+健康}が 気になる => X worry about X's Y
Xは Y!:{人間関係+上司+同僚+友人+友達+環境}に 恵まれる => X be lucky with Y
Xが Y:personと 連絡を 取る => X keep in touch (with Y) ; if:continuing with:今でも+今も+いまだに+まだ
@ verb
X:thingは 気持ちが こもる => X come from the heart ; stative
X:thingは 心が こもる => X come from the heart ; stative
Xが Y!:{出前+デリバリー+ピザ}を 注文する => X order Y:bare ; achievement
X!:{ガソリン代+電気代+ガス代+物価+食費+家賃+光熱費}が 高く なる => X go up ; momentaneous
Xが Y!:foodを 冷凍する => X freeze Y ; achievement
