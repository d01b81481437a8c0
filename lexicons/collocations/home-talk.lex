# What people who live or go out together say to each other.
@ verb
Xが Yを おかわりする => X have more (Y) ; momentaneous
Xが 鍵を 閉める => X lock the door ; momentaneous
X:{ご飯+ごはん+夕飯+晩ご飯+朝ご飯+料理+お弁当}が できる => X be ready ; stative if:past tense=pres weight:3
Xが Y:{テレビ+音楽+ラジオ}の 音を 下げる => X turn Y down ; momentaneous
虹が 出る => there be a rainbow ; stative
Xは 小腹が すく => X be a little hungry ; stative private tense=pres
Xは 小腹が 空く/あく => X be a little hungry ; stative private tense=pres
Xは 小腹が 減る => X be a little hungry ; stative private tense=pres
Xは 雰囲気が 変わる => X seem different ; stative tense=pres if:past
Xが Y:{通知+アラーム+マイク+カメラ+Wi-Fi+位置情報}を 切る => X turn Y off ; momentaneous
Xが Yに 一目惚れする => X fall in love (with Y) at first sight ; momentaneous
Xが Yを 着ていく => X wear Y ; dynamic
Xが Yを 履いていく => X wear Y ; dynamic
Xが 先に 入る => X go on in ; momentaneous
@ adj stative
X:thingが つけっぱなしだ => X be still on
X:thingが 開けっぱなしだ => X be still open
X:thingが 出しっぱなしだ => X be still out
X:thingが 置きっぱなしだ => X be still out
X:thingが お揃いだ => X match
X:thingが おそろいだ => X match
X:animateは 写真写りが いい => X look good in photos
X:animateは 写真写りが 悪い => X look bad in photos
X:{風+日差し+空気+お風呂+温泉+シャワー}が 気持ちいい => X feel good
@ noun
おごり => treat ; abstract
奢り => treat ; abstract
現地集合 => meeting there ; bare activity
給料日 => payday ; bare day
ここだけの話 => just between us ; bare abstract
気のせい => just your imagination ; bare abstract
川沿い => along the river ; pronoun place preposition
海沿い => along the coast ; pronoun place preposition
@ adv
色違いで => in a different color
お揃いで => to match
おそろいで => to match
雨なら => if it rains ; front
雨だったら => if it rains ; front
雨の場合は => if it rains ; front
晴れなら => if it's sunny ; front
@ operator stative private
@ RESPONSE
心配して損した => "I worried for nothing."
今回はパス => "I'll pass."
今日はパス => "I'll pass."
私はパス => "I'll pass."
同じのでいい => "I'll have the same."
同じので => "I'll have the same."
同じものでいい => "I'll have the same."
とりあえずビールで => "Beer to start with."
とりあえずビール => "Beer to start with."
ここだけの話なんだけど => "This is just between us, but"
持ち物ある => "Do I need to bring anything?" ; QUESTIONIF if:question
持ち物はありますか => "Do I need to bring anything?" ; QUESTIONIF if:question
お風呂沸いた => "The bath is ready."
お風呂が沸いた => "The bath is ready."
ご兄弟はいらっしゃいますか => "Do you have any siblings?" ; QUESTIONIF
お子さんはいらっしゃいますか => "Do you have any children?" ; QUESTIONIF
@ noun
ごめん => sorry ; bare
ごめんね => sorry ; bare
@ verb
Xが 愚痴を 聞く => X let me vent ; dynamic by:hearer
Xが 話し相手を する => X keep me company ; dynamic by:hearer
Xは Y:{ホテル+宿+飛行機+新幹線+便+単位+免許+有給}が 取れる => X can get Y ; stative private
Xが 運転を 代わる => X take over the driving ; momentaneous
Xが Y:{店+お店+美容院+病院+レストラン+サイト}を 紹介する => X recommend Y ; achievement
Xが Y:{話+秘密}を ばらす => X spill Y ; momentaneous
Xは Y:{演技+歌+料理+英語+日本語+運転+絵+字+ピアノ+ギター}が うまく なる => X get better at Y:bare ; achievement
Xは Yに 報告が ある => X have some news (for Y) ; stative private
Xが Y:{サブスク+保険+サービス}に 入っている => X have Y ; stative
X:{牛乳+卵+醤油+洗剤+砂糖+塩+お米+米+シャンプー+トイレットペーパー+ティッシュ+コーヒー+薬}が 切れている => we be out of X:pl ; stative
Xが 一杯 おごる => X buy you a drink ; momentaneous
Xが Y:{ティッシュ+タオル+ハンカチ+傘+お金+現金}を 用意する => X have Y ready ; stative
@ noun
信号の故障 => signal failure ; event
信号故障 => signal failure ; event
隣の席の人 => the person next to me ; person
前の日の残り => leftovers ; plural food
昨日の残り => leftovers ; plural food
ネットの店 => online store ; place
@ adv
@ act REQUEST final
N:concreteもお願い => and N:bare too, please
@ act QUESTIONREF asks
@ RESPONSE
急にどうしたの => "What's this all of a sudden?" ; QUESTIONREF
言っとくけど => "Just so you know,"
言っておくけど => "Just so you know,"
それは自信ない => "I'm not so sure about that."
一人いくら => "How much per person?" ; QUESTIONREF
一人いくらくらい => "How much per person?" ; QUESTIONREF
一人いくらですか => "How much per person?" ; QUESTIONREF
あとどれくらいかかる => "How much longer will it take?" ; QUESTIONREF
あとどのくらいかかる => "How much longer will it take?" ; QUESTIONREF
あとどれくらいかかりそう => "How much longer will it take?" ; QUESTIONREF
あとどれくらいかかりますか => "How much longer will it take?" ; QUESTIONREF
あとどのくらいかかりますか => "How much longer will it take?" ; QUESTIONREF
@ verb
Xが お風呂に 入る => X take a bath*
