# The commonest verbs, whose frames shape the whole clause.
@ verb
Xが Yを する           => X do Y
Xが Y:sportを する     => X play Y
Xが Y:eventを する     => X have Y
Xが Yに する => X go with Y | X choose Y ; private
Xが Y:food+drinkに する => X have Y ; private momentaneous
Xが Yを Zに する       => X make Y Z:any
Xが Yを Z:adj する     => X make Y Z:adj
X:thingが Yに なる => X become Y:a | X be Y:a ; momentaneous
X:thingが Y:money+quantity+time+name+placeに なる => X be Y ; activity
X:thingが Y:adj なる => X get Y:adj | X become Y:adj ; momentaneous
X:thingが Yと なる     => X be Y:a ; activity
X:thingが Yに なっている => X be Y ; stative
X:thingが Yと なっている => X be Y ; stative
Xが ある               => there be X ; stative existence=+
Yは Xが ある           => Y have X ; stative existence=+
Xが Y:placeに ある     => X be at Y ; stative if:topical
Xが Y:areaに ある      => X be in Y ; stative if:topical
Xが Y:surfaceに ある   => X be on Y ; stative if:topical
Xが いる               => there be X ; stative existence=+ unless:topical
Xが いる               => X be here ; stative if:topical
Yは Xが いる           => Y have X ; stative existence=+
Xが Y:placeに いる     => X be at Y ; stative if:topical
Xが Y:areaに いる      => X be in Y ; stative if:topical
Xが Y:surfaceに いる   => X be on Y ; stative if:topical
Xが Y:nameに いる      => X be in Y ; stative if:topical weight:-1
Yは X:concrete+moneyが いる => Y need X ; stative
Xは Yが できる => X can do Y ; stative
X:thingが できている   => X be ready ; stative
Xは Y:languageが できる => X can speak Y ; stative
Xが Yを Zに 言う => X say Y (to Z) | X tell Z Y
Xが Y:sと Zに 言う     => X say Y:s | X tell Z Y:s
Xが Y!:nameと 言う => X be Y ; stative subject:speaker if:polite unless:past+question
Xが Y:nameと 言う      => X be Y ; stative subject:speaker
Xが Y:sと 思う         => X think Y:s ; stative private
Xが Yを 思う           => X think (of Y) ; stative private
Xは Yが わかる => X understand (Y) | X know (Y) ; stative private terse
Xは Y:whが わかる      => X know Y:wh ; stative private
Xは Yが わからない => X not know (Y) | X not understand (Y) ; stative private terse
Xは Y:languageが わからない => X not understand Y ; stative private
Xは Y:whが わからない  => X not know Y:wh ; stative private
Xが Yを Zに くれる     => X give Z Y ; momentaneous object:speaker subject:other
Xが Yを Zに くださる   => X give Z Y ; momentaneous object:speaker honorific
Xが Yを Zに あげる     => X give Z Y | X give Y (to Z) ; momentaneous subject:speaker
Xが Yを Z:agentに もらう => X get Y (from Z) ; momentaneous private
Xが Yを Zに お願いする => X ask (Z) for Y ; subject:speaker
@ verb
X:thingが Y!:adj なっている => X be Y:adj ; stative
X:thingが Y!:adj なっている => X get Y:adj ; dynamic aspt=continuing with:年々+だんだん+どんどん+日に日に+ますます+徐々に+最近
