# Hedges, prefaces and soft requests of polite business speech.
@ operator stative
V:stem れればと存じます => X be hoping to V:vp
V:stem られればと存じます => X be hoping to V:vp
V:stem れればと考えている => X be hoping to V:vp
@ act INFORM closing
V:plain のはどうかと思う => I don't think it's right to V:vp
V:nai のはどうかと思う => I don't think it's right not to V:vp
V:te もらえるかと思う => I think you will V:vp ; subject:hearer
V:hon いただけるかと思う => I think you will V:vp ; subject:hearer
V:te もらえるかと存じます => I think you will V:vp ; subject:hearer
V:hon いただけるかと存じます => I think you will V:vp ; subject:hearer
Nが欲しいところだ => it could use N:bare
S とご好評をいただいている => customers tell us S:s
S と好評をいただいている => customers tell us S:s
S と好評だ => people like that S:s
S とのお声をいただいている => customers tell us S:s
S というお声をいただいている => customers tell us S:s
S というお声を多くいただいている => many customers tell us S:s
@ act QUESTIONIF asks nouns-too
S ということでよかったか => so S:s , is that right
S ということで合っているか => so S:s , is that right
@ conj
それがですね => well actually
通常ですと => normally
通常であれば => normally
通常でしたら => normally
普通なら => normally
いつもなら => normally
@
念のための確認ですが => "just to confirm" ; PHATIC
念のため確認ですが => "just to confirm" ; PHATIC
無理にとは言いませんが => "I won't insist, but" ; PHATIC
無理にとは申しませんが => "I won't insist, but" ; PHATIC
無理にとは言わないけど => "I won't insist, but" ; PHATIC
そんな気もする => "I kind of think so too." ; INFORM
そんな気もしてきた => "I'm starting to think so too." ; INFORM
そんな気がしてきた => "I'm starting to think so." ; INFORM
@ PHATIC
お聞きかと思いますが => "You may have heard this already, but"
お聞きになっているかと思いますが => "You may have heard this already, but"
お聞き及びかと思いますが => "You may have heard this already, but"
もう聞いているかもしれませんが => "You may have heard this already, but"
聞いていると思うけど => "You may have heard this already, but"
僭越ながら => "I don't mean to overstep, but"
僭越ですが => "I don't mean to overstep, but"
せっかくのお話ですが => "It's a kind offer, but"
せっかくのお誘いですが => "It's a kind offer, but"
せっかくのお申し出ですが => "It's a kind offer, but"
ありがたいお話ですが => "It's a kind offer, but"
ありがたいお話なのですが => "It's a kind offer, but"
ちょっと話がそれますが => "This is a little off topic, but"
少し話がそれますが => "This is a little off topic, but"
話がそれますが => "This is a little off topic, but"
話はそれますが => "This is a little off topic, but"
余談ですが => "This is a little off topic, but"
余談になりますが => "This is a little off topic, but"
繰り返しになりますが => "I hate to repeat myself, but"
くどいようですが => "I hate to repeat myself, but"
しつこいようですが => "I hate to repeat myself, but"
余計なお世話かもしれませんが => "It may be none of my business, but"
余計なことかもしれませんが => "It may be none of my business, but"
間違っているかもしれませんが => "I may be wrong, but"
私の勘違いかもしれませんが => "I may be wrong, but"
私の思い違いかもしれませんが => "I may be wrong, but"
勘違いだったらすみませんが => "I may be wrong, but"
基本的な質問で恐縮ですが => "This may be a basic question, but"
初歩的な質問ですが => "This may be a basic question, but"
個人的な意見ですが => "This is just my opinion, but"
私見ですが => "This is just my opinion, but"
あくまで私見ですが => "This is just my opinion, but"
急かすようで申し訳ありませんが => "I'm sorry to rush you, but"
急かして申し訳ありませんが => "I'm sorry to rush you, but"
催促するようで恐縮ですが => "I'm sorry to rush you, but"
催促するようで申し訳ありませんが => "I'm sorry to rush you, but"
お話の途中ですが => "I'm sorry to interrupt, but"
お話し中すみませんが => "I'm sorry to interrupt, but"
お話し中失礼ですが => "I'm sorry to interrupt, but"
話の腰を折るようですが => "I'm sorry to interrupt, but"
おっしゃる通りだと思いますが => "You're right, but"
おっしゃる通りなのですが => "You're right, but"
ごもっともですが => "You're right, but"
@ adv front
ご存じかとは思いますが => as you may know
ご存知かとは思いますが => as you may know
ご存じだと思いますが => as you may know
ご存知だと思いますが => as you may know
ご存じとは思いますが => as you may know
ご承知かと思いますが => as you may know
ご承知のこととは思いますが => as you may know
ご存じかと存じますが => as you may know
お言葉を返すようですが => with all due respect
お言葉ですが => with all due respect
私どもといたしましては => for our part
弊社といたしましては => for our part
当社といたしましては => for our part
それに関連して => on a related note
これに関連して => on a related note
@ QUESTIONIF
私からも一点よろしいですか => "May I add one thing?"
私からも一つよろしいですか => "May I add one thing?"
私から一点よろしいですか => "May I say one thing?"
何か気になっていることはありますか => "Do you have any concerns?"
何か気になっていることはございますか => "Do you have any concerns?"
何か変わった点はありますか => "Has anything changed?"
何か変わった点はございますか => "Has anything changed?"
@ INFORM
私からは何とも申し上げられません => "I can't really say."
私からは何とも言えません => "I can't really say."
@ act QUESTIONIF asks subject:speaker
V:plain 形でもいいか => would it be okay if V:now
V:plain という形でもいいか => would it be okay if V:now
@ link subject:speaker
V:plain べきところ、 => I should really V:vp , but ; loose
V:plain べきところですが => I should really V:vp , but ; loose
V:plain べきところを => I should really V:vp , but ; loose medial
@ case
Nについて何かご存じのことがあれば => if you know anything about N
Nについて何かご存知のことがあれば => if you know anything about N
Nについて何かご存じでしたら => if you know anything about N
Nについて何かご存知でしたら => if you know anything about N
@ PHATIC
遅くなりましたが => "Sorry for the delay, but"
大変遅くなりましたが => "I'm very sorry for the delay, but"
@ adv front
私で分かることでしたら => if it is something I know
