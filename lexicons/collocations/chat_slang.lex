# Words of chat between friends, in the senses that they have there.

@ verb
Xが Yに ラインする => X text (Y) ; momentaneous
X:thingが バズる => X go viral ; achievement
Xが Y:illnessを Zに 移す => X give Z Y ; momentaneous
Xは やってられない => X cannot stand it ; stative private
Xが いい加減に する => X cut it out
Xが 自己解決する => X figure it out Xself ; momentaneous
Xが Y:{記念日+誕生日}を 忘れる => X forget Y ; momentaneous
@ noun
電池の持ち => battery life ; mass abstract
バッテリーの持ち => battery life ; mass abstract
赤点 => failing grade ; abstract
アプデ => update ; event
@ verb
X!:{現象+症状+不具合+バグ+エラー}が 起きる => X happen ; activity
X:thingが シャレに ならない => X be no joke ; stative
@ noun
一限 => a first-period class ; event
バイト代 => my pay ; mass money
@ adv
こっちで => on my end ; with:用意する+やる+準備する+対応する+調べる+確認する+予約する+決める+探す
地味に => actually ; degree with:痛い+つらい+辛い+嬉しい+便利+高い+すごい+大変+きつい+困る+面倒+ショック
何気に => actually ; mid
なんやかんやで => with one thing and another ; front
適当に => anywhere ; with:座る+置く+停める
@ adj
X:personは ノリが いい => X be fun to be around ; stative
X:personは ノリが 悪い => X be no fun ; stative
X:personは テンションが 低い => X seem down ; stative
X:personは テンションが 高い => X be in high spirits ; stative
@ verb
Xは 充電が ない => X be out of battery ; stative private
Xは ギガが 足りない => X be running out of data ; stative private
Xが Yを やらかす => X mess (Y) up ; momentaneous
@ det
何か => any ; many if:conditional
@ adv
十分 => - ; with:つける+気をつける+注意する
十分 => fully ; mid with:理解する+承知する+考慮する+検討する+満足する+楽しむ
@ verb
X!:{店+お店+ラーメン屋+会社+カフェ+本屋+居酒屋+パン屋}が 潰れる => X go out of business ; momentaneous
