# The office, stationery, mail and the telephone. Model-written.

@ noun area
オフィス => the office
事務所 => the office
事務室 => the office
会議室 => the meeting room | the conference room
応接室 => the reception room
休憩室 => the break room
喫煙所 => smoking area
喫煙室 => smoking area
給湯室 => the office kitchen
社員食堂 => the company cafeteria
更衣室 => locker room

@ noun place
職場 => workplace | office
勤務先 => workplace
勤め先 => workplace
現場 => the site | the scene
拠点 => base
デスク => desk
机 => desk
郵便局 => the post office
ポスト => mailbox
郵便受け => mailbox
コールセンター => call center

@ noun tool
ペン => pen
ボールペン => ballpoint pen
万年筆 => fountain pen
鉛筆 => pencil
シャーペン => mechanical pencil
シャープペンシル => mechanical pencil
消しゴム => eraser
マーカー => marker
定規 => ruler
はさみ => scissors ; plural
ホッチキス => stapler
クリップ => paper clip
テープ => tape ; mass
ガムテープ => packing tape ; mass
付箋 => sticky note
ノート => notebook
手帳 => planner | notebook
メモ帳 => notepad
バインダー => binder
封筒 => envelope
切手 => stamp
印鑑 => seal
はんこ => seal
ホワイトボード => whiteboard
文房具 => stationery
文具 => stationery
事務用品 => office supplies ; plural
備品 => office supplies ; plural
消耗品 => supplies ; plural
カレンダー => calendar
ラベル => label
シール => sticker
ステッカー => sticker
トナー => toner ; mass
インク => ink
紙 => paper
コピー用紙 => copy paper
金庫 => safe
ロッカー => locker
道具 => tool
工具 => tool
ツール => tool

@ noun device
電話 => phone | telephone | call
電話 => call ; with:かかる+かける+ある+来る+もらう+受ける+いただく+待つ
電話機 => telephone
携帯 => cell phone
携帯電話 => cell phone
スマホ => smartphone
スマートフォン => smartphone
固定電話 => landline
公衆電話 => pay phone | public telephone
受話器 => the receiver
コピー機 => the copier
複合機 => the copier
プリンター => printer
スキャナー => scanner
シュレッダー => shredder
プロジェクター => projector
マイク => microphone
電卓 => calculator
ファックス => fax
ファクス => fax
FAX => fax

@ noun information
電話番号 => phone number
お電話番号 => your phone number
携帯番号 => cell phone number
内線 => extension
内線番号 => extension number
外線 => outside line
留守番電話 => voicemail | answering machine [count] ; mass
留守電 => voicemail ; mass
お電話 => call
通話 => call
国際電話 => international call
間違い電話 => wrong number
着信 => incoming call
不在着信 => missed call
折り返し電話 => return call
問い合わせ => inquiry
お問い合わせ => inquiry
宛先 => address
宛名 => addressee's name

@ noun document
手紙 => letter
はがき => postcard
絵はがき => postcard
年賀状 => New Year's card
郵便 => mail
郵便物 => mail
速達 => express mail | special delivery
書留 => registered mail
航空便 => airmail ; mass
船便 => sea mail
電報 => telegram
