# Verbs of advice on money, law, health, housework and study, and of reference books. Model-written.

# Money and law
Xが Y!:{クレジットカード+カード+パスポート+ビザ+マイナンバーカード+ポイントカード+会員証+合鍵}を 作る => X get Y:a ; achievement with:クレジットカード+パスポート+マイナンバーカード+ポイントカード+会員証
Xが 審査に 通る => X get approved ; momentaneous
Xが 審査に 落ちる => X get turned down ; momentaneous
Xが 確定申告を する => X file a tax return* ; achievement
Xは Y!:{お金+金+敷金+保証金+税金+代金}が 返ってくる => X get Y back ; momentaneous private
Xが Y!:{口座+銀行口座}を 解約する => X close Y ; achievement
Xが 投資を 始める => X start investing ; achievement
Xが 親権を 持つ => X have custody* ; stative
Xが 親権を 取る => X get custody* ; achievement
Xが Y!:{慰謝料+損害賠償+残業代+養育費+賠償}を 請求する => X claim Y:bare ; achievement
X:thingが 罪に なる => X be a crime ; stative
X:thingが 違法に なる => X be illegal ; stative
X:thingが 失礼に なる => X be rude ; stative
X:thingが 失礼に あたる => X be rude ; stative
X:thingが 時効に なる => X pass the statute of limitations ; momentaneous

# Health
Xが 水分を しっかり とる => X drink plenty of fluids ; dynamic
Xが 水分を しっかり 取る => X drink plenty of fluids ; dynamic
Xは 勇気が 出ない => X not have the courage ; stative private
Xが Y!:{基礎+基本}を 固める => X master Y:the ; achievement

# Housework and cooking
Xが Y!:{臭い+におい+匂い+ニオイ+臭み+カビ+シミ+しみ+汚れ+サビ+錆+ぬめり+毛玉+しわ+シワ}を 取る => X get rid of Y ; achievement
Xが Y!:{シミ+しみ+染み+汚れ+カビ+サビ+錆+焦げ+水垢+黄ばみ+油汚れ}を 落とす => X remove Y ; achievement
Xが Yを 保存する => X keep Y ; achievement with:冷凍する+冷蔵する+冷蔵庫+冷凍庫+常温+冷凍+冷蔵
Xが Y!:{肉+鶏肉+豚肉+牛肉+鶏むね肉+鶏胸肉}を 柔らかく する => X tenderize Y:bare ; achievement
Xが Yを Z!で 代用する => X use Z instead (of Y) ; achievement

# Reference books
Xが Y!:{絵+肖像画+壁画+モナリザ+絵画+油絵+名画+風景画}を 描く => X paint Y ; achievement with:画家+モナリザ+肖像画+壁画+絵画+油絵+名画+風景画
Xが Y!:{幕府+江戸幕府+鎌倉幕府+室町幕府+王朝+宗派}を 開く => X found Y ; achievement
Xが Y!と 国境を 接する => X border Y ; stative
X:thingが Z!:areaから 伝わる => X be introduced from Z ; momentaneous passive
X:thingが Y!:areaに 伝わる => X be introduced to Y ; momentaneous passive if:past
X!:{地震+津波+台風+雷+虹+オーロラ+竜巻+噴火}が 起こる => X happen ; momentaneous with:どのようにして+どうして+なぜ+どうやって+どのように
X!:{地震+津波+台風+雷+虹+オーロラ+竜巻+噴火}が 起きる => X happen ; momentaneous with:どのようにして+どうして+なぜ+どうやって+どのように
Xが Y!:sportを 行う => X play Y ; dynamic
@ adv wh
どういう仕組みで => how
どのような仕組みで => how
どんな仕組みで => how
どういう理由で => why
どのような理由で => why
どんな理由で => why
何の目的で => for what purpose
@
X!:{戦争+内戦+時代+王朝+戦い+症状+効果+痛み+熱+咳}が 続く => X last ; stative with:どのくらい+どれくらい+どれぐらい+どのぐらい+duration
Xが Y!に 登頂する => X climb Y ; momentaneous
X!:{光+音+電波+波}が 進む => X travel ; stative
X!:{都市+町+街+島+場所+国+村+県}が Yの 舞台と なる => X be the setting for Y ; stative
X!:{都市+町+街+島+場所+国+村+県}が Yの 舞台に なる => X be the setting for Y ; stative
Xが Yを お風呂に 入れる => X give Y a bath ; achievement
Xが 熱を 出している => X have a fever* ; stative
Xが Y!:{服装+格好+服}で 行く => X wear Y ; achievement
Xが Y!:{文系+理系+医学部+法学部}に 進む => X go into Y:bare ; achievement
Xが Y!:{データ+写真+連絡先}を 取り出す => X recover Y:the ; achievement
Xが Y!:{生命保険+医療保険+火災保険+自動車保険+がん保険+地震保険+旅行保険+海外旅行保険+学資保険+任意保険+ペット保険}に 入る => X take out Y:bare ; achievement
Xが Y!:{予防接種+ワクチン+注射}を 受ける => X get Y:a ; achievement
Xが Yを 着信拒否する => X block Y ; achievement
X:thingが Yに 有利に なる => X be an advantage (for Y) ; stative
Xが 月に 降り立つ => X land on the moon ; momentaneous
Xが 月に 着陸する => X land on the moon ; momentaneous
X!:{鳥+ペンギン+ダチョウ+ニワトリ+人間+人}が 空を 飛ぶ => X fly ; dynamic
Xが Yの 周りを 一周する => X go around Y ; achievement
Xが Y!:{絵+作品+絵画+資料+本+彫刻}を 所蔵する => X hold Y ; stative
Xが 前に 進める => X can move on ; stative private unless:object
Xが Y!:{芽+種+皮+骨+筋+アク+あく+ヘタ+わた}を 取る => X remove Y:the ; achievement
Xが Y!:{ご祝儀+祝儀+香典+お祝い+お年玉}を 包む => X give Y ; achievement
Xが Y!:{大学+高校+学校+専門学校}を 中退する => X drop out of Y:bare ; momentaneous
