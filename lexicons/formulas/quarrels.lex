# What people say when they argue, make up or gossip.
そんなことだろうと思った => "I figured as much."
私のことはほっといて => "Leave me alone."
私のことは放っておいて => "Leave me alone."
あなたには関係ない => "It's none of your business."
あなたには関係ないでしょ => "It's none of your business."
お前には関係ない => "It's none of your business."
君には関係ない => "It's none of your business."
そんなつもりで言ったんじゃない => "That's not what I meant."
どっちもどっちだ => "They're both to blame."
人のこと言えないでしょ => "You're one to talk."
忘れ物ない => "Do you have everything?" ; if:question
忘れ物はない => "Do you have everything?" ; if:question
忘れ物はありませんか => "Do you have everything?"
やることが多すぎる => "I have too much to do."
