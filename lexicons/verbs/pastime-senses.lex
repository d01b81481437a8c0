# Senses in talk about films, sport, animals and money of one's own.
@ achievement
X:plantが 育つ => X grow ; dynamic
X!:{芝生+野菜+作物+市場+事業+産業+ブランド}が 育つ => X grow ; dynamic
X!:{人材+部下+若手+新人+後輩+社員+チーム}が 育つ => X develop ; dynamic
Xが Y!:{ローン+住宅ローン+奨学金}を Zから 借りる => X take out Y (from Z)
Xが Y!:{授賞式+開会式+決勝+中継+オリンピック+ワールドカップ+大会+ライブ配信}を 見る => X watch Y ; dynamic
Xが 演技を する => X give a performance*
Xが Y!:{レパートリー+趣味+活動+交流+つながり+販路}を 広げる => X expand Y
Xが Y!:{速度}を 落とす => X reduce Y
Xが Y!:{肌+顔+目+喉+皮膚+胃}を 刺激する => X irritate Y
Xが Y!:{映画+俳優+選手+作品+番組+曲+アーティスト}を 過小評価する => X underrate Y ; stative
Xが Y!:{映画+俳優+選手+作品+番組+曲+アーティスト}を 過大評価する => X overrate Y ; stative
Xが Y!:{選手権+大会+トーナメント+コンテスト+リーグ+レース}で 優勝する => X win Y ; momentaneous
Xが Y!を Z!に 出演させる => X cast Y in Z ; momentaneous
Xが Y!:{票+得票+議席+メダル+タイトル+賞}を 獲得する => X win Y
Xが Y!:{歴史+事実+真実+実態+現実+背景+事情}を 知る => X learn Y ; if:past unless:continuing+neg
X:thingが Y!:{敬意+注目+称賛+賞賛+評価+信頼+検討}に 値する => X deserve Y:bare ; stative
X:thingが Y!に 引っかかる => X get caught in Y ; with:巣+網+フィルター+渋滞+罠
Xが Y!:{いたずら}に 引っかかる => X fall for Y
Xは 理解が 難しい => X be hard to understand ; stative
