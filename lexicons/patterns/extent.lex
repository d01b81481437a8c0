# How far something goes, and comparisons.
@ link trailing
S ほど                        => so much that S:now ; medial
S くらい                      => so much that S:now ; medial
V:ta ほど                     => as V:past ; equates=+ medial with:思う
V:te いたほど                 => as V:past ; equates=+ medial
V:ta よりも                   => than V:past ; compares=+
V:ta 以上に                   => than V:past ; compares=+
V:plain よりは                => than V:ing ; compares=+
V:plain くらいなら            => rather than V:ing
V:te まで                     => if it means V:ing ; medial
V:te でも                     => even if it means V:ing
@ link
V:plain 限りでは              => as far as V:s
V:ta 限りでは                 => from what V:past
@ operator stative
S ほどではない                => it be not so bad that S:now
S ほどのことではない          => it be not so serious that S:s
Nほどではない                 => X be not as much as N
V:plain に越したことはない    => it be best to V:vp
V:plain に限る                => it be best to V:vp
V:plain のが一番だ            => it be best to V:vp
V:plain のがいい              => it be best to V:vp
V:plain ほうがましだ          => X would rather V:vp ; private
V:ta ほうがましだ             => X would rather V:vp ; private
Nにすぎない                   => X be only N:a
S にすぎない                  => only S ; modifier
V:plain 一方だ                => X keep V:ing ; activity
V:plain ばかりだ              => X just keep V:ing ; activity
V:plain だけでいい            => X only need to V:vp ; told:hearer asked:speaker
V:plain だけで大丈夫だ        => X only need to V:vp ; told:hearer asked:speaker
V:plain 価値がある            => it be worth V:ing
V:plain 価値はある            => it be worth V:ing
V:stem がいがある             => it be worth V:ing
V:ta 甲斐があった             => it be worth V:ing ; tense=past
@ modifier
S:te たまらない               => terribly S
S:te 仕方がない               => really S
S:te 仕方ない                 => really S
S:te しょうがない             => really S
S:te ならない                 => really S
N:quantity+duration+counter+number近く => nearly N
N:quantity+duration+counter+number弱 => just under N
N:quantity+duration+counter+number強 => just over N
N:quantity+duration+counter+number余り => just over N
N:quantity+duration+counter+numberちょっと => a little over N ; final
N:quantity+duration+counter+number足らず => less than N
Nそのもの                     => N itself
N全体                         => N as a whole
N等                           => N and so on
Nなんかも                     => N and so on ; also=+
@ case
N:counter+number+quantity+durationあたり => per N:bare ; each=+
Nと同じくらい                 => as N ; equates=+
N以上に                       => than N ; compares=+
@ link trailing
V:plain ほど => as V:now ; equates=+ medial with:思う+言う+考える
@ operator stative
V:te いるだけでいい => X only need to V:vp ; told:hearer asked:speaker
