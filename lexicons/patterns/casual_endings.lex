# Endings of casual speech and chat.
@ feature
Fよな                         => - ; seeks=agreement
Fわね                         => - ; seeks=agreement
Fわよ                         => - ; spoken=+
Fのよ                         => - ; closing
Fってば                       => - ; closing
Fっての                       => - ; final
S わけ                        => - ; final explains=+
S わけで                      => - ; final explains=+
S のさ                        => - ; final explains=+
S という                      => - ; final
S っていうか                  => - ; final nouns-too
S とか                        => - ; final
S という感じだ                => - ; nouns-too
S 感じだ                      => -
Nって感じだ                   => X feel like N ; operator stative
Nという感じだ                 => X be like N ; operator stative
Nみたいな感じだ               => X be something like N ; operator stative
S:stem たりして               => MAYBE ; operator stative final
S だろうが                    => - ; seeks=confirmation final
S じゃんか                    => - ; seeks=agreement nouns-too
S じゃないの                  => - ; seeks=confirmation final
@ act
S のじゃない                  => I think S:s ; INFORM final unless:question unless:polite
S のじゃないの                => - ; QUESTIONCONF asks final
S のでは                      => I think S:s ; INFORM final
S のじゃないかと              => I think S:s ; INFORM final
S のじゃないかしら            => I think S:s ; INFORM closing
S かと                        => I think S:s ; INFORM final nouns-too
S かなと                      => I think S:s ; INFORM final nouns-too
S かなって                    => I think S:s ; INFORM final nouns-too
S と思って                    => I thought S:s ; backshift=+ INFORM final
S かと思って                  => I thought S:s ; backshift=+ INFORM final nouns-too
S かなと思って                => I was wondering S:wh ; INFORM final nouns-too wonders=+
S かね                        => I wonder S:wh ; INFORM wonders=+ closing nouns-too
S のだい                      => - ; QUESTIONIF asks closing
S のだっけ                    => - ; QUESTIONIF asks closing
S っけか                      => - ; QUESTIONIF asks closing

# Kansai speech
@ feature
S ねん                        => - ; explains=+
V:stem はる                   => - ; honorific
V:te はる                     => - ; honorific aspt=continuing
V:stem とる                   => - ; aspt=continuing
V:te もええ                   => PERMISSION ; operator stative told:hearer asked:speaker
V:te や                       => - ; act REQUEST final subject:hearer object:speaker
S さかい                      => S:s , so ; link loose medial

# Endings that only soften
S かね => - ; act QUESTIONIF asks closing nouns-too if:polite
S のだったか => - ; act QUESTIONIF asks closing
S のだったっけ => - ; act QUESTIONIF asks closing

# An excuse that is left hanging
@ feature final
V:te しまって => - ; hanging=+ unmeant=+ subject:speaker
V:te しまって => - ; act REQUEST subject:hearer with:やる+食べる+飲む+使う+捨てる+片付ける+始める+決める+送る+進める+消す+終わらせる unless:polite
V:te しまって => - ; act REQUEST subject:hearer with:やる+食べる+飲む+使う+捨てる+片付ける+始める+決める+送る+進める+入る+消す+終わらせる unless:polite

# って insists on what the speaker has already said.
@ feature closing
S って => - ; spoken=+ with:いい+大丈夫+平気+だめ+駄目+ダメ+無理+違う+本当+分かる+わかる+やばい+危ない+余裕+冗談+嘘+うそ unless:past
S:nai って => - ; neg=+ spoken=+ with:ある+分かる+わかる+知る+怒る+心配する+気にする+ばれる+バレる+問題 unless:past
@ operator stative closing
V:ta ほうがいいって => ADVICE ; subject:hearer
V:nai ほうがいいって => ADVICE ; subject:hearer neg=+
@ modifier
S だけだって => just S ; closing
@ act
S かよ => - ; INFORM closing nouns-too
S ってほんと => is it true that S:s ; QUESTIONIF asks nouns-too final
S ってまじ => is it true that S:s ; QUESTIONIF asks nouns-too final
S ってマジ => is it true that S:s ; QUESTIONIF asks nouns-too final
V:stem ないとかな => do I have to V:vp ; QUESTIONIF asks subject:speaker closing
V:plain なよ => - ; REQUEST closing subject:hearer forbids=+
@ adv
なんか => - ; with:verb
なんか => - ; if:neg

# んだよね tells what the hearer cannot know, and asks for no confirmation.
@ feature closing
S のだよね => - ; explains=+ spoken=+ unless:question unless:polite
S のだよな => - ; explains=+ spoken=+ unless:question
V:plain べ => let's V:vp ; act REQUEST subject:we if:volitional
@ act closing
V:stem ろってば => - ; REQUEST subject:hearer
V:te くれたっていいじゃん => you could at least V:vp ; INFORM subject:hearer object:speaker
V:te くれてもいいじゃん => you could at least V:vp ; INFORM subject:hearer object:speaker
V:te みたら => why don't you try V:ing ; QUESTIONREF asks subject:hearer if:question final
V:te みれば => why don't you try V:ing ; QUESTIONREF asks subject:hearer final
V:stem なければだめか => do I have to V:vp ; QUESTIONIF asks subject:speaker
V:stem なければだめ => do I have to V:vp ; QUESTIONIF asks subject:speaker if:question
V:plain のやめておこうかな => maybe I won't V:vp ; INFORM subject:speaker
N:food+drinkで => I will have N ; INFORM final unless:question
N:concrete知らないか => have you seen N ; QUESTIONIF asks unless:polite
Nでよくないか => isn't N good enough ; QUESTIONIF asks

# Older and gendered endings
@ act
V:vol じゃないか => let's V:vp ; REQUEST subject:we closing
S のかしら => I wonder S:wh ; INFORM wonders=+ closing
V:ta らどうだい => why don't you V:vp ; QUESTIONREF asks subject:hearer
@ feature
S のね => - ; explains=+ seeks=agreement closing
@ case
N:personったら => N ; topic
@ act closing
V:plain とするかな => I guess I'll V:vp ; INFORM subject:speaker
V:plain とするか => let's V:vp ; REQUEST subject:we unless:question

# A time that is settled on
@ act REQUEST final subject:we
N:clockからで => let's start at N ; unless:question
N:clock+dayで => let's make it N ; unless:question
