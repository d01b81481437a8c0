# How people eat, shop, keep well, raise children and spend the year, as they tell it in chat. Model-written.

# Taste and cooking
@ adj stative
X:thingは 味付けが 濃い => X be heavily seasoned
X:thingは 味付けが 薄い => X be lightly seasoned
X:thingは 具だくさんだ => X be full of ingredients
X:thingは サクサクだ => X be crispy
X:thingは ふわふわだ => X be fluffy
X:thingは もちもちだ => X be chewy
X:thingは 熱々だ => X be piping hot
X:thingは 絶品だ => X be superb
X:thingは 本格的だ => X be authentic ; with:food+料理+味+カレー
Xは レパートリーが 少ない => X not know many recipes ; private
Xは レパートリーが 多い => X know a lot of recipes ; private
Xは 家飲みが 多い => X mostly drink at home ; private
Xは 外食が 多い => X eat out a lot ; private
Xは 自炊が 多い => X mostly cook at home ; private
Xは Y!:{期間限定+限定+限定品+セール+甘いもの+甘い物+新作+新商品+割引+誘惑}に 弱い => X can not resist Y:pl ; private
@ verb stative
X:thingは 出汁が きく => X have a rich broth
X:thingは 出汁が 効く => X have a rich broth
X:thingは スパイスが 効く => X be well spiced
X:thingは 脂が のる => X be rich and fatty
X:thingが サクサクする => X be crispy
X:thingが もちもちする => X be chewy
X:thingが ふわふわする => X be fluffy
X:thingが しっとりする => X be moist
X:thingが シャキシャキする => X be crunchy
X:thingが こってりする => X be rich
X!:{店+お店+ラーメン屋+パン屋+カフェ+レストラン}は 行列が できる => X draw long lines
@ verb dynamic
Xが 自炊を する => X cook for Xself
Xが Yを レンジで チンする => X microwave Y
Xが Yを 電子レンジで チンする => X microwave Y
Xが Yを 目分量で 作る => X cook (Y) without measuring
Xが レシピを 見る => X follow a recipe*
Xが 休肝日を 作る => X set aside alcohol-free days
Xが レパートリーを 増やす => X learn more recipes
Xが 食生活に 気を つける => X watch X's diet
Xが 食事に 気を つける => X watch X's diet

# Shopping, fandom and crafts
Xが ふるさと納税を する => X make hometown tax donations
Xが 推し活を する => X support X's favorite star
Xが Y!:{ライブ+フェス+コンサート+イベント+ツアー}に 参戦する => X go to Y ; achievement
Xが 課金を する => X make in-app purchases
Xが Yを ながら見する => X have Y on in the background
Xが Yを 配信で 見る => X stream Y
Xが Yを サブスクで 見る => X stream Y
Xが Yを サブスクで 聴く => X stream Y
Xが Yを リアルタイムで 見る => X watch Y live
Xが Yを 字幕で 見る => X watch Y with subtitles
Xが Yを 独学で 覚える => X teach Xself (Y)
Xが Yを 独学で 学ぶ => X teach Xself (Y)
Xが 教室に 通う => X take classes* ; stative
Xが Y!:mediaを クリアする => X beat Y ; momentaneous
X:thingが 実写化される => X be made into a live-action version ; momentaneous passive
X:thingが アニメ化される => X be made into an anime ; momentaneous passive
X:thingが 映画化される => X be made into a movie ; momentaneous passive
X:thingが ドラマ化される => X be made into a TV series ; momentaneous passive
Xが 副業を する => X have a side job* ; stative
Xが パートで 働く => X work part-time
Xが 定年退職する => X retire ; momentaneous
Xが Y!:{全国大会+県大会+大会+インターハイ+甲子園+コンクール+マラソン大会}に 出る => X compete in Y ; achievement
@ verb stative private
Xは 物欲が ある => X want a lot of things
Xは 絵心が ある => X can draw
Xは 推しが いる => X be a fan of someone
Xは 親近感が わく => X feel a connection
Xは 親近感が 湧く => X feel a connection
Xは 鼻水が 止まらない => X have a constantly runny nose
Xは 箸が 止まらない => X can not stop eating
Xは 老眼が 始まる => X start to need reading glasses ; momentaneous
Xは ぎっくり腰に なる => X throw X's back out ; momentaneous
Xは 昼夜逆転する => X be up all night and asleep all day
Xが 乗り物酔いする => X get motion sickness
Xが 車酔いする => X get carsick
Xが サウナで 整う => X unwind in the sauna
Xが Y!:{一軒家+マイホーム+田舎暮らし+一人旅+海外生活+庭+ピアノ}に 憧れる => X dream of Y:a
Xが ほっこりする => X feel warm inside
@ adj stative private
Xは 凝り性だ => X get really into things
Xは 無趣味だ => X have no hobbies
Xは 優柔不断だ => X be indecisive
Xは せっかちだ => X be impatient
Xは 几帳面だ => X be meticulous
Xは ずぼらだ => X be lazy
Xは ズボラだ => X be lazy
Xは ミーハーだ => X follow every fad
Xは アクティブだ => X be active
Xは 二人暮らしだ => X live with one other person
Xは 自営業だ => X be self-employed
Xは 補欠だ => X be on the bench
Xは 老眼だ => X need reading glasses
Xは 乾燥肌だ => X have dry skin
Xは 敏感肌だ => X have sensitive skin
Xは 低血圧だ => X have low blood pressure

# Children and pets
@ adj stative
Xは 夜泣きが ひどい => X cry a lot at night
Xは もふもふだ => X be fluffy
Xは ツンデレだ => X be aloof one minute and sweet the next
X:thingは ペット不可だ => X not allow pets
@ verb
子育てが 一段落する => I be past the busiest years of parenting ; stative
X!:{子供+子ども+息子+娘+長男+長女}が 独立する => X leave home ; momentaneous
X!:{子供+子ども+息子+娘+長男+長女}が 巣立つ => X leave home ; momentaneous
Xが Y!:{父+母+父親+母親+祖父+祖母+夫+妻+親}に 似る => X take after Y ; stative private
Xが 多頭飼いする => X have several pets ; stative
Xが Y!:{子供+子ども+息子+娘+孫}の 送り迎えを する => X drive Y around ; dynamic

# The year and the weather
Xが お墓参りに 行く => X visit the family grave ; achievement
Xが 豆まきを する => X throw beans for Setsubun ; dynamic
Xが 年賀状を やめる => X stop sending New Year's cards ; momentaneous
Xが Yを 部屋干しする => X dry Y indoors ; dynamic
Xが 部屋干しする => X dry the laundry indoors ; dynamic unless:object
Xが Yを 外干しする => X dry Y outside ; dynamic
X:thingが ぽかぽかする => X be nice and warm ; stative
X:thingが 春めく => X start to feel like spring ; achievement
X:thingが 秋めく => X start to feel like fall ; achievement
猛暑日が 続く => it be scorching day after day ; stative
猛暑が 続く => it be scorching day after day ; stative
@ adj stative
残暑が 厳しい => it be still very hot
寒暖差が 激しい => there be big swings in temperature

@ noun weight:1
こってり系 => rich food ; mass food
あっさり系 => light food ; mass food
行きつけの店 => favorite place ; place
行きつけのお店 => favorite place ; place
ゲーム実況 => gaming videos ; plural media
実況動画 => gaming video ; many media
世界観 => setting ; abstract with:好き+独特+作品+映画+アニメ+漫画+ゲーム
推し活 => being a fan ; bare activity
ポイ活 => collecting reward points ; bare activity
朝活 => early-morning routine ; activity
全巻 => every volume ; bare media
寝かしつけ => putting the kids to bed ; bare activity
イルミネーション => holiday lights ; plural event
弾丸旅行 => whirlwind trip ; event
道の駅 => roadside station ; place
全国大会 => the national championship ; event
県大会 => the prefectural championship ; event
休肝日 => alcohol-free day ; day
メダカ => killifish ; animal plural
姪っ子 => my niece ; person
甥っ子 => my nephew ; person
医療関係の仕事 => job in health care ; activity
@ det inner
具だくさんの => hearty
年の離れた => much older
年の離れた => much younger ; with:弟+妹
歳の離れた => much older
歳の離れた => much younger ; with:弟+妹
@ adv
ドライブがてら => for the drive
散歩がてら => for the walk
運動がてら => for the exercise
@ RESPONSE
甘いものは別腹です => "There's always room for dessert."
デザートは別腹です => "There's always room for dessert."
世代がばれますね => "That shows my age."
年がばれますね => "That shows my age."
私もその世代です => "I'm from that generation too."
住めば都です => "Any place is home once you live there."
青春ですね => "That's what being young is all about."
本格的ですね => "You really take it seriously."
奥が深いですね => "There's a lot to it."
気が合いそうですね => "I think we'd get along."
気が合いますね => "We think alike."
共通点が多いですね => "We have a lot in common."
贅沢な時間ですね => "What a treat."
贅沢ですね => "What a treat."
充実していますね => "You're making the most of it."
ほっこりしますね => "That's heartwarming."
過ごしやすくなりました => "The weather has gotten more comfortable."
過ごしやすくなってきました => "The weather is getting more comfortable."
春らしくなってきました => "It's starting to feel like spring."
秋らしくなってきました => "It's starting to feel like fall."
夏らしくなってきました => "It's starting to feel like summer."
冬らしくなってきました => "It's starting to feel like winter."
今朝は冷え込みました => "It was really cold this morning."
見ているだけで楽しいです => "It's fun just to look."
見ているだけで癒されます => "Just looking at them is soothing."
@ adj stative private
Xは Yに 疎い => X not know much about Y:pl ; weight:2
@ verb stative
X:thingは 病みつきに なる => X be addictive
X:thingは いい 刺激に なる => X be inspiring
X!:{匂い+香り+におい+食感+味+肉球+寝顔+笑顔+感じ+瞬間}が たまらない => X be irresistible
X:thingは 出費に なる => X be an expense*
Xは 張り合いが 出る => X feel motivated ; private
Xは 充電が なくなる => X run out of battery ; achievement weight:-1
Xが Y!:{野球+サッカー+テレビ+ドラマ+映画+アニメ+スポーツ+相撲}を ご覧になる => X watch Y:pl ; honorific
@ verb dynamic
Xが Yを 生で 観戦する => X watch Y live
Xが カフェインを 取る => X have caffeine
Xが 貯金を 頑張る => X save more money
Xが ダイエットを 頑張る => X stick to X's diet
Xが 下を 見る => X look down
Xが Y!:language+fieldを やり直す => X relearn Y ; achievement
Xが Yを 参考に する => X get ideas from Y ; with:写真+レシピ+動画+料理+インスタ
@ adj stative private
Xは 行き当たりばったりだ => X play it by ear
@ noun weight:1
しょっぱいもの => salty food ; mass food
しょっぱい物 => salty food ; mass food
酸っぱいもの => sour food ; mass food
夢中になれるもの => something to be passionate about ; bare abstract
夢中になれること => something to be passionate about ; bare abstract
熱中できるもの => something to be passionate about ; bare abstract
打ち込めるもの => something to be passionate about ; bare abstract
日本人選手 => Japanese athlete ; person many
動きやすさ => comfort ; mass abstract
着心地 => comfort ; mass abstract with:重視+大事
地震の備え => earthquake preparation ; many activity
アウトドア => the outdoors ; activity
川遊び => playing in the river ; bare activity
水遊び => playing in the water ; bare activity
雪遊び => playing in the snow ; bare activity
外遊び => playing outside ; bare activity
ボール遊び => ball games ; plural activity
そうめん => somen noodles ; plural food
スノボ => snowboarding ; mass sport
切り身 => fillet ; many food
一人カラオケ => solo karaoke ; mass activity
@ adj stative
X:personは 大喜びだ => X be thrilled
Xは Yと 仲良しだ => X be close (with Y) ; private
寝苦しい => it be too hot to sleep
@ verb
X:thingは 勇気が 要る => X take courage* ; stative
X:foodが あっさりする => X be light ; stative
Xは 日焼けが 気になる => X worry about sunburn ; stative private
Xが Y!:foodを さばく => X fillet Y ; dynamic
Xは 魚が さばける => X can fillet a fish ; stative private
Xが 外食を 減らす => X eat out less ; dynamic
梅雨入りする => it be the start of the rainy season ; stative
雪が ちらつく => it snow lightly ; dynamic
花粉が 飛ぶ => there be pollen in the air ; stative
X:thingは 体力が 要る => X take stamina ; stative
X:thingは 癖が ある => X have a distinctive taste ; stative with:独特+味+food+drink
Xは 置き場所に 困る => X run out of space ; dynamic private
Xが 途中で 挫折する => X give up partway through ; momentaneous
Xが 途中で 寝る => X fall asleep partway through ; momentaneous
Xが 専業主婦を する => X be a stay-at-home mom ; stative
Xが 主婦を する => X be a homemaker ; stative
@ adj stative private
Xは 十代だ => X be in X's teens
Xは 二十代だ => X be in X's twenties
Xは 三十代だ => X be in X's thirties
Xは 四十代だ => X be in X's forties
Xは 五十代だ => X be in X's fifties
Xは 六十代だ => X be in X's sixties
Xは 無職だ => X be out of work
Xは 暑さに 強い => X handle the heat well
Xは 寒さに 強い => X handle the cold well
Xは Y!:{食感+味+見た目+におい+香り+音}が 苦手だ => X not like Y:the
Xは Y!:{食感+味+見た目+におい+香り}が だめだ => X can not stand Y:the
@ adj stative
雷が すごい => there be a lot of thunder
@
Xが Y!:{スキー+スノボ+スノーボード+サーフィン+キャンプ+釣り}を する => X go Y:bare ; verb dynamic weight:1
Xは Y!:placeが 苦手だ => X not like Y:pl ; adj stative private
@ noun place many weight:1
静かな場所 => quiet place
にぎやかなところ => lively place
@ verb
Xが 人前に 立つ => X get up in front of people ; dynamic
Xが 朝ごはんを しっかり 食べる => X eat a proper breakfast ; stative
Xが 朝食を しっかり 食べる => X eat a proper breakfast ; stative
X!:{新幹線+地下鉄+高速道路+新駅+路線}が できる => X open ; momentaneous
X!:{新商品+新作+新刊+新曲}が 出る => X come out ; momentaneous
@ adj stative
Xは 夜行性だ => X be nocturnal
X:thingは 見ていて飽きない => X be endlessly fun to watch
X:thingは 見ていて楽しい => X be fun to watch
X:thingは 見ていて面白い => X be fun to watch
X:thingは 聴いていて心地いい => X be pleasant to listen to
