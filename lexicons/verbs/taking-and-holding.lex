# 持つ
Xが Y!:concreteを 持つ => X carry Y ; dynamic if:able
Xは 自信が 持てる => X feel confident ; stative private
Xは Yに 興味が 持てる => X can get interested (in Y) ; stative private
Xは 余裕が 持てる => X can relax ; stative private
Xは Yに 好感が 持てる => X like Y ; stative private
Xは Y:{時間+機会+希望+夢+目標+責任+家+誇り}が 持てる => X can have Y ; stative private
Xが Y!:{送料+交通費+費用+経費+代金+手数料+半分+全額+差額+旅費}を 持つ => X cover Y ; achievement
Xが Y!:{会議+話し合い+打ち合わせ+ミーティング+場+時間}を 持つ => X have Y ; dynamic
Xが Y!:{案件+顧客+クラス+プロジェクト+エリア+地域}を 持っている => X handle Y ; stative
Xが Yに 印象を 持つ => X have an impression* (of Y) ; stative private
Xが Yに 危機感を 持つ => X feel a sense of urgency (about Y) ; stative private
Xは 体が 持たない => X cannot keep this up ; stative private

# 取る
Xが Yを 取る => X keep Y ; achievement if:ahead with:領収書+レシート+書類+メール+データ+箱+残り+分+控え+資料+それ+これ
Xが 領収書を 取る => X keep the receipt* ; achievement if:ahead
Xが 席を 取る => X save a seat* ; achievement if:ahead
Xが Y!:money+timeを 取る => X set Y aside ; achievement if:ahead
Xが Yを 取る => X save Y ; achievement if:ahead unless:object
Xが Yを 悪く 取る => X take Y the wrong way ; achievement
Xが Yを Z!:{意味+冗談}に 取る => X take Y as Z:a ; achievement
Xが Y!:{リーダーシップ+指揮+主導権+イニシアチブ}を 取る => X take the lead ; achievement
Xが Yと 距離を 取る => X keep X's distance (from Y) ; dynamic
Xが Y!:{シェア+案件+仕事+受注+顧客+客}を 取る => X win Y ; momentaneous
Xが Y!:{新聞+雑誌}を 取っている => X subscribe to Y ; stative
Xが Y!:{戦略+方針+立場+姿勢+アプローチ+形+形式+手段+方式}を 取る => X take Y ; achievement
Xが 相見積もりを 取る => X get competing quotes ; achievement
Xが Yの 了解を 取る => X get Y's approval ; achievement
Xが Yの 同意を 取る => X get Y's consent ; achievement
Xが Yの 合意を 取る => X get Y's agreement ; achievement
Xが 決を 取る => X take a vote ; achievement
Xが 平均を 取る => X take the average* ; achievement
Xが 時間を 取らせる => X take up your time ; achievement
Xが 代休を 取る => X take a day* off in lieu ; achievement
Xが 半休を 取る => X take a half day off ; achievement
X:thingは 時間を 取られる => X take up time* ; stative
Xは Yに 時間を 取られる => X spend too much time (on Y) ; dynamic private
Xは Y:{注文+契約+案件+アポ+承認+了解+合意+同意+予算}が 取れる => X get Y ; momentaneous private if:past unless:neg
Xは Yと コミュニケーションが 取れる => X can communicate (with Y) ; stative private
Xは Yの 責任が 取れる => X can take responsibility* (for Y) ; stative private

# 受ける
Xが Y!:{仕事+案件+依頼+話+オファー+注文}を 受ける => X take Y on ; achievement unless:past+continuing+recipient with:その+この+ぜひ+喜んで
X!:{冗談+ギャグ+企画+商品+デザイン+アイデア+プレゼン+広告}が Y:agentに 受ける => X go over well (with Y) ; momentaneous unless:object
Xが Yの 影響を 受ける => X be affected (by Y) ; momentaneous passive with:円安+円高+不況+台風+地震+値上げ+コロナ+景気+遅れ+為替
Xが Y!:{承認+許可+認定+認証+融資+補助金+助成金+援助+フィードバック+オファー+問い合わせ+クレーム+苦情+提案}を Zから 受ける => X get Y (from Z) ; momentaneous private if:past+continuing
Xが Y!:{審査+監査+調査+点検}を 受ける => X undergo Y ; achievement
Xが Yの 引き継ぎを 受ける => X take over Y ; achievement

# つく and つける
X!:{電気+明かり+ライト+ランプ+照明}が 付く => X come on ; momentaneous
Xは 予算が 付く => X get funding ; momentaneous subject:we
Xは 連絡が 付かない => X cannot get in touch ; stative private
Xは 調整が 付く => X can work it out ; stative private
Xは Yの 見通しが 付く => X have a clear outlook (for Y) ; stative private
Xは 整理が 付く => X can sort things out ; stative private
Xは 力が 付く => X get stronger ; achievement private
Xは 体力が 付く => X build stamina* ; achievement private
X:thingは 差が 付く => X make a difference* ; momentaneous
X:thingは 区切りが 付く => X reach a stopping point ; momentaneous
X:thingは 収拾が 付かない => X get out of hand ; dynamic
X!:{利息+利子+手当+残業代+ボーナス}が 付く => you get X ; stative
X!:{担当者+担当+先輩+トレーナー+ガイド+スタッフ+コーチ}が Yに 付く => X be assigned (to Y) ; momentaneous passive
Xは Yが 手に 付かない => X cannot focus (on Y) ; stative private
Xが Yに よく 気が 付く => X notice everything ; stative unless:past
Xが Yを 付ける => X add Y ; momentaneous unless:recipient
Xが Y!:{ファイル+資料+写真+画像+PDF+見積書+請求書+領収書+書類}を Zに つける => X attach Y (to Z) ; momentaneous
Xが Y!:{おまけ+特典+保証+サービス+割引+クーポン+サンプル}を Zに つける => X throw Y in (with Z) ; momentaneous
Xが Y!:{番号+タイトル+見出し+ラベル+タグ+日付+期限+単位}を Zに つける => X add Y (to Z) ; momentaneous
Xが Yに 優先順位を つける => X prioritize Y ; achievement
Xが Yに 順位を つける => X rank Y ; achievement
Xが Yに 値段を つける => X price Y ; achievement
Xが Yに 区切りを つける => X wrap Y up ; achievement
Xが Yに 見切りを つける => X give up on Y ; achievement
Xが Yと 折り合いを つける => X come to terms (with Y) ; achievement
Xが Yに 注文を つける => X make demands* (about Y) ; achievement
Xが メリハリを つける => X strike a balance ; dynamic
Xが 力を つける => X build X's skills ; achievement
Xが Yの 目処を つける => X get a clear outlook (for Y) ; achievement
Xが 格好を つける => X show off ; dynamic
Xが Yに 予算を つける => X fund Y ; achievement

# 置く, 預かる, 渡す, 借りる
Xが Yを 置いている => X carry Y ; stative with:商品+品物+製品+本+雑誌+在庫+サイズ+種類+ワイン+部品+店+当店+うち subject:we
Xが Y!:{本社+拠点+支店+事務所+工場+オフィス+支社}を Zに 置く => X have Y (in Z) ; stative
Xが Y!:{担当者+責任者+スタッフ+窓口+人+リーダー}を Zに 置く => X assign Y (to Z) ; achievement
Xが Yを Zに 置く => X leave Y (on Z) ; momentaneous if:ahead
Xが Yを Z!:areaに 置く => X leave Y in Z ; momentaneous if:ahead
Xが Y!:{それ+これ+話+件+問題+冗談}を 置く => X set Y aside ; momentaneous if:ahead unless:recipient
Xが 時間を 置く => X wait a while ; dynamic
Xが Yに 重きを 置く => X emphasize Y ; stative
Xが Y!:{件+話+問題+案件}を 預かる => X take care of Y ; achievement
Xが Y!:{子供+子ども+犬+猫+ペット+孫}を 預かる => X look after Y ; dynamic
Xが Y!:moneyを 預かる => X receive Y ; momentaneous
Xが Yを Z!:agentから 預かる => X get Y from Z ; momentaneous
Xが Y!:{会議室+会場+スペース+場所+ホール}を 借りる => X book Y ; achievement
Xが 時間を 借りる => X have some of your time ; dynamic
Xが Y!:{名前+言葉+アイデア+知恵}を 借りる => X borrow Y ; achievement
Xが Y!:{お釣り+おつり}を 返す => X give Y back ; achievement
Xが Y!:{時間+日+猶予+機会+チャンス}を もらう => X have Y ; dynamic if:question+wanted+able
Xが Y!:duration もらう => X have Y ; dynamic if:question+wanted+able
Xが Y!:{意見+感想+コメント+フィードバック}を もらう => X get Y:bare ; momentaneous private
Xが 時間を くださる => X give me time* ; achievement if:request with:もう少し+少し+もうちょっと+もっと

# 使う, 作る, 買う, 売る, 払う
X!:{人+彼+彼女+新人+あいつ+部下}が 使える => X be useful ; stative unless:object
X!:{アイデア+案+データ+情報+資料+手+方法+ネタ}が 使える => X be useful ; stative unless:object
Xが Y!:{電車+バス+タクシー+地下鉄+新幹線+飛行機+エレベーター+階段+高速}を 使う => X take Y ; dynamic
Xが Y!:{電車+バス+タクシー+地下鉄+新幹線+飛行機+エレベーター+階段}を 利用する => X take Y ; dynamic
Xが 神経を 使う => X need to be very careful ; stative
Xが Y!:{見積書+請求書+契約書+企画書+提案書+計画書+案+たたき台+スライド+マニュアル+書類}を 作る => X prepare Y ; dynamic
Xが Y!:{見積書+請求書+契約書+企画書+提案書+計画書+案+資料+報告書+レポート+書類+議事録+マニュアル}を 作成する => X prepare Y ; dynamic
Xが Y!:{アカウント+ファイル+フォルダ+パスワード+ページ+グラフ+表+データベース}を 作成する => X create Y ; dynamic
Xが Y!:{アプリ+ソフト+プログラム+ウェブサイト+ホームページ+試作品+プロトタイプ+ブランド+体制+信頼関係+人脈}を 作る => X build Y ; dynamic
Xが きっかけを 作る => X create an opportunity* ; achievement
Xが Y!:{才能+能力+努力+実力+やる気+経験}を 買う => X value Y ; stative if:continuing
X:thingが 売れている => X sell well ; stative prog=+ unless:modified+neg
X:thingが よく 売れる => X sell well ; dynamic
X:thingが Yに 売っている => X be sold (at Y) ; stative unless:object if:subject with:どこ+店+コンビニ+スーパー+ネット
Xが Yを 分割で 払う => X pay (Y) in installments ; dynamic
Xが Yを 一括で 払う => X pay (Y) all at once ; dynamic
Xが Y!:{支払い+返事+回答+納品+提出+決定+発送}を 待つ => X wait on Y ; dynamic if:request
Xが Yを 取る => X pick Y up ; achievement with:V-にいく+V-にくる
Xが Yを 持つ => X carry Y ; dynamic if:able if:neg unless:object
