# Subordinate and coordinate clauses.
@ link
S が            => S:s , but ; loose medial
S けど          => S:s , but ; loose medial
S から          => S:s , so ; loose medial
S ので          => S:s , so ; loose medial
S もので        => S:s , so ; loose medial
S し            => S:s , and ; loose medial
S:te            => S:s , and ; sequence=+
S:te            => S:same and ; sequence=+ if:shared
V:nai で        => without V:ing ; trailing
V:stem ずに     => without V:ing ; trailing
V:stem たり     => V:same and ; sequence=+
V:te から       => after V:now ; sequence=+
V:te から       => V:same and then ; sequence=+ if:shared
S:ta ら         => if S:now ; conditional
S:ba            => if S:now ; conditional
S なら          => if S:now ; conditional
S のなら        => if S:now ; conditional
S のだったら    => if S:now ; conditional
S と            => if S:now ; conditional nouns-too
Fと             => F
Fって           => F
S って          => if S:now ; conditional nouns-too
S とすると      => if S:now ; conditional
S としたら      => if S:now ; conditional
S とすれば      => if S:now ; conditional
S 場合          => if S:now ; conditional
S 場合に        => if S:now ; conditional
S:te も         => even if S:now ; conditional
S としても      => even if S:now ; conditional
S のに          => even though S:s ; medial loose
S とき          => when S:now
S ときに        => when S:now
S ころ          => when S:now
S ころに        => when S:now
S 際            => when S:now
S 際に          => when S:now
S 前に          => before S:now ; sequence=+ trailing
V:ta 後         => after V:now ; sequence=+
V:ta 後で       => after V:now ; sequence=+
V:ta 後に       => after V:now ; sequence=+
S 間            => while S:now ; sequence=+
S 間に          => while S:now ; sequence=+
S うちに        => while S:now ; sequence=+
S まで          => until S:now ; trailing sequence=+
S までに        => by the time S:now ; sequence=+
V:stem 次第     => as soon as V:now ; trailing
V:stem ながら   => while V:ing ; trailing
V:stem つつ     => while V:ing ; trailing
V:plain ために => to V:vp ; trailing
V:plain ためには => to V:vp
V:plain のに    => to V:vp ; trailing medial if:volitional
V:plain には    => to V:vp
S ため          => S:s , so ; loose
S ように        => so that S:now ; trailing
S よう          => so that S:now ; trailing medial
V:ta ように     => as V:past
S 通り          => as S:s
S 通りに        => as S:s ; trailing
S 限り          => as long as S:now
S たびに        => every time S:now
S 代わりに      => instead of S:ing
S より          => than S:ing ; trailing compares=+
S よりも        => than S:ing ; trailing compares=+
V:ta より       => than V:past ; trailing compares=+
S ことで        => by S:ing
S ことによって  => by S:ing
S だけで        => just by S:ing
S のではなく    => rather than S:ing ; trailing
S ということで  => S:s , so ; loose

# Left hanging at the end of a sentence, these only soften it.
@ feature final
S が     => - ; manner=indirect
S けど   => - ; manner=indirect
S から   => -
S:te => - ; hanging=+ weight:-1
S ので   => -
S し     => -
S のに   => - ; regret=+
@
S からだ => that be because S:s ; operator stative
S だけだ => just S ; modifier
@ feature final
Fのだが   => - ; manner=indirect
Fのだけど => - ; manner=indirect
Fけど     => - ; manner=indirect
