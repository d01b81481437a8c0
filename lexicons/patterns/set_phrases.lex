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
ほんまに                      => really ; degree
