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
