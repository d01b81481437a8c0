# Words that would otherwise be read piece by piece. Model-written.

Xは することがない => X have nothing to do ; verb stative
Xが Yを マジで 言う => X be serious (about Y) ; stative
Xが Yを 本気で 言う => X be serious (about Y) ; stative

Xが Yを 目通しする => X look Y over ; verb honorific
お褒め => praise ; noun mass
お褒めの言葉 => your kind words ; noun plural

@ adv
お手すきの際に => when you have a moment
お手すきの際 => when you have a moment
お手すきの時に => when you have a moment
お手すきのときに => when you have a moment
お手隙の際に => when you have a moment

@ noun person
犬好き => dog lover
猫好き => cat lover
動物好き => animal lover
本好き => book lover
映画好き => movie lover
音楽好き => music lover

@ adv
何かと => in many ways

@

# An adjective with さ
@ noun
よさ => good point ; abstract many
Yの 多さ => the number of Y:pl ; quantity
Yの 少なさ => the lack of Y:bare ; quantity
Y:moneyの 高さ => the high cost of Y:bare ; quantity
安さ => low price ; quantity
おいしさ => flavor ; abstract
美味しさ => flavor ; abstract
面白さ => the fun ; mass abstract
大変さ => hardship ; abstract
忙しさ => workload ; mass abstract
かわいさ => cuteness ; mass abstract
すごさ => greatness ; mass abstract
怖さ => fear ; mass feeling
寂しさ => loneliness ; mass feeling
ありがたさ => the value ; mass abstract
ありがたみ => the value ; mass abstract
