# Friends and free time.
X:personが Yと 遊ぶ => X hang out (with Y) ; dynamic with:友達+友人+今度+また+みんな+週末+彼女+彼氏+同期+先輩+久しぶり+久しぶりに+今日+明日+一緒
Xが 一杯 付き合う => X join me for a drink ; achievement if:request
Xが Y!:personを 拾う => X pick Y up ; achievement
Xが 料理に 凝る => X be into cooking ; stative
Xが Y!:{ピアノ+ダンス+ヨガ+料理+テニス+ギター+水泳+英会話+空手+書道}を 習う => X take lessons in Y:bare ; dynamic unless:recipient
Xが Y:personを からかう => X tease Y ; dynamic
Xが Y:personを 放っておく => X leave Y alone ; achievement
Xが 冗談を やめる => X stop joking ; momentaneous
Xが Y!:personを 信じる => X trust Y ; stative private if:continuing
Xが うっかりする => X be careless ; stative private
Xは お腹が 出る => X get a belly ; achievement private
Xが Y!:{油絵+水彩画+風景画+肖像画}を 描く => X paint Y ; dynamic
Xが Y!:{将来+未来+夢+ビジョン+イメージ+キャリア}を 描く => X picture Y ; dynamic
Xが Y!:{絵+図+線+字+文字+メモ}を 消す => X erase Y ; achievement
Xが Y!:{ボタン+キー+タッチ画面+タッチパネル+ホイール+スイッチ+充電器+センサー+ロゴ+ポケット+取っ手}を Zに つける => X add Y (to Z) ; achievement
Xが Y!:{機能+ゲーム+チップ+部品+センサー+電池}を Z!:deviceに 入れる/いれる => X put Y in Z ; achievement

# Weather, cooking and health.
X:thingが 冷える => it be chilly ; stative unless:subject+past+conditional+adnominal with:今日+今朝+今夜+朝+夜+最近+だいぶ
X:thingが 蒸す => it be muggy ; stative unless:object+past+request with:今日+今朝+今夜+最近+少し+ちょっと
X!:{お湯+湯+お風呂+風呂}が 沸く => X be ready ; stative tense=pres if:past
Xが Yに 風邪を うつされる => X catch a cold (from Y) ; momentaneous private
X!:{薬+麻酔}が 効く => X kick in ; momentaneous if:coming
X!:{電池+バッテリー+充電}が 持たない => X not last ; stative
Xが 渋滞に はまっている => X be stuck in traffic ; stative private
Xは 癖が 直らない => X cannot break the habit* ; stative private
Xは 機嫌が 直る => X be in a better mood ; stative tense=pres if:past

# Computers.
Xは Y!:{ファイル+リンク+添付ファイル+ページ+サイト+アプリ+資料+PDF+メール}が 開けない => X cannot open Y ; stative private
Xは Y!:{ファイル+リンク+添付ファイル+ページ+サイト+アプリ+資料+PDF+メール}が 開ける => X can open Y ; stative private unless:object
Xは ネットに つなげない => X cannot connect to the internet ; stative private
X!:{メール+メッセージ}が 返る => X bounce ; momentaneous if:coming
X!:{返事+返信+答え+反応}が 返る => we get X ; momentaneous
Xが Y!:{アプリ+ソフト+ブラウザ+システム+エクセル+プログラム}を 立ち上げる => X start Y ; achievement
Xが Y!:{チーム+部署+委員会+プロジェクト+事業}を 立ち上げる => X start Y ; achievement
Xが Y!:{画面+画像+写真+文字+図}を 拡大する => X enlarge Y ; achievement
Xが Y!:{ファイル+zip}を 解凍する => X unzip Y ; achievement
Xが Y!:{データ+ファイル+情報}を 抜く => X extract Y ; achievement with:から
Xが Y!:{データ+数字+情報+資料}を 引っ張る => X pull Y ; achievement
Xが Y!:{チーム+会社+部下+みんな+組織+業界}を 引っ張る => X lead Y ; dynamic
Xが Y!:{プログラム+スクリプト+コマンド+テスト+マクロ}を 実行する => X run Y ; achievement
Xが Y!:{プログラム+スクリプト+テスト}を 走らせる => X run Y ; achievement
Xが Y!:{プログラム+コード+システム+マクロ+回路}を 組む => X build Y ; achievement
Xが Y!:{チーム+ペア+体制}を 組む => X form Y ; achievement
Xが シフトを 組む => X make the shift schedule ; achievement
X:thingが 回復する => X recover ; achievement if:subject
X!:{売上+売り上げ+利益+給料+効率+成績+人気+品質+スピード+価格}が アップする => X go up ; achievement
X!:{売上+売り上げ+利益+給料+効率+成績+人気+品質+スピード+価格}が ダウンする => X go down ; achievement
Xが Y!:{売上+売り上げ+利益+給料+効率+成績+品質+スピード+スキル}を アップする => X boost Y ; achievement
X!:personが ダウンする => X get sick ; momentaneous
X!:{予定+スケジュール+サーバー+回線+仕事+現場}が パンクする => X be overloaded ; momentaneous passive
Xが Yに 通う => X go (to Y) ; stative if:continuing
Xが ジムに 通う => X go to the gym* ; stative if:continuing
X!:{エアコン+冷房+暖房+クーラー+ブレーキ}が 効く => X work ; stative prog=+ if:continuing
Xが 寝る => X sleep ; dynamic if:continuing if:neg
Xが Yを 思いつく => X can think of Y ; stative private if:neg unless:past+able+continuing
X!:{問題+不安+不足+渋滞+エラー+ストレス+遅れ}が 解消する => X be resolved ; momentaneous passive
X!:{会議+作業+工事+試合+交渉+サービス}が 中断する => X be interrupted ; momentaneous passive
