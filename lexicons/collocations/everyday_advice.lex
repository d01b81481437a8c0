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
Xが Y!:{芽+種+皮+骨+筋+アク+あく+ヘタ+わた}を 取る => X remove Y:the ; achievement
Xが Y!:{ご祝儀+祝儀+香典+お祝い+お年玉}を 包む => X give Y ; achievement
Xが Y!:{大学+高校+学校+専門学校}を 中退する => X drop out of Y:bare ; momentaneous

# Money and law
Xが Y!:{借金+ローン+債務+口座}を 一本化する => X consolidate Y ; achievement
Xが 分散投資を する => X diversify ; dynamic
Xが クーリングオフを する => X cancel under the cooling-off rule ; achievement
Xが クーリングオフが できる => X can cancel under the cooling-off rule ; stative
Xが Y!:{会社+相手+人+店+病院+上司+大家+加害者+夫+妻+業者}を 訴える => X sue Y ; achievement
Xが 訴える => X sue ; achievement if:able unless:object
Xが Y!:{証拠+記録+領収書+履歴+メモ}を 残す => X keep Y ; achievement
Xが Y!:{控除+医療費控除+住宅ローン控除+扶養控除+配偶者控除+還付}を 受ける => X claim Y:the ; achievement
X:thingが 年末調整で 戻ってくる => X be refunded in the year-end tax adjustment ; momentaneous passive
法律で => by law ; adv with:禁止する+決まる+定める+決める+義務付ける+認める+保護する+禁じる+規制する

# Health
X!:{生理+月経}が 遅れている => X be late ; stative
生理 => my period ; abstract with:遅れる+来る+終わる+始まる+止まる
X!:{熱+血圧+体温}が 下がらない => X be still high ; stative
患部 => the affected area ; concrete
Xが Y!:{患部+傷+傷口+やけど+火傷+額+おでこ+首}を 冷やす => X cool Y ; achievement
Xが Y!:{傷+傷口+患部+目+手}を 洗い流す => X rinse Y:the ; achievement
自然に => on its own ; adv with:治る+消える+直る+取れる+止まる+治まる
自然に => naturally ; adv
Xが Y!:{塩分+糖分+糖質+脂質+油+カフェイン+間食+甘いもの+炭水化物+お酒+酒+アルコール}を 控える => X cut down on Y:bare ; dynamic
Xが Y!:{食事+生活+睡眠+運動+食生活+早寝早起き+水分補給}を 心がける => X aim for Y ; dynamic
バランスのいい食事 => balanced diet ; abstract
バランスの良い食事 => balanced diet ; abstract
バランスの取れた食事 => balanced diet ; abstract
規則正しい生活 => regular routine ; abstract
適度な運動 => moderate exercise ; mass activity
X!:{血行+血流+血の巡り+代謝}が よくなる => X improve ; momentaneous

# Cooking and housework
Xが Y!:{米+お米}を 研ぐ => X rinse Y:the ; achievement
X:thingは とろみが 付く => X thicken ; momentaneous
X:thingは 焼き色が 付く => X brown ; momentaneous
X:thingは 味が 落ちる => X lose flavor ; momentaneous
X:thingは 風味が 落ちる => X lose flavor ; momentaneous
X:thingが 傷みやすい => X spoil easily ; stative
Xが Yを 乾燥機に かける => X put Y in the dryer ; achievement
Xが Yを ミキサーに かける => X put Y in a blender ; achievement
Xが Yを 発酵させる => X ferment Y ; achievement
Xが Yを 沸騰させる => X bring Y to a boil ; achievement
Xが Yを 熟成させる => X age Y ; achievement
Xが Y!:plantに 水を あげる => X water Y ; achievement
重曹 => baking soda ; mass material
クエン酸 => citric acid ; mass material
ぬるま湯 => lukewarm water ; mass drink

# Study and relationships
X!:{成績+点数+偏差値+スコア+タイム}が 伸びる => X improve ; achievement
連休中は => during the long weekend ; adv front
連休中に => during the long weekend ; adv
長い時間をかけて => over a long time ; adv
長い年月をかけて => over many years ; adv
オンラインでも => even online ; adv
当日であれば => if it's on the same day ; adv front
十分 => well enough ; adv with:上達する+通じる+使える+楽しめる+対応する+戦える+暮らす+生活する
Xは 会話が 続かない => X cannot keep a conversation going ; stative private
Xは 話が 続かない => X cannot keep a conversation going ; stative private

# Reference books
X!:{細菌+ウイルス+菌+細胞+カビ+雑菌}が 増える => X multiply ; achievement
X!:{飛行機+鳥+ロケット+ヘリコプター}が 飛ぶ => X fly ; dynamic with:どうして+なぜ+どうやって
X!:{ひらがな+カタカナ+漢字+言葉+文字+宇宙+地球+生命+文化+制度+名前}が 生まれる => X come about ; momentaneous with:どのようにして+どのように+どうやって+いつ
Xが Y!:{映画+作品+ドラマ}の 監督を 務める => X direct Y ; achievement
X!:{地軸+軸}が 傾いている => X be tilted ; stative
X!:{路線+線+鉄道+地下鉄}が Yに 乗り入れる => X serve Y ; stative
Xが Yを Z!:{アルバム+CD+DVD}に 収録する => X include Y on Z ; stative

# Waiting times, contracts and points
Xが Y!:durationを 空ける => X wait Y ; achievement
Xが Y!:{枝+木+草+爪+髪+木の枝}を 切る => X cut Y ; achievement
Xが Y!:{空気+ガス+水}を 抜く => X let Y:the out ; achievement
X!:{契約+取引+遺言}が 成立する => X be valid ; stative with:口約束+口頭+メール+署名+印鑑
X!:{ポイント+マイル}が なくなる => X be lost ; momentaneous passive
X:thingが 保証の 対象に なる => X be covered by the warranty ; stative
X:thingが 保証の 対象外に なる => X be excluded from the warranty ; stative
X:thingが 保険の 対象に なる => X be covered by insurance ; stative
Xが Y!:{結婚式+披露宴+葬式+同窓会+飲み会}を 欠席する => X skip Y ; achievement
X!:{Wi-Fi+WiFi+回線+ネット+通信}が 混雑する => X be congested ; stative
X!:{静電気}が 起きる => X build up ; momentaneous

# Aches that come on
Xが Y!:{パワハラ+セクハラ+いじめ+嫌がらせ+モラハラ+差別}を 受ける => X experience Y:bare ; dynamic
Xが 相続放棄を する => X renounce the inheritance ; achievement
Xが ペアリングを 解除する => X unpair it ; achievement
Xが Y!:{殻+皮}を きれいに むく => X peel Y:the cleanly ; achievement
Xが Y!:{通貨}を 使う => X use Y ; dynamic
Xが Y!:{キリスト教+仏教+鉄砲+漢字+稲作+茶+文化+技術}を Z!:areaに 伝える => X introduce Y to Z ; achievement
X!:{香り+風味+アルコール+水分}が 飛ぶ => X be lost ; momentaneous passive
Xが 耳を 慣らす => X train X's ear ; dynamic
Xが Y!:{アパート+部屋+マンション+賃貸+物件}を 退去する => X move out of Y ; momentaneous
Xが Y!:{筋トレ+ストレッチ+ヨガ}を やる => X do Y:bare ; dynamic
X:thingが Yの 原料に なる => X be used to make Y:bare ; stative
X!:{新幹線+東海道新幹線+鉄道+路線+駅+空港+地下鉄+ホテル+施設}が 開業する => X open ; momentaneous
X!:{ケーブル+コード+イヤホン+線}が 断線している => X be broken ; stative
X:thingが 処罰の 対象に なる => X be punishable ; stative
X:thingが 課税の 対象に なる => X be taxable ; stative
Xが Yを 貯金に 回す => X put Y into savings ; achievement
Xが Yを 投資に 回す => X put Y into investments ; achievement
Xが 保証人に なる => X be a guarantor* ; stative
Xが 連帯保証人に なる => X be a co-signer* ; stative
