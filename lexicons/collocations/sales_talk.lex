# Selling, buying, making and hiring.
@ verb achievement
X:thingは Yに 好評を いただく => X be well received (by Y) ; stative
X:thingは Yから 好評を いただく => X be well received (by Y) ; stative
X:thingは 遜色が ない => X be just as good ; stative
X:thingが Yに 優れている => X have excellent Y:bare ; stative with:耐久性+性能+機能+デザイン+安全性+操作性+品質
Xが Y:{初期費用+手数料+料金+送料+キャンセル料+追加料金+代金+費用}を いただく => X charge Y ; stative subject:we
Xが Yを 置いていく => X leave Y
Xが Y!:{システム+ソフト+アプリ+ツール+サービス+データベース}と 連携する => X integrate with Y
Xが Y!:{システム+ソフト+ツール+機械+設備+サービス+製品}を 導入する => X adopt Y
Xが Y!:{経理+営業+人事+開発+接客+管理職}を 経験する => X work in Y:bare ; dynamic
Xが Y!:{値下げ+値上げ+導入+撤退+買収+リストラ+改革}に 踏み切る => X go ahead with Y ; momentaneous
Xが Yに 対抗する => X compete (with Y) ; dynamic
X!:{市場+規模+需要+事業+シェア}が 縮小する => X shrink
X!:{市場+規模+需要+事業+シェア}が 拡大する => X grow
X!:{生産+供給+対応+作業+処理+製造}が 追いつく => X keep up ; dynamic
X:thingが Yに 混ざる => X be mixed in (with Y) ; stative with:不良品+異物+ミス
X!:{ライン+生産+サービス+システム+工場}が 一時停止する => X stop temporarily ; momentaneous
Xが Y!:{商品+製品+不良品+車+食品}を 回収する => X recall Y
Xが Y!:{要件+論点+課題+問題+情報+状況+話}を 整理する => X sort Y out
Xが Y!:{端数+小数点以下}を 切り捨てる => X round Y down
Xが Y!:{端数+小数点以下}を 切り上げる => X round Y up
Xが Y!:{経費+交通費+出張費}を 申請する => X claim Y
アクセスが 集中する => there be a spike in traffic ; stative
Xは 通訳が つく => X have an interpreter* ; activity subject:hearer
Xが Y!:personまで 連絡する => X contact Y
Xが Y!:organisationまで 連絡する => X contact Y
Xが Y!:personまで 問い合わせる => X contact Y
Xが Y!:organisationまで 問い合わせる => X contact Y
Xが Y!:personまで 知らせる => X let Y know
Xが Y!:personまで 送る => X send it to Y ; unless:object
Xが Y!:{グラフ+図+数字+表+点+部分+画面}に 注目する => X look at Y
Xが Y!:{シェア+割合+半分+大半+過半数}を 占める => X account for Y ; stative
Xは 実績が 少ない => X have a limited track record ; adj stative
@ verb
X:thingが 好評だ => X be well received ; adj
