# Words of chat between friends, in the senses that they have there.

@ verb
Xが Yに ラインする => X text (Y) ; momentaneous
X:thingが バズる => X go viral ; achievement
Xが Y:illnessを Zに 移す => X give Z Y ; momentaneous
Xは やってられない => X cannot stand it ; stative private
Xが いい加減に する => X cut it out
Xが 自己解決する => X figure it out Xself ; momentaneous
Xが Y:{記念日+誕生日}を 忘れる => X forget Y ; momentaneous
@ adj
めんどい => annoying
@ noun
赤点 => failing grade ; abstract
