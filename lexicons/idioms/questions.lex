# Set ways of asking about a thing.
@ act QUESTIONREF asks
Nってどういう意味だか => what does N:bare mean
Nってどういう意味 => what does N:bare mean ; final if:question
Nはどういう意味だか => what does N:bare mean
Nはどういう意味 => what does N:bare mean ; final if:question
Nとはどういう意味だか => what does N:bare mean
Nというのはどういう意味だか => what does N:bare mean
Nってどういうことだか => what do you mean by N:bare
Nってどういうこと => what do you mean by N:bare ; final if:question
Nとはどういうことだか => what do you mean by N:bare
Nというのはどういうことだか => what do you mean by N:bare
Nというと => what do you mean by N:bare ; final if:question
Nといいますと => what do you mean by N:bare ; final
Nって何だか => what is N:a
Nって何 => what is N:a ; final if:question
Nはどんな感じだか => what is N like
Nはどんな感じ => what is N like ; final if:question
Nってどんな感じだか => what is N like
Nってどんな感じ => what is N like ; final if:question
Nはどんな感じだったか => what was N like
Nはどのような感じだか => what is N like
Nはどんな具合だか => how is N going
Nはどんな状況だか => how is N going
Nはどうなっているか => what's happening with N
Nの調子はどうだか => how is N doing
Nの調子はどう => how is N doing ; final
Nの調子はいかがだか => how is N doing
Nはどうするか => what should we do about N
Nはどうしようか => what should we do about N
Nはどうしよう => what should we do about N ; final
Nはいかがなさるか => what would you like to do about N
Nはいかがしようか => what would you like to do about N
Nはまだだか => is N ready yet ; QUESTIONIF

@ act QUESTIONIF asks
Nのことだか => do you mean N
Nのこと => do you mean N ; final if:question
Nという意味だか => do you mean N
Nということだか => do you mean N
S という意味だか => do you mean S:s
S っていう意味 => do you mean S:s ; final if:question
Nはご存じだか => do you know N
Nはお持ちだか => do you have N:a
N:placeは初めてだか => is this your first time in N
N:activity+sportは初めてだか => are you new to N

# Casual speech leaves out the particle and the copula.
@ act QUESTIONREF asks final if:question
Nどこ => where is N:the
Nってどこ => where is N:the
Nっていつ => when is N:the
Nって誰 => who is N:the
Nいくら => how much is N:the
Nっていくら => how much is N:the
N:bodyはどう => how is N
@ act QUESTIONREF asks
N:bodyはどうだか => how is N
N:bodyはいかがだか => how is N
Nは何がいいか => what would you like for N:the
Nは何になさるか => what would you like for N:the
Nはいつがいいか => when would be good for N:the
Nはどこがいいか => where would be good for N:the
