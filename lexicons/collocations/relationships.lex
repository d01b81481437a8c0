# Friends, love, family and feelings about others.
@ verb
Xは Yが 気になる => X be curious (about Y) ; stative private
Xは Y:{におい+匂い+臭い+音+騒音+汚れ+視線+体重+しわ+シミ+白髪+お腹}が 気になる => X be bothered by Y ; stative private
Xが Yと 仲良く なる => X become friends (with Y) ; momentaneous
Xが Y:personを 誘う => X invite Y ; momentaneous
Xが Y:{買い物+散歩+ランチ+練習}に 付き合う => X join me for Y:bare ; dynamic by:hearer
Xが Yに 告白する => X confess X's feelings (to Y) ; momentaneous
Xが Yに 振られる => X get dumped (by Y) ; momentaneous
Xが Yと よりを 戻す => X get back together (with Y) ; momentaneous
Xが Yと 同棲する => X live together ; stative
既読が 付く => it be marked as read ; momentaneous passive
Xが Yを 既読スルーする => X leave Y on read ; momentaneous
Xが Yを 既読無視する => X leave Y on read ; momentaneous
Xが Yに 返事を くれる => X reply (to Y) ; momentaneous
Xが Yと 電話する => X talk on the phone (with Y) ; dynamic weight:-1
Xが Y:personに 気を 遣わせる => X make Y feel obliged ; stative
X:personが 傷つく => X be hurt ; momentaneous passive
Xが Y!:personに 注意する => X warn Y ; momentaneous
Xが Y!:personに 接する => X treat Y ; dynamic
X:thingが 失礼に 当たる => X be rude ; stative
X:{方言+訛り+なまり+本音+癖}が 出る => X slip out ; momentaneous
@ verb
Xは 好きな 人が いる => X like someone ; stative private
Xは 好きな 人が できる => X fall for someone ; momentaneous private
Xが 彼女と 別れる => X break up with X's girlfriend ; momentaneous
Xは 彼女が いる => X have a girlfriend* ; stative private unless:recipient
Xは 彼女が 欲しい => X want a girlfriend* ; adj stative private
Xは Y!:personと 合う => X get along with Y ; stative private
Xは Yと 話が 合う => X have a lot in common (with Y) ; stative private
Xは Yと 趣味が 合う => X have similar tastes (to Y) ; stative private
年齢が ばれる => that show my age ; stative
世代が ばれる => that show my age ; stative
