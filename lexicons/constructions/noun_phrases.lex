# Phrases that modify a noun, and suffixes.
@ adnominal
Nの              => of N | N:compound | for N
N:pronounの      => N's
N:personの       => N's
N:animalの       => N's | N:compound
N:organisationの => N's | of N
N:institutionの  => N:compound | of N | at N
N:relativeの     => N's
N:dayの          => on N | N's
N:periodの       => in N | N:compound
N:clockの        => N:compound | at N
N:areaの         => in N | of N
N:placeの        => at N | N:compound | of N
N:surfaceの      => on N | N:compound
N:languageの     => N:compound
N:materialの     => N:compound
N:colourの       => N:compound
N:durationの     => N:compound | of N
N:moneyの        => of N | N:compound
N:prepositionの  => N
Nという          => called N
Nといった        => such as N
Nのような        => like N
Nみたいな        => like N
Nなどの          => such as N
Nに関する        => about N | regarding N
Nに対する        => for N | to N
Nによる          => by N
Nにおける        => in N
Nのための        => for N
N向け            => for N
N向けの          => for N
N内の            => in N
N式の            => N:compound
N:time発の       => leaving at N
N:place+name発の => from N
N:time着の       => arriving at N
N:place+name着の => to N
N用の            => for N
N付きの          => with N
N以外の          => other than N
Nや              => N and ; joins
Nとか            => N and ; joins
Nか              => N or ; joins medial
Nまたは          => N or ; joins
Nあるいは        => N or ; joins
Nもしくは        => N or ; joins
Nそして          => N and ; joins
Nおよび          => N and ; joins
S という         => that S:s ; nouns-too unless:modified
S ための         => for S:ing | to S:vp
S かの           => of S:wh

@ feature
Nさん   => - ; title=-san person
N様     => - ; title=-sama person
N君     => - ; title=-kun person
Nちゃん => - ; title=-chan person
N氏     => - ; title=-san person
Nたち   => - ; num=pl
Nら     => - ; num=pl
N:person方 => - ; num=pl
Nの方   => - ; side=+
Nのこと => - ; concerning=+
N:place+name内 => -
Nなんか => -
N:counter目     => - ; ordinal=+
N自体   => -

@ modifier
Nだけ    => only N | just N
Pだけ    => only P
Nのみ    => only N
Nばかり  => only N
Nなど    => N and so on
Nとか    => N and so on ; weight:-1
Nとかも  => N and so on ; also=+
Nくらい  => about N
N:quantity+duration+counter+numberほど => about N
N程度    => about N
Nごろ    => around N | about N
N前後    => around N
N以上    => more than N | at least N
N以下    => up to N | less than N
N未満    => less than N
Nずつ    => N each
N自身    => N personally
@ case
N以内に  => within N
N以内で  => within N
N以内    => within N
N以降    => after N
N以降に  => after N
N以降なら => after N
N:time以降 => after N ; nominal preposition relative adverbial
N以来    => since N
N以外    => except N | other than N
Nごとに  => every N:bare | for each N:bare
N:durationごとに => every N:bare
N:duration前     => N ago ; past
N:duration前に   => N ago ; past
N:duration前に   => N before ; unless:past+continuing
N:duration前までに => at least N before
N:duration前から => for N ; since=+
N:duration後     => in N
N:duration後に   => in N
N:relative中に   => by the end of N
N:relative中に   => N ; with:今日の午前+明日の午前
N:event+activity中に => during N

@ adnominal
N:relativeの => from N ; with:先日+さっき+先ほど+先程+この前+この間+こないだ+当時+あの時+その時+あの頃+一昨日+おととい
N:relativeの => for N ; with:当日+翌日+明後日+あさって+再来週+前日
N:organisationの => from N ; with:同僚+人+先輩+後輩+友達+担当者+者+方/かた
N:eventの    => for N | N:compound ; with:document+準備+予約+案内+チケット+日程+会場+費用
N:dayの      => N:compound | for N ; with:プレゼント+ケーキ+パーティー+お祝い
@ case
N:personの時に      => as N:a ; past
N:personの時        => as N:a ; past medial
N:institutionの時に => in N:bare ; past
N:institutionの時   => in N:bare ; past medial
N:institutionの頃   => in N:bare ; past medial
N:period+event+activityの間 => during N ; medial
N:counter連続で     => N in a row
N:time付で          => as of N
N:period+relative比で => compared to N
@ adnominal
N:counter+personのうち => of N:all ; with:counter medial
N:counter+personのうちの => of N:all
