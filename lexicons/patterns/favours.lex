# Letting and not letting.
@ operator
V:stem させてくれる => X let Y V:vp ; voice:causative subject:speaker
V:stem させてあげる => X let Y V:vp ; voice:causative private
