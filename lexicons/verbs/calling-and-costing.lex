# かける with nothing to hang is a telephone call.
Xが Zに かける => X call (Z) ; achievement unless:object+recipient+passive
Xが Z!:{携帯+番号+電話番号+内線+自宅+直通+会社+オフィス+そちら+こちら+携帯電話+スマホ}に かける => X call Z ; achievement unless:object
Xが 鍵を かける => X lock the door ; achievement unless:recipient
Xが Y!:{仕事+プロジェクト+商品+事業+勝負+試合+チャンス}に かけている => X bet everything on Y ; dynamic unless:object
Xが Yを 会議に かける => X bring Y up at the meeting* ; achievement
Xが Yを 稟議に かける => X submit Y for approval ; achievement
Xが Yを シュレッダーに かける => X shred Y ; achievement
Xが Yを 天秤に かける => X weigh Y ; dynamic
Xが Yに ストップを かける => X put a stop to Y ; achievement
Xが Yに 歯止めを かける => X put the brakes on Y ; achievement
Xが Yに 拍車を かける => X speed Y up ; achievement
Xが Yに 発注を かける => X place an order* (with Y) ; achievement
Xが 募集を かける => X put out a call* ; achievement
Xが Yに 営業を かける => X pitch to Y ; achievement
Xが Yに 誘いを かける => X invite Y ; achievement
Xが Yに フィルターを かける => X filter Y ; achievement
Xが Yに コストを かける => X spend money* (on Y) ; achievement
Xが Y!:quantityに Z!:quantityを かける => X multiply Y by Z ; achievement

# かかる
X:thingが かかる => X take a while ; stative with:結構+かなり+だいぶ+まだ+もう少し+もうちょっと+少し+しばらく+ちょっと unless:subject+recipient
X:thingが かかる => X take long ; stative if:neg unless:subject+recipient
X!:activity+event+abstractに Y!:duration かかる => X take Y ; stative
Xが Y!:{仕事+作業+準備+制作+開発}に かかる => X get started on Y ; achievement unless:subject with:すぐ+すぐに+早速+さっそく+そろそろ+今から
Xは Yから 声が かかる => X be approached (by Y) ; momentaneous passive private
X:thingは ストップが かかる => X be put on hold ; momentaneous passive
X:thingは 制限が かかる => X be restricted ; momentaneous passive
X:thingは パスワードが かかっている => X be password-protected ; stative
Xは ストレスが かかる => X be under stress* ; stative private
X:thingが 気に かかる => X be on my mind ; stative
X:thingが 気に かかっている => X be on my mind ; stative
