# Words that would otherwise be read piece by piece. Model-written.

V:plain ことがない => X have nothing to V:vp ; operator stative with:する+やる+言う+話す+書く unless:object
V:plain ことは何もない => X have nothing to V:vp ; operator stative unless:object
V:plain ことが何もない => X have nothing to V:vp ; operator stative unless:object
V:plain ことがたくさんある => X have a lot to V:vp ; operator stative unless:object
V:plain ことがいっぱいある => X have a lot to V:vp ; operator stative unless:object

Xが Yを 目通しする => X look Y over ; verb honorific
お褒め => praise ; noun mass
お褒めの言葉 => your kind words ; noun plural

@ adv
お手すきの際に => when you have a moment
お手すきの際 => when you have a moment
お手すきの時に => when you have a moment
お手すきのときに => when you have a moment
お手隙の際に => when you have a moment

@ noun person
犬好き => dog lover
猫好き => cat lover
動物好き => animal lover
本好き => book lover
映画好き => movie lover
音楽好き => music lover
