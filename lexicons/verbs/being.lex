# ある, いる, なる and できる, whose English depends on what is there, comes about or can be done.

# What people have.
Yは Xが ある => Y have X ; stative private existence=+ with:質問+意見+考え+アイデア+アイディア+案+提案+予定+計画+経験+自信+趣味+夢+目標+悩み+お金+予算+用+約束+予約+会議+打ち合わせ+授業+試験+面接+宿題+出張+アポ+コメント+希望+要望+疑問+懸念+心配+思い出+印象+イメージ+記憶+免許+お知らせ+報告+おすすめ+ご質問+名刺+パスポート unless:past
Yは Xが いる => Y have X ; stative private existence=+ with:兄+姉+弟+妹+兄弟+姉妹+子供+子ども+息子+娘+孫+友達+友人+知り合い+彼氏+恋人+家族+親戚+いとこ+ペット+部下+同僚+お子さん unless:topical
Yは Z:areaに Xが いる => Y have X in Z ; stative private existence=+ with:友達+友人+知り合い+親戚+家族
Xが ある => X happen ; momentaneous if:past with:何+何か+なに+なにか unless:neg

# Where someone is.
Xが Y:organisationに いる => X be at Y ; stative if:topical
Xが Yと いる => X be with Y ; stative if:topical
Xが Y:eventに いる => X be at Y ; stative if:topical
Xが Y:vehicleに いる => X be on Y ; stative if:topical
Xが Y:document+deviceに ある => X be in Y ; stative if:topical
Xが Y:furnitureに ある => X be on Y ; stative if:topical
Xが Y:nameに ある => X be in Y ; stative if:topical weight:-1
Xが Y:placeに いらっしゃる => X be at Y ; honorific stative if:continuing
Xが いらっしゃる => there be X ; stative existence=+ if:subject unless:topical+past with:方+人+かた+誰か+どなたか

# What needs no verb of its own.
Yは Xが いる => Y need X ; stative private with:何か+なにか+許可+時間+勇気+予約+説明+助け+手伝い+ビザ+サイン+準備+お金+袋+レシート+領収書 weight:-1

# Becoming.
Xは Yが 必要に なる => X need Y ; dynamic private
Xは Yが 欲しく なる => X want Y ; dynamic private
Xが 多く なる => X increase ; achievement
Xが 少なく なる => X decrease ; achievement
X:thingが よく なる => X get better ; achievement
X:thingが 良く なる => X get better ; achievement
X:thingが 悪く なる => X get worse ; achievement
X:thingが 大きく なる => X get bigger ; achievement
X:thingが 小さく なる => X get smaller ; achievement
X:thingが 安く なる => X get cheaper ; achievement
Xが 遅く なる => X be late ; dynamic private
Xが 上手に なる => X get better ; achievement
Xが うまく なる => X get better ; achievement
Xが 有名に なる => X become famous ; momentaneous
X:thingが 可能に なる => X become possible ; momentaneous
X:thingが 何とか なる => X work out ; dynamic
X:thingが なんとか なる => X work out ; dynamic
X:thingが どうにか なる => X work out ; dynamic
X:thingが プラスに なる => X be a plus* ; dynamic
X:thingが マイナスに なる => X be a drawback* ; dynamic
X:thingが きっかけに なる => X be the trigger* ; dynamic
X:thingが 助けに なる => X help ; dynamic
X:thingが 力に なる => X help ; dynamic
Xが 休みに なる => X be off ; dynamic
Xが Yを お持ちに なる => X have Y ; stative honorific

# Coming into being.
X:thingが できる => X be ready ; dynamic with:料理+ご飯+ごはん+夕飯+夕食+朝食+コーヒー+資料+書類+見積もり+見積書+原稿+サンプル+試作品+案+写真
Xが できる => X open ; momentaneous if:past with:店+お店+レストラン+カフェ+スーパー+コンビニ+ホテル+駅+病院+支店+ジム
X:organisationが できる => X be founded ; momentaneous passive if:past
X:thingが Yで できている => X be made of Y ; stative
X:thingが Yから できている => X be made from Y ; stative
Xは Y:eventが できる => X can have Y ; stative
Xは 料理が できる => X can cook ; stative private
Xは Y!:sport+instrumentが できる => X can play Y ; stative private weight:2
X:document+food+drink+place+clothingが できる => X be ready ; dynamic
Y!:agentに Xが ある => Y have X ; stative existence=+
X!:moneyが 高く なる => X go up ; achievement
X!:moneyが 安く なる => X go down ; achievement
X!:device+quantityが 遅く なる => X slow down ; achievement
Xは Yが 心配に なる => X get worried (about Y) ; momentaneous private
Xは Yが 怖く なる => X get scared (of Y) ; momentaneous private
Xは Yが 楽しみに なる => X look forward to Y ; dynamic private
Xは Yが 得意に なる => X get good at Y ; momentaneous private
Xは Yが 大好きに なる => X come to love Y ; momentaneous private
X:thingが 近く なる => X get closer ; achievement
X:thingが 重要に なる => X become important ; momentaneous
Xが Y:{年+歳+才}に なる => X be Y ; dynamic
X:thingが こう なる => X turn out like this ; dynamic
X:thingが そう なる => X happen ; dynamic
Xが Y:{外+中+上+下+前+後ろ+近く+そば+隣+横+周り+向こう+奥}に いる => X be at Y ; stative if:topical

# Things that are lost, found, left or included.
X:{財布+鍵+傘+荷物+携帯+スマホ+パスポート+書類+ファイル+データ+かばん+チケット}が なくなる => X go missing ; momentaneous
X!:food+drink+money+material+timeが なくなる => X run out ; momentaneous
X:{用紙+紙+インク+在庫+電池+バッテリー+ガソリン+充電+トナー}が なくなる => X run out ; momentaneous
X:{予定+会議+イベント+試合+授業+出張+約束}が なくなる => X be canceled ; momentaneous passive
Xは Yが 見つかる => X find Y ; momentaneous private weight:2
Xは Yが 見つからない => X cannot find Y ; stative private
Xは Yが 見当たらない => X cannot find Y ; stative private weight:2
Xは Y!が 足りない => X not have enough Y:bare ; stative private
Xが Yを Z!:document+mediaに 書く => X write (Y) in Z ; achievement
X:thingが Y!によって 違う => X depend on Y ; stative
X:thingが Y!によって 異なる => X vary by Y:bare ; stative
X:thingが Y!によって 変わる => X vary by Y:bare ; stative
X:{番号+電話番号+住所+答え+パスワード+漢字+スペル+宛先+型番}が 違う => X be wrong ; stative
X:thingが Y!と 似る => X be similar to Y ; stative
X:thingが Yに 似る => X be similar (to Y) ; stative weight:1
X!:animateが Yに 似る => X look like Y ; stative weight:2
Xが Y!に 見える => X look like Y ; stative
X:thingが Y!に 聞こえる => X sound like Y ; stative
Xは Yが Z!から 見える => X can see Y from Z ; stative private
X:thingが Y!:areaに 付いている => X be in Y ; stative
X:{朝食+夕食+食事+税金+保険+保証+送料+サービス料+飲み物+ドリンク}が 付いている => X be included ; stative
X:personが 空いている => X be free ; stative private weight:2 unless:subject if:question
X!:food+drinkが Yに 出る => X be served (at Y) ; dynamic passive
X:thingが よくなる => X get better ; achievement
X:thingが 良くなる => X get better ; achievement
Xが 上手く なる => X get better ; achievement
X:{価格+値段+料金+給料+コスト+数}が 半分に なる => X be halved ; momentaneous passive
X:thingが Y!:colourに なる => X turn Y:bare ; momentaneous
Yに 異常が ない => there be nothing wrong (with Y) ; stative
Xが ある => X come up ; momentaneous if:conditional with:何か+なにか unless:neg+modified
Yは X:{質問+ご質問+意見+ご意見+希望+ご希望+要望+予定+アイデア+提案+おすすめ+コメント+予約+アレルギー+写真+不明点}が ある => Y have X ; stative private existence=+ if:question unless:past+recipient
X!:{問題+バグ+不具合+エラー+ミス+原因+異常+がん}が 見つかる => X be found ; momentaneous passive weight:3
Xが そろう => X be here ; stative with:全員+みんな+皆さん+メンバー
X!:time+moneyが 残る => there be X left ; stative
X:thingが 残っている => X be left ; stative
Xは Y:{仕事+宿題+作業+準備+精算+手続き+掃除+レポート+片付け}が 終わる => X finish Y ; momentaneous private
X:{麻酔+薬+効果}が 切れる => X wear off ; momentaneous
X:{部品+機械+髪+道路+家+服}が 傷む => X be damaged ; momentaneous passive
X:{状況+事態+仕事+騒ぎ+相場}が 落ち着く => X settle down ; momentaneous
Xは Y:{席+予約+チケット+部屋+休み+時間+許可+ビザ+資格+データ+契約+カウンター席}が 取れる => X can get Y ; stative private
X:{料金+手数料+送料+税金+費用+代金+キャンセル料+追加料金+消費税}が かかる => there be X ; stative
Xは Y:{お金+寄付+意見+データ+情報+票+署名}が 集まる => X get Y ; achievement private
X:thingが Yに 近づく => X approach (Y) ; achievement
X:{太陽+日+夕日+月}が 沈む => X set ; achievement
X:thingが 見えてくる => X come into view ; momentaneous
Xが Y:{リスト+メニュー+地図+ページ+予定表}に ある => X be on Y ; stative if:topical
Xは Y:{におい+匂い+臭い+音+騒音+汚れ+傷+痛み+視線+態度}が 気に なる => X be bothered by Y ; stative private
Xは Y:{値段+費用+コスト+健康+体重+安全性+品質+納期+点}が 気に なる => X be concerned about Y ; stative private

# The dictionary has these as single words.
X:thingが 少なくなる => X decrease ; achievement
X:thingが 大きくなる => X get bigger ; achievement
X!:personが 大きくなる => X grow up ; achievement
X:thingが 悪くなる => X get worse ; achievement
X:thingが 小さくなる => X get smaller ; achievement
X:thingが 多くなる => X increase ; achievement
Xが 遅くなる => X be late ; dynamic private
Xが うまくやる => X do well ; dynamic
Xが Y!と うまくやる => X get along with Y ; dynamic
Xが Yを はっきり言う => X say (Y) clearly ; achievement
Xが 前に進む => X move forward ; achievement
Xが タバコを吸う => X smoke ; dynamic
Xが Yを 倍にする => X double Y ; achievement
X!:animateが 助かる => X survive | X be saved ; momentaneous unless:conditional+polite

# できる as the potential of する.
Xが Y!:personに なる => X become Y:a ; momentaneous
X:thingが Y!:organisationに なる => X become Y:a ; momentaneous
Xが Y!:illnessに なる => X get Y ; momentaneous private
X:thingが Y!:time+moneyに なる => X be Y ; stative if:polite unless:past
X:thingが Y!:food+drink+document+toolに なる => X be Y ; stative if:polite unless:past+neg
X!:animateが Y!:adj なる => X get Y:adj | X become Y:adj ; momentaneous
Xは Yが 小さく できる => X can make Y smaller ; stative
Xは Yが 大きく できる => X can make Y bigger ; stative
Xは Yが 安く できる => X can make Y cheaper ; stative
Xは Yが 短く できる => X can make Y shorter ; stative
Xは Yが 無料に できる => X can make Y free ; stative
X!:agentに Yが できる => X can do Y ; stative
Xは Y:{子供+子ども+赤ちゃん+娘+息子+孫+弟+妹+後輩}が できる => X have Y:a ; momentaneous private
X!:agentに Y:{子供+子ども+赤ちゃん+娘+息子+孫+彼女+彼氏}が できる => X have Y:a ; momentaneous
Yは X:{知人+叔父+叔母+おじ+おば+甥+姪+親友+恋人+彼氏+夫+妻}が いる => Y have X ; stative private existence=+ unless:topical
Yは X:{好み+お気に入り+こだわり+習慣+趣味}が ある => Y have X:a ; stative private existence=+
X:{何+なに+何か+こと+事+問題+事故+地震+事件+奇跡}が 起きる => X happen ; momentaneous
Xが Y:{歳+才}に なる => X turn Y ; momentaneous weight:1
X:thingが Y!に 適する => X be good for Y ; stative
Xは Y!が Z!:placeに 見える => X can see Y at Z ; stative private
Xが Yを 危険に さらす => X put Y at risk ; achievement

# A change along a scale takes the comparative.
X:thingが 強く なる => X get stronger ; achievement
X:thingが 弱く なる => X get weaker ; achievement
X:thingが 長く なる => X get longer ; achievement
X:thingが 短く なる => X get shorter ; achievement
X:thingが 軽く なる => X get lighter ; achievement
X:thingが 重く なる => X get heavier ; achievement
X:thingが 速く なる => X get faster ; achievement
X:thingが 簡単に なる => X get easier ; achievement
X:thingが 難しく なる => X get harder ; achievement
X:thingが 暖かく なる => X get warmer ; achievement
X:thingが 涼しく なる => X get cooler ; achievement
X:thingが 明るく なる => X get brighter ; achievement
X:thingが 厳しく なる => X get tougher ; achievement
X:thingが ひどく なる => X get worse ; achievement
X:thingが 広く なる => X get bigger ; achievement
X:thingが 狭く なる => X get smaller ; achievement
X:thingが 低く なる => X get lower ; achievement
