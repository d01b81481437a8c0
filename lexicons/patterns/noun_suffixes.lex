# Suffixes and endings that make a predicate of a noun.
@ operator stative
N次第だ                       => X depend on N
Nによる                       => X depend on N ; final
Nによりけりだ                 => X depend on N
Nだらけだ                     => X be full of N:pl
N向けだ                       => X be for N:pl
N向きだ                       => X be suitable for N:pl
N用だ                         => X be for N
N専用だ                       => X be only for N:pl
N限定だ                       => X be limited to N:pl
N付きだ                       => X come with N:bare
N込みだ                       => X include N:bare
Nのままだ                     => X be still N
Nのつもりだ                   => X be meant as N:a
Nのためだ                     => X be for N
Nどころではない               => this be no time for N:bare
N気味だ                       => X have a touch of N ; private
N不足だ                       => X be short of N:bare ; private
Nに他ならない                 => X be nothing but N
N:clock+day+period+relativeの予定だ => X be scheduled for N
N:durationの予定だ            => X plan on N ; private
Nでなくてもいい               => X have to be N ; neg=+
Nでなくていい                 => X have to be N ; neg=+
Nでなくても大丈夫だ           => X have to be N ; neg=+
Nでなくて大丈夫だ             => X have to be N ; neg=+
Nでなくても構わない           => X have to be N ; neg=+
Nでなくてはならない           => X have to be N
Nでなくてはいけない           => X have to be N

# After a verbal noun, these make it a verb. rules/transfer/japanese/patterns_suffixes.rules does that.
N中だ                         => X be in the middle of N ; private phase=ongoing
N:event中だ                   => X be in N:a ; private
N済みだ                       => X be done with N ; phase=done
N予定だ                       => X plan N ; phase=planned
N可能だ                       => X allow N:bare ; phase=possible
N不可だ                       => X allow N:bare ; neg=+ phase=possible

# Suffixes of counters
N:duration目                  => - ; feature ordinal=+
N:person目                    => - ; feature ordinal=+ with:人+名+一人+二人
@ adnominal
N:counter分の                 => for N
N:person連れの                => with N:pl
@ case
N:counter分                   => for N ; medial
N:counter+numberにつき        => per N:bare ; each=+
N:person連れで                => with N:pl
N:person同士で                => with N:pl
N:food+drinkでも              => N ; topic
N:weatherでも                 => even in N:the
Nの上、                       => after N:bare ; first=+
Nのうえ、                     => after N:bare ; first=+

# Nearness. These are nouns again, so any particle may follow.
@ nominal place preposition
N:place周辺                   => near N
N:place付近                   => near N
N:place近辺                   => near N
N:place近く                   => near N
@ feature
N:place内                     => - ; area
@ operator stative
Nであるべきだ                 => X should be N
@ modifier
N:counterとも                 => all N ; whole=+
@ operator stative
N:abstract+bodyの持ち主だ => X have N:a
N:organisationのものだ => X belong to N
N:placeへ行く途中だ => X be on X's way to N ; private
N:placeに行く途中だ => X be on X's way to N ; private
@ case medial
N:placeへ行く途中で => on the way to N
N:placeに行く途中で => on the way to N
N:placeへ行く途中 => on the way to N
N:placeに行く途中 => on the way to N
N:placeから帰る途中で => on the way home from N
Pよりは => than P ; compares=+
