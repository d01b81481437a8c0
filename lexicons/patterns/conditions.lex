# Conditions and concessions.
@ link
S ようなら                    => if S:now
S ようだったら                => if S:now
S ということなら              => if S:now ; nouns-too
S ということだったら          => if S:now ; nouns-too
S というなら                  => if S:now
S というのなら                => if S:now
S となると                    => if S:now
S となれば                    => if S:now
S となったら                  => if S:now
S とするなら                  => if S:now
S 場合には                    => if S:now
V:stem さえすれば             => as long as V:now
V:te さえいれば               => as long as V:now
V:plain ものなら              => if V:now ; medial
V:stem ないことには           => unless V:now
S:nai 限り                    => unless S:now
S:nai 限りは                  => unless S:now
S 以上                        => now that S:s ; medial with:verb
S 以上は                      => now that S:s
S からには                    => now that S:s
S:te は                       => if S:now ; medial
V:te からでないと             => until V:now ; trailing
V:te からでなければ           => until V:now ; trailing
S かどうかにかかわらず        => whether or not S:now
S かどうかに関係なく          => whether or not S:now
S といけないから              => in case S:now ; trailing
S といけないので              => in case S:now ; trailing
S 場合に備えて                => in case S:now ; trailing
S ときのために                => in case S:now ; trailing

A:stem たって                 => even if A:now ; medial
S としたって                  => even if S:now
S にしても                    => even if S:now ; medial
S にしろ                      => even if S:now
S 場合でも                    => even if S:now
S ときでも                    => even when S:now
V:ta 場合                     => if V:now
V:ta 場合に                   => if V:now
V:ta 場合には                 => if V:now
V:ta 場合でも                 => even if V:now
V:ta 場合に備えて             => in case V:now ; trailing
V:ta ときのために             => in case V:now ; trailing
V:ta ところで                 => even if V:now ; medial
V:vol とも                    => even if V:now
S といっても                  => even though S:s ; nouns-too
S とはいえ                    => even though S:s ; nouns-too
S からといって                => just because S:s ; trailing
S からって                    => just because S:s ; trailing medial
S ものの                      => although S:s ; loose
S にもかかわらず              => even though S:s ; nouns-too
S くせに                      => even though S:s ; medial
S 割に                        => considering S:s ; trailing
S 割には                      => considering S:s ; trailing
S にしては                    => considering S:s ; trailing
S ながらも                    => although S:s
V:stem つつも                 => although V:s
S 一方で                      => S:s , but at the same time ; loose
S 一方                        => S:s , while ; loose medial
S 反面                        => S:s , but on the other hand ; loose
S のに対して                  => S:s , whereas ; loose
S のに対し                    => S:s , whereas ; loose
S どころか                    => far from S:ing
S かと思ったら                => although I thought S:s ; backshift=+ nouns-too loose
S かと思いきや                => although I thought S:s ; backshift=+ nouns-too loose
@ feature final
S くせに                      => -
@ link trailing
V:te みないと                 => until V:now ; medial
V:te みなければ               => until V:now ; medial
@ link
S ようなとき => when S:now
S ようなときに => when S:now
S ような場合 => if S:now ; conditional
S ような場合に => if S:now ; conditional
S と困るから => in case S:now ; trailing
S と困るので => in case S:now ; trailing
@ case
N:personのくせに => for N:a
Nのくせに => for N:a
@ link
V:ta だけでは => just by V:ing ; trailing
V:plain だけでは => just by V:ing ; trailing
@ feature final
S だろうに => - ; guess=+ regret=+
