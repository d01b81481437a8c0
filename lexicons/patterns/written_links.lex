# Links and endings of written Japanese. Model-written.
V:plain やいなや => as soon as V:now ; link sequence=+
V:plain が早いか => as soon as V:now ; link sequence=+
Nをごらんなさい => look at N ; act REQUEST
Nをごらん => look at N ; act REQUEST
Nをご覧なさい => look at N ; act REQUEST

Nによくあることだが => as is often the case with N ; case front
Nにはよくあることだけれど => as is often the case with N ; case front
Nは別にして => apart from N ; case front
Nを別にすれば => apart from N ; case front
Nを犠牲にして => at the expense of N ; case
Nに敬意を表して => in honor of N ; case
Nを記念して => in memory of N ; case
Nと引き換えに => in exchange for N ; case
Nのお返しに => in return for N ; case
Nのお礼に => in return for N ; case
Nに比例して => in proportion to N ; case
Nと同様 => like N ; case
Nの点から => in terms of N ; case
Nの見地から => from the standpoint of N ; case
Nの意志に反して => against the will of N ; case
Nの危険を冒して => at the risk of N ; case
Nをめがけて => at N ; case
Nのなすがままに => at the mercy of N ; case
Nつきの => with N ; adnominal
