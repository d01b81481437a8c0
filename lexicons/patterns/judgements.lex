# What is proper, what is worth it, and what a thing suggests.
@ operator stative
V:te も始まらない => there be no point in V:ing
S だけのことはある => it be no wonder S:s
V:stem たげだ => X seem to want to V:vp
A:stem げだ => X look A:adj
@ link
V:ta うえで => after V:ing ; trailing
V:plain うえで => in V:ing ; trailing
S うえに => S:s , and on top of that ; loose medial
V:te ばかりいないで => instead of just V:ing
V:te いないで => instead of V:ing ; medial
V:plain やら => V:same and ; medial sequence=+
@ case
N:personのことだから => knowing N ; front
Nからして => judging from N ; front medial
N:relative+dayに限って => N of all days
N:personに限って => N of all people ; topic
N:counter+number入りで => for a pack of N
@ adnominal
N:counter+number入りの => of N ; medial
N:money分の => worth N
@ feature
Pまで => - ; even=+ medial
@ adv
思うように => as planned
思い通りに => as planned
一人ずつ => one at a time
1人ずつ => one at a time
1つずつ => one at a time
一歩ずつ => one step at a time
来週の今日 => a week from today ; future
@ verb
X:thingが 思い通りに いく => X go as planned ; stative
Xが Y:{字+文字+名前+数字}を 大きく 書く => X write (Y) large ; achievement
@ act REQUEST
N少なめでお願いする => less N:bare , please
N多めでお願いする => extra N:bare , please
Nは少なめでお願いする => less N:bare , please
Nは多めでお願いする => extra N:bare , please
N少なめで => less N:bare , please ; final
N多めで => extra N:bare , please ; final
@
少なめでお願いします => "A small portion, please."
多めでお願いします => "A large portion, please."
やるだけのことはやった => "I did all I could."
時間がたつのは早いものですね => "Time flies."
ご飯できたよ => "Food's ready."
元気そうでよかった => "I'm glad you look well."
@ adv
初めてにしては => for a first try
@ modifier
Nだけでも => just N ; medial
