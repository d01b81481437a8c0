# てくる after a deed that the speaker or hearer goes off to do.
@ achievement if:coming unless:past+continuing+neg+passive by:speaker+hearer+we
Xが たばこを 吸う => X go have a smoke
Xが Yを 食べる => X go eat (Y)
Xが Yを 捨てる => X go throw Y away
Xが お昼を 食べる => X go have lunch
Xが Yを 取る => X go get Y
Xが Yを 見る => X go take a look (at Y)
Xが Yを 買う => X go buy Y
Xが Yを Zに 渡す => X go give Z Y
Xが Yを コピーする => X go copy Y
Xが Yを 確認する => X go check (Y)
Xが Yを 調べる => X go check (Y)
Xが Yを 探す => X go look for Y
Xが Yを もらう => X go get Y
Xが Yを 借りる => X go borrow Y
Xが Yを Zに 聞く => X go ask (Z) (Y)
Xが Yの 様子を 見る => X go check (on Y)
@

# What is left behind, or left so.
Xが Yを Zに 置く => X leave Y (in Z) ; momentaneous if:coming
Xが Y!:{ドア+窓+扉+カーテン+鍵+ファイル+画面+ページ}を 開ける => X leave Y open ; momentaneous if:ahead
Xが Y!:{ドア+窓+扉+カーテン}を 閉める => X keep Y closed ; momentaneous if:ahead
Xが Y!:{電気+エアコン+テレビ+パソコン+暖房}を つける => X leave Y on ; momentaneous if:ahead
Xが Y!:agentを 置いていく => X leave Y behind ; momentaneous
