# Nouns that are adjectives or verbs in English when だ follows them.
@ adj
Xが 大人気だ => X be very popular
X:thingが 予算オーバーだ => X be over budget
@ noun bare if:predicate unless:modified
疑問 => questionable
おすすめ => recommended
お勧め => recommended
オススメ => recommended
休み => off
お休み => off
一緒 => the same
別 => separate
雨 => rainy
晴れ => sunny
曇り => cloudy
雪 => snowing
白黒 => black and white
禁煙 => non-smoking
病気 => sick
留守 => out
中止 => canceled
延期 => postponed
人気 => popular
驚き => surprising
禁止 => prohibited
欠席 => absent
