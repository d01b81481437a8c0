# 見る as judging, allowing and looking after.
Xが Y!:durationを 見る => X allow Y ; achievement if:ahead
Xが Y!:duration 見る => X allow Y ; achievement if:ahead unless:object
Xが 余裕を 見る => X allow some extra time ; achievement
Xが Y!:{チーム+部署+部門+プロジェクト+営業+経理+店舗+エリア}を 見ている => X oversee Y ; stative
Xが Y!:{資料+書類+メール+報告書+レポート+契約書+見積書+提案書+履歴書+原稿+企画書+コード}を 見る => X look at Y ; dynamic unless:past+continuing
Xが Yを ざっと 見る => X skim Y ; achievement
Xが Yを よく 見る => X look closely (at Y) ; dynamic if:request
Xが Y!:{状況+反応+動向+動き+経過+推移}を 見る => X watch Y ; dynamic
Xが タイミングを 見る => X wait for the right time ; dynamic
Xが Yの 顔を 見る => X see Y ; dynamic
Xが Yを 見る => X take a look (at Y) ; achievement if:ahead
X!:{傾向+効果+変化+改善+問題+違い+課題+成果+回復}が 見える => we can see X ; stative
X!:{先+見通し+方向性+ゴール+全体像}が 見える => X be clear ; stative

# 言う, 聞く, 話す, 伝える
Xが Yを Zに 言う => X tell Z (Y) ; achievement if:ahead unless:object
Xが Yを また 言う => X let you know ; achievement unless:object+past+request
Xが Yを 正直に 言う => X be honest (about Y) ; dynamic
Xが Y!:agentに 一言 言う => X have a word with Y ; achievement
Xが Yを 先に 言う => X say Y first ; achievement
Xが Yを 簡単に 言う => X put Y simply ; achievement
Xが Y!:vpように Zに 注意する => X warn Z to Y:vp ; achievement
Xが Y!:vpように Zに 指示する => X tell Z to Y:vp ; achievement
Xが Y!:vpように Zに 依頼する => X ask Z to Y:vp ; achievement
Xが Y!:vpように Zに 勧める => X advise Z to Y:vp ; achievement
Xが Y!:vpように Zに 促す => X encourage Z to Y:vp ; achievement
Xが Y!:vpように Zに 説得する => X persuade Z to Y:vp ; achievement
Xが Y!:vpように Zに 連絡する => X tell Z to Y:vp ; achievement
Xが Y!:vpように Zに アドバイスする => X advise Z to Y:vp ; achievement
Xが Y!:vpように Zに 呼びかける => X urge Z to Y:vp ; achievement
Xが Y!:vpように Zに 念を 押す => X remind Z to Y:vp ; achievement
Xが Y!:vpように 注意する => X be careful to Y:vp ; dynamic unless:recipient
Xが Y!:vpように 工夫する => X find a way to Y:vp ; achievement
Xが Y!:vpように 手配する => X arrange to Y:vp ; achievement
Xが Y!:sと Zに 指示する => X tell Z that Y:s ; achievement
Xが Y!:sと Zに 謝る => X tell Z that Y:s ; achievement with:すみません+ごめん
Xが Y!:sと Zに 断る => X tell Z that Y:s ; achievement
Xが Y!:sと Zに 返事する => X reply (to Z) that Y:s ; achievement
Xが Y!:sと Zに 返信する => X reply (to Z) that Y:s ; achievement
Xが Y!:sと Zに 通知する => X notify Z that Y:s ; achievement
Xが Y!:sと Zに 警告する => X warn (Z) that Y:s ; achievement
Xが Y!:sと Zに 電話する => X call (Z) to say Y:s ; achievement
Xが Y!:sと Zから 聞く => X hear (from Z) that Y:s ; momentaneous private if:past
Xが Yを Z!:agentから 聞く => X ask Z (for Y) ; achievement if:request
Xが Yを ちゃんと 聞く => X listen (to Y) ; dynamic
Xが Yを しっかり 聞く => X listen carefully (to Y) ; dynamic
Xが Yを 最後まで 聞く => X hear Y out ; dynamic
Xが 話を 聞いている => X hear about it ; momentaneous aspt=continuing unless:request+neg
Xが Y!:{要望+希望+ニーズ+声+悩み+言い分+説明+話+プレゼン+発表+スピーチ}を 聞く => X listen to Y ; dynamic unless:past+wanted+continuing+recipient+passive+able
Xが Y!:{無理+わがまま+お願い+要求}を 聞く => X go along with Y ; achievement
Xが Y!:{意見+感想+考え+話+経験}を 聞かせる => X share Y ; achievement if:request
Xが Yを Zと 話す => X talk (to Z) about Y ; dynamic if:object with:件+こと+問題+内容+詳細+計画+予定
Xが Yを 正直に 話す => X be honest (about Y) ; dynamic
Xが Yに その旨 伝える => X let Y know ; achievement
Xが Yに よろしく 伝える => X say hello (to Y) ; achievement
Xが 感謝を Zに 伝える => X thank Z ; achievement
Xが お礼を Zに 伝える => X thank Z ; achievement
Xが Y!:{魅力+良さ+メッセージ+意図+思い+価値+大切さ+重要性}を Zに 伝える => X get Y across (to Z) ; achievement
X:thingが Yに うまく 伝わる => X come across (to Y) ; achievement
X!:{気持ち+熱意+誠意+思い+魅力+良さ}が Yに 伝わる => X come through (to Y) ; achievement
X!:{話+連絡+情報+件+指示+変更}が Y!:agentに 伝わる => X reach Y ; momentaneous
Xが Yを Zと 相談する => X talk (to Z) (about Y) ; achievement unless:object if:recipient
Xが Y!:agentと 相談する => X talk to Y ; achievement unless:object
Xが Y!について Zに 相談する => X talk to Z about Y ; achievement
Xが Y!について Zと 相談する => X discuss Y (with Z) ; achievement unless:recipient
Xが Y!:agentに 断る => X check with Y ; achievement with:一言+事前+前もって+先
Xが 一言 断る => X ask first ; achievement
Xが Y!:agentに 断る => X say no to Y ; achievement unless:passive+object
Xが 断る => X say no ; achievement unless:object+recipient+passive
Xが Yに 断られる => X be turned down (by Y) ; momentaneous passive private
Xが Yに 返事を 返す => X reply (to Y) ; achievement
Xが Yに 電話を 返す => X call Y back ; achievement

# 考える, わかる, 知る, 覚える
Xが Yを 第一に 考える => X put Y first ; stative
Xが Yを 前向きに 考える => X look at Y positively ; dynamic
Xが Yを 真剣に 考える => X think seriously (about Y) ; dynamic
Xが Yを 難しく 考える => X overthink Y ; dynamic
Xが Yを 深く 考える => X think deeply (about Y) ; dynamic
Xが Yを 別に 考える => X consider Y separately ; dynamic
Xが Y!:{発売+出店+値上げ+値下げ+進出+採用+移転+契約+乗り換え+独立+買い替え+拡大+提携+延期}を 考えている => X consider Y ; stative prog=+
Xが Y!:{企画+プラン+計画+戦略+キャッチコピー+タイトル+メニュー+質問+作戦+言い訳+理由}を 考える => X come up with Y ; achievement unless:continuing
Xは Y!:{原因+理由+結果+犯人+正体+詳細+日程+時間+場所+値段}が わかる => X find Y out ; momentaneous private if:past unless:continuing+neg
Xは Yが すぐ わかる => X can tell (Y) right away ; stative private terse unless:past
Xは Y!:{違い+味+良さ+差}が わかる => X can tell Y ; stative private with:違い+差
Xが Yを よく 知っている => X know Y well ; stative private
Xが Yを もっと 知る => X know more (about Y) ; stative private if:wanted
Xが Yを 詳しく 知る => X know more (about Y) ; stative private if:wanted
Xが Yを Z!で 知る => X know Y for Z ; stative if:passive
Xが Yを 広く 知る => X know Y widely ; stative if:passive
Xが Yを 忘れる => X leave Y behind ; momentaneous if:coming with:concrete
Xが Y!:{顔+名前+番号+道+パスワード}を 覚える => X remember Y ; stative unless:past
Xが Y!で 悩む => X struggle with Y ; dynamic private
Xが Y!で 困る => X have trouble with Y ; dynamic private with:こと+件+問題+仕事+人間関係+対応+設定+不足
Xが Y!で 苦労する => X struggle with Y ; dynamic private
Xが Y!で 迷う => X be torn between Y ; stative private with:二つ+どちら+どっち
Xが Y!に 迷う => X have trouble with Y ; dynamic private with:返事+選択+対応+進路+決断
Xが Yに 期待する => X get X's hopes up (about Y) ; achievement if:neg if:request
Xが Y!で 納得する => X be satisfied with Y ; stative private
Xが Yに 納得する => X agree (to Y) ; momentaneous with:先方+お客様+お客さん+相手+上司+部長+社長+クライアント+全員+みんな
Xが Y!:{努力+実力+能力+才能+価値+成果+功績+頑張り}を 認める => X recognize Y ; stative
Xが Y!:{喫煙+飲食+撮影+利用+在宅勤務+副業+持ち出し+駐車+返金+交換+遅れ+値引き}を 認める => X allow Y ; stative
Xが Yを 認める => X accept Y ; stative if:able if:neg
Xが Y!:{努力+仕事+実績+成果+姿勢+能力+働き+点+貢献}を 評価する => X appreciate Y ; stative if:continuing

# Messages and displays that quote what they say.
@ operator stative
@

# More senses of the verbs above.
Xが Yを 見る => X see Y ; stative private with:どう+どのように unless:past
Xが Yを 見る => X see Y ; dynamic with:V-にいく+V-にくる
Xは Yが わかる => X know (Y) ; dynamic private terse with:いつ+いつ頃+いつごろ
Xが Y!:sと 連絡する => X let me know that Y:s ; achievement if:request unless:recipient
Xが 相談する => X talk to me ; achievement if:request unless:object+recipient with:いつでも+何でも+なんでも+気軽に+すぐ+すぐに
@ operator stative
S と出る => it say S:s ; nouns-too
S と出ている => it say S:s ; nouns-too
@ operator momentaneous tense=past received=+
S と連絡があった => I get word that S:s
S と連絡が来た => I get word that S:s
S と連絡が入った => I get word that S:s
S と連絡を受けた => I get word that S:s
S と連絡をもらった => I get word that S:s
S と電話があった => I get a call saying S:s
S とメールが来た => I get an email saying S:s
S とメールがあった => I get an email saying S:s
S と返事が来た => I get a reply saying S:s
S と返事があった => I get a reply saying S:s
S と報告があった => I get a report that S:s
S と報告を受けた => I get a report that S:s
@
Xが Yに そのように 伝える => X tell Y so ; achievement if:recipient
Xが そのように 伝える => X pass that on ; achievement weight:1
Xが Yに 納得する => X accept Y ; stative private if:able
Xが Y!で 納得する => X accept Y ; stative private if:able
Xが Yを 見る => X look at Y ; dynamic if:continuing unless:neg+past with:document+device+concrete+surface
Xが Yを 見る => X watch (Y) ; dynamic if:continuing unless:neg+object+experience
Xが Y!:wh 見る => X see Y:wh ; achievement if:trial
Xが Y!:wh 見る => X see Y:wh ; achievement if:request
Xが Y!:wh 様子を 見る => X wait and see Y:wh ; dynamic
Xが Y!:{人+新人+部下+後輩+子供+親}の 面倒を 見る => X look after Y ; dynamic
X!:{こと+課題+問題+傾向+原因+方向性+答え+実態}が 見えてくる => X become clear ; achievement
Xが Yを 聞く => X ask (Y) ; achievement if:request with:わからない+分からない+質問+先輩+上司+担当者+周り unless:object+continuing
Xが Y!:{話+発言+言葉}を 遮る => X interrupt Y ; momentaneous
Xが 人の 話を 遮る => X interrupt people ; momentaneous
Xが Y!:{光+日光+太陽+音+風+日差し}を 遮る => X block Y ; stative
Xが Yに 誤解を 招く => X cause a misunderstanding* ; momentaneous if:past
Xが Y!:{こと+大切さ+価値観+マナー+ルール+人生+意味+技術+知識}を Z!:{子供+子ども+生徒+学生+新人+部下+後輩+息子+娘}に 教える => X teach Z Y ; dynamic
Xが Y!:{店+お店+本+サイト+アプリ+曲+映画+レストラン+カフェ}を Zに 教える => X tell Z about Y ; achievement
X:thingが Y!:{数字+結果+態度+顔+データ+成績}に 現れる => X show in Y ; stative
X:thingが Y!:{数字+結果+態度+顔+データ+成績}に 表れる => X show in Y ; stative
X:thingが Y!:agentに 響く => X appeal to Y ; stative
X:thingが Y!:agentに 刺さる => X appeal to Y ; stative
X:thingが 心に 響く => X be moving ; stative
X:thingが Y!の 耳に 入る => X reach Y ; momentaneous
Xが Yを Z!の 耳に 入れる => X let Z know (about Y) ; achievement
Xが Yに 共感する => X identify (with Y) ; stative private with:理念+考え+方針+ビジョン+姿勢+考え方

# Understanding and thinking.
Xは Yが わかる => X understand (Y) ; stative private terse if:request
Xは Yが わかる => X understand (Y) ; stative private terse if:continuing if:neg
Xは Yが 今 わかる => X understand (Y) now ; stative private terse tense=pres if:past
Xは Yが やっと わかる => X finally understand (Y) ; stative private terse tense=pres if:past
Xが Yを 考える => X think about Y ; dynamic if:trial unless:object
Xが Yを 思い出す => X remember (Y) now ; stative private tense=pres if:past unless:object+neg+question
Xが Yを 言う => X say Y ; achievement if:trial unless:recipient+object
Xが Y:agentに 声を かける => X let Y know ; achievement if:request unless:recipient
Xが 電話を くださる => X call me ; achievement if:request unless:recipient
Xが Y!:money+durationを 考えている => X have Y in mind ; stative private
