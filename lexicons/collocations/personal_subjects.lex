# Japanese says that things remain, run out, come in or get settled. English names the person who has, gets or settles them.

# What is left
Y!:duration+moneyが 残っている => we have Y left ; stative weight:2 unless:adnominal
Y!:{予算+在庫+時間+議題}が 残っている => we have Y:bare left ; stative weight:3 unless:adnominal
Xは 仕事が 残っている => X have work* left ; stative private
Xは 作業が 残っている => X have work* left ; stative private
Xは 宿題が 残っている => X have homework* left ; stative private
Xは 有給が 残っている => X have paid leave* left ; stative private
Xは 有休が 残っている => X have paid leave* left ; stative private
Y!:{予算+在庫+チケット+材料+パンフレット+サンプル}が 余っている => we have Y:bare left over ; stative unless:adnominal
Y!:{トナー+インク+用紙+コピー用紙+紙+在庫+封筒+切手+牛乳+洗剤+コーヒー+トイレットペーパー}が なくなる => we run out of Y:bare ; momentaneous weight:4 unless:adnominal
Y!:{トナー+用紙+コピー用紙+紙+封筒+切手}が 切れる => we run out of Y:bare ; momentaneous weight:4 unless:adnominal

# What there is a lot of
Xは 会議が 多い => X have a lot of meetings ; stative private unless:adnominal
Xは ミーティングが 多い => X have a lot of meetings ; stative private unless:adnominal
Xは 打ち合わせが 多い => X have a lot of meetings ; stative private unless:adnominal
Xは 仕事が 多い => X have a lot of work ; stative private unless:adnominal
Xは 宿題が 多い => X have a lot of homework ; stative private unless:adnominal
Xは 授業が 多い => X have a lot of classes ; stative private unless:adnominal
Y!:{問い合わせ+クレーム+苦情+応募+依頼+予約+キャンセル+返品}が 多い => we get a lot of Y:pl ; stative unless:adnominal weight:4

# What comes in
Xは Y!から 要請が 来る => X get a request* from Y ; momentaneous private
Xは Y!から 要請が ある => X get a request* from Y ; momentaneous private if:past
Xは Y!から 依頼が 来る => X get a request* from Y ; momentaneous private
Xは Y!から 依頼が ある => X get a request* from Y ; momentaneous private if:past
Xは Y!から 依頼が 入る => X get a request* from Y ; momentaneous private
Xは Y!から 提案が 来る => X get a proposal* from Y ; momentaneous private
Xは Y!から 申し出が ある => X get an offer* from Y ; momentaneous private if:past
Xは Y!から オファーが 来る => X get an offer* from Y ; momentaneous private
Xは Y!から オファーが ある => X get an offer* from Y ; momentaneous private if:past
Xは Y!から 指示が 来る => X get instructions* from Y ; momentaneous private
Xは Y!から 指示が ある => X get instructions* from Y ; momentaneous private if:past
Xは Y!から 回答が 来る => X get an answer* from Y ; momentaneous private
Xは Y!から 回答が ある => X get an answer* from Y ; momentaneous private if:past
Xは Y!から 回答が 届く => X get an answer* from Y ; momentaneous private
Xは Y!から 通知が 来る => X get a notice* from Y ; momentaneous private
Xは Y!から 通知が ある => X get a notice* from Y ; momentaneous private if:past
Xは Y!から 通知が 届く => X get a notice* from Y ; momentaneous private
Xは Y!から フィードバックが 来る => X get feedback* from Y ; momentaneous private
Xは Y!から フィードバックが ある => X get feedback* from Y ; momentaneous private if:past
Xは Y!から クレームが ある => X get a complaint* from Y ; momentaneous private if:past
Xは Y!から クレームが 入る => X get a complaint* from Y ; momentaneous private
Xは Y!から 苦情が ある => X get a complaint* from Y ; momentaneous private if:past
Xは Y!から 注文が ある => X get an order* from Y ; momentaneous private if:past
Xは Y!から メールが ある => X get an email* from Y ; momentaneous private if:past
Xは Y!から 請求書が 来る => X get an invoice* from Y ; momentaneous private
Xは Y!から 見積もりが 来る => X get a quote* from Y ; momentaneous private
Xは Y!から 見積もりが 届く => X get a quote* from Y ; momentaneous private
Y!:{応募+申し込み+反響+注文+クレーム+苦情+引き合い}が ある => we get Y ; momentaneous if:past unless:adnominal
Xは 承認が 出る => X get approval* ; momentaneous private

# What is settled before the next step
Xは 日程が 決まる => X decide on the date* ; momentaneous private if:conditional
Xは 日時が 決まる => X decide on the date and time* ; momentaneous private if:conditional
Xは 日にちが 決まる => X decide on the date* ; momentaneous private if:conditional
Xは 時間が 決まる => X decide on the time* ; momentaneous private if:conditional
Xは 場所が 決まる => X decide on the place* ; momentaneous private if:conditional
Xは 会場が 決まる => X decide on the venue* ; momentaneous private if:conditional
Xは 担当者が 決まる => X decide on the person in charge* ; momentaneous private if:conditional
Xは 方針が 決まる => X decide on the policy* ; momentaneous private if:conditional
Xは 予算が 決まる => X decide on the budget* ; momentaneous private if:conditional

# A change of mind
Xは 考えが 変わる => X change X's mind ; momentaneous private
