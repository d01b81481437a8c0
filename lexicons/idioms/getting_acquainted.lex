# The questions and comments with which people get to know each other.
@ act QUESTIONREF asks
N:moneyはどのくらいかかるか => how much is N:the
N:moneyはどれくらいかかるか => how much is N:the
N:moneyはいくらかかるか => how much is N:the
Nの由来は何だか => where does N:the come from
Nのどこが好きだか => what do you like about N
Nのどんなところが好きだか => what do you like about N
Nのどこがいいか => what do you like about N
Nは何で有名だか => what is N famous for
Nは何が有名だか => what is N famous for
Nはどんな味だか => what does N taste like
Nってどんな味だか => what does N taste like
Nはどんな話だか => what is N about
Nってどんな話だか => what is N about
Nはどんなところだか => what is N like
N:personはどんな人だか => what is N like
@ act QUESTIONIF asks
@ QUESTIONREF if:question
どこ住み => "Where do you live?"
どんなところが好きですか => "What do you like about it?"
どんなところが好き => "What do you like about it?"
どこが好きですか => "What do you like about it?"
どんな味ですか => "What does it taste like?"
どんな味 => "What does it taste like?"
どんな話ですか => "What is it about?"
どんな話 => "What is it about?"
どんな所ですか => "What is it like there?"
どんなところですか => "What is it like there?"
どんな人ですか => "What are they like?"
どんな人 => "What are they like?"
何の勉強をしているんですか => "What are you studying?"
何の勉強をしていますか => "What are you studying?"
何が有名ですか => "What is it famous for?"
何で有名ですか => "What is it famous for?"
何で有名なんですか => "What is it famous for?"
@ RESPONSE
あるあるです => "That happens a lot."
わかる気がします => "I think I know what you mean."
わかる気がする => "I think I know what you mean."
そういうものなんですね => "So that's how it is."
そういうものですか => "So that's how it is."
よく聞きますね => "I hear that a lot."
色々です => "All kinds."
いろいろです => "All kinds."
特に決まっていません => "Nothing in particular."
特に決まってない => "Nothing in particular."
気にはなっています => "I've been curious about it."
気にはなってる => "I've been curious about it."
詳しいですね => "You know a lot about it."
お詳しいですね => "You know a lot about it."
物知りですね => "You know so much."
仲良しですね => "You get along so well."
仲がいいですね => "You get along so well."
偉いですね => "Good for you."
えらいですね => "Good for you."
それは心配ですね => "That's worrying."
それは嬉しいですね => "That must make you happy."
私は逆です => "I'm the opposite."
楽しそうでいいですね => "That sounds like fun."
@ adv
強いて言えば => if I had to choose ; front
強いて言うなら => if I had to choose ; front
しいて言えば => if I had to choose ; front
その日の気分で => depending on my mood
前から => for a while ; perfect with:興味+気になる+知る+思う+好き+欲しい+ある
@ det inner
子どもの頃の => childhood
子供の頃の => childhood
小さい頃の => childhood
学生時代の => school
若い頃の => early
@ noun
ストレス解消法 => way to relieve stress ; abstract
健康法 => way to stay healthy ; abstract
勉強法 => way to study ; abstract
節約術 => way to save money ; abstract
犬種 => breed ; abstract
大変なこと => difficulty ; abstract many with:ある
座右の銘 => motto ; information
@ adj stative
Xは 多趣味だ => X have a lot of hobbies
@ verb
Xが Y:{ジャンル+年齢+性別+経験+国籍+種類}を 問う => X care about Y:bare ; stative if:neg
@ operator stative
@ modifier
V:plain 程度だ => only V ; final
@ QUESTIONREF
血液型は何型ですか => "What's your blood type?"
何型ですか => "What's your blood type?"
