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
X:thingが Y:personを イライラさせる => X annoy Y ; stative
X:{曲+音楽+歌+CM+ニュース+BGM}が 流れる => X play ; dynamic
X:thingが Y:{映画+ドラマ+番組}に 出る => X be in Y ; stative
Xが テレビに 出る => X be on TV ; stative
Xが パニックに なる => X panic ; momentaneous private
Xは Yに 馴染みが ある => X be familiar with Y ; stative private
Xは Yに なじみが ある => X be familiar with Y ; stative private
X:thingが 欠かせない => X be essential ; stative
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
驚くべき => surprising
注目すべき => notable
愛すべき => lovable
恐るべき => formidable
同じ感じの => similar
同じような感じの => similar
似た感じの => similar
いい感じの => nice
向こうの => partner's ; with:両親+ご両親+親+家族+実家
気になる => interesting ; with:店+お店+本+映画+作品+記事+ニュース+場所+商品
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
