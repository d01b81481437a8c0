# 言う, 聞く, 教える and their kin, where the English depends on who tells whom, and why.

# Telling.
Xが Yを Z:agentに 言う => X tell Z (Y) ; achievement if:recipient
Xが Yを Zに 言う => X tell Z (Y) ; achievement if:passive unless:continuing+object
Xが Yを Zに 言う => X let Z know ; achievement if:request unless:object+neg+modified+recipient
Xが Y:wh Zに 言う => X tell Z Y:wh ; achievement
Xが Y:sと Z:agentに 言う => X tell Z Y:s ; achievement if:recipient+passive unless:continuing
Xが Y:vpように Zに 言う => X tell Z to Y:vp ; achievement
Xが そう 言う => X say so ; dynamic
Xが Yを Zに 教える => X let Z know ; achievement unless:object+past+passive+continuing+recipient
Xが Y:{使い方+やり方+作り方+料理+方法+コツ+基本+仕事}を Z:agentに 教える => X teach Z Y ; dynamic unless:request
Xが Yを 教える => X teach (Y) ; stative if:continuing
Xが Yを Zに 伝える => X let Z know ; achievement unless:object+passive
Xが Yを Zに つなぐ => X put Y through (to Z) ; achievement with:電話+担当+担当者+者+内線+部署
Xが Z:agentに つなぐ => X put you through to Z ; achievement if:recipient unless:object

# Asking and hearing.
Xが Yを 聞く => X ask (Y) ; achievement terse if:trial+humble unless:past+continuing
Xが Yを 聞く => X ask (Y) ; achievement terse unless:object+past+continuing+request+able+neg+passive+modified+question
Xが Yを Zに 聞く => X ask Z (Y) ; achievement if:passive
Xが Y:{質問+名前+理由+道+値段+住所+番号+電話番号+都合+予定+場所+時間+年齢}を Zに 聞く => X ask (Z) Y ; achievement unless:continuing
Xが Y:{ラジオ+曲+歌+音楽+ポッドキャスト+アルバム+講義+講演+CD+演奏+録音}を 聞く => X listen to Y ; dynamic weight:2
Xが Yの ことを 聞く => X hear about Y ; momentaneous
Xが Yを 伺う => X ask (Y) ; achievement humble terse if:wanted
Xが 伺う => X come ; achievement humble with:time+明日+後ほど+すぐ+そちら unless:object+wanted+past

# Knowing and thinking.
Xが Yを 覚える => X remember (Y) ; private achievement unless:object
Xは Y:sが わかる => X know that Y:s ; stative private
Xは Y:sと わかる => X know that Y:s ; stative private
Xは Y:sが わかる => X find out that Y:s ; momentaneous private if:past unless:continuing+neg
Xは Y:sと わかる => X find out that Y:s ; momentaneous private if:past unless:continuing+neg
Xは Yが わかる => X know Y ; stative private with:名前+場所+住所+番号+電話番号+時間+答え+値段+結果+詳細+日程+予定+連絡先+方法+理由+place+time+money+person
Xは Yが わかる => X find out (Y) ; momentaneous private terse if:conditional unless:subject+neg
Xは Yが わからない => X not understand Y ; stative private with:意味+説明+質問+話+違い+内容+気持ち+言葉
Xは Yが よく わからない => X not be sure (about Y) ; stative private
Xは Y:whが よく わからない => X not be sure Y:wh ; stative private
Xが Yを 考える => X think about Y ; dynamic private unless:continuing+past+neg+request+able+object+modified
Xが Y:{アイデア+アイディア+案+名前+方法+解決策+対策+デザイン}を 考える => X come up with Y ; achievement unless:continuing
Xが Yを よく 考える => X think Y over ; achievement private
Xが Y:adj 思う => X be Y:adj ; stative private with:嬉しい+うれしい+残念+光栄+幸せ+ありがたい+申し訳ない+悲しい+寂しい
Xが Y:sと 見込む => X expect that Y:s ; stative private
Xが Y:sと 想像する => X imagine that Y:s ; achievement
Xが Y:sと 想定する => X assume that Y:s ; stative private
Xが Y:sと 予測する => X predict that Y:s ; stative private
Xが Y:sと 理解する => X understand that Y:s ; stative private
Xが Y:sを 理解する => X understand that Y:s ; stative private
Xが Y:sと 願う => X hope that Y:s ; stative private
Xが Y:sと 読む => X read that Y:s ; achievement private
Xが Y:sと 学ぶ => X learn that Y:s ; achievement private
Xが Y:sを 学ぶ => X learn that Y:s ; achievement private
Xが Y:sと 記憶する => X remember that Y:s ; stative private
Xが Y:sを 示す => X show that Y:s ; stative
Xが Y:sを 発見する => X discover that Y:s ; momentaneous
Xが Y:sと 提案する => X suggest that Y:s ; achievement
Xが Y:sを 祈る => X hope that Y:s ; stative private
Xが Y:sを 忘れる => X forget that Y:s ; private momentaneous if:continuing weight:1
Xが Y:wh 話し合う => X discuss Y:wh ; dynamic
Xが Y:wh 議論する => X discuss Y:wh ; dynamic
Xが Y:wh 話す => X talk about Y:wh ; dynamic
Xが Y:wh Zに 相談する => X talk (to Z) about Y:wh ; achievement
Xが Y:wh Zに 伝える => X tell Z Y:wh ; achievement
Xが Y:wh Zに 連絡する => X let Z know Y:wh ; achievement
Xが Y:wh Zに 見せる => X show Z Y:wh ; achievement
Xが Y:wh 試す => X see Y:wh ; achievement
Xが Y:wh やる => X see Y:wh ; achievement if:trial
Xが Y:wh 調整する => X see Y:wh ; achievement
Xが Y:wh 評価する => X evaluate Y:wh ; achievement
Xが Y:wh 想像する => X imagine Y:wh ; achievement
Xが Y:wh 決定する => X decide Y:wh ; momentaneous
Xが Y:wh 把握する => X know Y:wh ; stative private
Xが Y:wh 調査する => X look into Y:wh ; achievement
Xが Y:wh 選ぶ => X choose Y:wh ; achievement
X:thingが Y:whに よる => X depend on Y:wh ; stative
Xは Y:whに 興味が ある => X be curious Y:wh ; stative private
Xが Y!を Z!と 言う => X call Y Z ; stative
Xが Y!について 聞く => X hear about Y ; momentaneous if:past+continuing unless:wanted+trial+recipient
