# Nouns of the office with the verb that they usually take.
@ stative
Xは 別件が 入っている => X have another commitment ; private
Xは 先約が 入っている => X have a prior engagement ; private
Xは 来客が 入っている => X have a visitor coming ; private
@ achievement
Xが Yまで お迎えに 上がる => X pick you up (at Y) ; humble
@ stative
Xが Y!:{設計+営業+経理+事務+人事+総務+広報+開発+企画+マーケティング+販売+接客+金融+教育+医療+建築+不動産+広告+デザイン+翻訳+物流+貿易+研究+IT+介護+製造}の 仕事を する => X work in Y:bare ; activity
@ achievement
Xが Y!:{転換期+節目+ピーク+限界+山場+最終段階+定年+周年+局面+期限+終わり}を 迎える => X reach Y
Xが Y!:{オファー+内定+招待+申し出+挑戦}を 受ける => X accept Y ; unless:past
Xが Yを こちらに 送る => X send Y here
Xが Y!を こちらに 記入する => X write Y here
Xが Yを こちらに 書く => X write Y here
Xが Yを こちらに 入力する => X enter Y here
Xが Yを こちらに 入れる => X put Y in here
@ dynamic
Xが ちゃんと 寝ている => X get enough sleep ; stative
Xが ろくに 寝ている => X get much sleep ; stative
Xが 簡単に 自己紹介を する => X introduce Xself briefly
@ momentaneous
X!:{案件+商談+契約+企画+計画+取引+予定}が 流れる => X fall through
Xが Y!:{窓口+相談窓口+委員会+部署+チーム+本部+拠点}を 設置する => X set Y up
@ activity
Xが Y!:{悩み+ニーズ+本音+意見+情報+要望+話+答え}を 引き出す => X draw Y out
@ stative
X!:{意思+意志+決意+決心}が 固い => X be firm
