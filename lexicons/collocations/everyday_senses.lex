# Senses of the commonest verbs and adjectives that their plain lines miss.

# かかる, つく, 引く
X:{絵+時計+カレンダー+写真+鏡+コート+看板+ポスター+カーテン}が Yに かかっている => X be hanging (on Y) ; stative
Xが Y!:bodyに 付いている => there be X on Y ; stative weight:2
今日は 付いている => it be my lucky day ; stative

# 持つ, 外れる, 伸びる, 詰める
X:food+deviceが Y!:duration 持つ => X last Y ; stative unless:continuing
X:{天気+体力+充電}が 持つ => X hold out | X last ; stative unless:continuing
X:{予想+予報+天気予報+予測+勘+読み+占い}が 外れる => X be wrong ; stative
X:{予想+予報+天気予報+予測+勘+読み+占い}が 当たる => X be right ; stative
X:{会議+試合+締め切り+予定+出発+納期+発売+イベント+試験}が Yに 伸びる => X be postponed (until Y) ; momentaneous passive
X:{包丁+ナイフ+はさみ+ハサミ}が よく 切れる => X cut well ; stative
X:thingは 日が よく 当たる => X get a lot of sun ; stative

# 入れる, 入る, 出る, 出す
Xが Y:personを 仲間に 入れる => X let Y join in ; momentaneous
X:concreteが Y!:{かばん+鞄+バッグ+箱+ポケット+スーツケース+冷蔵庫+袋+トランク+ロッカー+棚}に 入る => X fit in Y ; stative unless:continuing+past
Xは 力が 出る => X have energy ; stative private
Xは やる気が 出ない => X have no motivation ; stative private

# する, なる, やる
X!:durationが する => X pass ; momentaneous if:conditional
X:thingが いい 勉強に なる => X be a good lesson ; stative
X:thingが いい 経験に なる => X be a good experience ; stative
X:thingが Y!のために なる => X be good for Y ; stative
Xが Y!:personと うまくいく => X get along with Y ; dynamic private
Xが 酒を やめる => X quit drinking ; momentaneous
Xが 引っ越しの 挨拶を する => X greet the new neighbors ; achievement
Xが Y!:moneyを 包む => X give Y ; achievement
Xが Y:{お祝い+ご祝儀+香典}を 包む => X give Y ; achievement

# Weight and distance
Xが Y!:quantity 痩せる => X lose Y ; achievement private
Xが Y!:quantity 太る => X gain Y ; achievement private

# Adjectives
Xが 人前で あがる => X get nervous in front of people ; stative private
細かいお金 => small change ; mass money
細かい => particular ; with:person
X:personが Y!:time+abstract+food+moneyに うるさい => X be fussy about Y ; stative
X:personは Y!:field+abstractに 明るい => X know a lot about Y ; stative
Xは 腰が 重い => X be slow to act ; stative private
Xが Yに うるさく 言う => X nag (Y) ; dynamic
Xが ほこりを 払う => X brush off the dust* ; achievement
Xは 酔いが 醒める => X sober up ; momentaneous private
Xは 酔いが 覚める => X sober up ; momentaneous private
うまい話 => offer that sounds too good ; information
結構な => considerable ; with:値段+金額+額+量+距離+時間+数+人数+出費+重さ if:adnominal
温かい => loving ; with:家庭+家族
冷たい => unkind ; with:こと+言葉+言い方
無駄な => unnecessary ; with:出費+お金+買い物+会議+作業+もの if:adnominal
余計なお世話だ => "Mind your own business."
大きなお世話だ => "Mind your own business."
謝って済む問題じゃない => "Sorry isn't good enough."
夜おそくまで => until late at night ; adv
X:mediaが 泣ける => X be a tearjerker ; stative
Xは Y:{仕事+職業+営業+接客}が 向いている => X be cut out for Y ; stative private
Xが Y!:concreteを 持つ => X have Y ; stative private if:past if:question tense=pres
雨が 降ってくる => it start raining ; momentaneous
雪が 降ってくる => it start snowing ; momentaneous
Xが Yを Z!:personに いただく => X get Y from Z ; momentaneous humble
Xが Yを 持ってあげる => X carry Y for you ; achievement subject:speaker
言うことはない => "I have nothing to say."
何も言うことはない => "I have nothing to say."
話すことは何もない => "I have nothing to say."

# Cutting, changing and borrowing
Xが Yを 細かく 刻む => X chop Y finely ; achievement
Xが Yを 細かく 切る => X cut Y into small pieces ; achievement
Xが Yを 半分に 切る => X cut Y in half ; achievement
Xが Yを 半分に 折る => X fold Y in half ; achievement
Xが Yを 半分に 割る => X break Y in half ; achievement
Xが Yを 散歩に 連れて行く => X take Y for a walk ; achievement
Xが Yを Z!:personに 借りる => X borrow Y from Z ; momentaneous
Xが ものを 大切に する => X take good care of things ; dynamic
Xが 病気で 休む => X be out sick ; stative
これで最後です => "This is the last one."
Xが 髪を 短く 切る => X cut X's hair short ; achievement
