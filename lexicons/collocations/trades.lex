# Pairs of noun and verb in approvals, hiring, accounts, plants and systems.

# Approvals and deals.
@ achievement
Xが Yを Z!:{役員会+会議+取締役会+委員会+審査+稟議+投票+理事会+経営会議}に かける => X put Y before Z
X!:{決裁}が 通る => X be approved ; momentaneous passive
Xが Y!:agentに 確認を 取る => X check with Y
Xは Y!:agentに 確認が 取れる => X hear back from Y ; private
Xは Y!の 折り合いが つく => X agree on Y ; subject:we
Xは Y!の 手配が つく => X can arrange Y ; stative subject:we
Xは Y!の 調整が 付く => X work Y out ; subject:we
Xは Y!の 説明が 付く => X can explain Y ; stative subject:we
X!:{商談+議論+案件+開発}が 止まっている => X be on hold ; stative
X!:{案内+連絡+通知+回覧+資料+依頼+お知らせ+情報}が Yから 回る => X come around (from Y) ; momentaneous if:coming
Xが Yを Z!:abstractに 生かす => X use Y for Z
Xが Yを Z!:abstractに 活かす => X use Y for Z
Xが 効果を 実感する => X see results ; stative
Xが Y!:{成長+変化+違い+手応え+大切さ+重要性}を 実感する => X really feel Y ; stative private
Xは Y!と 付き合いが 長い => X go back a long way with Y ; stative private
Xが Y!:{初期費用+手数料+送料+入会金+年会費+違約金}を 引く => X waive Y ; if:humble
Xが 挨拶に 寄る => X stop by to say hello
Xが 挨拶に 来る => X come to say hello
Xが 挨拶に 行く => X go to say hello
Xが 足を 運ぶ => X come ; if:honorific+polite unless:recipient by:hearer
Xは Y!に 考えが 及ぶ => X think of Y ; private
Xは そこまで 考えが 及ぶ => X think that far ; private
Xが Y!:{案+方向+内容+条件+日程+デザイン+プラン}で 決める => X go with Y ; unless:object
Xが 進行を する => X run the meeting ; dynamic
Xが Yを Z!:{パワハラ+セクハラ+批判+嫌味+冗談+言い訳+皮肉+失礼}と 取る => X take Y as Z:bare
Xが Y!:eventに 付き合う => X go along to Y

# People.
X!:{応募者+応募+候補者+申し込み+意見+回答+寄付+アイデア}が 集まる => we get X:pl
Xが Yに 内定を 出す => X make Y an offer
Xは Y!と 意見が ぶつかる => X clash with Y ; dynamic private
Xが Y!:{処理+対応+業務+作業+準備+雑務+家事+育児+締め切り+会議+電話}に 追われる => X be swamped with Y ; stative private
Xが Y!:{新人+後輩+部下+若手+メンバー}の 指導を する => X coach Y ; dynamic
Xが Y!:{信頼+評価}を 落とす => X damage Y
Xが Y!:{士気+やる気+意欲+モチベーション}を 削ぐ => X hurt Y
Xが Y!:{成長+自立+参加+行動+変化+理解+協力}を 促す => X encourage Y:bare ; dynamic
Xが Y!:{責任+コスト+費用+損失+リスク}を 負う => X bear Y ; stative
Xが Y!:{指示+判断+助言+協力+許可+決裁}を 仰ぐ => X ask for Y
Xが Y!:{理解+同意}を 取り付ける => X get Y
Xが Y!:{誤解+不安+緊張+警戒}を 解く => X clear Y up
Xが Y!:{不満+不安+怒り+本音+愚痴}を 漏らす => X voice Y

# Accounts.
X!:{利益+お金+儲け+現金+貯金}が 残る => there be X:bare left ; stative
Xは 資金繰りが 苦しい => X be short of cash ; stative subject:we
Xは 資金繰りが 厳しい => X be short of cash ; stative subject:we
Xが 黒字を 確保する => X stay in the black ; dynamic subject:we
Xが 黒字を 維持する => X stay in the black ; dynamic subject:we
Xが Y!:{小数}を 切り捨てる => X round Y down
Xが Y!:{小数}を 切り上げる => X round Y up
Xが Y!:{収支+帳尻+残高}を 合わせる => X reconcile Y
Xが Y!:{月+決算}を 締める => X close Y
Xが Y!:{採算+元+利益}を 見込む => X expect Y:a ; stative
X!:{支出+出費+人件費}が 膨らむ => X balloon
X!:{イメージ+アイデア+話}が 膨らむ => X grow
X!:{売上+利益+販売}が 冷え込む => X slump
X!:{価格+値段+株価+金利+為替}が 落ち着く => X stabilize
X!:{価格+値段+相場+株価+為替+金利}が 動く => X move ; dynamic
X!:{予算+お金+時間+資金}が 浮く => we save X
Xが Y!:{お金+費用+交通費+食費+時間+経費}を 浮かせる => X save Y

# Plants and shipping.
Xが Y!:{リードタイム}を 縮める => X shorten Y
Xが Y!:{工程+手順+説明+手間+手続き+詳細+挨拶}を 省く => X skip Y
Xが Y!:{無駄+ムダ+手間}を 省く => X cut Y out
X!:{寸法+サイズ+規格+数量+型番+色}が Yと 合わない => X not match (Y) ; stative
Xが Y!:{ライン+機械+操業}を 止める => X stop Y | X halt Y
Xが Y!:{工場+設備+サーバー}を 動かす => X run Y ; dynamic
Xが Y!:{ばらつき+誤差+不良+ロス+廃棄}を 抑える => X reduce Y
X!:{ばらつき+ムラ+ずれ+ズレ+偏り}が 出る => there be X ; stative

# Systems.
X!:{表示+レイアウト+デザイン+書式+画面+フォーマット}が 崩れる => X break ; momentaneous
Xが Y!:{原因+問題+障害}を 切り分ける => X isolate Y
Xが Y!:{設定+コード+データ+ファイル+数字}を いじる => X change Y
Xが Yを Z!:{本番+本番環境+サイト+サーバー}に 反映する => X push Y to Z
X:thingが ミュートに なっている => X be on mute ; stative
Xが Y!:{権限+アクセス+アカウント+ライセンス}を 外す => X remove Y
Xが Y!:{ログ+履歴+記録+統計}を 追う => X go through Y ; dynamic
Xが Y!:{バグ+不具合+問題+課題+懸念+リスク}を 潰す => X fix Y | X eliminate Y
Xが Y!:{サーバー+環境+インスタンス+サイト}を 立てる => X set Y up
Xが Y!:{バッチ+処理+ジョブ+クエリ}を 走らせる => X run Y
Xが Y!:{アプリ}を 組む => X build Y
X!:{負荷+ストレス+圧力+プレッシャー}が Y!に かかる => X be put on Y ; stative
Xが Y!:{スマホ+携帯+コップ+グラス+皿+パソコン+カメラ}を 落とす => X drop Y ; momentaneous with:画面+割れる+壊れる+床+水+トイレ+ひび

# Daily life.
X!:{飲み会+会+二次会+宴会}が 盛り上がる => X be a lot of fun ; stative
Xが ダイエットを 始める => X go on a diet ; momentaneous
Xが 家で おとなしく する => X stay home ; dynamic
