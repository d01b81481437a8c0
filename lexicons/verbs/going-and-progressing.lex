# 行く of plans and methods.
X:thingが 計画通りに 行く => X go as planned ; dynamic
X:thingが 予定通りに 行く => X go as planned ; dynamic
X:thingが 思い通りに 行く => X go as planned ; dynamic
X:thingが スムーズに 行く => X go smoothly ; dynamic
X:thingが 順調に 行く => X go well ; dynamic
X:thingが 簡単に 行く => X be easy ; stative
X:thingが そう 行く => X work that way ; stative if:neg
X:thingが いける => X work ; dynamic unless:recipient with:これ+それ+案+方法+やり方+デザイン+なんとか+何とか+たぶん+十分
Xが Y!:{案+方向+プラン+方針+線+やり方+デザイン+作戦+値段+価格+メンバー+日程}で 行く => X go with Y ; dynamic
X!:money+quantityが Y!まで 行く => X reach Y ; momentaneous
Xが 次に 行く => X move on ; momentaneous
Xが 先に 行く => X go ahead ; momentaneous
Xが 営業に 行く => X make a sales call* ; dynamic
Xが 外回りに 行く => X go visit clients ; dynamic
X!:{連絡+メール+通知+請求書+案内+話}が Yに 行く => X go (to Y) ; momentaneous
X!:animateが 来ている => X be here ; stative unless:recipient+neg
X!:{メール+荷物+請求書+連絡+問い合わせ+注文+依頼+申し込み+クレーム+ファックス}が Yから 来ている => we have X (from Y) ; stative
X!:{順番+番+時期+時+チャンス}が 来る => X come ; momentaneous
X:thingは ピンと 来る => X ring a bell ; stative

# 進む and 進める
X:thingが 進む => X come along ; achievement if:continuing if:question
X!:{計画+プロジェクト+準備+作業+開発+工事+交渉+研究+仕事+調査+検討+手続き}が 進む => X come along ; achievement if:continuing
X!:{計画+プロジェクト+準備+作業+開発+工事+交渉+研究+仕事+調査+検討+手続き}が 進まない => X not make progress ; dynamic
X:thingが 順調に 進む => X go well ; dynamic
X:thingが スムーズに 進む => X go smoothly ; dynamic
X:thingが 予定通り 進む => X go as planned ; dynamic
X:thingが 予定通りに 進む => X go as planned ; dynamic
X!:{高齢化+少子化+デジタル化+温暖化+グローバル化+自動化+円安+円高+値上げ+過疎化}が 進む => X advance ; achievement
Xが Y!:{段階+ステップ+議題+項目+ページ+スライド+フェーズ+面接+選考}に 進む => X move on to Y ; momentaneous
Xが Yを 進める => X work on Y ; dynamic if:continuing
Xが Y!:{仕事+作業+準備+調査+開発+検討}を 進める => X get on with Y ; dynamic unless:continuing
Xが Y!:{会議+ミーティング+打ち合わせ+プロジェクト+授業+研修}を 進める => X run Y ; dynamic with:どう+どのように+うまく+スムーズ+効率
Xが 話を 進めている => X be in talks ; stative
Xが 準備を 進めている => X get ready ; stative prog=+

# 戻る, 帰る, 続く, 止まる, 動く
Xが Y!:{本題+話+話題+議題+質問+件+最初}に 戻る => X get back to Y ; momentaneous
Xが 戻る => X be back ; dynamic expected=+ with:time+いつ+すぐ+まもなく+そろそろ+もうすぐ unless:recipient+past+request+continuing
Xが 戻っている => X be back ; stative unless:recipient
X!:{お金+代金+税金+保証金+敷金}が 戻る => X be refunded ; momentaneous passive
X!:{売上+売り上げ+客足+景気+体力+体調+調子+需要}が 戻る => X recover ; achievement
Xが 早く 帰る => X go home early ; momentaneous
Xが 先に 帰る => X leave early ; momentaneous
X:thingが 続く => X go on ; dynamic if:continuing
X:thingが Y!:duration 続く => X last Y ; dynamic
X!:{日+日々+天気+暑さ+寒さ+ミス+トラブル+会議+出張}が 続いている => we keep having X:pl ; stative
X!:{電車+バス+新幹線+地下鉄+列車+飛行機}が 止まっている => X not run ; stative prog=+
X!:{システム+サーバー+サイト+ネットワーク+サービス+ネット+ライン}が 止まっている => X be down ; stative
X!:{話+計画+プロジェクト+作業+工事+交渉+手続き+承認}が 止まっている => X be stalled ; stative
X!:{プロジェクト+計画+話+案件+企画}が 動いている => X be under way ; stative
X!:{電車+バス+新幹線+地下鉄+列車+システム+サーバー+工場}が 動いている => X run ; stative prog=+
X:personが 動く => X act ; achievement with:すぐ+すぐに+早く+早め+自分+勝手+迅速+今+先
Xが Y!:{方向+前提+予定+線+つもり}で 動く => X work on Y ; dynamic
X:thingが 動いている => X work ; stative prog=+

# 終わる, 済む, 決まる, 変わる
X:thingが 終わっている => X be done ; stative unless:object
X:thingが 終わる => X be done ; dynamic with:までに+まで+いつ+今日中+今週中+すぐ+もうすぐ+あと unless:object+past+subject
X:thingが もう 終わる => X be done ; stative if:past tense=pres unless:object
Xは Y:{仕事+宿題+作業+準備+精算+手続き+掃除+レポート+片付け+資料+報告書+確認+入力+引き継ぎ}が 終わっている => X be done with Y ; stative private
X:thingが Y!で 済む => X only cost Y ; stative with:money
X:thingが Y!:{電話+メール}で 済む => X can be done by Y:bare ; stative
Xは Y!:{食事+お食事+昼食+夕食+朝食+お昼+手続き+支払い+お支払い+会計+お会計+登録+受付+準備+確認+チェックイン+用事}が 済む => X finish Y ; momentaneous private
Xが Yを Z!:{電話+メール+オンライン}で 済ませる => X take care of Y by Z:bare ; achievement
X:thingが Y!:timeに 決まる => X be set for Y ; momentaneous passive with:会議+日程+打ち合わせ+発売+納期+面接+出発+日+イベント+締め切り+発売日
X!:{日程+日+日時+日にち+時間+予算+価格+値段+納期+場所}が 決まる => X be set ; momentaneous passive
X!:{契約+商談+取引+話+受注}が 決まる => X go through ; momentaneous
Xは 転勤が 決まる => X be transferred ; stative prog=+ tense=pres passive private if:past
Xは 就職が 決まる => X get a job* ; momentaneous private
Xは 昇進が 決まる => X get a promotion* ; momentaneous private
Xが Yを Z!で 決める => X decide (Y) based on Z:bare ; momentaneous with:値段+価格+品質+見た目+デザイン+実績+予算+条件+結果+データ+好み+直感
Xが Yを 多数決で 決める => X decide (Y) by vote ; momentaneous
Xが Y!:{ルール+目標+予算+期限+締め切り+価格+値段+優先順位+基準}を 決める => X set Y ; momentaneous
X!:personが 変わっている => X be unusual ; stative with:ちょっと+少し+かなり+本当に+結構
X:thingが Y!:timeに 変わる => X be moved to Y ; momentaneous passive with:会議+打ち合わせ+予定+ミーティング+日程+締め切り+納期
Xが Y!:personに 代わる => X put Y on the phone ; achievement if:recipient unless:object
Xが Yを Zと 代わる => X switch Y (with Z) ; achievement if:object
X:thingが そう 簡単に 行く => X be that easy ; stative
担当が 変わる => there be a new person in charge ; stative tense=pres if:past
Xは Y!:{仕事+作業+宿題+質問}が 残っている => X have Y left ; stative private
X:thingが 決まっている => X be fixed ; stative with:毎回+いつも+だいたい
X!:{台風+嵐}が 来ている => X come ; stative prog=+
X!:{電車+バス+タクシー+迎え+料理}が 来る => X be here ; stative tense=pres if:past unless:neg+conditional+adnominal+modified
Xが 一緒に 来る => X come along ; dynamic unless:modified
X!:{仕事+作業+それ+これ+準備+確認+入力+資料}が 終わる => X be done ; momentaneous if:conditional
