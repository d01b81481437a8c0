# When one event stands to another.
@ link
V:ta とたん                   => as soon as V:past
V:ta とたんに                 => as soon as V:past
V:ta 瞬間                     => the moment V:past ; medial
V:ta 瞬間に                   => the moment V:past
V:plain と同時に              => as soon as V:now ; sequence=+
V:plain とすぐ                => as soon as V:now ; sequence=+
V:plain とすぐに              => as soon as V:now ; sequence=+
V:ta らすぐ                   => as soon as V:now ; sequence=+
V:ta らすぐに                 => as soon as V:now ; sequence=+
V:te すぐ                     => right after V:now ; sequence=+
V:te すぐに                   => right after V:now ; sequence=+
V:ta 直後に                   => right after V:now ; sequence=+
V:plain 直前に                => just before V:now ; sequence=+
V:plain や否や                => as soon as V:now ; sequence=+
V:te 以来                     => ever since V:past ; since=+
V:te からは                   => ever since V:past ; since=+
V:te からずっと               => ever since V:past ; since=+
V:te 初めて                   => only after V:now ; trailing sequence=+
V:ta 上で                     => after V:ing ; trailing
V:ta のち                     => after V:now ; sequence=+
V:ta きり                     => V:past , and since then
V:stem ないうちに             => before V:now ; trailing sequence=+
S うちは                      => as long as S:now
V:te いる最中に               => right in the middle of V:ing ; trailing
V:plain 途中で                => while V:ing ; trailing
V:plain 途中に                => while V:ing ; trailing
S ころ、                      => when S:now ; sequence=+
S ころには                    => by the time S:now
S 時点で                      => at the time S:now
S ときから                    => since S:s ; since=+
S ときまで                    => until S:now ; trailing
S ときまでに                  => by the time S:now
S までの間                    => until S:now
S たび                        => every time S:now ; medial
V:plain につれて              => as V:now ; sequence=+
V:plain につれ                => as V:now ; sequence=+
V:plain にしたがって          => as V:now ; sequence=+
V:plain に伴って              => as V:now ; sequence=+
V:plain に伴い                => as V:now ; sequence=+
V:plain に先立って            => before V:ing
V:vol としたら                => when I tried to V:vp ; subject:speaker
@ case
N:durationぶりに              => for the first time in N
N:durationおきに              => every N:bare
N:timeまでには                => by N
N:timeをもって                => as of N
N:time時点で                  => as of N
N:time現在                    => as of N
N:time付けで                  => as of N
N:time以前に                  => before N
N:time過ぎに                  => a little after N
N:clock前に                   => before N
N:time早々                    => at the very start of N
N:timeいっぱい                => until the end of N
N:timeいっぱいで              => at the end of N
N:time明けに                  => right after N
N:event+activity後に          => after N
N:event+activity後            => after N ; medial
N:event+activity前に          => before N
N:event+activity直前に        => just before N
N:event+activity直後に        => right after N
Nの最中に                     => in the middle of N
Nの途中で                     => in the middle of N
@ adnominal
N:durationぶりの              => for the first time in N
N:event+activity後の          => after N
N:event+activity前の          => before N
N:duration前の                => from N ago
@ link
V:ta ところ、                 => when V:past
@ act QUESTIONREF asks
V:te どのくらいだか => how long has it been since V:past
V:te からどのくらいだか => how long has it been since V:past
V:te どのくらいになるか => how long has it been since V:past
V:te どれくらいになるか => how long has it been since V:past
V:te からどのくらいになるか => how long has it been since V:past
V:te からどれくらいになるか => how long has it been since V:past
V:te 何年になるか => how many years has it been since V:past
@ link trailing medial
V:plain 途中 => while V:ing
@ case
N:timeにならないと => until N
N:timeにならなければ => until N
