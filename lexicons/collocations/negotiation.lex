# Arguing a point, bargaining, and reporting where things stand.
@ verb achievement
X:thingは 時間が かかっている => X be taking a while ; stative
X:thingは お金が かかっている => X cost a lot ; stative
X:thingは 費用が かかっている => X cost a lot ; stative
X:thingは コストが かかっている => X cost a lot ; stative
X:thingは 手間が かかっている => X take a lot of work ; stative
Xが 話を 整理する => X sort things out
Xが 結論を 急ぐ => X rush to a conclusion
X!:{仕事+業務+現場+会社+店+チーム}が 回らない => X not run smoothly ; stative
X:thingが Yに 偏る => X fall mostly on Y ; stative with:負担+仕事+業務
Xが 目標に 届く => X reach the target* ; momentaneous subject:we
Xが 過去最高を 記録する => X hit a record high ; momentaneous
Xが Yを 取り直す => X get Y again
Xが Yを まとめ買いする => X buy (Y) in bulk
X:thingが Y!:{予算+予算内+時間+期間+範囲}に 収まる => X stay within Y
X!:{交渉+話し合い+作業+調整+開発+工事}が 難航する => X run into difficulties ; dynamic
Xが Yに 難色を 示す => X be reluctant (about Y) ; stative
Xが Yを 参考に する => X keep Y in mind ; if:humble
Xが Y!:organisationに 決まる => it go to Y ; momentaneous
Xが 間を 取る => X meet in the middle
Xが Y!:moneyで 手を 打つ => X settle for Y
Xが Yの 裏付けを 取る => X verify Y
Xが 前例を 作る => X set a precedent*
Xが Y:personを Zに つける => X assign Y (to Z) ; with:人+担当+担当者+スタッフ+アシスタント
Xが Y!:{意見+ご意見+考え+感想+要望+話}を 伺う => X hear Y ; humble
動きが ある => there be news* ; stative
Xが Yを 把握する => X be aware (of Y) ; stative private if:neg
Xが Yを 判断する => X decide ; unless:object
@ adj
Xは Yに 乗り気だ => X be keen (on Y) ; stative
Xは 認識が 甘い => X underestimate it ; stative private
X:thingが 流動的だ => X be up in the air
思わぬ => unexpected ; if:adnominal
