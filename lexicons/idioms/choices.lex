# Set ways of saying what one wants or will accept.
@ act
N:food+drink+concreteお願い => N , please ; REQUEST final
N:timeでお願いする => N , please ; REQUEST closing
N:food+drinkがいいな => I'd like N:bare ; INFORM final
@ link
Nでもよければ => if N is okay
Nでいいなら => if N is okay
