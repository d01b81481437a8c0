# Verbs of ordering after ように, which is otherwise "so that".

@ operator voice:causative momentaneous
V:plain ように依頼する => X ask Y to V:vp
V:plain ように命じる   => X order Y to V:vp
V:plain ように命令する => X order Y to V:vp
V:plain ように指示する => X tell Y to V:vp
V:plain ように説得する => X persuade Y to V:vp
V:nai ように命じる     => X order Y not to V:vp
V:nai ように指示する   => X tell Y not to V:vp
V:nai ように説得する   => X persuade Y not to V:vp
