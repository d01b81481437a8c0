# Letting and not letting.
@ operator
V:stem させてくれる => X let Y V:vp ; voice:causative subject:speaker
V:stem させてあげる => X let Y V:vp ; voice:causative private
@ act PROMISE subject:speaker object:hearer final
V:te あげよう => I'll V:vp
V:te やろう => I'll V:vp
