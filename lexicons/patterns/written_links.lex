# Links and endings of written Japanese. Model-written.
V:plain やいなや => as soon as V:now ; link sequence=+
V:plain が早いか => as soon as V:now ; link sequence=+
S とはかぎらない => necessarily S ; modifier neg=+ nouns-too
Nをごらんなさい => look at N ; act REQUEST
Nをごらん => look at N ; act REQUEST
Nをご覧なさい => look at N ; act REQUEST
