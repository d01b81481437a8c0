# Set ways of bringing up a subject.
@ case
Nの件で => about N
Nの件について => about N
Nのことで => about N
@ link loose
Nの件だが => about N:the ; medial
Nの件だけど => about N:the ; medial
Nの件なのだが => about N:the ; medial
Nの件なのだけど => about N:the ; medial
Nのことだが => about N:the ; medial
Nのことなのだが => about N:the ; medial
Nのことなのだけど => about N:the ; medial
Nについてだが => about N ; medial
Nについてなのだが => about N ; medial
Nに関してだが => about N ; medial
@ act INFORM
Nの件だ => it's about N:the ; closing
Nの件だが => it's about N:the ; final
Nの件なのだが => it's about N:the ; final
Nのことなのだが => it's about N:the ; final
Nのことなのだけど => it's about N:the ; final
