# Thanks, apologies and feelings about what was done.
@ act EXPRESSIVE subject:hearer object:speaker
V:te くれてどうも             => thanks for V:ing ; final
V:te くれて助かった           => thanks for V:ing , that was a big help
@ act EXPRESSIVE subject:speaker object:hearer
V:te すみません               => I'm sorry for V:ing
V:te すみませんでした         => I'm sorry for V:ing
V:te ごめんなさい             => I'm sorry for V:ing
V:te 悪かった                 => I'm sorry for V:ing
V:te 申し訳ありません         => I apologize for V:ing
V:te 申し訳ありませんでした   => I apologize for V:ing
V:te しまい申し訳ありません   => I apologize for V:ing
V:stem なくてごめん           => sorry for not V:ing
V:stem なくてすみません       => I'm sorry for not V:ing
V:stem られなくてごめん       => sorry I couldn't V:vp
V:stem れなくてごめん         => sorry I couldn't V:vp
V:stem れなくてすみません     => I'm sorry I couldn't V:vp
V:stem れず申し訳ありません   => I'm sorry I couldn't V:vp
@ act EXPRESSIVE subject:speaker object:hearer
S:te よかった                 => I'm glad S:s
V:te よかった                 => I'm glad V:past
S:te 嬉しい                   => I'm glad S:s
S:te 残念だ                   => it's a shame S:s
S:te 光栄だ                   => I'm honored that S:s
S:te 何よりだ                 => I'm glad to hear S:s
V:te 何よりだ                 => I'm glad to hear V:past
Nでよかった                   => I'm glad it was N

# These are operators, since the sentence may go on after them.
@ operator stative private
V:plain のを楽しみにしている  => X be looking forward to V:ing
V:plain ことを楽しみにしている => X be looking forward to V:ing
V:stem れるのを楽しみにしている => X be looking forward to V:ing
V:stem れることを楽しみにしている => X be looking forward to V:ing
V:plain のが楽しみだ          => X cannot wait to V:vp
@ act EXPRESSIVE subject:speaker object:hearer
V:stem れて嬉しい             => I'm glad to V:vp ; voice:potential
V:stem られて嬉しい           => I'm glad to V:vp
V:stem れて嬉しかった         => it was nice V:ing ; voice:potential
V:stem れて楽しかった         => it was fun V:ing ; voice:potential
V:stem れてよかった           => it was good to V:vp ; voice:potential
V:stem れて光栄だ             => it's an honor to V:vp ; voice:potential
S:te 嬉しかった               => I was glad S:past
@ act EXPRESSIVE

# Said after the thanks or the apology.
@ act EXPRESSIVE final
V:te くれて                   => for V:ing ; subject:hearer object:speaker unless:question
@ act INFORM subject:hearer object:speaker
V:te もらって感謝している => I appreciate you V:ing
V:te くれて感謝している => I appreciate you V:ing
