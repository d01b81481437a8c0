# Words that hold a pattern inside them.
@ det inner
同じような                    => similar
似たような                    => similar
@ adv
好きなだけ                    => as much as you like
必要なだけ                    => as much as necessary
子供のころ                    => as a child ; past
子供の頃                      => as a child ; past
子供の時                      => as a child ; past
子どもの頃                    => as a child ; past
小さい頃                      => as a child ; past
どんなに                      => how ; degree wh
こんな風に                    => like this
こんなふうに                  => like this
こういう風に                  => like this
こういうふうに                => like this
そんな風に                    => like that
そんなふうに                  => like that
そういう風に                  => like that
そういうふうに                => like that
どんな風に                    => how ; wh
どんなふうに                  => how ; wh
どういう風に                  => how ; wh
どういうふうに                => how ; wh
いつになったら                => when ; wh
お忙しい中                    => despite your busy schedule
お忙しいところ                => despite your busy schedule
@ det
あのような                    => that kind of
@
以上で大丈夫です              => "That's all."
以上で結構です                => "That's all."
心配することはない            => "There's no need to worry."
謝ることはない                => "There's no need to apologize."

# Pretending
@ operator dynamic
V:ta ふりをする               => X pretend to V:vp
V:plain ふりをする            => X pretend to V:vp
V:nai ふりをする              => X pretend not to V:vp
Nのふりをする                 => X pretend to be N
Nと一緒になる                 => X be together with N
Nの代わりになる               => X be a substitute for N ; stative
