# で names what a dispute, a failure or a call is about.
Xが Y!:{件+この件+その件+こと+問題+用件}で 電話する => X call about Y ; dynamic
Xが Y!:{件+この件+その件+こと+問題+用件}で Zに 連絡する => X contact Z about Y ; achievement
Xが Y!:{件+この件+その件+こと+問題+用件}で Zに メールする => X email (Z) about Y ; achievement
Xが Y!:{件+この件+その件+こと+問題+仕事+進路+人間関係}で Zに 相談する => X talk to Z about Y ; achievement
Xが Y!:{件+この件+その件+こと+問題}で Zと 話す => X talk (to Z) about Y ; dynamic
Xが Y!:{件+この件+その件+こと+用件}で 来る => X be here about Y ; stative tense=pres if:past
Xが Y!:{件+この件+その件+こと+問題}で Zに 問い合わせる => X contact Z about Y ; achievement
Xが Y!:{事業+ビジネス+投資+商売+市場+分野}で 成功する => X succeed in Y:bare ; momentaneous
Xが Y!:{事業+ビジネス+投資+商売+株}で 失敗する => X fail in Y:bare ; momentaneous
Xが Y!:abstract+moneyで Zと もめる => X argue (with Z) over Y ; dynamic
Xが Y!:abstract+moneyで Zと けんかする => X fight (with Z) over Y ; momentaneous
Xが Y!:abstract+moneyで Zと 対立する => X clash (with Z) over Y ; dynamic
Xが Y!:abstract+moneyで Zと 合意する => X agree (with Z) on Y ; momentaneous
Xが Y!:abstract+moneyで Zと 競争する => X compete (with Z) on Y:bare ; dynamic
Xが Y!:abstract+moneyで Zに 勝つ => X beat Z on Y:bare ; momentaneous with:価格+値段+品質+スピード+技術+サービス
Xが Y!:abstract+moneyで Zに 負ける => X lose (to Z) on Y:bare ; momentaneous with:価格+値段+品質+スピード+技術+サービス
Xは Yと 意見が 対立する => X disagree (with Y) ; stative subject:we
Xは Yと 意見が ぶつかる => X clash (with Y) ; momentaneous subject:we
Xが Yを Z!:{新聞+雑誌+本+記事}で 読む => X read (Y) in Z ; dynamic
Xが Yを Z!:{新聞+雑誌+本+記事+広告}で 見る => X see Y in Z ; momentaneous
Xが Yを Z!:{ニュース+サイト+ホームページ+SNS}で 見る => X see Y on Z ; momentaneous if:past
Xが Yを Z!:{ニュース+ネット+サイト+ホームページ+SNS+テレビ}で 知る => X find out (about Y) from Z ; momentaneous if:past
Xが Yを 半額で 買う => X buy Y at half price ; momentaneous
Xが Yを Z!:{価格+値段+定価+原価+金額}で 売る => X sell Y at Z ; dynamic
Xが Yを Z!:{価格+値段+定価+原価+金額}で 買う => X buy Y at Z ; momentaneous
Xが Yを Z!:{価格+値段+定価+原価+金額}で 提供する => X offer Y at Z ; achievement
Xが Yを これで 終わりに する => X end (Y) here ; momentaneous
X:thingが Y!:{値段+価格+品質+経験+実績+数字+結果+面接}で 決まる => X depend on Y ; stative unless:past
Xが Yを Z!:{見た目+値段+数字+結果+学歴+経験+印象}で 判断する => X judge (Y) by Z:bare ; stative
Xが Yを Z!:{数字+結果+成果+実績+売上}で 評価する => X evaluate Y by Z:bare ; stative

# に names a purpose, a source of trouble or a target.
Xが Yを お礼に おごる => X treat you (to Y) as a thank-you ; achievement
Xが Yを 参考に 送る => X send Y for reference ; momentaneous
Xが Yに 手間取る => X take a long time (with Y) ; momentaneous
Xは 返事に 困る => X not know what to say ; stative private
Xは 対応に 困る => X not know what to do ; stative private
Xは 判断に 困る => X not know what to think ; stative private
X:thingが Y!:{条件+基準+要件+定義}に 当てはまる => X meet Y ; stative
X:thingが Y!:{条件+基準+要件+定義}に 該当する => X meet Y ; stative
Xが 健康に 気を 使う => X take care of X's health ; stative
Xが Y!:{食事+服装+見た目+言葉遣い+安全+品質+衛生}に 気を 使う => X pay attention to Y:bare ; stative
Xが Yを Zに 書き写す => X copy Y down (in Z) ; achievement
Xが Y:personを Z!:{リーダー+担当+担当者+責任者+代表+幹事}に 選ぶ => X choose Y as Z:bare ; momentaneous
Xが Yから 解放される => X be free (from Y) ; stative
Xは Y!:{電波+Wi-Fi+ワイファイ}が 入らない => X cannot get Y ; stative private

# とする lays down a date, a figure or a rule.
Xが Y!:{納期+締め切り+期限+開始+日程+発売}を Z!:timeと する => X set Y for Z ; achievement
Xが 目標を Z!:money+quantityと する => X set a goal* of Z ; achievement
Xが Yを 以上と する => X end Y here ; momentaneous
Xが Yを 終了と する => X end Y ; momentaneous
Xが Yを 中止と する => X cancel Y ; momentaneous
Xが Yを 延期と する => X postpone Y ; momentaneous
Xが Yを 保留と する => X put Y on hold ; momentaneous
Xが Yを 禁止と する => X prohibit Y ; momentaneous
Xが Yを 条件と する => X require Y ; stative
Xが Yを 基本と する => X be based on Y ; stative
Xが Yを 優先と する => X put Y first ; stative
Xが Yを Z!:{問題+チャンス+課題+リスク+失敗+成功+強み}と 考える => X see Y as Z:a ; stative private if:object
Xが Y!:organisationと 契約する => X have a contract with Y ; stative if:continuing
X:thingが 事実と 異なる => X be not true ; stative
Xが 悩んでいる => X be torn ; stative private unless:recipient+modified+object
Nの都合で => to suit N ; case with:決める+選ぶ+調整する+設定する
