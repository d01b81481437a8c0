# Particular nouns that choose their own preposition.
@ case
N:thingで => by N:bare ; with:メール+Eメール+電話+お電話+ファックス+FAX+郵便+郵送+速達+宅配便+航空便+船便+書留+小切手+クレジットカード+カード+振込+銀行振込+手
N:thingで => in N:bare ; with:現金+書面+英語+日本語+漢字+ひらがな+カタカナ+ローマ字+ペン+鉛筆+色
N:thingで => on N:the ; with:インターネット+ネット+ラジオ+ニュース+ウェブ
N:thingで => on N:bare ; with:テレビ+SNS+ユーチューブ+YouTube+フェイスブック+ツイッター+ズーム+Zoom+スカイプ
N:thingで => for N:bare ; with:仕事+出張+観光+ビジネス weight:-1 unless:neg
N:thingで => at N ; with:価格+値段+料金+金額+速度+スピード+ペース+レート+段階+時点+タイミング+レベル+温度+割合
N:thingで => in N ; with:方法+形+順番+状態+状況+意味+範囲+業界+市場+世界+分野+チーム+グループ+クラス+声+形式
N:thingで => for N ; with:理由+目的
N:thingで => on N ; with:条件+予算+スケジュール+プロジェクト+旅行
N:thingに => on N ; with:リスト+ページ+画面+サイト+ホームページ+ウェブサイト+地図+メニュー+カレンダー+スライド
N:thingに => for N:bare ; with:朝食+昼食+夕食+ランチ+朝ご飯+昼ご飯+晩ご飯+夕飯+デザート
N:thingに => as N:a ; with:お土産+プレゼント+記念+お礼+ご褒美
N:eventに => at N | for N | to N
N:activityに => for N
N:organisationに => at N | to N
N:deviceに => on N | to N
N:personで => with N
N:quantityで => at N | with N
@ adv
社内で => internally
社外で => outside the company
社内に => in the company
国内で => domestically
世界中で => all over the world
全国で => nationwide
現地で => locally
定価で => at list price
半額で => at half price
平均で => on average
手作業で => by hand
一括で => all at once
分割で => in installments
個人で => individually
家族で => with my family
こちらから => from our end
こちらより => from our end
そちらから => from your end
こちらへ => this way
そちらへ => there
そちらに => there
これによって => this way
それによって => that way
これにより => this way
@ case
N:abstract+concreteに => in N | on N ; with:ある+いる+存在する
N:event+activity中 => during N ; medial
N:event+activity中は => during N ; front
Nの時間中は => during N ; front
Nの時間中に => during N
N:foodの時間中は => during N:bare ; front
N:foodの時間中に => during N:bare
N:duration通しで => for the whole N
N:documentで => by N:bare ; with:為替+郵便為替
N:documentで => with N ; with:手続きする+申し込む+登録する+申請する+応募する
N:event+activity+period中も => during N
N:period中に => during N
N沿いで => along N
@ adnominal
N:event中の => during N
@ operator stative
N出身だ => X be from N ; private
Nの出身だ => X be from N ; private
N生まれだ => X be born in N ; private tense=past
N育ちだ => X grow up in N ; private tense=past
N在住だ => X live in N ; private
N:place製だ => X be made in N
Nアレルギーだ => X be allergic to N:pl ; private
@ case
N:deviceで => with N ; with:ドライヤー+カメラ+掃除機+リモコン+マウス+アイロン
N:deviceで => in N ; with:電子レンジ+レンジ+オーブン+洗濯機+冷蔵庫+乾燥機
N:thingに => in N ; with:メール+資料+報告書+契約書+説明書+レポート
@ adv
それまでに => by then
それまで => until then
この機会に => on this occasion
前年比で => year on year
一日おきに => every other day
家族全員で => as a family
家族みんなで => as a family
何年も => for years
何日も => for days
何時間も => for hours
何か月も => for months
何ヶ月も => for months
@ case medial
Nから判断すると => judging from N ; front
Nから判断すれば => judging from N ; front
Nから判断して => judging from N ; front
Nに関わらず => regardless of N
N同様 => like N
N同様に => like N
Nに劣らず => as N ; equates=+
Nにも劣らず => as N ; equates=+
Nは言うまでもなく => not to mention N
Nはもちろんのこと => not to mention N
@ case
N:eventで => because of N ; with:地震+停電+津波+洪水+ストライキ+人身事故
N:thingで => because of N ; with:地震+停電+津波+洪水+ストライキ+人身事故
