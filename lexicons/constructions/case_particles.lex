# What a particle means when no frame takes it.
@ case
Nが             => N
Nを             => N
Nは             => for N ; topic front
N:timeは        => N ; topic front
N:dayは         => on N ; topic front
N:periodは      => in N ; topic front
N:clockは       => at N ; topic front
N:placeは       => at N ; topic front
N:areaは        => in N ; topic front
N:adverbialは   => N ; topic front
N:advは         => N ; topic
N:advに         => N
N:quantityは    => N ; topic
Nも             => N ; topic also=+
Nって           => for N ; topic front
Nなら           => for N ; topic front
Nというのは     => for N ; topic front
Nとは           => for N ; topic front weight:-1 final
Nなんて         => for N ; topic front
Nこそ           => N ; topic
Nしか           => N ; topic only=+
Nすら           => N ; topic even=+
Nさえ           => N ; topic even=+
N:personでも    => N ; topic even=+

Nに             => for N | to N | in N
N:clockに       => at N
N:dayに         => on N
N:periodに      => in N
N:relativeに    => N
N:durationに    => in N
N:timeに        => at N
N:placeに       => at N
N:areaに        => in N
N:surfaceに     => on N
N:directionに   => to N | on N
N:agentに       => to N | for N
N:documentに    => in N | on N
Nへ             => to N
Nで             => with N | in N | by N
N:placeで       => at N
N:institutionで => at N
N:organisationで => at N | in N
N:areaで        => in N
N:surfaceで     => on N
N:eventで       => at N | in N
N:activityで    => in N | at N
N:vehicleで     => by N:bare
N:languageで    => in N:bare
N:moneyで       => in N:bare
N:counterで     => for N ; weight:1
N:durationで    => in N ; weight:2
N:periodで      => in N
N:dayで         => on N
N:relativeで    => N
N:timeで        => at N
N:deviceで      => on N | with N
N:mediaで       => on N | in N
N:documentで    => in N | with N
N:illnessで     => because of N
N:weatherで     => because of N
N:fieldで       => in N
Nと             => with N
Nから           => from N
N:relativeから  => from N | starting N
Nまで           => to N | up to N
N:timeまで      => until N | till N
Nまでに         => by N
Nより           => than N ; compares=+
Nよりも         => than N ; compares=+
Nについて       => about N
Nに関して       => regarding N | about N
Nに対して       => to N | for N
Nにとって       => for N
Nとして         => as N:a
Nによって       => by N | through N
Nによって       => depending on N ; with:違う+異なる+変わる+変える+まちまち+様々+さまざま+変動する+決まる+それぞれ+time+place
Nにより         => due to N
Nによると       => according to N ; front
Nによれば       => according to N ; front
Nにおいて       => in N
Nにて           => at N | by N
Nのために       => for N
Nのため         => because of N | for N
Nのように       => like N
Nみたいに       => like N
Nの代わりに     => instead of N
Nと一緒に       => with N
Nとともに       => together with N
Nなしで         => without N
Nのおかげで     => thanks to N
Nのせいで       => because of N
Nの場合         => for N | in the case of N ; front
Nに比べて       => compared to N
Nと比べて       => compared to N
Nに基づいて     => based on N
Nを通して       => through N
Nを通じて       => through N
N内に           => in N | within N
N内で           => in N | within N
N:personのころ  => as N:a ; past
N向けに         => for N
Nに向けて       => for N | toward N
Nに加えて       => in addition to N
Nの他に         => besides N
N以外に         => other than N
Nだけでなく     => in addition to N ; front
Nほど           => as N ; equates=+ unless:counted

@ feature
Pは   => - ; topic topicalised=+
Pも   => - ; topicalised=+ also=+
Pなら => - ; topic topicalised=+
Pさえ => - ; even=+
Pしか => - ; only=+
Pの   => - ; use=adnominal
@ case
N:illness+weatherのために => because of N
