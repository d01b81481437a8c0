# Patterns of everyday talk about tastes, habits and places.
@ operator stative
N派だ => X prefer N:pl ; private
N好きだ => X love N:pl ; private
N嫌いだ => X hate N:pl ; private
N禁止だ => X allow N:pl ; neg=+
N:place暮らしだ => X live in N ; private
N:food味だ => X taste like N:bare
V:plain タイプだ => X be the type to V:vp ; private
V:plain 派だ => X prefer to V:vp ; private
V:plain 癖がある => X have a habit of V:ing ; private
V:stem たい気持ちはある => X would like to V:vp ; private
V:stem たい気持ちがある => X would like to V:vp ; private
@ case
Nのついでに => along with N
N:place沿いを => along N
N:person目線で => from the viewpoint of N
N:day+relativeのうちに => by the end of N
N:clock+periodのうちに => during N
N以降で => after N
N以降は => after N
N:place+eventの帰りに => on the way home from N
N:place+eventの途中で => in the middle of N
Nがきっかけで => because of N
N:personの頃から => since being N:a ; since=+
N:personの時から => since being N:a ; since=+
@ adv
途中で => partway through
途中まで => partway
途中から => partway through
帰りに => on the way home
行きに => on the way there
その日のうちに => the same day
当日中に => the same day
独学で => on my own ; by:speaker
独学で => through self-study
最短で => at the earliest
お詫びに => to make up for it
何人かで => in a group
普段通りに => as usual
普段通り => as usual
いつも通りに => as usual
レシピ通りに => according to the recipe
無理のない範囲で => at a comfortable pace
できる範囲で => as far as possible
不思議なことに => strangely ; front
何がきっかけで => why ; wh
どういうきっかけで => how ; wh
子どもの頃から => since childhood ; perfect
子供の頃から => since childhood ; perfect
小さい頃から => since childhood ; perfect
思い切って => finally ; mid with:買う
それはそれで => in its own way
今まで行った中で => so far
@ det inner
ちゃんとした => proper
きちんとした => proper
しっかりした => solid
冷蔵の => refrigerated
冷凍の => frozen
手作りの => homemade
行きつけの => regular
昔ながらの => traditional
流行りの => trendy
話題の => popular
朝一の => first
初回の => first
期間限定の => limited-time
身に覚えのない => unfamiliar
一番前の => front
一番後ろの => last
禁煙の => non-smoking
憧れの => dream
