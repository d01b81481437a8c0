# Asking and entrusting.
Xが Y!:{コピー+翻訳+修理+掃除+確認+チェック+手配+作成+司会+運転+留守番+買い物+デザイン+調査+入力+発送+議事録+残り+続き}を Zに 頼む => X ask Z to do Y ; achievement
Xが Yを 頼む => X order Y ; achievement with:何+なに+メニュー+店+いつも+ネット+追加+もう一杯+おかわり+同じ unless:recipient+passive
Xが Y!:{タクシー+宅配+ピザ+弁当+用紙+備品+封筒+名刺+サンプル+ルームサービス}を 頼む => X order Y ; achievement unless:recipient
Xが あとを 頼む => X leave the rest to you ; achievement subject:speaker
Xが Y!を Z!:agentに 依頼する => X ask Z to do Y ; momentaneous with:仕事+作業+調査+修理+翻訳+制作+デザイン+工事+開発+業務
Xが Y!:{人材+人+経験者+エンジニア+品質+もの+サービス+商品}を 求めている => X look for Y ; stative prog=+
Xが Y!:agentを 頼る => X turn to Y ; achievement

# Handling and arranging.
Xが Y!:{要望+ご要望+要求+ニーズ+リクエスト+希望+ご希望+変更+注文}に 対応する => X accommodate Y ; achievement
Xが Y!:{問い合わせ+お問い合わせ+質問+メール+電話}に 対応する => X respond to Y ; achievement
Xが Y!:{変化+時代+状況+需要}に 対応する => X adapt to Y ; achievement
Xが Y!:agentと 調整する => X coordinate with Y ; achievement unless:object
Xが 社内で 調整する => X work it out internally ; achievement unless:object
Xが Yを 調整する => X work Y out ; achievement unless:object
Xが Yを 案内する => X take Y ; achievement with:会議室+席+部屋+応接室+受付+出口+エレベーター unless:object
Xが Y:personを Z!:placeまで 案内する => X show Y to Z ; achievement
Xが Y:personを Z!:placeへ 案内する => X show Y to Z ; achievement
Xが Y:personを Z!:placeに 案内する => X show Y to Z ; achievement
Xが Y!:{業者+会社+弁護士+医者+本+商品+サービス+仕事+物件}を Zに 紹介する => X recommend Y (to Z) ; achievement if:request
Xが Y!:{例+事例+方法+機能+データ+結果+概要}を 紹介する => X present Y ; achievement
Xが Y!:personを 教育する => X train Y ; dynamic
Xが Y!:personに 昇進する => X be promoted to Y:bare ; momentaneous passive
Xが Y!:personに 昇格する => X be promoted to Y:bare ; momentaneous passive
Xが Y!:personを フォローする => X support Y ; dynamic
Xが Y!:{アカウント+ページ+インスタ+ツイッター}を フォローする => X follow Y ; achievement
Xが Y!:{点+部分+ところ}を 改善する => X improve Y ; achievement
Xが Y!:{予算+人員+時間+場所+会場+部屋+席+在庫+人材}を 確保する => X secure Y ; achievement
Xが Y!:{会議+打ち合わせ+ミーティング+面談+面接+アポ}を 設定する => X set Y up ; achievement
Xが Y!:{会議+打ち合わせ+ミーティング+面談+面接+アポ}を セットする => X set Y up ; achievement
Xが Y!:{調査+アンケート+検査+テスト+監査+面接+研修+試験}を 実施する => X conduct Y ; dynamic
Xが Y!:{キャンペーン+セール+イベント+セミナー+説明会}を 実施する => X run Y ; dynamic
Xが Y!:{キャンペーン+セール+広告}を 行う => X run Y ; dynamic
Xが Y!:{キャンペーン+セール}を やる => X run Y ; dynamic
Xが Y!:{説明+プレゼン+プレゼンテーション+スピーチ+講演+講義+アドバイス+デモ+指導}を 行う => X give Y ; achievement
Xが Y!:{イベント+展示会+セミナー+フェア+エキスポ+講座+研修+コース+大会}に 登録する => X register for Y ; achievement
Xが Y!:{サイト+サービス+アプリ+メルマガ+会員+ニュースレター}に 登録する => X sign up for Y ; achievement
Xが Y!:{プロジェクト+チーム+活動+グループ+プログラム}に 参加する => X join Y ; momentaneous
Xが Yに 協力する => X cooperate (with Y) ; dynamic with:警察+捜査+調査+監査
Xが Y!:agentに 協力する => X help Y ; dynamic

# Working, resting and trying.
Xが 営業を やる => X work in sales ; stative if:continuing
Xが 経理を やる => X work in accounting ; stative if:continuing
Xが Y!:{司会+幹事+リーダー+担当+パートナー+議長+審判+役}を やる => X be Y:the ; dynamic
Xが よく やる => X do a good job ; dynamic unless:object if:past+continuing
X!:{店+お店+レストラン+銀行+病院+カフェ+スーパー+郵便局+窓口+食堂+ジム}が やっている => X be open ; stative unless:object weight:3
Xが Yを やめる => X not do Y ; dynamic if:ahead with:こと+それ+今回+今日
Xが Y!:{話+件+話題}を やめる => X drop Y ; momentaneous
Xが Y!:{計画+旅行+注文+契約+購入+参加+導入+発売}を やめる => X cancel Y ; momentaneous
Xが 少し 休む => X take a short break ; dynamic unless:object
Xが ちょっと 休む => X take a short break ; dynamic unless:object
Xが ゆっくり 休む => X get some rest ; dynamic unless:object
Xが 休んでいる => X be off ; stative with:今日+本日+今週+昨日+先週+しばらく+ずっと unless:object
Xが よく 頑張る => X do a great job ; dynamic if:past+continuing
Xが 頑張っている => X work hard ; stative prog=+ unless:object
Xが 頑張る => X work hard ; dynamic if:past unless:object
Xが Y!:{値段+価格+金額+見積もり}を 頑張る => X do better on Y ; achievement
Xが Y!に 失敗する => X mess Y up ; momentaneous with:プレゼン+料理+仕事+面接+発表+設定
Xが 失敗する => X make a mistake ; momentaneous with:また+仕事+誰でも+よく+何度も+一度 unless:recipient
Xが Y!:{仕事+環境+生活+職場+会社}に 慣れる => X get used to Y ; momentaneous private
Xが Y!:{仕事+勉強+練習+運動+活動+研究}を 続ける => X keep up Y ; dynamic
Xが 仕事を 続ける => X keep working ; dynamic
Xが 勉強を 続ける => X keep studying ; dynamic
Xが Y!:personを 送る => X take Y home ; achievement with:家+自宅 unless:recipient
Xが 家まで 送る => X take you home ; achievement unless:object
Xが Y!:{場所+時間+手間+コスト+費用+スペース+お金}を 節約する => X save Y:bare ; dynamic
X:thingが Yに 関わる => X affect Y ; stative with:品質+安全+売上+信頼+将来+経営+利益+健康
Xが Yに こだわる => X care (about Y) ; stative if:neg
Xが Y!:{品質+素材+デザイン+味+細部+安全性+鮮度}に こだわる => X care a lot about Y:bare ; stative unless:neg
X!:{売上+売り上げ+利益+数字+結果+業績}が Y!:{前年+昨年+去年+先月+前期}を 上回る => X be up from Y ; stative
X!:{売上+売り上げ+利益+数字+結果+業績}が Y!:{前年+昨年+去年+先月+前期}を 下回る => X be down from Y ; stative
Xは 仕事が 増える => X have more work* ; dynamic private
Xは 仕事が 減る => X have less work* ; dynamic private
Xは Y!:{機会+時間+チャンス+選択肢+休み}が 増える => X have more Y:pl ; dynamic private
Xは Y!:{素質+才能+能力+権限+実力+責任感+根性+人脈+知識+スキル+ノウハウ}が ある => X have Y:bare ; stative
Xは 来客が ある => X have a visitor* ; stative private
Xは Y!:{予算+スケジュール+日程+在庫+スペース+席}に 余裕が ある => there be room in Y ; stative
X!:{対応+スキル+能力+スピード+経験+品質+力+知識+正確さ+柔軟性}が Yに 求められる => X be required (of Y) ; stative
Xが Y!:timeの 準備を する => X get ready for Y ; dynamic
Xは 仕事が 増える => X have more work* ; stative private tense=pres if:past
Xが Y!:{件+仕事+作業+対応+担当+司会+翻訳+修理+案件+準備+手配}を Z!:agentに お願いする => X ask Z to handle Y ; momentaneous if:object
