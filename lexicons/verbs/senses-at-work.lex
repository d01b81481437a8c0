# The senses that common verbs take with the nouns of business.

# Sales and marketing.
@ achievement
Xが Y!:{ニーズ+需要+要求+条件+基準+要件}に 沿う => X meet Y
Xが Y!:{市場+業界+分野+事業}に 参入する => X enter Y
Xが Y!:{差別化+効率化+強化+改善+向上+拡大+削減}を 図る => X work toward Y:bare ; dynamic
Xが Y!と 差別化を 図る => X set Xself apart from Y ; dynamic
Xが Y!:{ノルマ+目標+売上目標+予算}を 達成する => X meet Y | X reach Y
Xが Y!:{顧客+お客様+お客さん+客+ユーザー+会員+フォロワー+ファン+注文+契約+選択肢+機会+休み+時間+経験}を 増やす => X get more Y:pl ; unless:counted
Xが Y!:{顧客+ユーザー+会員+フォロワー+新規顧客+リード+視聴者+読者}を 獲得する => X attract Y:pl | X win Y:pl
Xが Y!:{シェア+経験+知識+信頼+支持}を 獲得する => X gain Y
Xが Y!:{お客様+観光客}を 集める => X attract Y
Xが Y!:{資金+お金+寄付+寄付金}を 集める => X raise Y
Xが Y!:{顧客+市場+販路+取引先}を 開拓する => X develop Y
Xが Y!:{顧客+客+お客様+お客さん+チャンス+機会+案件}を 逃す => X lose Y ; unless:neg
X:thingが Y!:agentを 対象と する => X be aimed at Y ; stative
Xが Y!を ターゲットに する => X target Y ; dynamic
Xが Y!:{幅+選択肢+興味}を 広げる => X broaden Y | X expand Y
Xが Y!:{人脈+ネットワーク}を 広げる => X expand Y
Xが Y!:{意識+認知度+知名度+モチベーション+士気+基準}を 高める => X raise Y
Xが 理解を 深める => X get a better understanding
Xが Y!の 理解を 深める => X get a better understanding of Y
Xが Y!について 理解を 深める => X get a better understanding of Y
Xが Y!:{絆+連携+信頼関係}を 深める => X strengthen Y
Xが 実績を 積む => X build a track record* ; dynamic
Xが Y!:{キャリア+信頼+信用}を 積む => X build Y ; dynamic
Xが Y!:{訓練+トレーニング+練習+研修}を 積む => X get Y:bare ; dynamic
Xが Y!の やる気を 引き出す => X motivate Y
Xが やる気を 引き出す => X motivate people
Xが Y!:{強み}を 引き出す => X bring Y out
Xが Y!:{意見+ニーズ+話+アイデア}を 引き出す => X draw Y out
Xが Y!:{商品+製品+サービス+プラン+メニュー+コース+割引+特典}を 用意する => X offer Y ; stative if:continuing
Xが Y!:{テーマ+話題+トピック+内容+範囲}を 扱う => X cover Y
Xが Y!:{トピック+議題}を 取り上げる => X cover Y | X bring Y up
Xが Y!:{サービス+情報+サポート+データ+研修+トレーニング+環境+資料+ソリューション+支援+価値+フィードバック+アドバイス}を Zに 提供する => X provide Y (to Z)
X:thingが Y!:{売上+利益+成果+結果+問題+契約+受注+誘致+満足}に つながる => X lead to Y:bare ; stative
X:abstractが Y!:abstractに つながる => X lead to Y ; stative

# Money.
Xが Y!:{資金+資本+お金+費用}を 調達する => X raise Y
Xが Y!:{部品+材料+原料+原材料+資材+食材}を 調達する => X source Y
Xが Y!:moneyを Z!から 引く => X deduct Y from Z
Xが Y!:{交通費+旅費+経費+費用+宿泊費+食費}を Zに 支給する => X cover Y ; stative
Xが Y!:{給料+給与+ボーナス+賞与+手当+残業代+退職金}を Zに 支給する => X pay Y (to Z)
Xが Y!:{費用+コスト+経費+送料+赤字+損失+支出}を 賄う => X cover Y
Xが Y!:{損失+赤字+不足+遅れ+弱点+欠点}を 補う => X make up for Y
Xが Y!:{コスト+費用+投資+投資額+代金+売掛金+元}を 回収する => X recover Y
Xが Y!:{時間+リソース}を Zに 回す => X put Y (toward Z)
Xが Y!:{予算+資金+費用+お金+金}を Z!に 充てる => X put Y toward Z
Xが Y!:{お金+金+予算}を Z!に かける => X spend Y on Z ; dynamic
Xが Y!:{コスト+費用+経費+支出+出費+人件費}を 下げる => X cut Y | X lower Y
Xが Y!:{リスク+負担+ストレス+ミス+影響}を 抑える => X reduce Y | X limit Y
Xが Y!:{損失+赤字+損}を 計上する => X post Y
Xが Y!:{売上+成果}を 伸ばす => X increase Y | X boost Y
Xが Y!:{税金+税+会費+保険料+料金}を 納める => X pay Y
Xが Y!:{見積書+領収書+見積もり}を 切る => X issue Y
Xが Y!:{損+損害+損失+被害}を 被る => X suffer Y
Xが Y!:{為替+景気+天候+天気+不況+円安+円高+値上げ+インフレ+台風+地震+災害+遅れ+変更+規制}の 影響を 受ける => X be affected by Y ; stative subject:we

# People.
Xが Y!:{人+スタッフ+エンジニア+人手}を 確保する => X find Y | X secure Y
Xが Y!:{お金+スペース}を 確保する => X set Y aside
Xが Y!:{安全+品質+安全性+公平性+透明性+セキュリティ+正確性+一貫性}を 確保する => X ensure Y:bare
Xが Y!:{社員+従業員+スタッフ+人員+エンジニア+人+人手+アルバイト}を 増やす => X hire more Y:pl ; unless:counted
Xは 人手が 不足する => X be short-staffed ; stative subject:we
Xは Y!:{人材+人員+スタッフ+経験+知識+情報+データ+予算+資金+時間+スキル+在庫+部品+材料+スペース+容量+リソース+説明+準備+睡眠}が 不足している => X not have enough Y:pl ; stative subject:we
Xが Y!:{トレーニング}を 受ける => X take Y | X attend Y
Xが Y!:{権限+許可+アクセス権+ポイント+有給}を Zに 付与する => X give (Z) Y
Xが 責任を 問う => X hold someone responsible ; unless:passive
Xが Y!の 責任を 問う => X hold Y responsible
Xが Y!:{経験+年齢+学歴+性別+国籍+資格}を 問わない => Y not matter ; stative
Xが Y!:personに Z!:{仕事+業務+使い方+やり方}を 教える => X teach Y Z ; with:新人+後輩+部下+新入社員
Xが Y!:personを 評価する => X evaluate Y ; unless:continuing
Xが Y!:{努力+姿勢+貢献+頑張り+成果+実績+協力}を 評価する => X appreciate Y ; stative if:continuing unless:passive
Xが Y!:{業務+役割}を Zに 振る => X assign Y (to Z)
Xが Y!:{役割+役+責任}を 担う => X take on Y
Xが Y!:{問題+課題+悩み+トラブル+借金+不安}を 抱える => X have Y ; stative
Xが Y!:{問題+課題+困難+壁+危機+試練}を 乗り越える => X overcome Y | X get through Y
Xが Y!:{問題+課題+困難+壁}に ぶつかる => X run into Y
Xが Y!:{肩こり+ストレス+不足+人手不足+花粉症+人間関係+渋滞+問題}に 悩む => X struggle with Y ; dynamic private
X:thingが Y!:personに 向いている => X be right for Y ; stative
X:personが Y!に 向いている => X be cut out for Y ; stative

# Systems.
X!:device+mediaが Y!に 対応している => X support Y ; stative weight:2
X!:{ソフト+ソフトウェア+アプリ+システム+製品+機種+モデル+サービス+サイト+ツール+バージョン+ブラウザ+プラン}が Y!に 対応する => X support Y ; stative weight:2
Xが Y!:language+deviceに 対応している => X support Y ; stative
Xが Y!:{カード+クレジットカード+カード払い+電子マネー+決済+形式+フォーマット+規格+機種+OS+ブラウザ+言語}に 対応している => X support Y ; stative
Xが Y!に 移行する => X switch to Y | X move to Y ; unless:object
Xが Y!:{データ+ファイル+システム+サーバー+アカウント}を Zに 移行する => X migrate Y (to Z)
Xが Y!:{ソフトウェア+アプリ+仕組み+AI+クラウド}を 導入する => X implement Y | X introduce Y
Xが Y!:{機器+ロボット+カメラ}を 導入する => X install Y
Xが Y!:{コード+処理+クエリ+レポート}を 実行する => X run Y
Xが Y!:{インタビュー+実験}を 実施する => X conduct Y
Xが Y!:{対策+施策+変更+計画+改革+制度}を 実施する => X implement Y
X!:{問題+トラブル+エラー+障害+不具合+遅れ+遅延+事故+ミス}が 発生する => there be X ; stative if:past
Y!:moneyが 発生する => there be Y

# Law.
Xが Y!:{契約+規則+ルール+法律+規定+規約+ポリシー+方針+法令+規制}に 違反する => X violate Y ; stative
Xが Y!:{法律+法令+規制+規定+基準+規則+ガイドライン}を 遵守する => X comply with Y ; stative
Xが Y!:{権利+特許+著作権+商標}を 侵害する => X infringe Y
Xが Y!:{契約+取引+サブスク+会員}を 解除する => X cancel Y
Xが Y!:{支援}を 打ち切る => X end Y
Xが Y!:{訴訟+裁判}を 起こす => X file Y ; if:passive

# Talk.
Xが 話を 先に 進める => X move on
Xが Y!:{方向+方針+内容+案+条件+プラン+予定+形}で 進める => X go ahead with Y ; unless:object
Xが Y!:{導入+採用+購入+利用}を 検討する => X consider Y ; dynamic
Xが Y!:{点+事+こと+事情+状況+気持ち+懸念}を 理解する => X understand Y ; stative
Xが Y!:{アイデア+案+方法+名前+対策+解決策+プラン+戦略+例}を 考える => X come up with Y | X think of Y ; dynamic
Xが Y!:{意見+話+声+説明+要望+悩み+ニーズ}を 聞く => X listen to Y ; dynamic with:よく+しっかり+ちゃんと+じっくり+きちんと+最後
Xが Y!:{ミス+間違い+失敗}から Zを 学ぶ => X learn (Z) from Y:pl
X:thingが 余計に かかる => X cost more ; stative
X:thingは 余計に 時間が かかる => X take longer ; stative
X:thingは 余計に お金が かかる => X cost more ; stative
X:thingが トラブルに なる => X cause trouble
X:thingが Y!:{値段+価格+金額+予算+条件+スケジュール+ペース+方法+やり方+案+プラン}で いける => Y work ; dynamic
X!:{値段+価格+金額+予算+条件+スケジュール+ペース+プラン+企画+アイデア+商品}が いける => X work ; dynamic
X!:food+drinkが いける => X be pretty good ; stative
Xが Yを 進める => X proceed (with Y) ; with:どう+どのように+どうやって unless:continuing+object
Xが Y!:personを 雇用している => X employ Y ; stative
