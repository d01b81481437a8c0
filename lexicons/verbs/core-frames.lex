# Frames of the commonest verbs with two complements, or with a thing as subject.

# Something, anything or nothing about a matter.
Xが Y!を Z!について 知る => X know Y about Z ; stative private
Xが Y!を Z!について 聞く => X hear Y about Z ; momentaneous private if:past+continuing
Xが Y!を Z!について 学ぶ => X learn Y about Z ; achievement
Xが Y!を Z!について 覚えている => X remember Y about Z ; stative private
Xが Y!について 学ぶ => X learn about Y ; achievement
Xが Y!について 読む => X read about Y ; dynamic
Xが Y!について 書く => X write about Y ; dynamic
Xが Y!について 悩む => X worry about Y ; dynamic private
Xが Y!について 謝る => X apologize for Y ; achievement
Xが Y!について 述べる => X talk about Y ; dynamic
Xが Y!について 考え直す => X reconsider Y ; achievement
Xが Y!について 把握する => X be aware of Y ; stative private
Xが Y!について 整理する => X sort Y out ; achievement
Xが Y!について 補足する => X add something about Y ; achievement

# する, やる, なる and the like.
X!:{店+お店+銀行+病院+レストラン+カフェ+スーパー+窓口+受付+食堂+郵便局+薬局}が やっている => X be open ; stative
Xが Y!:{店+お店+工場+会社+事業+店舗+レストラン+カフェ+農家+塾+事務所+旅館+ブログ+サイト}を やる => X run Y ; stative
Xが Y!:document+informationを Z!:{PDF+表+グラフ+リスト+図+動画+スライド+データ+文書+文章+本}に する => X turn Y into Z ; achievement
Xが Y!から やる => X start with Y ; achievement unless:object with:何+どれ+どこ+これ+それ
X!:{問題+トラブル+事故+エラー+不具合+障害+変化+現象+こと+何+何か+ミス+地震+混乱+遅れ+ケース}が 起きている => X be happening ; stative
Xが Y!:{人数+人+名+体制+シフト}で 回す => X manage with Y ; dynamic
Xが Y!:{仕事+業務+店+現場+チーム+会議+プロジェクト}を 回す => X run Y ; dynamic

# Telling and showing.
X!:{経験+失敗+出来事+仕事+本+歴史+スポーツ}が Yを Zに 教える => X teach Z Y ; achievement
X:thingが Y!:{兆し+伸び+成長+回復+動き+傾向+変化+改善}を 見せる => X show Y ; dynamic
Xが Y!:{やる気+誠意+自信+興味+関心+理解+リーダーシップ}を 見せる => X show Y:bare ; achievement
X:thingが 話題を 呼ぶ => X get people talking ; dynamic
X:thingが Y!:{誤解+混乱+議論+反発+批判}を 呼ぶ => X cause Y:bare ; achievement
Xが 席を 変える => X change seats ; achievement
Xが 考え方を 変える => X change X's thinking* ; achievement
Xが やり方を 変える => X change X's approach* ; achievement
Xが 見方を 変える => X change X's perspective* ; achievement
X!:abstractが Y!から 来ている => X come from Y ; stative
Xが Yを 聞く => X ask (Y) ; achievement if:request with:不明+疑問+気になる+困る unless:object+continuing
Xが 軽く 食べる => X grab a bite ; achievement
X:thingが Y!:{想像+期待+予想+理解+限界}を 超える => X go beyond Y:bare ; stative
Xは Y!:{報告書+レポート+資料+書類+宿題+仕事+作業+原稿+見積もり+課題}が 終わる => X be done with Y ; stative private if:neg
X!:{紙+水+お湯+インク+お釣り+レシート+切符+音}が 出る => X come out ; stative if:coming
X:thingは 人気が 出る => X become popular ; achievement
Xが よく 頑張る => X work hard ; dynamic if:continuing
Xが 質問を よくする => X ask a lot of questions ; stative
Xは 大事な 話が ある => X have something important to discuss ; stative private
Xは いい 話が ある => X have good news ; stative private
Xが 結論を 最初に 持ってくる => X start with the conclusion ; achievement

# The light verb of a deed that has an adjective.
Xが Y:{確認+チェック+点検+検査+見直し}を する => X do Y:a ; achievement
Xが Y:{返事+報告+挨拶+紹介}を Zに する => X give Y:a (to Z) ; achievement
Xが いい 買い物を する => X get a good deal ; momentaneous
Xが Y!の 報告を する => X report on Y ; achievement
Xが 電話の 応対を する => X answer the phone ; dynamic
Xは Y!の 準備が できている => X be ready for Y ; stative private
X!:thingに 理由が ある => there be a reason* for X ; stative
@
Xが Y!:concreteを 広げる => X spread Y out ; achievement
Xが Y!:{同じこと+似たようなこと}を Z!と 言う => X say Y as Z ; dynamic
Xが Yの 話を 遮る => X interrupt (Y) ; achievement
Xが Y!:{何+なに+どんなこと+どういうこと}を 具体的に する => X do Y exactly ; dynamic
Xが Y!:{電子決済+電子マネー+決済+カード+クレジットカード+現金+口座+ローン+為替+仮想通貨}を 使う => X use Y:bare ; dynamic
Xが Yを 発表する => X announce Y ; achievement weight:3 with:正式に+公式に+政府+会社+当社+弊社+企業+本社+記者会見+プレスリリース
