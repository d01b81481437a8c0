# Passives that tell what someone has had to put up with.
@ verb told:speaker
Xが Yに 浮気される => X be cheated on (by Y) ; dynamic passive
Xが Yに 不倫される => X be cheated on (by Y) ; dynamic passive
Xが Yを 請求される => X be charged (Y) ; momentaneous passive asked:speaker
Xが Yに ドタキャンされる => X be stood up (by Y) ; momentaneous passive
Xが Yに すっぽかされる => X be stood up (by Y) ; momentaneous passive
Xが Yに 既読無視される => X be left on read (by Y) ; momentaneous passive
Xが Yに ブロックされる => X be blocked (by Y) ; momentaneous passive asked:speaker
Xが Yに 告白される => X be asked out (by Y) ; momentaneous passive
Xが Yに プロポーズされる => X be proposed to (by Y) ; momentaneous passive
Xが Yに 馬鹿にされる => X be made fun of (by Y) ; momentaneous passive
Xが Yに バカにされる => X be made fun of (by Y) ; momentaneous passive

# Passives whose subject in English is the person spoken to or acted on.
@ verb told:speaker
Xが Yについて Zに 聞かれる => X be asked (about Y) (by Z) ; momentaneous passive
Xが Yを Zに 聞かれる => X be asked (Y) (by Z) ; momentaneous passive
Xが Y!:wh Zに 聞かれる => X be asked (by Z) Y:wh ; momentaneous passive
Xが Yを Zから 聞かされる => X be told (Y) (by Z) ; momentaneous passive
Xが Yを Zに 押し付けられる => X be stuck with Y (by Z) ; momentaneous passive
Xが Yを Zに 相談される => X be asked for advice (about Y) (by Z) ; momentaneous passive
Xが Yに 声を かけられる => X be approached (by Y) ; momentaneous passive
Xが Yに 文句を 言われる => X get a complaint* (from Y) ; momentaneous
Xが Yに 待たされる => X be kept waiting (by Y) ; momentaneous passive
Xが Yに 振り回される => X be pushed around (by Y) ; dynamic passive
Xが Yに 巻き込まれる => X get caught up (in Y) ; momentaneous
Xが Yに 縛られる => X be tied down (by Y) ; stative
Xが Yに とらわれる => X be bound (by Y) ; stative
Xが Yに 励まされる => X be encouraged (by Y) ; momentaneous passive
Xが Yに 驚かされる => X be amazed (by Y) ; momentaneous passive
Xが Yに 見舞われる => X be hit (by Y) ; momentaneous passive
@
X:thingが Yに 左右される => X depend on Y ; stative
X:thingが Yに 好まれる => X be popular (with Y) ; stative
X:thingが Yに 愛される => X be loved (by Y) ; stative
X:thingが 見込まれる => X be expected ; stative
X:thingが Yに 覆われる => X be covered (with Y) ; stative
Xが Yに 追われる => X be chased (by Y) ; dynamic passive
X!:musicが 聞かれる => X be listened to ; dynamic passive
Xが Y:{対応+スキル+能力+スピード+経験+品質+力+知識+正確さ+柔軟性}を 求める => X require Y ; stative if:passive
Xが Yを 抜く => X overtake Y ; momentaneous if:passive with:他社+競合+ライバル+後輩
Xが Yを 高く 評価する => X regard Y highly ; stative if:passive
Xが Yを 評価する => X appreciate Y ; stative if:passive if:continuing+wanted+neg

# Thanks, wishes, and what is pressed on one.
Xが Y!:abstractに 感謝する => X thank you for Y ; achievement private if:wanted
Xが Y!:agentに 感謝する => X thank Y ; achievement private if:wanted
Xが Y!:{成功+幸運+活躍+健康+幸せ+健闘+ご活躍+ご成功}を 祈る => X wish you Y:bare ; stative private
Xが Y!:{努力+貢献+頑張り+仕事+成果+実績+能力}を 評価する => X recognize Y ; achievement if:passive
Xが Yを 迫られる => X be pressed for Y ; stative private
Xが 決断を 迫られる => X have to make a decision* ; stative private
Xが 選択を 迫られる => X have to make a choice* ; stative private
Xが 対応を 迫られる => X have to respond ; stative private
Xが Yを 余儀なくされる => X be forced into Y ; momentaneous passive private
X:thingが Yに 喜ばれる => X be appreciated (by Y) ; stative
Xが Yに 顧客を 取られる => X lose customers (to Y) ; momentaneous subject:we
Xが Yに 客を 取られる => X lose customers (to Y) ; momentaneous subject:we
Xは Yが 思い浮かばない => X cannot think of Y ; stative private
Xが 自分で 考える => X think for Xself ; dynamic unless:object
