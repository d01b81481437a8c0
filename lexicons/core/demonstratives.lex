# The こ, そ and あ series.
@ noun pronoun
これ     => this
それ     => that | it
あれ     => that
これら   => these
それら   => they
こちら   => this
そちら   => that
あちら => that
あちら => over there ; if:predicate preposition
こっち   => this
そっち   => that
あっち   => that
ここ     => here ; place preposition
そこ     => there ; place preposition
あそこ   => over there ; place preposition
向こう   => over there ; place preposition
@ det
この     => this
その     => the
その     => that ; with:time+人+方/かた+場合+点+辺+意見+考え+通り+程度+部分+ため+方法+やり方+言葉
あの     => that
これらの => these ; many
それらの => those ; many
こんな   => this kind of
そんな   => that kind of
あんな   => that kind of
こういう => this kind of
そういう => that kind of
ああいう => that kind of
こういった => this kind of
そういった => that kind of
このような => this kind of
そのような => that kind of
こうした => this kind of
そうした => that kind of
ある     => certain ; inner
@ adv
こう       => like this
そう => so
そう => true ; if:predicate
このように => like this
そのように => that way
こんなに   => so ; degree
そんなに   => so ; degree
そんなに   => that ; degree if:neg
それほど   => that ; degree
あんなに   => so ; degree
このまま   => as it is
そのまま   => as it is
@ noun pronoun
こういうの => this kind of thing
そういうの => that kind of thing
ああいうの => that kind of thing
こんなの   => this kind of thing
そんなの   => that kind of thing
このこと => this
そのこと => that
あのこと => that
この件 => this
その件 => that
あなたたち全員 => all of you ; person
私たち全員 => all of us ; person
私たちみんな => all of us ; person
@ adv
こんな感じで => like this
そんな感じで => like that
