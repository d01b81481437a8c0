# Adverbs before の, which English says with an adjective or a determiner.

@ det inner
初めての => first
はじめての => first
いつもの => usual
普段の => usual
突然の => sudden
かなりの => considerable
相当の => considerable
たまの => occasional
せっかくの => precious
まさかの => unexpected
早速の => prompt
早めの => early
とっさの => quick
一応の => tentative
とりあえずの => temporary
当面の => immediate
おおよその => rough
だいたいの => rough
大体の => rough
最低限の => minimum
一層の => further
さらなる => further
直接の => direct
別々の => separate
これからの => future
今までの => previous
これまでの => previous
長年の => long-standing
全くの => complete
ただの => mere

@ det
少しの => a little
多少の => some
若干の => some
ある程度の => some
もう少しの => a little more
もっと多くの => more ; many
より多くの => more ; many
たいていの => most ; many
@ det inner
人気のある => popular
権威のある => prestigious
歴史のある => historic
価値のある => valuable
責任のある => responsible
魅力のある => attractive
やりがいのある => rewarding
才能のある => talented
勇気のある => brave
教養のある => educated
能力のある => capable
効果のある => effective
意味のある => meaningful
見知らぬ => strange
年老いた => old
年をとった => old
年とった => old
