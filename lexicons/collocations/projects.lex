# What is done to plans, budgets, meetings and tasks.
@ verb achievement
Xが Y:{日程+条件+内容+話+計画+仕様+スケジュール+金額}を 詰める => X work Y out
Xが Yを Z!:timeに 持ち越す => X carry Y over to Z
Xが Yを 仮押さえする => X book Y tentatively
Xが Yを Z!:counter+numberに 絞る => X narrow Y down to Z
Xが Y!:{仕事+作業+タスク+案件}を Zに 振る => X assign Y (to Z)
Xが Y!:{新人+部下+人材+後輩+若手+社員}を 育てる => X train Y
Xが Y!:{新人+部下+後輩+若手+社員}を 指導する => X coach Y
Xが Y!:{会議+現場+イベント+プロジェクト+打ち合わせ}を 仕切る => X run Y
Xが 予算を 取る => X secure a budget*
Xが 裏を 取る => X check the facts
Xが 対応を 急ぐ => X act quickly
Xが 認識を 合わせる => X get on the same page
Xが Yと 差を つける => X stand out (from Y)
Xが Yに 乗り換える => X switch to Y ; with:organisation+他社+サービス+プラン+システム
Xが Yに 判断を 仰ぐ => X ask (Y) for a decision*
Xが Yに 指示を 仰ぐ => X ask (Y) for instructions*
Xが Y!:{商品+製品+部品+品物}を Zに 納める => X deliver Y (to Z)
Xが Y!:{商品+製品+部品+ブランド}を 扱う => X carry Y:pl ; stative
Xが Y!:{契約+取引+サービス+交渉+生産}を 打ち切る => X terminate Y
Xが Y!:{スキル+技術+腕+英語}を 磨く => X improve Y
Xが Y!:{番号+名前+住所+連絡先+電話番号+内容}を 控える => X write Y down
Xが Y!:{発売+試験+会議+決算+引っ越し+オープン}を 控える => X have Y coming up ; stative
Xが 体制を 整える => X get a system* in place
Xが 方針を 固める => X settle on a policy*
Xが 入金を 確認する => X confirm the payment*
Xが Yを CCに 入れる => X copy Y in
Xが Yを 新品と 交換する => X replace Y with a new one
Xが 定時で 上がる => X leave on time
Xが 定時に 上がる => X leave on time
Xが 定時で 帰る => X leave on time
Xが 定時に 帰る => X leave on time
Xが お先に 上がる => X head home
Xが Yの 担当から 外れる => X be no longer in charge (of Y) ; stative if:past tense=pres
Xが 担当に 代わる => X put you through to the person in charge
Xが Yに 配属される => X be assigned to Y ; momentaneous passive private
Xが Yを 任される => X be put in charge of Y ; momentaneous passive private
Xが 山を 越える => X be over the worst ; stative if:past tense=pres
Xが Y!:{要望+希望+期待+意向+ご要望+ご希望+ご期待}に 沿う => X meet Y
Xが Y!:{要望+希望+期待+意向+ご要望+ご希望+ご期待}に 添う => X meet Y
Xが Y!:{要望+希望+期待+意向+ご要望+ご希望+ご期待}に 添える => X can meet Y ; stative subject:we
Xが 判断に 迷う => X cannot decide ; stative private
Xが 念を 押す => X make doubly sure
Xが 話を 伺う => X hear more ; humble if:wanted
Xが Y!:{名刺+在庫+用紙}を 切らす => X be out of Y:pl ; stative
@ verb momentaneous
X!:{予算+許可+承認+決裁+ビザ+認可+保険金}が 下りる => X come through
X!:{予算+許可+承認+決裁+ビザ+認可+保険金}が 降りる => X come through
X!:{仕様+方針+計画+内容+日程+予定+案+デザイン+詳細}が 固まる => X be finalized ; passive
X:thingが 没に なる => X be rejected ; passive
X:thingが ボツに なる => X be rejected ; passive
X:thingが 見送りに なる => X be shelved ; passive
X:thingが 保留に なる => X be put on hold ; passive
X:thingが 白紙に なる => X be scrapped ; passive
X:thingが 前倒しに なる => X be moved up ; passive
X:thingが 一段落する => X settle down
X:thingが 準備が 整う => X be ready ; verb stative
折り合いが つく => we reach an agreement*
@ verb stative
意見が 分かれる => there be a difference of opinion
意見が 合わない => we disagree
Xは 都合が 悪くなる  => X can no longer make it ; private if:past tense=pres
Xは 予定が 重なる => X have a scheduling conflict ; private
Xは 手応えが ある => X feel good about it ; private
Xは 成果が 上がる => X get results* ; achievement subject:we
Xは 残業が 続く => X work a lot of overtime ; dynamic private
Xは 赤字が 続く => X keep losing money ; subject:we
Xは 注文が 殺到する => X be flooded with orders ; subject:we
Xは 問い合わせが 殺到する => X be flooded with inquiries ; subject:we
X!:{会議+予定+打ち合わせ+スケジュール+作業}が 押す => X run late ; dynamic
X!:{売上+売り上げ+業績+需要+消費+利益+販売}が 落ち込む => X slump ; achievement
X!:{支払い+返済+入金+お支払い}が 滞る => X be overdue
X!:{作業+仕事+業務+工事}が 滞る => X be behind
X!:{コスト+費用+経費+出費}が かさむ => X add up ; achievement
連絡が 行き違いに なる => we miss each other's messages ; momentaneous
@ adj
X!:{見積もり+見通し+予測+計画+読み}が 甘い => X be too optimistic
X!:{チェック+確認+管理+詰め+セキュリティ}が 甘い => X be lax
きりが いい => this be a good place to stop ; stative
X:thingは 風通しが いい => X be an open place ; stative with:会社+職場+組織
@ verb stative
X!:{許可+承認+予算+決裁+ビザ}が 下る => X come through ; momentaneous
Xが 手を 離す => X get away ; if:able if:neg
Xは 都合が 悪くなる => X can no longer make it ; private if:past tense=pres
X:thingが Yに 響く => X hurt (Y) ; dynamic with:money+値上がり+円安+円高+不況+遅れ+値上げ+影響+業績
X:thingが Yに 見合う => X be worth Y
X!:{違約金+料金+費用+手数料+送料+コスト+キャンセル料+追加費用+残業代}が 発生する => there be X
X:thingは 在庫が ない => X be out of stock
X:thingは 在庫が ある => X be in stock
Xは 人が 足りない => X not have enough people* ; subject:we
Xが Yに 配属に なる => X be assigned to Y ; momentaneous passive private
Xが Yに 配属と なる => X be assigned to Y ; momentaneous passive private
X:thingが 採用に なる => X be accepted ; momentaneous passive
X:thingが 不採用に なる => X be turned down ; momentaneous passive
X:thingが 値上げに なる => X go up in price ; momentaneous
X:thingが 値下げに なる => X go down in price ; momentaneous
X:thingが 終了に なる => X end ; momentaneous
X:thingが 廃止に なる => X be discontinued ; momentaneous passive
X:thingが 追加に なる => X be added ; momentaneous passive
X:thingが 入荷に なる => X come in ; momentaneous
Xが 退職に なる => X leave the company ; momentaneous
X:thingが 考えられる => X be possible ; with:ケース+原因+理由+方法+可能性+リスク+問題+影響+対策
Xが 忙しく する => X keep busy ; dynamic private
Xが Y!:sを Zに 伝える => X tell Z that Y:s ; achievement
Xが Y!:{名前+番号+住所+予算+希望+日程+金額}を Zに 伝える => X give (Z) Y ; achievement
Xが 補足する => X add something ; achievement unless:object
Xが Y:{予算+期間+人数+規模+価格}を 想定する => X have Y in mind
Xが Yを 想定する => X have Y in mind ; if:continuing
Xが 休む => X take the day off ; achievement with:今日+明日+本日+昨日+体調+あした unless:object
Xが Y!:documentを 開く => X open Y ; achievement
@ adj
X:deviceは 調子が 悪い => X be acting up ; stative
Y:deviceの 調子が 悪い => Y be acting up ; stative
