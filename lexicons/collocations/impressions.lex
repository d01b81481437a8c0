# How things seem, and what they do to one.
@ verb
X:thingが Y!:adj 思える => X seem Y:adj ; stative
X:thingが Y!:adj 感じられる => X feel Y:adj ; stative
X:thingが Zに Y!を 思い出させる => X remind Z of Y ; stative
X:thingが Y:personを 笑わせる => X make Y laugh ; stative
X:thingが Y:personを 泣かせる => X make Y cry ; stative
X:thingが Y:personを 驚かせる => X surprise Y ; stative
X:thingが Y:personを 怒らせる => X make Y angry ; momentaneous
X:thingが Y:personを 困らせる => X give Y trouble ; dynamic
X:thingが Y:personを 喜ばせる => X make Y happy ; stative
X:thingが Y:personを 楽しませる => X entertain Y ; dynamic
X:thingが Y:personを 心配させる => X worry Y ; stative
X:thingが Y:personを がっかりさせる => X disappoint Y ; momentaneous
X:{曲+音楽+歌+CM+ニュース+BGM}が 流れる => X play ; dynamic
X:thingが Y:{映画+ドラマ+番組}に 出る => X be in Y ; stative
Xが テレビに 出る => X be on TV ; stative
Xが パニックに なる => X panic ; momentaneous private
Xは Yに 馴染みが ある => X be familiar with Y ; stative private
Xは Yに なじみが ある => X be familiar with Y ; stative private
X:{メニュー+デザート+品揃え+設備+施設+サービス+機能+種類}が 充実している => there be a great selection of X:pl ; stative with:メニュー+デザート+種類
Xが 反省している => X feel sorry ; stative private
Xが Y:{話+ストーリー+内容}に ついていく => X follow Y ; stative
Xが 次の 約束を する => X make plans to meet again ; momentaneous
Xが Y!:personと 約束が ある => X have plans with Y ; stative private
Xが Yを Z:{場所+所+ところ+部屋+日陰+玄関}に 置く => X put Y in Z ; momentaneous
Xが 飼う => X get one ; stative if:wanted unless:object
Xが 寝る => X sleep ; dynamic if:able
@ adj stative
近い => similar ; with:味+色+感じ+意味+形+雰囲気+感覚+考え
X:thingが 大違いだ => X make a big difference
@ adj stative private
Xは Yに 同感だ => X agree (with Y)
Xは Yより 年上だ => X be older (than Y)
Xは Yより 年下だ => X be younger (than Y)
@ det inner
驚くべき => surprising | amazing
注目すべき => notable | remarkable
愛すべき => lovable
恐るべき => formidable | terrible | frightening
同じ感じの => similar
同じような感じの => similar
似た感じの => similar
いい感じの => nice
@ operator stative private
S というイメージがある => X have the impression that S:s
S イメージがある => X have the impression that S:s
S という印象がある => X have the impression that S:s
S 印象がある => X have the impression that S:s
S イメージだ => X have the impression that S:s
Nというイメージがある => X think of it as N:a
Nのイメージがある => X think of it as N:a
Nという印象がある => X think of it as N:a
Nのイメージが強い => X think of it as N:a
@ verb
Xが Y:{時代+流行+話+授業+変化+ペース+技術}に ついていく => X keep up with Y ; stative
Xが 時代に ついていく => X keep up with the times ; stative
Xが Y:{占い+幽霊+神+運命+神様+宇宙人+サンタ}を 信じる => X believe in Y:bare ; stative
X:thingは 好みが 分かれる => X not be for everyone ; stative
Xは 行動力が ある => X be proactive ; stative
X:thingは 温かみが ある => X have a warm feel ; stative
Xが 孫の 顔を 見る => X see X's grandchildren ; dynamic
@ adj stative
X:{成長+回復+上達+反応+対応+返事+返信+展開}が 早い => X be fast
X:thingが 他人事だ => X be someone else's problem
X:thingが 苦痛だ => X be a pain
X:thingが 薄味だ => X be lightly seasoned
X:thingが 甘さ控えめだ => X not be too sweet
@ adj stative private
Xは マイペースだ => X be laid-back
Xは 大雑把だ => X not be very detail-oriented
Xは Yが 大の苦手だ => X be terrible at Y
@ noun
Yの 魅力 => the appeal of Y:bare ; abstract
Y:abstractの 違い => difference in Y:bare ; abstract many
Yの 進歩 => the progress in Y:bare ; mass abstract
Y:food+event+activity+plantの 季節 => Y:compound season ; bare period
Yの 楽しみ => the joy of Y:bare ; abstract
Yの 特徴 => feature of Y ; abstract
Yの 効果 => the effect of Y ; abstract
Yの 歴史 => the history of Y ; abstract
Yの 思い出 => memory of Y ; abstract many
Yの 秘訣 => the secret to Y ; abstract
積読 => pile of unread books ; concrete
焚き火 => campfire ; concrete
たき火 => campfire ; concrete
フルマラソン => full marathon ; event
お菓子作り => baking ; mass activity
雑炊 => rice porridge ; mass food
締め => the final dish ; food with:food
本場の味 => authentic food ; mass food
旬のもの => seasonal food ; mass food
防災グッズ => emergency supplies ; plural concrete
エコバッグ => reusable bag ; concrete
カフェイン => caffeine ; mass material
親戚 => relative ; person many
ルール => rule ; information many
得意な科目 => best subject ; field
得意科目 => best subject ; field
苦手な科目 => worst subject ; field
苦手科目 => worst subject ; field
満員電車 => packed train ; vehicle many
甘口 => mild ; bare abstract
辛口 => dry ; bare abstract with:日本酒+ワイン+酒+お酒+好き
文章 => writing ; mass information with:きれい+うまい+上手+美しい+下手
