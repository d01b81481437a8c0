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
@ act INFORM
S とは思いもしなかった => I never imagined S:s ; backshift=+ nouns-too
S とは思いもよらなかった => I never imagined S:s ; backshift=+ nouns-too
S とは夢にも思わなかった => I never imagined S:s ; backshift=+ nouns-too
S なんて思いもしなかった => I never imagined S:s ; backshift=+ nouns-too
S なんて思ってもみなかった => I never imagined S:s ; backshift=+ nouns-too
S なんて思いもよらなかった => I never imagined S:s ; backshift=+ nouns-too
V:te みないとわからない => we won't know until V:now ; closing subject:we
V:stem たくてお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem たくて電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem たくて電話したんです => I'm calling to V:vp ; closing subject:speaker
V:stem たくて電話したんですが => I'm calling to V:vp ; closing subject:speaker
V:stem たくてお電話したんですが => I'm calling to V:vp ; closing subject:speaker
V:stem たくお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem たくお電話させていただきました => I'm calling to V:vp ; closing subject:speaker
V:stem たくお電話差し上げました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくてお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくてお電話させていただきました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくお電話しました => I'm calling to V:vp ; closing subject:speaker
V:stem させてもらいたくお電話させていただきました => I'm calling to V:vp ; closing subject:speaker
V:stem たくご連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たく連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たくてご連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たくて連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem させてもらいたくご連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem させてもらいたく連絡しました => I'm contacting you to V:vp ; closing subject:speaker
V:stem たくて来ました => I'm here to V:vp ; closing subject:speaker
V:stem たくて伺いました => I'm here to V:vp ; closing subject:speaker
V:stem たくて参りました => I'm here to V:vp ; closing subject:speaker
V:vol と思ってお電話しました => I'm calling to V:vp ; closing subject:speaker
V:vol と思って電話しました => I'm calling to V:vp ; closing subject:speaker
V:vol と思って電話したんです => I'm calling to V:vp ; closing subject:speaker
@ act QUESTIONIF asks
S ということでいいですね => so S:s , right ; nouns-too closing
V:stem れることは何かあるか => is there anything I can V:vp ; subject:speaker gapped=+
V:stem れることはなにかあるか => is there anything I can V:vp ; subject:speaker gapped=+
V:plain ことはないですよね => there's no chance V:s , right ; closing foresees=+
@ link
S 影響で => because S:s
V:ta 影響で => because V:past
S ことが原因で => because S:s ; trailing
S のが原因で => because S:s ; trailing
S ことがきっかけで => after S:s
S のがきっかけで => after S:s
S ことをきっかけに => after S:s
S のをきっかけに => after S:s
V:plain 分には => as long as V:now
V:plain ことで、 => by V:ing
V:plain 際には => when V:now
V:ta 際には => when V:now
V:ta ときに比べると => compared to when V:past
V:ta ときに比べて => compared to when V:past
V:ta ときに比べたら => compared to when V:past
V:ta 頃に比べると => compared to when V:past
V:ta 頃に比べて => compared to when V:past
V:ta 頃に比べたら => compared to when V:past
V:ta ときと比べると => compared to when V:past
V:ta ときと比べて => compared to when V:past
V:ta ときと比べたら => compared to when V:past
V:ta 頃と比べると => compared to when V:past
V:ta 頃と比べて => compared to when V:past
V:ta 頃と比べたら => compared to when V:past
V:ta ばかりの頃は => when V:past
V:ta ばかりの頃に => when V:past
V:ta ばかりの頃 => when V:past
V:ta ばかりのときは => when V:past
V:ta ばかりのときに => when V:past
V:ta ばかりのとき => when V:past
V:ta らでいいので => whenever V:now
V:ta らでいいから => whenever V:now
V:ta らで構わないので => whenever V:now
V:ta らで構わないから => whenever V:now
V:ta らで大丈夫なので => whenever V:now
V:ta らで大丈夫だから => whenever V:now
V:ta らで結構なので => whenever V:now
V:ta らで結構だから => whenever V:now
V:plain ときでいいので => whenever V:now
V:plain ときでいいから => whenever V:now
V:plain ときで構わないので => whenever V:now
V:plain ときで構わないから => whenever V:now
V:plain ときで大丈夫なので => whenever V:now
V:plain ときで大丈夫だから => whenever V:now
V:plain ときで結構なので => whenever V:now
V:plain ときで結構だから => whenever V:now
V:te からでいいので => after V:now
V:te からでいいから => after V:now
V:te からで構わないので => after V:now
V:te からで構わないから => after V:now
V:te からで大丈夫なので => after V:now
V:te からで大丈夫だから => after V:now
V:te からで結構なので => after V:now
V:te からで結構だから => after V:now
V:ta だけでも => just because V:past
V:ta だけで => just because V:past
@ case
N:counter+duration+quantity+advでいいので => even just N ; front medial
N:counter+duration+quantity+advでいいから => even just N ; front medial
N:counter+duration+quantity+advで構わないので => even just N ; front medial
N:counter+duration+quantity+advで構わないから => even just N ; front medial
N:counter+duration+quantity+advで結構なので => even just N ; front medial
N:counter+duration+quantity+advで結構だから => even just N ; front medial
N:duration前まで => until N ago
N:duration前までは => until N ago ; front
N:timeに入ってから => since the start of N
N:timeに入って => since the start of N
N:duration+counterにわたって => for N ; lasting=+
@ nominal abstract via=to weight:-1
V:vol かどうか => WHETHER
@ operator stative
V:hon いただけそうだ => ABILITY ; subject:hearer
V:te もらえそうだ => ABILITY ; subject:hearer
N:abstract傾向にある => X be on the N:bare ; with:増加+減少
N:abstract傾向だ => X be on the N:bare ; with:増加+減少
@ link gapped=+ conditional
V:stem れることがあれば => if there is anything I can V:vp ; subject:speaker
V:stem れることがあったら => if there is anything I can V:vp ; subject:speaker
V:hon できることがあれば => if there is anything I can V:vp ; subject:speaker
V:hon できることがあったら => if there is anything I can V:vp ; subject:speaker
V:stem たいことがあれば => if there is anything you want to V:vp ; subject:hearer
V:stem たいことがあったら => if there is anything you want to V:vp ; subject:hearer
V:te ほしいことがあれば => if there is anything you want me to V:vp
V:te ほしいことがあったら => if there is anything you want me to V:vp
@ act QUESTIONIF asks gapped=+ subject:hearer
V:te いることはあるか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることはないか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることがあるか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることがないか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることあるか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te いることないか => is there anything you are V:ing ; with:する+やる+考える+計画する+検討する+勉強する
V:te おきたいことはあるか => is there anything you would like to V:vp
V:te おきたいことはないか => is there anything you would like to V:vp
V:te おきたいことがあるか => is there anything you would like to V:vp
V:te おきたいことがないか => is there anything you would like to V:vp
V:te おきたいことあるか => is there anything you would like to V:vp
V:te おきたいことないか => is there anything you would like to V:vp
V:stem たいことはないか => is there anything you would like to V:vp
V:stem たいことあるか => is there anything you would like to V:vp
V:stem たいことないか => is there anything you would like to V:vp
V:te ほしいことはあるか => is there anything you would like me to V:vp
V:te ほしいことはないか => is there anything you would like me to V:vp
V:te ほしいことがあるか => is there anything you would like me to V:vp
V:te ほしいことがないか => is there anything you would like me to V:vp
V:te ほしいことあるか => is there anything you would like me to V:vp
V:te ほしいことないか => is there anything you would like me to V:vp
V:te おくことはあるか => is there anything I should V:vp
V:te おくことがあるか => is there anything I should V:vp
V:te おくことあるか => is there anything I should V:vp
V:te おくべきことはあるか => is there anything I should V:vp
V:te おくべきことがあるか => is there anything I should V:vp
V:te おくべきことあるか => is there anything I should V:vp
V:plain べきことがあるか => is there anything I should V:vp
V:plain べきことあるか => is there anything I should V:vp
@ case
N:dayも => on N ; topic also=+
N:periodも => in N ; topic also=+
N:timeからでよければ => if it's okay to start N
Nで良ければ => if you don't mind N ; front
@ operator stative
V:hon いただくことになっている => X need to V:vp ; subject:hearer
V:te もらうことになっている => X need to V:vp ; subject:hearer
V:plain だけになっている => X just need to V:vp ; private
V:plain 予定だった => X be planning to V:vp ; private tense=past
Nで問題ない => N is fine ; act INFORM closing
Nで差し支えない => N is fine ; act INFORM closing
N:timeでお願いしたい => I'd like to go with N ; act INFORM closing
@ act REQUEST subject:hearer object:speaker
V:te もらえると心強い => it would be reassuring if you could V:vp
V:te もらえると安心だ => it would be reassuring if you could V:vp
V:te もらえると安心する => it would be reassuring if you could V:vp
V:hon いただけると心強い => it would be reassuring if you could V:vp
V:hon いただけると安心だ => it would be reassuring if you could V:vp
@ link
V:te もらったおかげで => thanks to you V:ing ; subject:hearer
V:te くれたおかげで => thanks to you V:ing ; subject:hearer
@ link gapped=+ conditional
V:plain べきことがあれば => if there is anything I should V:vp ; subject:speaker
V:plain べきことがあったら => if there is anything I should V:vp ; subject:speaker
@ operator stative private
V:plain 予定だ => X plan to V:vp | X be planning to V:vp ; by:speaker+hearer+we weight:2
@ act INFORM closing
N:placeは初めてだ => it's my first time in N
N:event+activityは初めてだ => this is my first N:bare ; with:出張+海外出張+旅行+海外旅行+面接+プレゼン+転職+訪問+経験+挑戦
N:event+activityは今回が初めてだ => this is my first N:bare ; with:出張+海外出張+旅行+海外旅行+面接+プレゼン+転職+訪問+経験+挑戦
V:plain のは初めてだ => this is my first time V:ing ; subject:speaker
V:plain のは今回が初めてだ => this is my first time V:ing ; subject:speaker
V:plain のはこれが初めてだ => this is my first time V:ing ; subject:speaker
V:plain のは今日が初めてだ => this is my first time V:ing ; subject:speaker
Nのことなら心配いらない => don't worry about N
Nのことなら心配ない => don't worry about N
V:plain のも一つの手だ => another option is to V:vp ; subject:we
V:plain というのも一つの手だ => another option is to V:vp ; subject:we
V:plain というのも手だ => another option is to V:vp ; subject:we
V:plain のもアリだ => another option is to V:vp ; subject:we
V:plain というのもありだ => another option is to V:vp ; subject:we
V:plain というのもアリだ => another option is to V:vp ; subject:we
@ act QUESTIONIF asks subject:hearer
V:plain のは初めてだか => is this your first time V:ing
V:plain のは今回が初めてだか => is this your first time V:ing
V:plain のはこれが初めてだか => is this your first time V:ing
V:plain のは今日が初めてだか => is this your first time V:ing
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
@ case
Nを理由に => because of N
N:abstract面は => in terms of N:bare ; front
N:abstract面では => in terms of N:bare ; front
N:abstract面で => in terms of N:bare ; front
N:abstract面でも => in terms of N:bare ; front
@ adnominal
Nを対象にした => for N ; medial
@ act INFORM closing
Nのほうがいいと思う => I think N is better
Nのほうがいいかもしれない => N might be better
Nのほうがいいかと思う => I think N would be better
Nのほうがいいのではないか => I think N would be better
Nがいいと思う => I think N would be good ; unless:question
Nがいいかと思う => I think N would be good
Nがいいかもしれない => N might be good
Nがいいのではないかな => I think N would be good
Nがいいのではないか => I think N would be good
Nがいいのではないかと思う => I think N would be good
Nの言う通りだと思う => I agree with N
Nの言う通りだ => I agree with N
Nのおっしゃる通りだ => I agree with N
Nと同じ意見だ => I agree with N
Nと同じ考えだ => I agree with N
Nと同意見だ => I agree with N
N:timeでお願いしている => we ask for N
@ act REQUEST asks
N:timeにお願いできますか => could you do it on N
N:timeにお願いできませんか => could you do it on N
N:relative中にお願いできますか => could you do it by the end of N
N:relative中にお願いできませんか => could you do it by the end of N
N:timeまでにお願いできますか => could you do it by N
N:timeまでにお願いできませんか => could you do it by N
@ act REQUEST
N:timeまでにお願いする => please do it by N ; closing
N:relative中にお願いする => please do it by the end of N ; closing
@ act EXPRESSIVE closing
N:abstractが遅くなってすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなって申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなって申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなり申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなり申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなりごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまい申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまい申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまいごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってすみません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってすみませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまって申し訳ありません => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまって申し訳ありませんでした => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってごめん => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
N:abstractが遅くなってしまってごめんなさい => I'm sorry for the late N:bare ; with:返事+返信+連絡+回答+報告+対応+お返事+ご連絡+ご返信+ご報告
@ case
N:pronounとしても => N ; topic also=+
N:pronounとしては => N ; topic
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
@ act QUESTIONIF asks subject:speaker
V:plain のではだめか => can't I just V:vp
V:plain のではだめだか => can't I just V:vp
V:plain だけではだめか => isn't it enough to V:vp
V:plain だけではだめだか => isn't it enough to V:vp
V:plain という選択肢はないか => couldn't we V:vp ; subject:we
Nではだめか => won't N do
Nではだめだか => won't N do
@ act QUESTIONIF asks subject:hearer gapped=+
V:te いることはあるか => is there anything you V:vp ; with:気をつける+心がける+意識する+工夫する+大切にする
V:te いることはないか => is there anything you V:vp ; with:気をつける+心がける+意識する+工夫する+大切にする
@ act INFORM final subject:hearer
V:stem れないかと思って => I was wondering if we could V:vp
V:stem られないかと思って => I was wondering if we could V:vp
V:stem れないかなと思って => I was wondering if we could V:vp
V:stem られないかなと思って => I was wondering if we could V:vp
@ link
V:te いる中 => while V:now ; aspt=continuing
V:te いる中で => while V:now ; aspt=continuing
V:ta ところ、 => V:past , and ; loose with:調べる+確認する+問い合わせる+聞く+尋ねる+調査する+試す weight:1
@ case
Nの件、 => about N ; front
N:durationかけて => over N
N:durationをかけて => over N
@ case
N:personの間で => among N:pl
N:personの間では => among N:pl ; front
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
@ case
N:vehicleだと => by N:bare
N:vehicleなら => by N:bare ; topic
Nを機に => to mark N ; with:周年+創立+創業
@ operator stative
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
@ act REQUEST subject:hearer
Nを賜りますようお願い申し上げます => we would appreciate N
Nを賜りたくお願い申し上げます => we would appreciate N
Nを賜りますようお願いいたします => we would appreciate N
@ act INFORM closing nouns-too
S と思われないか心配だ => I'm worried they'll think S:s
S と思われないか心配で => I'm worried they'll think S:s
S と思われないか不安だ => I'm worried they'll think S:s
S と思われないか不安で => I'm worried they'll think S:s
S と思われたくない => I don't want them to think S:s
S と思われてしまう => they'll think S:s
S と思われるかもしれない => they might think S:s
S か心配で => I'm worried about S:wh ; wonders=+ final
S か不安で => I'm worried about S:wh ; wonders=+ final
S かどうか心配で => I'm worried about S:wh ; wonders=+ final
S かどうか不安で => I'm worried about S:wh ; wonders=+ final
S ことは承知している => I'm aware that S:s
@ act QUESTIONIF asks nouns-too
S と思われないか => won't they think S:s ; closing
@ act INFORM closing
V:te いるだけではだめだ => you can't just V:vp ; subject:hearer
V:te いるだけじゃだめだ => you can't just V:vp ; subject:hearer
V:plain だけではだめだ => it's not enough just to V:vp
V:plain だけじゃだめだ => it's not enough just to V:vp
V:plain だけでは足りない => it's not enough just to V:vp
V:plain だけでは不十分だ => it's not enough just to V:vp
V:plain だけじゃ足りない => it's not enough just to V:vp
V:plain だけじゃ不十分だ => it's not enough just to V:vp
@ act EXPRESSIVE closing subject:speaker object:hearer
V:te 悪いね => sorry for V:ing
V:te 悪い => sorry for V:ing
@ operator stative
V:plain 見通しだ => X be expected to V:vp
V:plain 見通しだ => X expect to V:vp ; by:speaker+we
V:plain 形に変わる => FUTURE
V:plain 形になっている => - ; feature
V:plain 範囲だ => - ; feature
@ case
N:personのところまで => to N
N:personのところに => to N
N:personのところへ => to N
@ act REQUEST
S とお伝えください => please tell them S:s ; nouns-too
S とお伝えいただけますか => please tell them S:s ; nouns-too
S とお伝え願えますか => please tell them S:s ; nouns-too
S と伝えてください => please tell them S:s ; nouns-too closing
S と伝えておいてください => please tell them S:s ; nouns-too closing
S と伝えてもらえますか => please tell them S:s ; nouns-too closing
S と伝えておいて => please tell them S:s ; nouns-too closing
S と伝えて => please tell them S:s ; nouns-too closing
V:ta ことをお伝えください => please tell them V:past
V:ta ことをお伝えいただけますか => please tell them V:past
V:ta ことをお伝え願えますか => please tell them V:past
V:ta ことだけお伝えください => please tell them V:past
V:ta ことだけお伝えいただけますか => please tell them V:past
V:ta ことだけお伝え願えますか => please tell them V:past
V:ta ことお伝えください => please tell them V:past
V:ta ことお伝えいただけますか => please tell them V:past
V:ta ことお伝え願えますか => please tell them V:past
V:ta 旨をお伝えください => please tell them V:past
V:ta 旨をお伝えいただけますか => please tell them V:past
V:ta 旨をお伝え願えますか => please tell them V:past
V:ta 旨だけお伝えください => please tell them V:past
V:ta 旨だけお伝えいただけますか => please tell them V:past
V:ta 旨だけお伝え願えますか => please tell them V:past
V:ta 旨お伝えください => please tell them V:past
V:ta 旨お伝えいただけますか => please tell them V:past
V:ta 旨お伝え願えますか => please tell them V:past
Nで間違いないかご確認ください => please check that N is correct
Nでお間違いないかご確認ください => please check that N is correct
@ act INFORM closing
V:plain ように申し伝えます => I'll ask them to V:vp
V:plain よう申し伝えます => I'll ask them to V:vp
V:plain ように伝えます => I'll tell them to V:vp
V:plain ように伝えておきます => I'll tell them to V:vp
V:plain ようにお伝えします => I'll tell them to V:vp
V:plain よう伝えます => I'll tell them to V:vp
V:plain よう伝えておきます => I'll tell them to V:vp
V:plain ようお伝えします => I'll tell them to V:vp
S と申し伝えます => I'll tell them S:s ; nouns-too
S と伝えておきます => I'll tell them S:s ; nouns-too
N:timeということで => N it is ; final
N:timeということでお願いします => let's go with N
N:timeならいつでも構わない => any time N is fine
N:timeならいつでも大丈夫だ => any time N is fine
N:timeならいつでもいい => any time N is fine
N:timeなら何時でも構わない => any time N is fine
N:timeなら何時でも大丈夫だ => any time N is fine
N:timeなら何時でもいい => any time N is fine
N:timeでしたらいつでも構わない => any time N is fine
N:timeでしたらいつでも大丈夫だ => any time N is fine
N:timeでしたらいつでもいい => any time N is fine
N:timeでしたら何時でも構わない => any time N is fine
N:timeでしたら何時でも大丈夫だ => any time N is fine
N:timeでしたら何時でもいい => any time N is fine
@ act EXPRESSIVE closing subject:speaker object:hearer
V:te しまい失礼しました => I'm sorry for V:ing
V:te しまって失礼しました => I'm sorry for V:ing
V:te 失礼しました => I'm sorry for V:ing
V:stem られずに失礼しました => I'm sorry I couldn't V:vp
V:stem られずにすみません => I'm sorry I couldn't V:vp
V:stem られずにすみませんでした => I'm sorry I couldn't V:vp
V:stem られずに申し訳ありませんでした => I'm sorry I couldn't V:vp
V:stem られず失礼しました => I'm sorry I couldn't V:vp
V:stem られずすみません => I'm sorry I couldn't V:vp
V:stem られずすみませんでした => I'm sorry I couldn't V:vp
V:stem られず申し訳ありませんでした => I'm sorry I couldn't V:vp
V:stem れずに失礼しました => I'm sorry I couldn't V:vp
V:stem れずにすみません => I'm sorry I couldn't V:vp
V:stem れずにすみませんでした => I'm sorry I couldn't V:vp
V:stem れずに申し訳ありませんでした => I'm sorry I couldn't V:vp
V:stem れず失礼しました => I'm sorry I couldn't V:vp
V:stem れずすみません => I'm sorry I couldn't V:vp
V:stem れずすみませんでした => I'm sorry I couldn't V:vp
V:stem れず申し訳ありませんでした => I'm sorry I couldn't V:vp
@ act EXPRESSIVE closing subject:hearer object:speaker
V:hon いただき光栄だ => thank you for V:ing , it's an honor
V:hon いただいて光栄だ => thank you for V:ing , it's an honor
V:te もらい感謝している => thank you very much for V:ing
Nをいただき感謝している => thank you very much for N
Nをいただき感謝いたします => thank you very much for N
Nをいただき感謝申し上げます => thank you very much for N
Nをいただきまして感謝している => thank you very much for N
Nをいただきまして感謝いたします => thank you very much for N
Nをいただきまして感謝申し上げます => thank you very much for N
Nを頂戴し感謝している => thank you very much for N
Nを頂戴し感謝いたします => thank you very much for N
Nを頂戴し感謝申し上げます => thank you very much for N
@ operator stative
V:te いる段階だ => - ; feature aspt=continuing
V:plain 段階だ => X be ready to V:vp ; subject:we
V:plain 段階に入っている => X be ready to V:vp ; subject:we
V:plain 段階に来ている => X be ready to V:vp ; subject:we
N:abstractの段階だ => X be at the N:compound stage ; subject:we
@ act INFORM closing
Nじゃないかな => I think it's N
Nじゃないかと思う => I think it's N
N以来じゃないかな => I think it was N
@ act QUESTIONIF asks
S のだって => I heard S:s , is that right ; final if:question
N込みでということだか => does that include N
N込みでということだろうか => does that include N
@ case
@ adnominal
Nを引いた => after subtracting N ; medial
Nを引いた後の => after subtracting N ; medial
Nを差し引いた => after subtracting N ; medial
Nを差し引いた後の => after subtracting N ; medial
@ act REQUEST subject:we
V:plain のもやめよう => let's not V:vp either
@ operator stative
V:plain のが一番いけない => the worst thing is to V:vp ; act INFORM closing
V:plain 立場になる => X be in a position to V:vp ; private
V:plain 立場にいる => X be in a position to V:vp ; private
V:plain よりはましだ => it be better than V:ing
@ operator stative
V:plain ことが可能になる => ABILITY ; voice:potential told:we
V:plain ことが可能になった => ABILITY ; voice:potential told:we
V:plain 癖をつける => X get into the habit of V:ing ; activity
V:plain 癖を付ける => X get into the habit of V:ing ; activity
V:te いけば大丈夫だ => X can just V:vp ; subject:hearer
@ act INFORM closing
Nを終わります => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終わりにします => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終わらせていただきます => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終了します => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nを終了させていただきます => that concludes N ; with:会議+発表+説明+プレゼン+プレゼンテーション+報告+研修+ミーティング+面接+打ち合わせ+講義+セミナー+朝礼
Nに感謝申し上げます => I would like to thank N ; with:agent
Nにお礼申し上げます => I would like to thank N ; with:agent
Nに御礼申し上げます => I would like to thank N ; with:agent
Nに感謝を申し上げます => I would like to thank N ; with:agent
Nへ感謝申し上げます => I would like to thank N ; with:agent
Nへお礼申し上げます => I would like to thank N ; with:agent
Nへ御礼申し上げます => I would like to thank N ; with:agent
Nへ感謝を申し上げます => I would like to thank N ; with:agent
Nからお話しします => I'll start with N ; with:背景+概要+結論+基本+目的+経緯+現状+全体像
Nからご説明します => I'll start with N ; with:背景+概要+結論+基本+目的+経緯+現状+全体像
Nから説明します => I'll start with N ; with:背景+概要+結論+基本+目的+経緯+現状+全体像
Nには賛成だ => I agree with N
Nには反対だ => I'm against N
V:ba 幸いだ => I hope V:now ; with:役立つ+立つ+なる+楽しむ
@ act REQUEST subject:we
Nはまた別の機会にしよう => let's leave N for another time
Nはまた次の機会にしよう => let's leave N for another time
Nはまたまたの機会にしよう => let's leave N for another time
Nはまた今度にしよう => let's leave N for another time
Nはまた後日にしよう => let's leave N for another time
Nはまた次回にしよう => let's leave N for another time
Nは別の機会にしよう => let's leave N for another time
Nは次の機会にしよう => let's leave N for another time
Nはまたの機会にしよう => let's leave N for another time
Nは今度にしよう => let's leave N for another time
Nは後日にしよう => let's leave N for another time
Nは次回にしよう => let's leave N for another time
Nは後にしよう => let's leave N for later
Nは後ほどにしよう => let's leave N for later
Nは後回しにしよう => let's leave N for later
@ act REQUEST subject:hearer
V:plain のを見ていてください => please watch how V:now ; closing
V:plain のを見てください => please watch how V:now ; closing
@ act QUESTIONREF asks offer=+
N:timeでどうでしょう => how about N
N:timeでいかがでしょう => how about N
@ case
Nだけ見ると => looking only at N ; front
Nだけ見れば => looking only at N ; front
Nだけを見ると => looking only at N ; front
Nだけを見れば => looking only at N ; front
N:personの前で => in front of N:pl
N:personの前では => in front of N:pl
@ adnominal medial
Nを重視した => focused on N:bare
Nを意識した => designed for N:bare
Nをターゲットにした => aimed at N:pl
Nをターゲットとした => aimed at N:pl
Nを目的とした => aimed at N:bare
Nを目的にした => aimed at N:bare
Nに特化した => specializing in N:bare
@ operator stative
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
@ case
Nを求めて => for N ; with:働きかける+訴える+交渉する
@ act INFORM closing
V:plain 時で大丈夫だ => whenever V:now is fine ; subject:hearer
V:plain 時でいい => whenever V:now is fine ; subject:hearer
V:plain 時で構わない => whenever V:now is fine ; subject:hearer
V:plain 時で結構だ => whenever V:now is fine ; subject:hearer
V:te からで大丈夫だ => after V:now is fine ; subject:hearer
V:te からでいい => after V:now is fine ; subject:hearer
V:te からで構わない => after V:now is fine ; subject:hearer
V:te からで結構だ => after V:now is fine ; subject:hearer
S かという相談だ => I wanted to ask S:wh ; wonders=+
S かというお願いだ => I wanted to ask S:wh ; wonders=+
S かというご相談だ => I wanted to ask S:wh ; wonders=+
S かという確認だ => I wanted to ask S:wh ; wonders=+
V:stem れないかという相談だ => I wanted to ask if we could V:vp
V:stem れないかというお願いだ => I wanted to ask if we could V:vp
V:stem れないかというご相談だ => I wanted to ask if we could V:vp
V:stem られないかという相談だ => I wanted to ask if we could V:vp
V:stem られないかというお願いだ => I wanted to ask if we could V:vp
V:stem られないかというご相談だ => I wanted to ask if we could V:vp
@ act QUESTIONREF asks
Nと何が違うか => how is it different from N
Nとどこが違うか => how is it different from N
Nとどう違うか => how is it different from N
Nとは何が違うか => how is it different from N
Nとはどこが違うか => how is it different from N
Nとはどう違うか => how is it different from N
@ act QUESTIONIF asks gapped=+ subject:speaker
V:plain ことってあるか => is there anything I should V:vp ; with:気をつける+気を付ける+注意する+覚える+知る+用意する
@ modifier habit
V:plain ケースが増えている => V more often
V:plain ことが増えている => V more often
V:plain 場合が増えている => V more often
V:plain ケースが増えた => V more often ; tense=pres
V:plain ことが増えた => V more often ; tense=pres
V:plain 機会が増えた => V more often ; tense=pres
V:plain ケースが減った => V less often ; tense=pres
V:plain ことが減った => V less often ; tense=pres
V:plain 機会が減った => V less often ; tense=pres
@ operator stative
N:moneyで使い放題だ => you get unlimited use for N
N:moneyで使い放題になる => you get unlimited use for N
@ case
@ operator stative
N:money+quantity+counterまでだ => X be up to N
V:plain 見込みはある => there be a chance that V:s
V:plain 見込みがある => there be a chance that V:s
V:plain 見込みはない => there be no chance that V:s
V:plain 見込みがない => there be no chance that V:s
V:plain のは覚悟する => X be prepared to V:vp
@ act INFORM closing
Nといったところだ => I'd say N
Nといったところだろう => I'd say N
Nというところだ => I'd say N
Nというところだろう => I'd say N
N:durationもあれば十分だ => N should be enough
N:durationもあれば大丈夫だ => N should be enough
N:durationもあれば足りる => N should be enough
N:durationあれば十分だ => N should be enough
N:durationあれば大丈夫だ => N should be enough
N:durationあれば足りる => N should be enough
V:plain のはいつでもいい => you can V:vp anytime ; subject:hearer
V:plain のはいつでも大丈夫だ => you can V:vp anytime ; subject:hearer
V:plain のはいつでも構わない => you can V:vp anytime ; subject:hearer
Nに興味があってご連絡しました => I'm contacting you because I'm interested in N
Nに興味があってお電話しました => I'm contacting you because I'm interested in N
@ act QUESTIONIF asks subject:hearer offer=+
V:hon になりませんか => would you like to V:vp
Nをご覧になりませんか => would you like to see N
@ act INFORM closing
V:ta のには理由がある => there's a reason V:past
V:ta のには訳がある => there's a reason V:past
V:plain のには理由がある => there's a reason V:s
V:plain のには訳がある => there's a reason V:s
S か確信が持てない => I'm not sure S:wh ; nouns-too wonders=+
S か自信がない => I'm not sure S:wh ; nouns-too wonders=+
S か確信がない => I'm not sure S:wh ; nouns-too wonders=+
S かどうか確信が持てない => I'm not sure S:wh ; nouns-too wonders=+
S かどうか自信がない => I'm not sure S:wh ; nouns-too wonders=+
S かどうか確信がない => I'm not sure S:wh ; nouns-too wonders=+
N:personから説明があります => N will explain
N:personからご説明があります => N will explain
N:personから話があります => N will say a few words
N:personからお話があります => N will say a few words
N:personがいなくなると寂しくなる => we'll miss N
N:personがいなくなると寂しい => we'll miss N
N:personがいなくなるとさみしくなる => we'll miss N
V:te 残念に思う => I'm sorry to V:vp ; subject:speaker
V:te とても残念に思う => I'm sorry to V:vp ; subject:speaker
V:te 嬉しく思う => I'm glad to V:vp ; subject:speaker
V:te うれしく思う => I'm glad to V:vp ; subject:speaker
V:te とても嬉しく思う => I'm glad to V:vp ; subject:speaker
V:te とてもうれしく思う => I'm glad to V:vp ; subject:speaker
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
@ act QUESTIONREF asks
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
@ act INFORM closing
V:ta ことは伝えておきます => I'll tell them V:past
V:ta ことは申し伝えます => I'll tell them V:past
V:ta ことはお伝えします => I'll tell them V:past
V:ta ことを伝えておきます => I'll tell them V:past
V:ta ことを申し伝えます => I'll tell them V:past
V:ta ことをお伝えします => I'll tell them V:past
V:ta こと伝えておきます => I'll tell them V:past
V:ta こと申し伝えます => I'll tell them V:past
V:ta ことお伝えします => I'll tell them V:past
V:ta 旨は伝えておきます => I'll tell them V:past
V:ta 旨は申し伝えます => I'll tell them V:past
V:ta 旨はお伝えします => I'll tell them V:past
V:ta 旨を伝えておきます => I'll tell them V:past
V:ta 旨を申し伝えます => I'll tell them V:past
V:ta 旨をお伝えします => I'll tell them V:past
V:ta 旨伝えておきます => I'll tell them V:past
V:ta 旨申し伝えます => I'll tell them V:past
V:ta 旨お伝えします => I'll tell them V:past
@ act REQUEST closing
Nも忘れずに => don't forget N either
Nも忘れずにね => don't forget N either
@ act QUESTIONIF asks
@ case
N:activityのため => for N:bare ; with:本人確認+確認+安全+品質向上+研修+参考+比較+点検+記録
@ act REQUEST subject:we
V:plain ようにしよう => let's make sure to V:vp
@ act QUESTIONREF asks subject:hearer
V:te みてどうですか => how do you like V:ing
V:te みてどうでしょうか => how do you like V:ing
V:te みていかがですか => how do you like V:ing
V:te みてどうでしたか => how was it V:ing
V:te みていかがでしたか => how was it V:ing
@ act QUESTIONREF asks
Nは何人いれば足りるか => how many N:pl do we need
Nは何人いればいいか => how many N:pl do we need
Nはいくつあれば足りるか => how many N:pl do we need
Nはいくつあればいいか => how many N:pl do we need
Nは何個あれば足りるか => how many N:pl do we need
Nは何個あればいいか => how many N:pl do we need
Nは何部あれば足りるか => how many N:pl do we need
Nは何部あればいいか => how many N:pl do we need
Nは何枚あれば足りるか => how many N:pl do we need
Nは何枚あればいいか => how many N:pl do we need
Nは何台あれば足りるか => how many N:pl do we need
Nは何台あればいいか => how many N:pl do we need
Nには何と書いてあるか => what does it say in N:the
Nにはなんと書いてあるか => what does it say in N:the
Nには何て書いてあるか => what does it say in N:the
@ operator stative
Nということで合意する => we agree on N ; momentaneous
Nということで決まる => we settle on N ; momentaneous
V:plain ことで合意する => X agree to V:vp ; momentaneous subject:we
V:plain ということで合意する => X agree to V:vp ; momentaneous subject:we
