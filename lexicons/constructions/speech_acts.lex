# Endings that name the force of a sentence. A question mark counts as か, and のですか and でしょうか as ですか.
S か                => - ; act QUESTIONIF asks closing nouns-too
Pか                 => - ; act QUESTIONIF asks closing
S かい              => - ; act QUESTIONIF asks closing nouns-too
S っけ              => - ; act QUESTIONIF asks closing
S だっけ            => - ; act QUESTIONIF asks closing
S かな              => I wonder S:wh ; act INFORM wonders=+ closing nouns-too
S かしら            => I wonder S:wh ; act INFORM wonders=+ closing nouns-too
S じゃない          => - ; feature seeks=confirmation final
S じゃないか        => - ; feature seeks=confirmation closing
S じゃん            => - ; feature seeks=agreement nouns-too
S のではないか      => I think S:s ; act INFORM closing
S のではないかな    => I think S:s ; act INFORM closing
S のではないかと思う => I think S:s ; operator stative
S かと思う          => I think S:s ; operator stative nouns-too
S かなと思う        => I think S:s ; operator stative nouns-too
S のではないかなと思う => I think S:s ; operator stative

@ feature
Fよ   => - ; spoken=+
Fね   => - ; seeks=agreement
Fよね => - ; seeks=confirmation
Fな   => - ; closing spoken=+
Fわ   => - ; spoken=+
Fぞ   => - ; spoken=+
Fぜ   => - ; spoken=+
Fさ   => - ; closing spoken=+
S もの => - ; final

# Requests
@ act REQUEST subject:hearer object:speaker
V:te ください         => - ; polite=+
V:hon ください        => - ; polite=+
V:hon 願う            => - ; polite=+
V:nai でください      => - ; polite=+ forbids=+
V:te くれ             => -
V:te ちょうだい       => - ; polite=+
V:te                  => - ; final if:volitional unless:continuing+polite+neg
V:te ね               => - ; closing if:volitional unless:polite+neg
V:te よ               => - ; closing unless:polite+neg
V:nai で              => - ; final forbids=+
V:stem ずに           => - ; final forbids=+ if:volitional
V:stem ろ             => -
V:stem なさい         => -
V:plain な            => - ; final forbids=+ if:volitional
V:te みて             => - ; final trial=+
V:plain ようお願いする   => - ; polite=+
V:plain ようにお願いする => - ; polite=+
V:plain ようにしてください => please make sure to V:vp
V:nai ようにしてください => please make sure not to V:vp
V:te もらえると助かる    => it would be a great help if you could V:vp
V:te もらえるとありがたい => I would appreciate it if you could V:vp
V:te もらえれば幸いだ    => I would be grateful if you could V:vp
V:te もらえると幸いだ    => I would be grateful if you could V:vp
V:hon いただければ幸いだ => I would be grateful if you could V:vp
V:hon いただけると幸いだ => I would be grateful if you could V:vp
V:te もらえればと思う    => I would appreciate it if you could V:vp
V:hon いただければと思う => I would appreciate it if you could V:vp
@ act REQUEST asks subject:hearer object:speaker manner=indirect
V:te くれるか         => can you V:vp
V:te くれないか       => could you V:vp
V:te くれるかな       => can you V:vp
V:te くれないかな     => could you V:vp
V:te もらえるか       => could you V:vp
V:te もらえないか     => could you V:vp
V:te もらえるかな     => could you V:vp
V:te もらえないかな   => could you V:vp
V:te もらってもいいか => could you V:vp
V:te もらっていいか   => could you V:vp
V:te もらうことはできるか => could you V:vp
V:hon いただけるか    => could you V:vp
V:hon いただけないか  => could you V:vp
V:hon くださるか      => could you V:vp
V:hon 願えるか        => could you V:vp
V:hon いただいてもいいか => could you V:vp
@ act REQUEST asks subject:speaker manner=indirect
V:stem させてもらえるか     => may I V:vp
V:stem させてもらえないか   => could I V:vp
V:stem させてもらってもいいか => may I V:vp
V:stem させてもらっていいか => may I V:vp
V:stem させてくれないか     => could I V:vp
@ act REQUEST subject:speaker
V:stem させてください => please let me V:vp
V:stem させて         => let me V:vp ; final
V:stem させてくれ     => let me V:vp

# Offers, proposals and invitations
@ act
V:vol                 => let's V:vp ; REQUEST subject:we
V:vol か              => shall we V:vp ; QUESTIONIF asks subject:we offer=+
V:vol か              => shall I V:vp ; QUESTIONIF asks subject:speaker object:hearer offer=+ by:speaker
V:te あげようか       => shall I V:vp ; QUESTIONIF asks subject:speaker object:hearer offer=+
V:vol かな            => maybe I'll V:vp ; INFORM subject:speaker
V:te はどうか         => how about V:ing ; QUESTIONREF asks subject:we
V:te はどうだか       => how about V:ing ; QUESTIONREF asks subject:we
V:te はいかがだか     => how about V:ing ; QUESTIONREF asks subject:hearer
V:ta らどうだか       => why don't you V:vp ; QUESTIONREF asks subject:hearer
V:ta らどうか         => why don't you V:vp ; QUESTIONREF asks subject:hearer
V:plain のはどうだか  => how about V:ing ; QUESTIONREF asks subject:we
V:plain のはどうか    => how about V:ing ; QUESTIONREF asks subject:we
V:plain のはどうかな  => how about V:ing ; QUESTIONREF asks subject:we
V:plain のはいかがだか => how about V:ing ; QUESTIONREF asks subject:we
Nはどうだか           => how about N ; QUESTIONREF asks offer=+
Nはどうか             => how about N ; QUESTIONREF asks offer=+
Nはどうかな           => how about N ; QUESTIONREF asks offer=+
Nはどうだろうか       => how about N ; QUESTIONREF asks offer=+
Nはいかがだか         => how about N | would you like N ; QUESTIONREF asks offer=+
Nは                   => what about N ; QUESTIONREF asks final if:question

# Thanks and apologies
@ act EXPRESSIVE
V:te くれてありがとう   => thank you for V:ing ; subject:hearer object:speaker
V:te もらってありがとう => thank you for V:ing ; subject:hearer object:speaker
V:hon いただいてありがとう => thank you for V:ing ; subject:hearer object:speaker
V:hon くださってありがとう => thank you for V:ing ; subject:hearer object:speaker
V:te ごめん             => sorry for V:ing ; subject:speaker object:hearer
Nありがとう             => thank you for N
Nをありがとう           => thank you for N
Nありがとうございます   => thank you for N
Nありがとうございました => thank you for N
