# Talk about designing a device: its parts, its materials, and what is put where.

@ noun
チップ => chip ; device
チップ => tip ; money weight:1 with:払う+渡す+あげる+置く+もらう+習慣+不要+含む+相場+いくら+ウェイター+ホテル+レストラン+タクシー
信号 => signal ; information with:送る+受ける+受信する+送信する+出す+赤外線+電気+変換する+届く+デジタル+伝える+処理する
木 => wood ; mass material with:ゴム+プラスチック+金属+チタン+鉄+素材+材料+作る+できる+使う+ガラス
液晶画面 => LCD screen ; device
液晶ディスプレイ => LCD display ; device
スクロールホイール => scroll wheel ; device
回路基板 => circuit board ; device
太陽電池 => solar cell ; device many
充電台 => charging dock ; device
ドッキングステーション => docking station ; device
プッシュボタン => push button ; device many
押しボタン => push button ; device many
文字多重放送 => teletext ; mass media
テレテキスト => teletext ; mass media
一色 => one color ; bare colour
売り => selling point ; abstract
年配の人 => older person ; person many
指摘 => point ; information with:いい+良い+鋭い+重要+もっとも
@ noun pronoun place preposition
ここらへん => around here
ここら辺 => around here
そこらへん => around there
そこら辺 => around there
このへん => around here
そのへん => around there
@ adv
それぞれ => each ; mid
お二人で => together
平均すると => on average ; front
@ conj
私が思うに => in my opinion
思うに => in my opinion
私が思うには => in my opinion

@ verb momentaneous
Xが Y!:deviceを Zに つける => X add Y (to Z) ; with:ホイール+スクロールホイール+液晶+液晶画面+センサー+スピーカー+カメラ+マイク+チップ+タッチパネル+タッチスクリーン+タッチ画面+ディスプレイ+スイッチ weight:2
Xが Y!を Z!:{フォルダ+フォルダー+共有フォルダ+プロジェクトフォルダ+資料+リスト+プレイリスト+カート+予算+計画}に 入れる/いれる => X put Y in Z ; weight:3
Xが Y!:{ロゴ+色+文字+模様+スローガン+マーク}を Zに 入れる/いれる => X put Y (on Z) ; weight:3
Xが Y!:device+abstractを 外す => X remove Y ; weight:1
Xが Y!を おさらいする => X go over Y
@ verb stative
X:{見た目+デザイン+部屋+画面+レイアウト+外観+文章+資料+形}が すっきりする => X look clean
X:deviceが Yに つながっている => X be connected (to Y)
X:thingが Y!:{Wi-Fi+ネット+インターネット+ネットワーク+サーバー+電源}に つながる => X connect to Y
X:thingが Y!:duration 持つ => X last Y
@ operator stative
S ようにできる => we can make it so that S:now
@ act INFORM nouns-too
S という仕組みだ => the way it works is that S:now
S 仕組みになっている => the way it works is that S:now
S という仕組みになっている => the way it works is that S:now
S という流れだ => the plan is that S:now
S という作戦だ => the plan is that S:now
