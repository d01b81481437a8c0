# Links and endings of written Japanese. Model-written.
V:plain やいなや => as soon as V:now ; link sequence=+
V:plain が早いか => as soon as V:now ; link sequence=+
Nをごらんなさい => look at N ; act REQUEST
Nをごらん => look at N ; act REQUEST final

Nによくあることだが => as is often the case with N ; case front
Nにはよくあることだけれど => as is often the case with N ; case front
Nは別にして => apart from N ; case front
Nを別にすれば => apart from N ; case front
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
Nをめがけて => at N ; case
Nのなすがままに => at the mercy of N ; case
Nつきの => with N ; adnominal

Nにはよくあることだが => as is often the case with N ; case front
Nの代理で => on behalf of N ; case
Nの代理として => on behalf of N ; case
Nへ向け => for N ; case
Nへ向けて => for N ; case
V:nai ように気をつける => X be careful not to V:vp ; operator dynamic
Nに限られている => X be limited to N ; operator stative
Nに限られる => X be limited to N ; operator stative
