# Predicates that Japanese says of a thing, and English of the person concerned.
@ adj stative private
Xは Yが おすすめだ => X recommend Y
Xは Yが お勧めだ => X recommend Y
Xは Yが オススメだ => X recommend Y
Xは Y:vpが おすすめだ => X recommend Y:ing
Xは 準備万端だ => X be all set
Xは Y:sが 確かだ => X be sure that Y:s
Xは Y:whが 疑問だ => X wonder Y:wh
@ adj momentaneous private
Xは Yが お決まりだ => X decide (on Y) ; aspt=continuing
