# Verbs of place and touch, as they are said of work, talk and money.

# Telling and recording.
@ achievement
Xが Y!:{強み+長所+考え+アイデア+ビジョン+方針+目的+要点+ポイント+特徴+メリット+期待+情報+内容+熱意+感情+意見+事実+違い}を 伝える => X communicate Y ; unless:recipient+request
Xが Y!:{期限+締め切り+理由+結果+状況+予定+時間+場所+値段+条件+用件+結論}を Zに 伝える => X tell Z Y
Xが Y!を 言葉に する => X put Y into words
Xが Y!を 行動に 移す => X put Y into action
Xが 行動に 移す => X take action
Xが Yを 本気に する => X take Y seriously
Xが Y!:document+informationを Z!:agentに 流す => X send Y to Z
Xが Yを Z!:{全員+みんな+皆さん+チーム+社内+関係者+メンバー+部署}に 流す => X send Y to Z
Xが Yを Z!:{部長+課長+上司+社長+上+役員+本社+経営陣+上層部}に 上げる => X take Y to Z
Xが Y!:{結果+成績+実績+成果}を 残す => X get Y:pl
Xが Y!:{情報+秘密+データ+内容}を 外部に 漏らす => X leak Y
不満の 声が 上がる => there be complaints ; stative
反対の 声が 上がる => there be objections ; stative
Xが Y!:{不満+不安+疑問+悩み+ストレス}を 解消する => X address Y | X ease Y
Xが Y!:{不足+人手不足+ムダ+無駄+格差+渋滞+ボトルネック}を 解消する => X eliminate Y

# Getting on, or not.
X!:{プロジェクト+チーム+組織+職場+工場+シフト+ライン+経営+運営+事業}が 回る => X function ; stative
X!:{経営+商売+事業+ビジネス+生活+会社+仕事+社会+店}が 成り立つ => X be viable ; stative
X!:{話+議論+計算+理屈+説+仮説+前提+関係+会話}が 成り立つ => X hold up ; stative
X:thingが Y!で 成り立つ => X be built on Y ; stative
X:thingが Y!に 届かない => X fall short of Y ; with:目標+予算+基準+ノルマ+水準+期待+予想+計画
X!:{注文+問い合わせ+電話+予約+仕事+業務+質問+依頼+批判}が 集中する => X come in all at once ; dynamic
X:thingが Y!:personに 集中する => X fall on Y ; stative
X!:personが 抜ける => X leave ; momentaneous unless:object
X!:{データ+項目+名前+ページ+情報+数字+説明+視点+日付+文字+記載}が 抜けている => X be missing ; stative
X:thingが Y!:{予定+会議+出張+打ち合わせ+用事+研修+試験+イベント}と 重なる => X conflict with Y ; stative
X!:{予定+会議+日程+時間}が 重なる => X conflict ; stative unless:modified
X!:{トラブル+ミス+不運+偶然+条件+疲れ+出費+残業}が 重なる => X pile up
Xが Y!:{環境+体制+仕組み+制度+条件+基盤+設備+ルール}を 整える => X put Y in place
Xが 環境を 整える => X create an environment*
Xが Y!:{体調+生活+リズム+バランス}を 整える => X keep Y in order ; dynamic
Xが Y!:{書式+体裁+形+文章+レイアウト+髪+身だしなみ}を 整える => X tidy Y up
Xが Y!を 工夫する => X be creative with Y ; stative if:continuing
Xが Y!:{やり方+方法+配置+伝え方+言い方+見せ方+デザイン+レイアウト+順番+使い方+説明}を 工夫する => X put some thought into Y
Xが Yを 根本から 変える => X change Y fundamentally
Xが Y!:{世代+観光客+客層}を 取り込む => X attract Y
Xが Y!:{要素+考え方+変更}を 取り込む => X incorporate Y
Xが Y!:{イメージ+雰囲気+関係+信頼+ブランド+評判+バランス+計画+夢}を 壊す => X ruin Y | X damage Y
X:thingが Yの 目を 引く => X catch Y's eye ; stative
Xが 自分の 首を 絞める => X make things hard for Xself
Xが Y!:{動向+ニュース+情報+変化+動き}を 追う => X keep up with Y ; dynamic
X:thingが Y!に 不利に なる => X put Y at a disadvantage ; stative
X:thingが 有利だ => X be an advantage ; stative unless:adnominal+recipient
X:thingが 不利だ => X be a disadvantage ; stative unless:adnominal+recipient
X!:{ポイント+マイル+割引}が Yに 付く => you get X (on Y) ; stative
X!:{印象+第一印象+勝負+評価+結果+成否}が 決まる => X be formed ; stative passive with:印象+第一印象
X!:{天気+天候+空模様}が 崩れる => X turn bad
X!:{計画+予定+前提+バランス+リズム+体制}が 崩れる => X fall apart
X!:{体+身体+腕+勘}が なまる => X get out of shape
X:thingは 生産を 終了する => X be discontinued ; stative
X:thingは 販売を 終了する => X be no longer available ; stative
Xが 目標を 下回る => X fall short of the target*
Xが Y!:{エレベーター+車+電車+紙+現金+バス}を やめる => X stop using Y ; momentaneous
Xが Yを 半分に 減らす => X cut Y in half
Xが Yを 倍に 増やす => X double Y
X:thingが 半分に 減る => X drop by half
X:thingが 半分に なる => X drop by half ; momentaneous
X!:{オフィス+倉庫}が 片付く => X be tidy ; stative
Xは 反応が ある => X get a response* ; stative subject:we with:広告+あまり+メール+キャンペーン+投稿
X:thingが 何も 反応しない => X not respond at all ; stative

# Strategy, workload and talk.
@ achievement
X:thingが Y!:{機能+業績+売上+利益+経営+評価+仕事+スケジュール+納期+予算+健康+生活+品質+コスト}に 響く => X affect Y ; stative
Xが 長居する => X stay too long
Xは 話が 弾む => X have a great talk ; subject:we
Xは 会話が 弾む => X have a great talk ; subject:we
Xが 守りを 固める => X play it safe ; dynamic
Xが Y!:{市場+分野+業界+地域+海外}に 攻める => X push into Y ; dynamic
Xが Y!:{市場+分野+業界+地域+海外+顧客}を 攻める => X go after Y ; dynamic
Xが Yの フォローに 入る => X step in to help (Y)
Xが Yの サポートに 入る => X step in to help (Y)
Xが Y!:{設備+機械+システム+パソコン+サーバー+機器+部品+メンバー}を 入れ替える => X replace Y
Xが 原価を 割る => X go below cost
X!:{株価+価格+売上+利益率+支持率}が Y!を 割る => X fall below Y
X!:{福利厚生+制度+サポート}が 整っている => X be good ; stative
X!:{体制+条件+仕組み+インフラ+準備}が 整う => X be in place ; stative
X!:{金額+数字+請求額+合計+日付+数量+残高+在庫}が Yと ずれている => X not match (Y) ; stative
Xが Yを Z!:{マニュアル+計画+資料+仕様+手順+行動+目標+スケジュール+数字}に 落とし込む => X turn Y into Z
X:thingが 捨てがたい => X be tempting ; stative
Xが Y!:{ログ+記録+履歴+明細}を 見る => X check Y ; dynamic
Xが Y!:{規約+利用規約+条件+条項+契約}に 同意する => X agree to Y ; momentaneous
Xが 応援を 頼む => X ask for help
Xは 考えが 行き詰まる => X get stuck ; private
Xが いい 働きを する => X do a good job
Xが Yの 根拠を 示す => X show the basis* (for Y)
Xが Yを 捌く => X handle Y ; dynamic
Xが Y!:{在庫+商品}を 捌く => X sell Y off
