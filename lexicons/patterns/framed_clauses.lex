# A noun that only frames the clause before it: English says the clause, with an adverb, a modal or a personal verb.
@ operator stative
S という点だ => it be that S:s ; nouns-too
S というところだ => it be that S:s ; nouns-too
S という状況だ => - ; feature
S 状況だ => - ; feature
S という状況にある => - ; feature
S という状況になっている => - ; feature
S 状況にある => - ; feature
S 状況になっている => - ; feature
S という状態だ => - ; feature
S 状態だ => - ; feature
V:plain という仕組みだ => - ; feature
V:plain という仕組みになっている => - ; feature
V:plain という仕組みになる => - ; feature
V:plain という仕組みとなっている => - ; feature
V:plain という仕組みとなる => - ; feature
V:plain という流れだ => - ; feature
V:plain という流れになっている => - ; feature
V:plain という流れになる => - ; feature
V:plain という流れとなっている => - ; feature
V:plain という流れとなる => - ; feature
V:plain というシステムだ => - ; feature
V:plain というシステムになっている => - ; feature
V:plain というシステムになる => - ; feature
V:plain というシステムとなっている => - ; feature
V:plain というシステムとなる => - ; feature
V:plain 仕組みだ => - ; feature
V:plain 仕組みになっている => - ; feature
V:plain 仕組みになる => - ; feature
V:plain 仕組みとなっている => - ; feature
V:plain 仕組みとなる => - ; feature
V:plain 流れだ => - ; feature
V:plain 流れになっている => - ; feature
V:plain 流れになる => - ; feature
V:plain 流れとなっている => - ; feature
V:plain 流れとなる => - ; feature
V:plain システムだ => - ; feature
V:plain システムになっている => - ; feature
V:plain システムになる => - ; feature
V:plain システムとなっている => - ; feature
V:plain システムとなる => - ; feature
V:plain という決まりだ => as a rule V ; modifier
V:plain という決まりになっている => as a rule V ; modifier
V:plain という決まりとなっている => as a rule V ; modifier
V:plain というルールだ => as a rule V ; modifier
V:plain というルールになっている => as a rule V ; modifier
V:plain というルールとなっている => as a rule V ; modifier
V:plain という規則だ => as a rule V ; modifier
V:plain という規則になっている => as a rule V ; modifier
V:plain という規則となっている => as a rule V ; modifier
V:plain 決まりだ => as a rule V ; modifier
V:plain 決まりになっている => as a rule V ; modifier
V:plain 決まりとなっている => as a rule V ; modifier
V:plain ルールだ => as a rule V ; modifier
V:plain ルールになっている => as a rule V ; modifier
V:plain ルールとなっている => as a rule V ; modifier
V:plain 規則だ => as a rule V ; modifier
V:plain 規則になっている => as a rule V ; modifier
V:plain 規則となっている => as a rule V ; modifier
S というのが現状だ => the reality is that S:s ; act INFORM closing
S というのが実情だ => the reality is that S:s ; act INFORM closing
S というのが実態だ => the reality is that S:s ; act INFORM closing
S のが現状だ => the reality is that S:s ; act INFORM closing
S のが実情だ => the reality is that S:s ; act INFORM closing
S のが実態だ => the reality is that S:s ; act INFORM closing
S というのが本音だ => honestly S ; modifier
S というのが正直なところだ => honestly S ; modifier
S というのが私の意見だ => I think S:s ; nouns-too
S というのが私の考えだ => I think S:s ; nouns-too
S というのが私の印象だ => I think S:s ; nouns-too
S というのが私の感想だ => I think S:s ; nouns-too
S というのが僕の意見だ => I think S:s ; nouns-too
S というのが僕の考えだ => I think S:s ; nouns-too
S というのが僕の印象だ => I think S:s ; nouns-too
S というのが僕の感想だ => I think S:s ; nouns-too
S というのが意見だ => I think S:s ; nouns-too
S というのが考えだ => I think S:s ; nouns-too
S というのが印象だ => I think S:s ; nouns-too
S というのが感想だ => I think S:s ; nouns-too
S というのが私たちの意見だ => we believe S:s ; nouns-too
S というのが私たちの考えだ => we believe S:s ; nouns-too
S というのが私たちの見解だ => we believe S:s ; nouns-too
S というのが我々の意見だ => we believe S:s ; nouns-too
S というのが我々の考えだ => we believe S:s ; nouns-too
S というのが我々の見解だ => we believe S:s ; nouns-too
S というのが弊社の意見だ => we believe S:s ; nouns-too
S というのが弊社の考えだ => we believe S:s ; nouns-too
S というのが弊社の見解だ => we believe S:s ; nouns-too
S というのが当社の意見だ => we believe S:s ; nouns-too
S というのが当社の考えだ => we believe S:s ; nouns-too
S というのが当社の見解だ => we believe S:s ; nouns-too
S という印象だ => I get the impression that S:s
S という印象を受ける => I get the impression that S:s
S 印象だ => I get the impression that S:s
V:plain 印象を受ける => I get the impression that S:s
V:ta 印象を受ける => I get the impression that V:past
S という印象を受けた => I get the impression that S:s ; tense=past
S 印象を受けた => I get the impression that S:s ; tense=past
S というイメージだ => I have the impression that S:s
S という声が多い => many people say S:s ; act INFORM nouns-too closing
S という意見が多い => many people say S:s ; act INFORM nouns-too closing
S という声がある => some people say S:s ; act INFORM nouns-too closing
S という声が出ている => some people say S:s ; act INFORM nouns-too closing
S という声が上がっている => some people say S:s ; act INFORM nouns-too closing
S という声もある => some people say S:s ; act INFORM nouns-too closing
S という声も出ている => some people say S:s ; act INFORM nouns-too closing
S という声も上がっている => some people say S:s ; act INFORM nouns-too closing
S という意見がある => some people say S:s ; act INFORM nouns-too closing
S という意見が出ている => some people say S:s ; act INFORM nouns-too closing
S という意見が上がっている => some people say S:s ; act INFORM nouns-too closing
S という意見もある => some people say S:s ; act INFORM nouns-too closing
S という意見も出ている => some people say S:s ; act INFORM nouns-too closing
S という意見も上がっている => some people say S:s ; act INFORM nouns-too closing
S という声が多かった => many people said S:s ; act INFORM nouns-too closing
S という意見が多かった => many people said S:s ; act INFORM nouns-too closing
S という声があった => some people said S:s ; act INFORM nouns-too closing
S という声が出た => some people said S:s ; act INFORM nouns-too closing
S という声もあった => some people said S:s ; act INFORM nouns-too closing
S という声も出た => some people said S:s ; act INFORM nouns-too closing
S という意見があった => some people said S:s ; act INFORM nouns-too closing
S という意見が出た => some people said S:s ; act INFORM nouns-too closing
S という意見もあった => some people said S:s ; act INFORM nouns-too closing
S という意見も出た => some people said S:s ; act INFORM nouns-too closing
S というデータがある => the data shows that S:s ; act INFORM nouns-too closing
S というデータが出ている => the data shows that S:s ; act INFORM nouns-too closing
S というデータもある => the data shows that S:s ; act INFORM nouns-too closing
S というデータも出ている => the data shows that S:s ; act INFORM nouns-too closing
S という結果がある => the data shows that S:s ; act INFORM nouns-too closing
S という結果が出ている => the data shows that S:s ; act INFORM nouns-too closing
S という結果もある => the data shows that S:s ; act INFORM nouns-too closing
S という結果も出ている => the data shows that S:s ; act INFORM nouns-too closing
S という調査結果がある => the data shows that S:s ; act INFORM nouns-too closing
S という調査結果が出ている => the data shows that S:s ; act INFORM nouns-too closing
S という調査結果もある => the data shows that S:s ; act INFORM nouns-too closing
S という調査結果も出ている => the data shows that S:s ; act INFORM nouns-too closing
S という結果が出た => we find that S:s ; nouns-too tense=past
S という結果になった => we find that S:s ; nouns-too tense=past
S という連絡があった => I hear that S:s ; nouns-too tense=past relayed=+
S という連絡が来た => I hear that S:s ; nouns-too tense=past relayed=+
S という連絡を受けた => I hear that S:s ; nouns-too tense=past relayed=+
S という連絡をもらった => I hear that S:s ; nouns-too tense=past relayed=+
S という連絡が入った => I hear that S:s ; nouns-too tense=past relayed=+
S という報告があった => I hear that S:s ; nouns-too tense=past relayed=+
S という報告が来た => I hear that S:s ; nouns-too tense=past relayed=+
S という報告を受けた => I hear that S:s ; nouns-too tense=past relayed=+
S という報告をもらった => I hear that S:s ; nouns-too tense=past relayed=+
S という報告が入った => I hear that S:s ; nouns-too tense=past relayed=+
S との連絡があった => I hear that S:s ; nouns-too tense=past relayed=+
S との連絡が来た => I hear that S:s ; nouns-too tense=past relayed=+
S との連絡を受けた => I hear that S:s ; nouns-too tense=past relayed=+
S との連絡をもらった => I hear that S:s ; nouns-too tense=past relayed=+
S との連絡が入った => I hear that S:s ; nouns-too tense=past relayed=+
S との報告があった => I hear that S:s ; nouns-too tense=past relayed=+
S との報告が来た => I hear that S:s ; nouns-too tense=past relayed=+
S との報告を受けた => I hear that S:s ; nouns-too tense=past relayed=+
S との報告をもらった => I hear that S:s ; nouns-too tense=past relayed=+
S との報告が入った => I hear that S:s ; nouns-too tense=past relayed=+
S という保証はない => there be no guarantee that S:s
S という保証はどこにもない => there be no guarantee that S:s
S という保証がない => there be no guarantee that S:s
S という保証がどこにもない => there be no guarantee that S:s
S 保証はない => there be no guarantee that S:s
S 保証はどこにもない => there be no guarantee that S:s
S 保証がない => there be no guarantee that S:s
S 保証がどこにもない => there be no guarantee that S:s
S というおそれがある => there be a risk that S:s ; foresees=+
S というおそれもある => there be a risk that S:s ; foresees=+
S という恐れがある => there be a risk that S:s ; foresees=+
S という恐れもある => there be a risk that S:s ; foresees=+
S という危険がある => there be a risk that S:s ; foresees=+
S という危険もある => there be a risk that S:s ; foresees=+
S という危険性がある => there be a risk that S:s ; foresees=+
S という危険性もある => there be a risk that S:s ; foresees=+
S というリスクがある => there be a risk that S:s ; foresees=+
S というリスクもある => there be a risk that S:s ; foresees=+
S おそれがある => there be a risk that S:s ; foresees=+
S おそれもある => there be a risk that S:s ; foresees=+
S 恐れがある => there be a risk that S:s ; foresees=+
S 恐れもある => there be a risk that S:s ; foresees=+
S 危険がある => there be a risk that S:s ; foresees=+
S 危険もある => there be a risk that S:s ; foresees=+
S 危険性がある => there be a risk that S:s ; foresees=+
S 危険性もある => there be a risk that S:s ; foresees=+
S リスクがある => there be a risk that S:s ; foresees=+
S リスクもある => there be a risk that S:s ; foresees=+
V:plain というおそれはない => there be no risk that V:s ; foresees=+
V:plain という恐れはない => there be no risk that V:s ; foresees=+
V:plain という危険はない => there be no risk that V:s ; foresees=+
V:plain という危険性はない => there be no risk that V:s ; foresees=+
V:plain おそれはない => there be no risk that V:s ; foresees=+
V:plain 恐れはない => there be no risk that V:s ; foresees=+
V:plain 危険はない => there be no risk that V:s ; foresees=+
V:plain 危険性はない => there be no risk that V:s ; foresees=+
S というメリットがある => the advantage is that S:s ; act INFORM closing
S というメリットもある => the advantage is that S:s ; act INFORM closing
S という利点がある => the advantage is that S:s ; act INFORM closing
S という利点もある => the advantage is that S:s ; act INFORM closing
S というデメリットがある => the downside is that S:s ; act INFORM closing
S というデメリットもある => the downside is that S:s ; act INFORM closing
S という欠点がある => the downside is that S:s ; act INFORM closing
S という欠点もある => the downside is that S:s ; act INFORM closing
S という問題がある => the problem is that S:s ; act INFORM closing
S という課題がある => the problem is that S:s ; act INFORM closing
S ことが大きい => it be largely because S:s
S ことが大きな理由だ => it be largely because S:s
S のが大きい => it be largely because S:s
S のが大きな理由だ => it be largely because S:s
S ことが原因だ => it be because S:s
S ことが理由だ => it be because S:s
S ことが要因だ => it be because S:s
S のが原因だ => it be because S:s
S のが理由だ => it be because S:s
S のが要因だ => it be because S:s
S ことがきっかけだ => it all start when S:s ; tense=past
S のがきっかけだ => it all start when S:s ; tense=past
V:plain ところがある => X tend to V:vp ; closing
V:stem たいという気持ちがある => WANT ; private polite=+
V:stem たいという気持ちはある => WANT ; private polite=+
V:stem たいという気持ちもある => WANT ; private polite=+
V:stem たいという思いがある => WANT ; private polite=+
V:stem たいという思いはある => WANT ; private polite=+
V:stem たいという思いもある => WANT ; private polite=+
V:plain 自信がある => X be confident that V:s ; private foresees=+
V:plain 自信はある => X be confident that V:s ; private foresees=+
V:plain 自信がない => I be not sure V:s
V:plain 自信はない => I be not sure V:s
V:plain 暇がない => X have no time to V:vp ; private
V:plain 暇はない => X have no time to V:vp ; private
V:plain 暇もない => X have no time to V:vp ; private
V:plain ひまがない => X have no time to V:vp ; private
V:plain ひまはない => X have no time to V:vp ; private
V:plain ひまもない => X have no time to V:vp ; private
V:plain のがマナーだ => it be good manners to V:vp
V:plain のが礼儀だ => it be good manners to V:vp
V:plain ことがマナーだ => it be good manners to V:vp
V:plain ことが礼儀だ => it be good manners to V:vp
V:plain のが普通だ => it be common to V:vp
V:plain のが一般的だ => it be common to V:vp
V:plain ことが普通だ => it be common to V:vp
V:plain ことが一般的だ => it be common to V:vp
V:plain のが当たり前だ => it be normal to V:vp
V:plain のが常識だ => it be normal to V:vp
V:plain ことが当たり前だ => it be normal to V:vp
V:plain ことが常識だ => it be normal to V:vp
V:plain のが理想だ => it would be ideal to V:vp
V:plain のが理想的だ => it would be ideal to V:vp
V:plain ことが理想だ => it would be ideal to V:vp
V:plain ことが理想的だ => it would be ideal to V:vp
V:plain のが何より大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが何より大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが何より重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが何よりも大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが何よりも大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが何よりも重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain のがなにより大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain のがなにより大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain のがなにより重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが一番大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが一番大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが一番重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが最も大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが最も大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain のが最も重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが何より大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが何より大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが何より重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが何よりも大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが何よりも大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが何よりも重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことがなにより大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことがなにより大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことがなにより重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが一番大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが一番大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが一番重要だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが最も大切だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが最も大事だ => the most important thing is to V:vp ; act INFORM closing
V:plain ことが最も重要だ => the most important thing is to V:vp ; act INFORM closing
V:nai のが何より大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが何より大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが何より重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが何よりも大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが何よりも大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが何よりも重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のがなにより大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のがなにより大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のがなにより重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが一番大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが一番大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが一番重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが最も大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが最も大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai のが最も重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが何より大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが何より大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが何より重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが何よりも大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが何よりも大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが何よりも重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことがなにより大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことがなにより大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことがなにより重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが一番大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが一番大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが一番重要だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが最も大切だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが最も大事だ => the most important thing is not to V:vp ; act INFORM closing
V:nai ことが最も重要だ => the most important thing is not to V:vp ; act INFORM closing
V:plain のが一番よくない => the worst thing is to V:vp ; act INFORM closing
V:plain のは一苦労だ => it be a struggle to V:vp
V:plain のも一苦労だ => it be a struggle to V:vp
V:plain のが一苦労だ => it be a struggle to V:vp
V:plain ことは一苦労だ => it be a struggle to V:vp
V:plain ことも一苦労だ => it be a struggle to V:vp
V:plain ことが一苦労だ => it be a struggle to V:vp
V:plain のは容易なことではない => it be not easy to V:vp
V:plain のは簡単なことではない => it be not easy to V:vp
V:plain にはまだ早い => it be too early to V:vp
V:plain にはまだ早すぎる => it be too early to V:vp
V:plain には早い => it be too early to V:vp
V:plain には早すぎる => it be too early to V:vp
V:plain にはもう遅い => it be too late to V:vp
V:plain にはもう遅すぎる => it be too late to V:vp
V:plain には遅い => it be too late to V:vp
V:plain には遅すぎる => it be too late to V:vp
V:plain ことで有名だ => X be known for V:ing
V:plain ことで知られている => X be known for V:ing
V:nai ことで有名だ => X be known for not V:ing
V:nai ことで知られている => X be known for not V:ing
V:plain ことを嬉しく思う => I be glad V:s
V:plain ことを嬉しく思っている => I be glad V:s
V:plain ことをうれしく思う => I be glad V:s
V:plain ことをうれしく思っている => I be glad V:s
V:plain ことを喜ばしく思う => I be glad V:s
V:plain ことを喜ばしく思っている => I be glad V:s
V:plain のを嬉しく思う => I be glad V:s
V:plain のを嬉しく思っている => I be glad V:s
V:plain のをうれしく思う => I be glad V:s
V:plain のをうれしく思っている => I be glad V:s
V:plain のを喜ばしく思う => I be glad V:s
V:plain のを喜ばしく思っている => I be glad V:s
V:ta ことを嬉しく思う => I be glad V:past
V:ta ことを嬉しく思っている => I be glad V:past
V:ta ことをうれしく思う => I be glad V:past
V:ta ことをうれしく思っている => I be glad V:past
V:ta ことを喜ばしく思う => I be glad V:past
V:ta ことを喜ばしく思っている => I be glad V:past
V:ta のを嬉しく思う => I be glad V:past
V:ta のを嬉しく思っている => I be glad V:past
V:ta のをうれしく思う => I be glad V:past
V:ta のをうれしく思っている => I be glad V:past
V:ta のを喜ばしく思う => I be glad V:past
V:ta のを喜ばしく思っている => I be glad V:past
V:plain ことを光栄に思う => I be honored that V:s
V:plain ことを光栄に思っている => I be honored that V:s
V:plain のを光栄に思う => I be honored that V:s
V:plain のを光栄に思っている => I be honored that V:s
S ことを誇りに思う => I be proud that S:s
S ことを誇りに思っている => I be proud that S:s
S のを誇りに思う => I be proud that S:s
S のを誇りに思っている => I be proud that S:s
S ことを残念に思う => I be sorry that S:s
S ことを残念に思っている => I be sorry that S:s
S ことを申し訳なく思う => I be sorry that S:s
S ことを申し訳なく思っている => I be sorry that S:s
S のを残念に思う => I be sorry that S:s
S のを残念に思っている => I be sorry that S:s
S のを申し訳なく思う => I be sorry that S:s
S のを申し訳なく思っている => I be sorry that S:s
S ものと思う => I think S:s
S ものと思っている => I think S:s
S ものと思っていた => I think S:s ; tense=past
S ものだと思っていた => I think S:s ; tense=past
S ものとばかり思っていた => I think S:s ; tense=past
S と見ている => we believe S:s ; nouns-too
S と言えるだろう => it be fair to say S:s ; nouns-too
S のではないかと感じる => I feel that S:s
S のではないかと感じている => I feel that S:s
V:plain 体制にする => X arrange to V:vp ; activity subject:we
V:plain 形にする => X arrange to V:vp ; activity subject:we
V:plain 仕組みにする => X arrange to V:vp ; activity subject:we
V:plain 習慣をつける => X get into the habit of V:ing ; activity
V:plain 習慣を身につける => X get into the habit of V:ing ; activity
V:plain ことを意識する => X try to V:vp ; activity private
V:plain ことを心がける => X try to V:vp ; activity private
V:plain ことを心掛ける => X try to V:vp ; activity private
V:plain ことをお勧めする => I recommend V:ing ; subject:hearer
V:plain ことをおすすめする => I recommend V:ing ; subject:hearer
V:plain ことをオススメする => I recommend V:ing ; subject:hearer
V:te ほしいと思う => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private
V:te ほしいと思っている => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private
V:te ほしいと考えている => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private
V:te もらいたいと思っている => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private
V:te もらいたいと考えている => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private
V:vol とは思っている => X be thinking of V:ing ; private
V:stem たいとは思う => WANT ; private
V:stem たいとは思っている => WANT ; private
V:ba いいというものではない => it be not enough just to V:vp
V:te おけば安心だ => it be safe to V:vp
V:te いれば安心だ => it be safe to V:vp
V:te もらえれば安心だ => it be safe to V:vp
Nとお考えください => you can expect N ; act INFORM closing
Nと思ってください => you can expect N ; act INFORM closing
Nと考えてください => you can expect N ; act INFORM closing
V:hon いただけそうだ => ABILITY ; subject:hearer
V:te もらえそうだ => ABILITY ; subject:hearer
N:abstract傾向にある => X be on the N:bare ; with:増加+減少
N:abstract傾向だ => X be on the N:bare ; with:増加+減少
V:hon いただくことになっている => X need to V:vp ; subject:hearer
V:te もらうことになっている => X need to V:vp ; subject:hearer
V:plain だけになっている => X just need to V:vp ; private
V:plain 予定だった => X be planning to V:vp ; private tense=past
Nで問題ない => N is fine ; act INFORM closing
Nで差し支えない => N is fine ; act INFORM closing
N:timeでお願いしたい => I'd like to go with N ; act INFORM closing
@ operator stative private
V:plain 予定だ => X plan to V:vp | X be planning to V:vp ; by:speaker+hearer+we weight:2
@ operator stative
V:ta おかげだ => it be because V:past ; closing
V:plain 気配がない => there be no sign that V:s ; foresees=+
V:plain 気配はない => there be no sign that V:s ; foresees=+
V:plain 気配もない => there be no sign that V:s ; foresees=+
V:plain 様子がない => there be no sign that V:s ; foresees=+
V:plain 様子はない => there be no sign that V:s ; foresees=+
V:plain 様子もない => there be no sign that V:s ; foresees=+
V:plain 心配がない => there be no risk that V:s ; foresees=+
V:plain 心配はない => there be no risk that V:s ; foresees=+
V:plain 心配もない => there be no risk that V:s ; foresees=+
V:ta のがよかった => it help that V:past ; tense=past
N:abstractの結果次第だ => it depend on the result of N
Nというのが気になる => I be concerned about N
Nというのが引っかかる => I be concerned about N
@ operator stative private
V:plain 計画だ => X plan to V:vp ; subject:we
V:plain 考えだ => X plan to V:vp ; subject:we
V:plain おつもりだ => X plan to V:vp ; subject:hearer
V:plain お考えだ => X plan to V:vp ; subject:hearer
V:plain 時期だ => it be time to V:vp
V:plain 頃だ => it be time to V:vp
V:plain タイミングだ => it be time to V:vp
V:plain ときが来た => it be time to V:vp
V:plain ほうが先だ => X need to V:vp first ; subject:we
V:plain ことも考えられる => MAYBE
V:plain ことが考えられる => MAYBE
V:plain のも考えられる => MAYBE
V:plain のが考えられる => MAYBE
V:plain というのも考えられる => another option is to V:vp ; act INFORM closing
V:plain という選択肢もある => we also have the option of V:ing ; act INFORM closing
V:plain という選択肢がある => we also have the option of V:ing ; act INFORM closing
V:stem れるものではない => ABILITY ; voice:potential neg=+
V:stem られるものではない => ABILITY ; voice:potential neg=+
V:stem れるようにしてある => ABILITY ; voice:potential subject:we
V:stem られるようにしてある => ABILITY ; voice:potential subject:we
V:stem れる見込みだ => X expect to be able to V:vp ; subject:we
V:hon できる見込みだ => X expect to be able to V:vp ; subject:we
V:te からのお返事になる => X get back to you after V:now ; subject:speaker
V:te からのご回答になる => X get back to you after V:now ; subject:speaker
V:te からのご連絡になる => X get back to you after V:now ; subject:speaker
@ operator stative
V:plain いい機会だ => it be a good opportunity to V:vp
V:plain いいチャンスだ => it be a good opportunity to V:vp
V:plain 絶好の機会だ => it be a good opportunity to V:vp
V:plain 絶好のチャンスだ => it be a good opportunity to V:vp
V:stem にくい雰囲気だ => it be hard to V:vp
V:stem にくい雰囲気がある => it be hard to V:vp
V:stem づらい雰囲気だ => it be hard to V:vp
V:stem づらい雰囲気がある => it be hard to V:vp
V:stem やすい雰囲気だ => it be easy to V:vp
V:stem やすい環境だ => it be easy to V:vp
@ operator momentaneous passive
S と言われる => I be told that S:s ; nouns-too relayed=+
S と指摘される => I be told that S:s ; nouns-too
S と説明される => I be told that S:s ; nouns-too
@ operator stative
V:ba いいというわけではない => it be not enough just to V:vp
N:durationほどお時間いただけるか => could I have N of your time ; act REQUEST asks
N:durationくらいお時間いただけるか => could I have N of your time ; act REQUEST asks
N:durationお時間いただけるか => could I have N of your time ; act REQUEST asks
N:durationほどお時間をいただけるか => could I have N of your time ; act REQUEST asks
N:durationくらいお時間をいただけるか => could I have N of your time ; act REQUEST asks
N:durationお時間をいただけるか => could I have N of your time ; act REQUEST asks
N:durationほどお時間いただいてもいいか => could I have N of your time ; act REQUEST asks
N:durationほどお時間をいただいてもいいか => could I have N of your time ; act REQUEST asks
N:durationくらいお時間いただいてもいいか => could I have N of your time ; act REQUEST asks
N:durationくらいお時間をいただいてもいいか => could I have N of your time ; act REQUEST asks
N:durationお時間いただいてもいいか => could I have N of your time ; act REQUEST asks
N:durationお時間をいただいてもいいか => could I have N of your time ; act REQUEST asks
N:durationほど時間をもらえるか => can I have N of your time ; act REQUEST asks
N:durationほど時間もらえるか => can I have N of your time ; act REQUEST asks
N:durationくらい時間をもらえるか => can I have N of your time ; act REQUEST asks
N:durationくらい時間もらえるか => can I have N of your time ; act REQUEST asks
N:duration時間をもらえるか => can I have N of your time ; act REQUEST asks
N:duration時間もらえるか => can I have N of your time ; act REQUEST asks
N:durationほどお時間をいただいている => it take about N
N:durationほどお時間をいただく => it take about N
N:durationほどお時間を頂戴する => it take about N
N:durationほどお時間いただいている => it take about N
N:durationほどお時間いただく => it take about N
N:durationほどお時間頂戴する => it take about N
N:durationくらいお時間をいただいている => it take about N
N:durationくらいお時間をいただく => it take about N
N:durationくらいお時間を頂戴する => it take about N
N:durationくらいお時間いただいている => it take about N
N:durationくらいお時間いただく => it take about N
N:durationくらいお時間頂戴する => it take about N
N:durationお時間をいただいている => it take about N
N:durationお時間をいただく => it take about N
N:durationお時間を頂戴する => it take about N
N:durationお時間いただいている => it take about N
N:durationお時間いただく => it take about N
N:durationお時間頂戴する => it take about N
N:durationを切った => there be less than N left
N:timeいっぱいかかる => it take until the end of N ; activity
Nであり続ける => X remain N:a ; activity
Nでい続ける => X remain N:a ; activity
V:stem たいのはやまやまだ => X would love to V:vp ; private
V:stem たいのは山々だ => X would love to V:vp ; private
V:plain 姿勢が大切だ => it be important to V:vp
V:plain 姿勢が大事だ => it be important to V:vp
V:plain 姿勢が重要だ => it be important to V:vp
V:plain 姿勢が必要だ => it be important to V:vp
S と思ったほうがいい => you should assume S:s ; nouns-too act INFORM closing
S と考えたほうがいい => you should assume S:s ; nouns-too act INFORM closing
Nあるのみだ => it's all about N:bare ; act INFORM closing
Nだけで十分だ => just N is enough ; act INFORM closing
Nで十分だ => N is enough ; act INFORM closing
Nさえあれば大丈夫だ => all you need is N ; act INFORM closing
Nさえあればいい => all you need is N ; act INFORM closing
Nさえあれば十分だ => all you need is N ; act INFORM closing
V:plain 見通しだ => X be expected to V:vp
V:plain 見通しだ => X expect to V:vp ; by:speaker+we
V:plain 形に変わる => FUTURE
V:plain 形になっている => - ; feature
V:plain 範囲だ => - ; feature
V:te いる段階だ => - ; feature aspt=continuing
V:plain 段階だ => X be ready to V:vp ; subject:we
V:plain 段階に入っている => X be ready to V:vp ; subject:we
V:plain 段階に来ている => X be ready to V:vp ; subject:we
N:abstractの段階だ => X be at the N:compound stage ; subject:we
V:plain のが一番いけない => the worst thing is to V:vp ; act INFORM closing
V:plain 立場になる => X be in a position to V:vp ; private
V:plain 立場にいる => X be in a position to V:vp ; private
V:plain よりはましだ => it be better than V:ing
V:plain ことが可能になる => ABILITY ; voice:potential told:we
V:plain ことが可能になった => ABILITY ; voice:potential told:we
V:plain 癖をつける => X get into the habit of V:ing ; activity
V:plain 癖を付ける => X get into the habit of V:ing ; activity
V:te いけば大丈夫だ => X can just V:vp ; subject:hearer
V:plain のはもう限界だ => X cannot stand V:ing anymore ; private
V:plain のは限界だ => X cannot stand V:ing anymore ; private
S ことが懸念されている => there be concern that S:s
S ことが心配されている => there be concern that S:s
V:plain ことが義務付けられる => X be required to V:vp ; passive momentaneous subject:we
V:plain ことが義務づけられる => X be required to V:vp ; passive momentaneous subject:we
V:plain ことが求められる => X be required to V:vp ; passive momentaneous subject:we
V:plain ことが義務付けられている => X be required to V:vp ; subject:we
V:plain ことが義務づけられている => X be required to V:vp ; subject:we
V:plain ことが求められている => X be required to V:vp ; subject:we
V:plain ことが禁止されている => X be allowed to V:vp ; neg=+ subject:hearer
V:plain ことが禁じられている => X be allowed to V:vp ; neg=+ subject:hearer
V:plain ことを大切にしている => X make a point of V:ing ; subject:we
V:plain ことを大事にしている => X make a point of V:ing ; subject:we
V:plain ことをお勧めしている => we recommend V:ing
V:plain ことをおすすめしている => we recommend V:ing
N:abstractの連続だ => it be one N:bare after another
N:moneyで使い放題だ => you get unlimited use for N
N:moneyで使い放題になる => you get unlimited use for N
N:money+quantity+counterまでだ => X be up to N
V:plain 見込みはある => there be a chance that V:s
V:plain 見込みがある => there be a chance that V:s
V:plain 見込みはない => there be no chance that V:s
V:plain 見込みがない => there be no chance that V:s
V:plain のは覚悟する => X be prepared to V:vp
@ operator stative private
V:plain 権限がある => X have the authority to V:vp
V:plain 権限はある => X have the authority to V:vp
V:plain 権利がある => X have the right to V:vp
V:plain 権利はある => X have the right to V:vp
V:plain 義務がある => X be obligated to V:vp
V:plain 義務はある => X be obligated to V:vp
V:plain 責任がある => X be responsible for V:ing
V:plain 責任はある => X be responsible for V:ing
V:plain 用意はある => X be prepared to V:vp
@ operator stative
V:plain よりましだ => it be better than V:ing
V:plain 意味がある => there be a point in V:ing
V:plain 意味はある => there be a point in V:ing
V:plain 意味がない => there be no point in V:ing
V:plain 意味はない => there be no point in V:ing
S という強みがある => our strength is that S:s ; act INFORM closing
S のが原因みたいだ => it seem to be because S:s
S のが原因らしい => it seem to be because S:s
S のが原因のようだ => it seem to be because S:s
S ことが原因みたいだ => it seem to be because S:s
S ことが原因らしい => it seem to be because S:s
S ことが原因のようだ => it seem to be because S:s
V:plain よう求められる => X be asked to V:vp ; passive momentaneous subject:hearer
V:plain ように求められる => X be asked to V:vp ; passive momentaneous subject:hearer
Nということで合意する => we agree on N ; momentaneous
Nということで決まる => we settle on N ; momentaneous
V:plain ことで合意する => X agree to V:vp ; momentaneous subject:we
V:plain ということで合意する => X agree to V:vp ; momentaneous subject:we
