# What colleagues say to each other in plain speech.
@ verb achievement
Xは OKが 出る => X get the go-ahead ; momentaneous private
Xは ゴーサインが 出る => X get the go-ahead ; momentaneous private
Xが OKを 出す => X give the go-ahead ; momentaneous
Xが OKを もらう => X get the go-ahead ; momentaneous
Xが Y!:clockまで 残る => X stay until Y ; private
Xが Y!:{何時+遅く+夜}まで 残る => X stay until Y ; private
Xは 有給が たまる => X have a lot of paid leave saved up ; stative private
Xが 代わりに 出る => X cover for you
Xが 仕事を 覚える => X learn the job
Xが 首を 縦に 振る => X say yes | X nod
Xが Yを たらい回しに する => X give Y the runaround
Xが たらい回しに される => X get the runaround ; private
Xが Yを メールで 残す => X put Y in an email
Xが Yを 記録に 残す => X keep a record of Y
Xが Yを 書面で 残す => X put Y in writing
Xが Y!:{仕事+作業+タスク+問題+件+用事+メール}を 片付ける => X get Y done
X:thingは 決め手に 欠ける => X lack a deciding factor ; stative
Xが Yを 上に 報告する => X report (Y) to management
Xが Yを 上に 相談する => X talk to management (about Y)
Xが Yを 上に 確認する => X check (Y) with management
Xが Yを 上に 言う => X tell management (Y)
Xが Y:sと 上に 言う => X tell management Y:s
Xが 上に 掛け合う => X take it up with management
Xが 上と 相談する => X talk to management
Xが Y!:agentに 頼む => X ask Y ; unless:object
Xが 自腹を 切る => X pay out of pocket
X:thingが 自腹に なる => X come out of my own pocket ; activity
X:thingが 既読に なる => X be marked as read ; momentaneous passive
Xが Yを 上書き保存する => X overwrite Y
X:thingが ネックに なる => X be the sticking point ; stative
Xが Y:personを 説得する => X persuade Y
Xが Y:personに 催促する => X follow up (with Y) ; unless:object
Xが 安心する => X rest assured ; if:request if:polite
Xが Y!:{動画+CM+広告+番組+ビデオ}に 出る => X appear in Y
X!:{打ち合わせ+ミーティング+アポ+面談+商談+研修+飲み会}が なくなる => X be canceled ; momentaneous passive if:past
X:thingが 割れている => X be cracked ; stative
@ adj
Xは 準備が 万全だ => X be all set ; private
X!:{システム+サイト+パソコン+アプリ+ネット+回線+動作+サーバー}が 重い => X be slow
X!:{ファイル+データ+画像+動画+容量}が 重い => X be large
Xは 説明が うまい => X be good at explaining things ; stative
Xは 仕事が 速い => X work fast ; stative
Xは 仕事が 遅い => X be a slow worker ; stative
Xは 返事が 早い => X reply quickly ; stative
Xは 返事が 遅い => X be slow to reply ; stative
Xは 対応が 早い => X respond quickly ; stative
Xは 対応が 遅い => X be slow to respond ; stative
Xは 飲み込みが 早い => X be a quick learner ; stative
X:thingが ネックだ => X be the sticking point ; stative
X:thingは 一長一短だ => X have pros and cons ; stative
@ verb
Xが 飲みに行く => X go for a drink ; achievement
Xは 別の 仕事が 入る => X have other work to do ; stative private if:past tense=pres
