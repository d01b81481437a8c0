# Two things said side by side, and a word said twice.
@ link
S:stem たり => S:same and ; sequence=+
@ feature
S:stem たりする => -
@ verb
Xが 行ったり来たりする => X go back and forth ; dynamic
Xが 出たり入ったりする => X go in and out ; dynamic
Xが 上がったり下がったりする => X go up and down ; dynamic
Xが 増えたり減ったりする => X go up and down ; dynamic
X:thingが 降ったりやんだりする => it rain on and off ; dynamic
@ adv
食べたいだけ => as much as you want
飲みたいだけ => as much as you want
