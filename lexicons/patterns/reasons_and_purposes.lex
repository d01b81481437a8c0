# Why something is so, what it is for, and how it is done.
@ link
S ものだから                  => S:s , so ; loose medial
S のだから                    => since S:s ; loose medial
S わけだから                  => S:s , so ; loose medial
S ことだし                    => since S:s ; loose
S ことから                    => because S:s
S こともあって                => partly because S:s
S こともあり                  => partly because S:s
S からこそ                    => precisely because S:s ; trailing
S おかげで                    => because S:s ; trailing
S せいで                      => because S:s ; trailing
S せいか                      => maybe because S:s
V:ta ために                   => because V:past ; trailing
V:ta ばかりに                 => just because V:past ; trailing
S だけあって                  => S:s , so naturally ; loose nouns-too
S だけに                      => S:s , so naturally ; loose medial
S 関係で                      => because S:s
S とのことで                  => S:s , so ; loose nouns-too medial
S という理由で                => on the grounds that S:s ; trailing nouns-too
V:ta 結果                     => after V:ing ; medial
V:ta 末に                     => after V:ing
V:ta あげく                   => after V:ing
V:vol と思って                => to V:vp ; trailing medial

V:nai ように                  => so as to V:vp ; trailing if:shared neg=+
V:nai ために                  => so as not to V:vp ; trailing
V:plain ためにも              => in order to V:vp
V:plain 上で                  => when V:ing
V:plain にあたって            => before V:ing
V:plain にあたり              => before V:ing
V:plain に際して              => when V:ing
V:plain ついでに              => while V:now
V:ta ついでに                 => while V:past
V:ta まま => V:same and ; sequence=+
V:ta まま => while still V:ing ; trailing with:履く+着る+立つ+座る+持つ+かぶる+乗る
V:ta ままで => V:same and ; sequence=+
V:nai まま                    => without V:ing ; trailing
V:plain ことなく              => without V:ing ; trailing
V:plain ことにより            => by V:ing ; trailing
V:ta つもりで                 => as if V:past ; trailing
V:plain つもりで              => intending to V:vp ; trailing
S かのように                  => as if S:s ; trailing
S みたいに                    => like S:s ; trailing
V:ta 通り                     => as V:past
V:ta 通りに                   => just as V:past ; trailing

# Adding and replacing
S だけでなく                  => S:s , and ; loose
S 上に                        => S:s , and on top of that ; loose medial
S ばかりか                    => S:s , and on top of that ; loose
S ばかりでなく                => S:s , and on top of that ; loose
S のに加えて                  => S:s , and on top of that ; loose
S とともに                    => S:s , and at the same time ; loose
S のではなくて                => instead of S:ing ; trailing
S というより                  => rather than S:ing ; trailing
S 以外に                      => other than S:ing ; trailing

# Before a comma, で after a noun reads as the copula.
S おかげで、                  => because S:s ; trailing
S せいで、                    => because S:s ; trailing
S とのことで、                => S:s , so ; loose nouns-too
S という理由で、              => on the grounds that S:s ; trailing nouns-too
V:plain つもりで、            => intending to V:vp ; trailing
@ case
Nのおかげで、                 => thanks to N ; front
Nのせいで、                   => because of N ; front
Nの件で、                     => about N
Nのことで、                   => about N
Nの関係で、                   => because of N ; front
Nの都合で、                   => because of N ; front
Nの影響で、                   => because of N ; front
@ link loose
S だけでなくて => S:s , and

# A guessed reason
@ operator stative
S せいかもしれない => it might be because S:s
S からかもしれない => it might be because S:s
S ためかもしれない => it might be because S:s
@ link trailing
V:plain ため => to V:vp ; medial if:volitional
@ case
N:weather+illnessのために => because of N
N:weather+illnessのため => because of N

# After a past, these would otherwise be read as ending in the copula.
@
V:ta おかげで、 => because V:past ; link trailing
V:ta ものだから => V:past , so ; link loose medial
V:ta ものだから => - ; feature final tense=past
V:ta もの => - ; feature final tense=past
