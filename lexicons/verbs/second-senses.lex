# Verbs whose commonest sense in conversation is not the dictionary's first.

# Plans and meetings.
@ achievement
Xが Y!:{採用+導入+購入+提案+案件+参加+契約+投資+応募+申し出+オファー}を 見送る => X pass on Y
Xが Y!:{値上げ+実施+開催+発表+決定+発売+計画+リリース}を 見送る => X hold off on Y
Xが Y!:eventを 控えている => X have Y coming up ; stative
Xが Y!:{商談+試験+面接+出産+引っ越し+締め切り+発売+リリース+決算+出張+プレゼン}を 控えている => X have Y coming up ; stative
X!:eventが 控えている => X be coming up ; stative
Xが コメントを 控える => X refrain from commenting
Xが Y!:personを 通す => X go through Y ; with:必ず+まず+一度 unless:recipient
Xが Yを Z!:{予算内+予算+範囲内+時間内+以内}に 収める => X keep Y within Z:bare
Xが Y!:{抽選+くじ+宝くじ+懸賞}に 当たる => X win Y
X:thingが Y!に 及ぶ => X extend to Y ; stative
X:thingが Y!:quantity+moneyに 及ぶ => X reach Y ; stative
Xが Y!:{記念日}を 迎える => X celebrate Y
Xが Y!:{期間+枠}を 設ける => X set Y aside
Xが Y!:{目標+ゴール+期限+締め切り+価格+基準+上限+優先順位+ルール+パスワード+予算+日程}を 設定する => X set Y
Xが Y!:{製品+商品+サービス+ブランド+キャンペーン+サイト+新製品+新規事業}を 立ち上げる => X launch Y
Xが Y!:{会社+部門+組織}を 立ち上げる => X start Y | X set Y up
Xが Y!:{店舗+店+支店+拠点+チェーン}を 展開している => X have Y:pl ; stative
Xが Y!:{点+件+話題+詳細}を 触れる => X touch on Y
Xが Yを Z!:{つ+点+ページ+枚+行}に まとめる => X combine Y into Z
Xが Y!:{資料+表+スライド+メール+レポート+報告書+リスト+一覧+議事録}に Zを まとめる => X summarize (Z) in Y
Xが 頭を 整理する => X organize X's thoughts
Xが Y!:{選択肢+案+原因+条件}を 絞る => X narrow Y:all down
Xが Y!:{質問}を 持ち帰る => X take Y back
Xが Yを 持ち帰る => X take Y back ; with:一度+一旦+いったん+社内+会社
X:thingが Y!で 済む => Y be enough ; stative with:電話+メール
Xが Y!:{質問+意見+フィードバック+提案+アイデア+コメント}を 歓迎する => X welcome Y:pl ; stative
Xが Y!:{意見+要望+アイデア+フィードバック+声+提案}を 入れる/いれる => X incorporate Y ; unless:recipient
Xが Y!を Z!:{一覧+候補}に 入れる/いれる => X add Y to Z
Xが Y!:personを Z!:{仲間}に 入れる/いれる => X add Y to Z
Xが バランスを 取る => X strike a balance*
Xが 疑問を 持つ => X question things ; stative unless:continuing+past+recipient
Xが 責任感を 持つ => X have a sense* of responsibility ; stative
Xが 電話を 受ける => X take the call*
Xが Y!:{交渉+試み+計画+説得+経営+投資+ダイエット+転職}に 失敗する => X fail at Y
Xが Y!:{ログイン+接続+アップロード+ダウンロード+送信+更新+インストール+認証+保存}に 失敗する => X get an error with Y
Xが Y!:{ブース+お店+店舗}を 出す => X open Y | X have Y
Xが Y!:{価格+値段}を 出す => X offer Y
Xが Y!:{会社名+社名+名前+部署名+氏名}を 名乗る => X give Y
Xが Y!:{名前+用件+連絡先+電話番号+番号+住所+理由+予算+都合+希望+メールアドレス+値段+お名前+ご用件}を 聞く => X ask for Y ; unless:past+continuing+experience
Xが Y!:{サイン+署名+承認+許可+了承+ハンコ+確認+同意}を いただく => X get Y
Xが Y!:{時間+期間+労力+エネルギー+手間}を Zに 使う => X spend Y (on Z) ; dynamic
Xが Y!:durationを Zに 使う => X spend Y (on Z) ; dynamic

# States and changes.
@ stative
X:thingが Y!:{金額+数字+数+内容+注文書+請求書+見積もり+記録+データ+仕様+在庫+見積書}と 合っている => X match Y
X!:{金額+数字+数+内容+数量+合計+データ+名前+番号}が Y!と 合っている => X match Y
X:thingが 時代に 合う => X fit the times
Xが Y!:{分野+面+点+技術+デジタル化+IT化}で 遅れている => X be behind in Y
X!:{国+日本+会社+業界+技術+考え方}が 遅れている => X be behind
X!:{現場+職場+市場+社内+状況+ダイヤ+交通}が 混乱している => X be in chaos
Xが Y!に 興奮する => X be excited about Y ; private
Xが Y!に ワクワクする => X be excited about Y ; private
Xが Y!に 感謝する => X appreciate Y ; private unless:neg
Xが Y!:agentに 感謝する => X be grateful to Y ; private unless:neg
Xが Y!を 支持する => X support Y
Xが Y!:personを 推薦する => X recommend Y
Xが Y!:{取引先+業者+顧客+お客様+お客さん+クライアント+メーカー+仕入先}と 付き合う => X do business with Y ; dynamic
Xが Y!:{同僚+上司+近所+部下+周り}と 付き合う => X get along with Y
X:thingが Y!:{集中力+スキル+能力+経験+知識+技術+忍耐+正確さ+体力+注意+スピード+判断力}を 要求する => X require Y
X:thingが Y!:{期待+規格+需要}を 満たす => X meet Y
Xが 競争力を 維持する => X stay competitive ; dynamic
Xが 競争力を 保つ/たもつ => X stay competitive ; dynamic
Xが モチベーションを 保つ/たもつ => X stay motivated ; dynamic
Xが モチベーションを 維持する => X stay motivated ; dynamic
Xが 集中力を 保つ/たもつ => X stay focused ; dynamic
Xが 健康を 保つ/たもつ => X stay healthy ; dynamic
Xが 健康を 維持する => X stay healthy ; dynamic
Xが 冷静さを 保つ/たもつ => X stay calm ; dynamic
Xが Y!:abstractを 維持する => X maintain Y ; dynamic
Xが Y!:{会社+店+事業+レストラン+ホテル+工場+お店+カフェ}を 経営する => X run Y
Xが Y!:{チーム+部署+部門+プロジェクト+グループ+会社}を 率いる => X lead Y
Xが Y!:illnessで 休む => X be out with Y:a ; if:continuing
Xが Yを 外部に 委託する => X outsource Y ; achievement
Xが Y!:{作業+仕事+業務+家事+役割+費用}を 分担する => X split Y:the ; achievement
X!:{特典+おまけ+サポート+ケース+説明書}が Yに 付いている => Y come with X:a ; weight:-1
Xは 効果が 出ている => X be working
Xが Y!:sと 心配する => X be worried that Y:s ; private
Xが Y!:sと 嘆く => X complain that Y:s ; dynamic
Xが Y!:sと ぼやく => X grumble that Y:s ; dynamic
Xが Y!:sと 愚痴る => X complain that Y:s ; dynamic
Xが Y!:sと 悩む => X worry that Y:s ; private
Xが Y!:sと 焦る => X worry that Y:s ; private
Xが Y!:sと 感心する => X be impressed that Y:s ; private
Xが Y!:sと 反省する => X regret that Y:s ; private
Xが Y!:sと 謝る => X apologize , saying Y:s ; achievement
Xが Y!:sと 強調する => X stress that Y:s ; achievement

# Daily life.
@ achievement
Xが ご飯を 済ませる => X eat ; momentaneous
Xが Y!:personを Z!:place+institutionに 送る => X take Y to Z
Xが Y!:{ゴルフ+テニス+サッカー+野球+ピアノ+ギター+ヨガ+ランニング+釣り+英会話+料理+筋トレ+水泳}を 始める => X take up Y:bare ; momentaneous
Xが Y!:instrumentを 習う => X learn Y:the ; dynamic
Xが Y!:{魚+タイ+マグロ+アジ+サケ}を 釣る => X catch Y
Xが Y!:{パン+トースト+食パン}を 焼く => X bake Y | X toast Y
Xが Y!:{目玉焼き}を 焼く => X fry Y
Xが 遅くまで 残る => X stay late ; dynamic
Xが Y!:{テレビ+配信}を 見る => X watch Y ; dynamic
Xが Y!を Zに 飼う => X keep Y ; stative if:passive
Xが Y!:{教訓+こと+多く}を Zから 得る => X learn Y (from Z)
Xが Y!:{権利+機会+チャンス+選択肢+自由+権限+許可+時間+責任}を Zに 与える => X give (Z) Y
Xが Y!に 着地する => X land on Y

# What has been done to a thing.
@ stative
Xが Y!:thingを 採用している => X use Y
Xが Yを 予定する => X schedule Y ; if:passive if:continuing
Xが Yを 求める => X need Y ; if:passive if:continuing unless:recipient
Xが Yを 利用する => X use Y ; if:passive
Xが Y!:personを 認める => X recognize Y
Xが Y:personを 認める => X recognize Y ; if:passive
X:thingが 問われる => X be what matters
Y!:whが 問われる => it matter Y:wh
Xが 責任を 問われる => X be held responsible ; achievement
Xが Y!:{能力+実力+力+スキル+真価+手腕+判断力}を 問われる => X be tested on Y ; achievement
