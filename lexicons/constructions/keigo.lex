# Honorific and humble forms, and favours. They say who acts for whom, and add no English.
@ feature
V:hon する          => - ; humble
V:hon 申し上げる    => - ; humble
V:hon になる        => - ; honorific
V:hon です          => - ; honorific aspt=continuing
V:hon だろう        => - ; honorific aspt=continuing
V:te くれる         => - ; object:speaker subject:other favour=received
V:hon くださる      => - ; object:speaker honorific favour=received
V:te あげる         => - ; subject:speaker object:hearer favour=given
V:te 差し上げる     => - ; humble favour=given
V:te やる           => - ; subject:speaker favour=given
V:stem させてもらう => - ; humble promise=+
@ operator
V:te もらう         => X have Y V:vp ; voice:causative subject:hearer object:speaker favour=obtained activity
V:hon いただく      => X have Y V:vp ; voice:causative subject:hearer object:speaker favour=obtained activity
V:hon できる        => ABILITY ; subject:speaker stative humble
V:hon いただける    => ABILITY ; subject:hearer stative
V:te もらえる       => ABILITY ; subject:hearer object:speaker stative
V:te もらいたい     => X want Y to V:vp ; voice:causative subject:hearer object:speaker private stative force=REQUEST
V:te もらいたい     => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private stative force=REQUEST if:polite unless:neg+past
V:hon いただきたい  => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private stative force=REQUEST
V:te ほしい         => X want Y to V:vp ; voice:causative subject:hearer object:speaker private stative
V:te ほしい         => X would like Y to V:vp ; voice:causative subject:hearer object:speaker private stative if:polite unless:neg+past
V:te もらわなければならない => OBLIGATION ; subject:hearer stative
V:te もらわなくてはならない => OBLIGATION ; subject:hearer stative
V:te もらう必要がある => X need to V:vp ; subject:hearer stative
