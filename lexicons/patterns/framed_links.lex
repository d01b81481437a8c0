# Nouns and stock phrases that only link a clause or a noun to what follows.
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
@ link gapped=+ conditional
V:stem れることがあれば => if there is anything I can V:vp ; subject:speaker
V:stem れることがあったら => if there is anything I can V:vp ; subject:speaker
V:hon できることがあれば => if there is anything I can V:vp ; subject:speaker
V:hon できることがあったら => if there is anything I can V:vp ; subject:speaker
V:stem たいことがあれば => if there is anything you want to V:vp ; subject:hearer
V:stem たいことがあったら => if there is anything you want to V:vp ; subject:hearer
V:te ほしいことがあれば => if there is anything you want me to V:vp
V:te ほしいことがあったら => if there is anything you want me to V:vp
@ case
N:dayも => on N ; topic also=+
N:periodも => in N ; topic also=+
N:timeからでよければ => if it's okay to start N
Nで良ければ => if you don't mind N ; front
@ link
V:te もらったおかげで => thanks to you V:ing ; subject:hearer
V:te くれたおかげで => thanks to you V:ing ; subject:hearer
@ link gapped=+ conditional
V:plain べきことがあれば => if there is anything I should V:vp ; subject:speaker
V:plain べきことがあったら => if there is anything I should V:vp ; subject:speaker
@ case
Nを理由に => because of N
N:abstract面は => in terms of N:bare ; front
N:abstract面では => in terms of N:bare ; front
N:abstract面で => in terms of N:bare ; front
N:abstract面でも => in terms of N:bare ; front
@ adnominal
Nを対象にした => for N ; medial
@ case
N:pronounとしても => N ; topic also=+
N:pronounとしては => N ; topic
@ link
V:te いる中 => while V:now ; aspt=continuing
V:te いる中で => while V:now ; aspt=continuing
V:ta ところ、 => V:past , and ; loose with:調べる+確認する+問い合わせる+聞く+尋ねる+調査する+試す weight:1
@ case
Nの件、 => about N ; front
N:durationかけて => over N
N:durationをかけて => over N
N:personの間で => among N:pl
N:personの間では => among N:pl ; front
N:vehicleだと => by N:bare
N:vehicleなら => by N:bare ; topic
Nを機に => to mark N ; with:周年+創立+創業
N:personのところまで => to N
N:personのところに => to N
N:personのところへ => to N
@ adnominal
Nを引いた => after subtracting N ; medial
Nを引いた後の => after subtracting N ; medial
Nを差し引いた => after subtracting N ; medial
Nを差し引いた後の => after subtracting N ; medial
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
@ case
Nを求めて => for N ; with:働きかける+訴える+交渉する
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
@ case
N:activityのため => for N:bare ; with:本人確認+確認+安全+品質向上+研修+参考+比較+点検+記録
