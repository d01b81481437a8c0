# Personal pronouns. `refers` tells the context stage whom they name.
@ noun pronoun person
私       => I ; refers=speaker
わたし   => I ; refers=speaker
わたくし => I ; refers=speaker
あたし   => I ; refers=speaker
僕       => I ; refers=speaker
俺       => I ; refers=speaker
自分     => I ; refers=self
自分自身 => I ; refers=self
私自身   => I ; refers=speaker
私たち   => we ; refers=we
私達     => we ; refers=we
わたしたち => we ; refers=we
私ども   => we ; refers=we
僕たち   => we ; refers=we
僕達     => we ; refers=we
僕ら     => we ; refers=we
俺たち   => we ; refers=we
俺ら     => we ; refers=we
自分たち => we ; refers=we
我々     => we ; refers=we
うち     => we ; refers=we
あなた   => you ; refers=hearer
君/きみ  => you ; refers=hearer
お前     => you ; refers=hearer
あんた   => you ; refers=hearer
あなたたち => you ; refers=hearer
あなた方 => you ; refers=hearer
君たち   => you ; refers=hearer
ご自身   => you ; refers=hearer
彼       => he ; refers=he
あいつ   => he ; refers=he
彼女     => she ; refers=she
彼ら     => they ; refers=they
彼等     => they ; refers=they
彼女たち => they ; refers=they
皆さん   => everyone ; vocative
みなさん => everyone ; vocative
皆様     => everyone ; vocative
皆さま   => everyone ; vocative
みなさま => everyone ; vocative
みんな   => everyone | everybody ; vocative
皆       => everyone | everybody ; vocative
全員     => everyone
お互い   => each other
@ noun pronoun organisation
弊社     => we ; refers=we
当社     => we ; refers=we
我が社   => we ; refers=we
当店     => we ; refers=we
当方     => we ; refers=we
@ noun organisation
御社     => your company
貴社     => your company
@ noun bare person plural
あの人たち => those people
その人たち => those people
この人たち => these people
