# Set ways of bringing up a subject.
@ act INFORM
Nの件だ => it's about N:the ; closing
Nの件だが => it's about N:the ; final
Nの件なのだが => it's about N:the ; final
Nのことなのだが => it's about N:the ; final
Nのことなのだけど => it's about N:the ; final
N:activity+sportは初めてだ => I'm new to N ; closing
