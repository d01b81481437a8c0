# How often, how recently, and on what terms.
@ adv
週一で => once a week ; habit
週1で => once a week ; habit
週二で => twice a week ; habit
週2で => twice a week ; habit
週三で => three days a week ; habit
週3で => three days a week ; habit
週四で => four days a week ; habit
週4で => four days a week ; habit
週五で => five days a week ; habit
週5で => five days a week ; habit
月一で => once a month ; habit
月1で => once a month ; habit
毎食後に => after every meal
毎食後 => after every meal
ここ最近 => lately ; perfect
ここ数日 => for the past few days ; perfect
ここ数年 => for the past few years ; perfect
ここ数か月 => for the past few months ; perfect
ここ数ヶ月 => for the past few months ; perfect
この一年で => in the past year
この1年で => in the past year
多いときで => at most
多い時で => at most
法律上は => legally ; front
法律上 => legally
理論上は => in theory ; front
理論的には => in theory ; front
常識的に考えて => by any normal standard ; front
普通に考えて => if you think about it ; front
自分で言うのもなんですが => if I do say so myself ; conj
自分で言うのもなんだけど => if I do say so myself ; conj
人によっては => for some people ; front
@ case
Nを前提に => with N:bare in mind
N:quantity引きで => at N off
N:counter+numberセットで => in sets of N
@ link
V:plain 程度なら => if V:now ; conditional
V:vol と思っても => even when I try to V:vp ; subject:speaker
V:vol と思いつつ => although I keep meaning to V:vp ; subject:speaker
V:vol と思いながら => although I keep meaning to V:vp ; subject:speaker
V:ta と思ったら => just when I thought V:past
@ operator stative
S:te 仕方ありません => really S ; modifier
@
もう我慢の限界です => "I can't take it anymore."
我慢の限界です => "I can't take it anymore."
ものによります => "It depends."
物によります => "It depends."
