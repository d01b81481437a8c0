# Words that stand in for the subject of their clause.
@ adv
自分で   => personally
自分で   => myself    ; by:speaker
自分で   => yourself  ; by:hearer
自分で   => ourselves ; by:we
ご自分で => yourself
