# Tense, negation, aspect, the copula and voice.
Nだ               => COPULA      ; operator stative
Pだ               => COPULA      ; operator stative
Nだろう           => COPULA      ; operator stative guess=+
Pだろう           => COPULA      ; operator stative guess=+
S:ta              => -           ; feature tense=past
S:nai             => -           ; feature neg=+
V:stem ず         => -           ; feature neg=+
V:te いる         => -           ; feature aspt=continuing
V:te はいる       => -           ; feature aspt=continuing
V:te ある         => -           ; feature aspt=result voice:passive voice=passive prepared
V:te おく         => -           ; feature ahead=+
V:te しまう => - ; feature unmeant=+
V:te いく         => -           ; feature
V:te くる         => -           ; feature coming=+
V:te みる         => -           ; feature trial=+
V:stem はする     => -           ; feature
V:stem もする     => -           ; feature
V:stem たりする   => -           ; feature
V:stem たりもする => -           ; feature
A:stem に         => -           ; feature use=adverbial
A:stem さ         => NESS        ; nominal abstract

V:stem させてもらえる => PERMISSION ; operator stative subject:speaker
V:stem られる     => PASSIVE     ; operator voice:passive
V:stem れる       => ABILITY     ; operator voice:potential stative
V:stem させる     => X make Y V:vp | X let Y V:vp | X have Y V:vp ; operator voice:causative
V:stem させられる => X be made to V:vp ; operator passive private

# The explanatory の adds nothing that English says.
S のだ            => -           ; feature explains=+
S のだろう        => -           ; feature explains=+ guess=+
S わけだ          => -           ; feature explains=+
S ものだ          => -           ; feature
S の              => FACT        ; nominal abstract medial formal=の
S こと            => FACT        ; nominal abstract formal=こと
S ということ      => FACT        ; nominal abstract
S というの        => FACT        ; nominal abstract medial
S か              => WHETHER     ; nominal abstract medial nouns-too
S かどうか        => WHETHER     ; nominal abstract nouns-too
S かということ    => WHETHER     ; nominal abstract nouns-too
Pか               => WHETHER     ; nominal abstract medial
