# People who grow more or fewer, and what a thing is made into.
@ stative
X!:personが 増えている => there be more and more X:pl
X!:personが 減っている => there be fewer and fewer X:pl
@
Xが Y!:abstract+event+place+institutionに する => X make it Y:a ; if:wanted unless:object
