# Verbs that English says with an adjective when they stand before these nouns.

# In た.
@ stative if:adnominal if:past tense=pres unless:recipient+object+continuing
X:thingが 変わる => X be unusual ; with:名前+人+趣味+形+デザイン+やり方+料理+味+質問+考え+アイデア+色+店+方法+経歴+性格
X:thingが 進む => X be advanced ; with:技術+考え+考え方+国+システム+設備+取り組み+企業+社会
X:thingが 落ち着く => X be relaxed ; with:雰囲気+店+空間+場所+環境+生活+時間
X:thingが 落ち着く => X be calm ; with:声+人+態度+対応+話し方+口調+性格
X:thingが 落ち着く => X be subdued ; with:色+デザイン+色合い+服装+トーン
X:thingが まとまる => X be sizable ; with:お金+金額+資金+量+数+額+注文
X:thingが まとまる => X be long ; with:休み+休暇
X:thingが まとまる => X be uninterrupted ; with:時間
X:thingが 凝る => X be elaborate ; with:デザイン+料理+演出+作り+仕掛け+資料+プレゼン
X:thingが 整う => X be well-equipped ; with:環境+設備+施設+職場
X:thingが 偏る => X be biased ; with:意見+見方+考え+考え方+情報+評価+データ+報道
X:thingが 離れる => X be remote ; with:場所+ところ+地域+島+拠点+オフィス
X:thingが 決まる => X be fixed ; with:時間+場所+形式+手順+ルール+金額+額+やり方+曜日+パターン+書式+予算+番組
X:thingが 決まる => X be regular ; with:休み+席+仕事
X:thingが 異なる => X be different ; with:意見+視点+方法+文化+部署+考え+アプローチ+結果+角度
X:thingが 違う => X be different ; with:意見+視点+方法+角度+アプローチ+見方+やり方+印象+形
X:thingが 慣れる => X be familiar ; with:場所+環境+やり方+仕事+道+方法+ツール
X:thingが 遅れる => X be outdated ; with:考え+考え方+技術+制度
X:thingが 乾く => X be dry ; with:空気+布+タオル+場所+咳
X:thingが 濡れる => X be wet ; with:手+床+服+タオル+髪+傘
X:thingが 壊れる => X be broken ; with:パソコン+機械+部品+椅子+傘+時計+プリンター+商品
X:thingが 冷える => X be cold ; with:ビール+飲み物+水+体+ワイン
X:thingが 疲れる => X be tired ; with:顔+声+様子+表情+体+目
X:thingが 砕ける => X be casual ; with:表現+言い方+雰囲気+言葉+話し方+服装
X:thingが 改まる => X be formal ; with:場+席+表現+言い方+場面+服装
X:thingが 踏み込む => X be in-depth ; with:話+議論+質問+内容+提案+分析
X:thingが 突っ込む => X be probing ; with:質問+話+議論
X:thingが 差し迫る => X be urgent ; with:問題+課題+状況+必要+危険
X:thingが 際立つ => X be distinctive ; with:特徴+個性+違い+存在
X:thingが 成熟する => X be mature ; with:市場+社会+産業+業界+企業+組織
X:thingが 独立する => X be independent ; with:組織+会社+機関+部門+立場+調査+システム
X:thingが 自立する => X be independent ; with:人+社員+人材+生活+大人+女性
X:thingが 熟練する => X be skilled ; with:技術者+職人+作業員+スタッフ+エンジニア+社員
X:thingが 卓越する => X be outstanding ; with:技術+能力+成果+サービス+リーダーシップ
X:thingが 共通する => X be common ; with:点+課題+問題+特徴+目標+認識+悩み

# In the plain form, or in ている.
@ stative if:adnominal unless:recipient+object+past+neg
X:thingが 対応する => X be corresponding ; with:番号+項目+欄+ボタン+ページ+数字+値+コード+部分
X:thingが 該当する => X be relevant ; with:項目+箇所+部分+ページ+欄+部署+資料+条項+商品
X:thingが 異なる => X be different ; with:部署+意見+文化+視点+方法+種類+業界+分野+国+背景+考え方+サイズ+色+タイプ
X:thingが 共通する => X be common ; with:点+課題+問題+特徴+目標+悩み
@ stative if:adnominal
X:thingが 成功している => X be successful
X:thingが 成長している => X be growing ; with:organisation+市場+業界+分野+産業+事業
X:thingが 売れている => X be popular ; with:商品+製品+本+モデル+店+アプリ

# Phrases.
@ det inner
余裕のある => comfortable
ゆとりのある => comfortable
実績のある => proven
実力のある => capable
意欲のある => motivated
熱意のある => enthusiastic
勢いのある => fast-growing
伝統のある => traditional
知名度のある => well-known
柔軟性のある => flexible
耐久性のある => durable
一貫性のある => consistent
透明性のある => transparent
信頼性のある => reliable
具体性のある => concrete
無駄のない => efficient
やる気のない => unmotivated
心のこもった => heartfelt
理にかなった => sensible
筋の通った => logical
的を射た => apt
バランスの取れた => balanced
バランスのとれた => balanced
バランスのいい => well-balanced
地に足のついた => down-to-earth
息の長い => long-lasting
風通しのいい => open
風通しの良い => open
働きがいのある => rewarding
生産性の高い => productive
収益性の高い => profitable
利益率の高い => high-margin
付加価値の高い => high-value
専門性の高い => specialized
難易度の高い => difficult
重要度の高い => important
安全性の高い => safe
リスクの高い => high-risk
リスクの低い => low-risk
優先度の低い => low-priority
コストの高い => costly
効果の高い => highly effective
満足度の高い => highly satisfying
レベルの高い => high-level
評価の高い => highly rated
需要の高い => in-demand
よく知られた => well-known
広く知られた => well-known
