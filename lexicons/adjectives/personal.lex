# Predicates that Japanese says of a thing, and English of the person concerned.
@ adj stative private
Xは Yが おすすめだ => X recommend Y
Xは Yが お勧めだ => X recommend Y
Xは Yが オススメだ => X recommend Y
Xは Y:vpが おすすめだ => X recommend Y:ing
Xは 準備万端だ => X be all set
Xは Y:sが 確かだ => X be sure that Y:s
Xは Y:whが 疑問だ => X wonder Y:wh
@ verb stative private
Xは Y!:{時間+お金+予算+人手+人数+場所+スペース+材料+データ+情報}が 足りる => X have enough Y:bare
@ adj momentaneous private
Xは Yが お決まりだ => X decide (on Y) ; aspt=continuing
@
Xは Yに 賛成だ => X agree (with Y) ; adj stative private
Xは Yに 反対だ => X be against Y ; adj stative private
X:personは 欠席だ => X be absent ; adj stative
