# Words of amount and comparison.
@ det
すべての   => all ; many
全ての     => all ; many
全部の     => all ; many
あらゆる   => every | all ; many
多くの     => many ; many
たくさんの => a lot of | many ; many
沢山の     => a lot of ; many
ほとんどの => most ; many
いくつかの => some | several ; many
何人かの   => some ; many
いくらかの => some
両方の     => both ; many
それぞれの => each
他の       => other ; many
ほかの     => other ; many
その他の   => other ; many
別の       => another
もう一つの => another
もう1つの  => another
一部の     => some ; many
ちょっとした => little ; inner
何らかの   => some
各         => each ; prefix det
元         => former ; prefix
全         => all ; prefix det many
@ noun pronoun
すべて   => everything ; adverbial
全て     => everything ; adverbial
全部     => everything ; adverbial
両方     => both ; adverbial
いくつか => some ; quantity adverbial
何人か   => some ; quantity adverbial
たくさん => a lot ; quantity adverbial bare
もう一つ => one more ; quantity adverbial
@ noun
Yの ほとんど => most of Y:the ; bare
Yの 多く     => many of Y:all ; bare
Yの すべて   => all of Y:the ; bare
Yの 一部     => part of Y:the ; bare
Yの 半分     => half of Y:the ; bare
他           => others ; bare plural
@ adv
他に   => else
ほかに => else
もっと => more ; degree comparative
より   => more ; degree comparative
一番   => most ; degree superlative
いちばん => most ; degree superlative
最も   => most ; degree superlative
@ noun concrete
玉 => coin ; with:money
札/さつ => bill ; with:money
@ noun bare
多く         => a lot ; quantity
他のすべて   => everything else
他の何か     => something else
他の誰か     => someone else ; person
他のみんな   => everyone else ; person
Y:timeの 分   => one for Y
Yの 分       => some for Y
Yの いくつか => some of Y:all
Yの どれか   => one of Y:all
Yの いずれか => one of Y:all
Yの それぞれ => each of Y:all
@ noun pronoun quantity adverbial
何枚か => some
何本か => some
何個か => some
何冊か => some
何件か => some
何点か => some
何社か => some
何名か => some
@ modifier
N以上 => N or older ; with:歳+才
N以下 => N or younger ; with:歳+才
N未満 => under N ; with:歳+才
@ noun bare person
Y:event+organisation+placeの 全員 => everyone in Y
Y:event+organisation+placeの みんな => everyone in Y
Y:{家族+一家}の 全員 => everyone in Y ; weight:1
Y:personの 全員 => all of Y:all ; plural
@ noun
多くの方 => many people ; person plural
たくさんの方 => many people ; person plural
