# こう, そう and 感じ, which point to a manner.
@ noun pronoun preposition
こんな感じ => like this
このような感じ => like this
こういう感じ => like this
そんな感じ => like that
そのような感じ => like that
そういう感じ => like that
あんな感じ => like that
同じような感じ => about the same

@ verb
Xが こうする => X do this
X:thingが そうなっている => X be like that ; stative
X:thingが こうなっている => X be like this ; stative
