# Prefixes and suffixes that make new compounds freely.
@ prefix
新/しん => new
現 => current
副 => deputy
総 => total
高/こう => high
低 => low
大/だい => big
小/しょう => small
再 => repeat
諸 => various ; many
当 => this ; det
同 => the same ; det
@ noun
海外 => overseas ; pronoun place preposition
分/ぶん => portion ; quantity
方法 => method ; abstract if:modified with:activity+money
社内 => the company ; organisation
社外 => the outside ; place
@ noun if:adnominal bare
社内 => internal
社外 => external
海外 => overseas
国内 => domestic
大手 => major
旧 => old
@ noun if:compounded
代/だい => fee ; money
探し => search ; activity
作り => making ; mass activity
選び => selection ; mass activity
不足 => shortage ; abstract
費 => cost ; money many
料 => fee ; money
先/さき => destination ; place with:activity
用/よう => use ; mass abstract
額 => amount ; money
率 => rate ; quantity
量 => volume ; quantity
化 => conversion ; mass activity
版 => version ; information
式 => format ; abstract
型 => type ; abstract
系 => type ; abstract
制 => system ; abstract
策 => measure ; abstract
案 => proposal ; document
感 => feeling ; feeling
側 => side ; surface
屋 => shop ; place
機 => machine ; device
器 => device ; device
員 => staff ; mass person
層 => group ; organisation
類 => items ; plural concrete
@ adnominal
N付き => with N:a ; medial
N入り => with N:bare ; medial
N込み => including N:bare ; medial
N関連の => related to N:bare
N:concrete関連の => related to N:pl
N関係の => related to N:bare
N主導の => led by N
N主催の => hosted by N
N中心の => centered on N:bare
Nベースの => based on N:bare
N形式の => N:compound
N風の => N:compound
N系の => N:compound
N型の => N:compound
Nタイプの => N:compound
N担当の => in charge of N:bare
N出身の => from N
N在住の => living in N
N対応の => compatible with N:bare
N中の => under N:bare ; with:開発+検討+建設+工事+調査+審査+交渉+修理
N:place+name中の => all over N
N間の => between N:pl ; unless:counted with:organisation+person
Nへの => to N
Nに対しての => for N
Nとしての => as N:a
Nみたいの => like N
Nのような感じの => like N
@ case
N:agent間で => between N:pl
N:place+name中で => all over N
N形式で => in N:compound format
Nベースで => on a N:compound basis
N的には => in terms of N:bare ; front
N面では => in terms of N:bare ; front
N面で => in terms of N:bare
N:media+document+device+surface上で => on N
N:media+document+device+surface上に => on N
@ adnominal
N:abstract+concrete+place+agent+period+duration+day別の => by N:bare ; medial
N後の => after N:bare ; medial
N時の => at the time of N:bare ; medial
N:abstract前の => before N:bare ; medial
N:abstract上の => N:compound ; medial
N面の => N:compound ; medial
N面での => in terms of N:bare ; medial
N制の => N:compound ; medial
N重視の => focused on N:bare ; medial
N不要の => without N:bare ; medial
N無しの => without N:bare ; medial
N経由の => via N ; medial
N次第の => depending on N ; medial
N周りの => around N ; medial
N絡みの => related to N:bare ; medial
N目当ての => looking for N:bare ; medial
N待ちの => waiting for N:bare ; medial
N好きの => fond of N:bare ; medial
N仕様の => designed for N:bare ; medial
N特有の => unique to N ; medial
N独自の => unique to N ; medial
N以降の => after N ; medial
N:place+name育ちの => raised in N ; medial
N:place+name生まれの => born in N ; medial
N:place+name勤務の => based in N ; medial
N:place+name駐在の => stationed in N ; medial
# rules/transfer/japanese/suffixed_nouns.rules makes a clause of these after a verbal noun.
N済みの => after N:bare ; medial phase=done
N済の => after N:bare ; medial phase=done
N予定の => planned for N:bare ; medial phase=planned
N:abstract中の => during N ; medial phase=ongoing
@ case
N後に => after N:bare
N別で => by N:bare
N:abstract上は => in terms of N:bare ; front
N:abstract上、 => for N:compound reasons ; front
N重視で => with a focus on N:bare
N優先で => with priority on N:bare
N目当てで => for N
N目的で => for N:compound purposes
N不足で => due to a lack of N:bare
N不足のため => due to a lack of N:bare
N:quantity+money増で => up by N
@ operator stative
N重視だ => X focus on N:bare ; private
N優先だ => N come first
N不要だ => X require N:bare ; neg=+
N必須だ => X require N:bare
N:place+name勤務だ => X work in N ; private
N:place+name育ちだ => X be raised in N ; private tense=past
N:place+name行きだ => X be bound for N
N:place+name在住だ => X live in N ; private
N:quantity+money増だ => X be up N
N:quantity+money減だ => X be down N
N:quantity+money引きだ => X be N off
N:quantity+moneyオフだ => X be N off
@ prefix
前/ぜん => former
両 => both ; det many
最 => most
準 => semi
@ operator stative
N中だ => X be on N:a ; private with:出張+休憩+ダイエット+通話
N中だ => X be on N:bare ; private with:育休+産休+セール+育児休暇
N中だ => X be in N:bare ; with:研修+使用+利用
N制だ => X be N:compound only ; with:予約+会員+招待
@ operator stative
Nによるものだ => X be due to N
@ feature
N:abstractのほど => -
@ operator stative
N:personに人気だ => X be popular with N:pl
N:personに大人気だ => X be very popular with N:pl
N:personに好評だ => X be popular with N:pl
N:personに不評だ => X be unpopular with N:pl
@ operator stative
N続きだ => X have a lot of N:pl ; private
Nありだ => X have N:a
N:personマターだ => X be up to N
N:person次第だ => X be up to N
@ case
N続きで => with all the N:pl
@ noun if:compounded
法 => method ; abstract with:activity+管理+解消+対処+活用+予防+改善+練習+調理+計算+分析+治療
術 => technique ; abstract many
元 => source ; organisation
職 => position ; abstract
証 => card ; document
書/しょ => document ; document
金/きん => fee ; money
具 => tool ; tool
材 => material ; material
圏 => area ; area
減 => decrease ; event
扱い => status ; abstract
切れ => expiration ; abstract
違い => mix-up ; abstract with:番号+日付+住所+宛先+時間+名前+商品+部屋
@ operator stative
N扱いだ => X count as N:a
N扱いになる => X count as N:a
@ adnominal medial
N:abstract+concrete+place+organisation別 => by N:bare
N:person限定 => for N:pl only
# The form that a noun takes as the first half of a compound.
@ noun if:adnominal
商品 => product ; concrete
広告 => advertising ; mass activity
引っ越し => moving ; mass activity
類似 => similar ; bare
後継 => successor ; thing
検討 => review ; activity
導入 => implementation ; mass activity
発売 => launch ; event
機能 => feature ; abstract
訪問 => on-site ; bare with:営業+サービス+修理+販売+調査+サポート
初回 => initial ; bare
期間限定 => limited-time ; bare
省エネ => energy-saving ; bare
申請 => request ; document with:書+フォーム+用紙+手続き+方法
@ noun if:compounded
時期 => date ; day with:発売+開始+導入+実施+完成+入社+納入+リリース+出荷+終了+開催
電話 => call ; event with:営業+確認+勧誘+迷惑+間違い+国際+フォロー+苦情+クレーム+問い合わせ
不良 => problem ; abstract with:接続+接触+通信+表示+印刷+起動
ソフト => software ; mass information
工事 => work ; mass activity
改善 => improvement ; abstract many
申請 => request ; document with:残業+経費+出張+休暇+購入+変更+アクセス+有給
確認 => check ; activity with:在庫+安全+進捗+品質+状況+残高+身元+事実
消失 => loss ; mass event
アップ => boost ; event
@ noun
顧客生涯価値 => customer lifetime value ; mass quantity
顧客維持率 => the customer retention rate ; quantity
月額利用料 => the monthly fee ; money
作業分担 => the division of work ; mass activity
進捗確認会議 => progress meeting ; event
自由貿易協定 => free trade agreement ; document
現地調達 => local sourcing ; mass activity
環境負荷 => the environmental impact ; mass abstract
廃棄物処理 => waste disposal ; mass activity
創立記念日 => the company's anniversary ; bare day
昇進祝い => promotion celebration ; event
返品交換 => returns and exchanges ; plural activity
エラー表示 => error message ; information
来年度予算 => next year's budget ; bare money
来年度予算案 => next year's budget proposal ; bare document
今年度予算 => this year's budget ; bare money
経費申請書 => expense form ; document
不動産投資 => real estate investment ; mass activity
開発担当者 => developer ; person
