# Passives that tell what someone has had to put up with.
@ verb told:speaker
Xが Yに 浮気される => X be cheated on (by Y) ; dynamic passive
Xが Yに 不倫される => X be cheated on (by Y) ; dynamic passive
Xが Yを 請求される => X be charged (Y) ; momentaneous passive asked:speaker
Xが Yに ドタキャンされる => X be stood up (by Y) ; momentaneous passive
Xが Yに すっぽかされる => X be stood up (by Y) ; momentaneous passive
Xが Yに 既読無視される => X be left on read (by Y) ; momentaneous passive
Xが Yに ブロックされる => X be blocked (by Y) ; momentaneous passive asked:speaker
Xが Yに 告白される => X be asked out (by Y) ; momentaneous passive
Xが Yに プロポーズされる => X be proposed to (by Y) ; momentaneous passive
Xが Yに 馬鹿にされる => X be made fun of (by Y) ; momentaneous passive
Xが Yに バカにされる => X be made fun of (by Y) ; momentaneous passive
