# What people say when they ask strangers for advice, and when they give it.

# Asking
Xが Yに 知恵を 貸す => X give (Y) some advice ; achievement
Xが Yに お知恵を 貸す => X give (Y) some advice ; achievement
Xが 知恵を 借りる => X get some advice ; achievement
Yの 使い道 => use for Y ; noun abstract
好みの問題 => matter of taste ; abstract
慣れの問題 => matter of getting used to it ; abstract
気持ちの問題 => matter of attitude ; abstract
程度の問題 => matter of degree ; abstract
カテゴリー違い => the wrong category ; abstract
カテ違い => the wrong category ; abstract
補足 => additional information ; mass information
市販の => over-the-counter ; det inner with:medicine+薬+風邪薬+目薬
市販の => store-bought ; det inner
X:thingが Y:{初心者+子供+上級者+女性+男性+家族}に 向いている => X be suitable for Y:pl ; stative

# Devices
X:thingが 文字化けする => X be garbled ; stative
Xが Yを Z!:{水+トイレ+海+川+プール+風呂+お風呂}に 落とす => X drop Y in Z ; momentaneous
X:thingが Y!:personに ばれる => Y find out (about X) ; momentaneous
ワード => Word ; with:作る+文書+エクセル+開く+保存する+印刷する+ファイル+編集する

# Relationships
X!:{あなた+君+彼+彼女+誰も}が 悪くない => X be not to blame ; stative
Xが 悪くない => X be not bad ; stative weight:-1

# Health and the body
Xが Y:{足+脚+腕+太もも+ウエスト+顔}を 細く する => X slim Y down ; achievement

# Money, work and school
Xが 扶養から 外れる => X lose dependent status ; momentaneous private
Xが 扶養を 外れる => X lose dependent status ; momentaneous private
Xが 扶養に 入る => X become a dependent ; momentaneous private
Xが Yを 掛け持ちする => X juggle Y:pl ; dynamic
偏差値 => standardized score ; quantity

# Cooking
Xが Y!:foodを 散らす => X sprinkle Y on top ; achievement
小さじ一杯 => one teaspoon ; bare quantity
大さじ一杯 => one tablespoon ; bare quantity
小さじ1杯 => one teaspoon ; bare quantity
大さじ1杯 => one tablespoon ; bare quantity

@ adv
聞いた話では => from what I've heard ; front
聞いた話だと => from what I've heard ; front
聞いたところでは => from what I've heard ; front
良くも悪くも => for better or worse ; front
自己責任で => at your own risk
自分から => first ; with:連絡する+話しかける+誘う+謝る+告白する+電話する+言う+送る+挨拶する
@
長文失礼します => "Sorry for the long post."
長文失礼しました => "Sorry for the long post."
長文すみません => "Sorry for the long post."
乱文失礼しました => "Sorry for the messy writing."
横から失礼します => "Sorry to jump in."
自己責任でお願いします => "Do it at your own risk."
なんとも言えません => "It's hard to say."

# Company and crowds
@ adj after
一緒にいて楽しい => fun to be with
一緒にいて楽な => easy to be with
@ verb stative private
Xは 話し相手が いない => X have no one to talk to
Xは 相談相手が いない => X have no one to turn to
@
話す相手がいない => "I have no one to talk to."
相談できる人がいない => "I have no one to turn to."
@
大勢 => a lot of people ; noun bare plural adverbial
大勢で => in a large group ; adv
大勢の前で => in front of a crowd ; adv
