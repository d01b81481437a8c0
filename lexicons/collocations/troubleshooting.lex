# Devices that misbehave, and what a help desk says of them. Model-written.


X!:{動作+動き+起動+反応+通信+回線+Wi-Fi+WiFi+速度+読み込み+処理+ネット+インターネット+パソコン+スマホ+通信速度}が 遅くなる => X slow down ; momentaneous
X!:{動作+動き+パソコン+スマホ+アプリ+サイト+ネット+回線}が 重く なる => X slow down ; momentaneous
X:thingは 動作が 遅くなる => X slow down ; momentaneous
X:thingは 動作が 不安定だ => X be unstable ; stative
X:thingが 起動する => X start ; momentaneous if:neg unless:object
X:thingが 立ち上がる => X start up ; momentaneous with:device+アプリ+ソフト
Xが Y!:{プリンター+プリンタ+パソコン+スマホ+マウス+キーボード+ドライブ+カード+USB+SIM+ディスク+顔+指紋+声+文字}を 認識する => X recognize Y ; achievement
Xが Y!:{ケーブル+コード+プラグ+カード+コンセント}を 抜き差しする => X reconnect Y ; achievement
Xが Y!:{プリンター+プリンタ+パソコン+スマホ+マウス+キーボード+ケーブル+電池+バッテリー+部品+フィルター+電球+タイヤ+オイル+画面+インク+パッキン}を 交換する => X replace Y ; achievement
X!:{バッテリー+電池}が 劣化する => X wear out ; momentaneous
X:thingは 容量が いっぱいだ => X be out of storage ; stative
X:thingは 容量が 足りない => X be low on storage ; stative
X:thingは 充電が 持たない => X not hold a charge ; stative
Xが Y!:{キャッシュ+履歴+閲覧履歴+クッキー+Cookie}を 削除する => X clear Y:the ; achievement
Xが Y!:{キャッシュ+履歴+閲覧履歴+クッキー+Cookie}を 消す => X clear Y:the ; achievement
X!:{メッセージ+エラー+エラーメッセージ+警告+表示+ポップアップ+広告}が 出る => X appear ; momentaneous weight:2
Xが Y!:{リンク+URL}を 踏む => X click Y ; achievement
Xが Y!:{リンク+URL}を 開く => X open Y:the ; achievement

@ noun
通知 => notification ; many information with:オフ+オン+切る+届く+来る+表示する+設定+アプリ+スマホ+鳴る+許可する
歯車のアイコン => the gear icon ; information
歯車アイコン => the gear icon ; information
歯車マーク => the gear icon ; information
最新のもの => the latest version ; information with:更新する+アップデートする
格安SIM => budget mobile plan ; abstract
配送先の住所 => the delivery address ; information
お届け先の住所 => the delivery address ; information
次回の入荷 => the next delivery ; event
お客様都合による返品 => returns for personal reasons ; bare plural abstract
お客様都合の返品 => returns for personal reasons ; bare plural abstract
お住まいの市区町村 => your local government ; institution
お住まいの自治体 => your local government ; institution
お住まいの地域 => your area ; area
お近くの店舗 => your nearest store ; place
お使いの端末 => your device ; device
お使いの機種 => your model ; device
お使いのブラウザ => your browser ; tool
お使いのパソコン => your computer ; device
お手持ちの => your ; det

@ adv
商品到着後 => after delivery
繰り返し => repeatedly ; with:解く+読む+練習する+聞く+使う+見る+行う+やる+表示する

@
何が原因でしょうか => "What could be the cause?" ; QUESTIONREF
原因として何が考えられますか => "What could be the cause?" ; QUESTIONREF
原因は何が考えられますか => "What could be the cause?" ; QUESTIONREF
どんな原因が考えられますか => "What could be the cause?" ; QUESTIONREF
どのような原因が考えられますか => "What could be the cause?" ; QUESTIONREF
考えられる原因は何ですか => "What could be the cause?" ; QUESTIONREF
対処法を教えてください => "Please tell me how to fix this." ; REQUEST
解決方法を教えてください => "Please tell me how to fix this." ; REQUEST
何かいい方法はないでしょうか => "Is there anything I can do?" ; QUESTIONIF
何か良い方法はないでしょうか => "Is there anything I can do?" ; QUESTIONIF
故障でしょうか => "Could it be broken?" ; QUESTIONIF

# Settings and upkeep
Xが Yを 長持ちさせる => X make Y last longer ; achievement
Xが Y!:{ブラウザ+アプリ+ソフト+OS+ドライバー+ドライバ+iOS+Windows}を 最新版に する => X update Y:the ; achievement
Xが Y!:{ブラウザ+アプリ+ソフト+OS+ドライバー+ドライバ+iOS+Windows}を 最新に する => X update Y:the ; achievement
Xは 速度制限が かかる => X get throttled ; momentaneous private
Xは 通信制限が かかる => X get throttled ; momentaneous private
X!:{ほこり+ホコリ+埃+汚れ+ゴミ+水+熱}が Y!に たまる => X build up in Y:the ; momentaneous
X!:{注文+ご注文+商品+購入+会員+方/かた+人+機種+学生}が 対象と なる => X be eligible ; stative
X!:{注文+ご注文+商品+購入+会員+方/かた+人+機種+学生}が 対象に なる => X be eligible ; stative
データ通信量 => mobile data ; mass information
機内モード => airplane mode ; bare abstract
マナーモード => silent mode ; bare abstract
省電力モード => power saving mode ; bare abstract
低電力モード => low power mode ; bare abstract
セーフモード => safe mode ; bare abstract
セーフモードで => in safe mode ; adv
シークレットモードで => in incognito mode ; adv
X:thingは 電池の減りが 早い => X drain X's battery quickly ; stative
X:thingは バッテリーの減りが 早い => X drain X's battery quickly ; stative
X:thingは 充電の減りが 早い => X drain X's battery quickly ; stative
