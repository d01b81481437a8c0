# Verbs whose object is a clause.

Xが Y!:vpに 同意する => X agree to Y:vp ; momentaneous
Xが Y!:vpに 失敗する => X fail to Y:vp ; momentaneous
Xが Y!:vpを 好む => X prefer to Y:vp ; stative
Xが Y!:vpを 始める => X start Y:ing ; momentaneous
Xが Y!:vpに 役立つ => X help Y:vp ; stative
Xは Y!:vpが 待ちきれない => X cannot wait to Y:vp ; stative private
Xが Y!:vpを 待つ => X wait to Y:vp ; dynamic
Xが Y!:vpを 後悔する => X regret Y:ing ; stative private
Xが Y!:sに 感謝する => X be grateful that Y:s ; stative private
Xが Y!:vpに 慣れている => X be used to Y:ing ; stative private
Xが Y!:vpに 慣れる => X get used to Y:ing ; momentaneous private
Xが Y!:vpに 成功する => X succeed in Y:ing ; momentaneous
Xが Y!:vpを 手伝う => X help Y:vp ; dynamic
Xが Y!:vpに 疲れる => X be tired of Y:ing ; stative private
Xが Y!:vpを 目指す => X aim to Y:vp ; dynamic
Xが Y!:vpを 続ける => X keep Y:ing ; dynamic
Xが Y!:vpに 苦労する => X have trouble Y:ing ; dynamic private
Xが Y!:vpを 避ける => X avoid Y:ing ; dynamic
Xが Y!:vpを 防ぐ => X prevent Y:ing ; dynamic
Xが Y!:vpに 集中する => X focus on Y:ing ; dynamic
Xが Y!:vpに 飽きる => X get tired of Y:ing ; momentaneous private
Xが Y!:sに 驚く => X be surprised that Y:s ; stative private
@
Y!:sと 判明する => it turn out that Y:s ; momentaneous
Y!:sが 判明する => it turn out that Y:s ; momentaneous
