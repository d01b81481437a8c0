# Facts, questions and purposes as the complements of verbs and adjectives.

# Facts.
@ stative
X:thingが Y!:sを 示している => X show that Y:s
X:thingが Y!:sを 示唆する => X suggest that Y:s
X:thingが Y!:sと 示す => X show that Y:s
X:thingが Y!:sを 表す => X show that Y:s
X:thingが Y!:sを 物語る => X show that Y:s
X:thingが Y!:sを 裏付ける => X confirm that Y:s
Xが Y!:sを 前提と する => X assume that Y:s
Xが Y!:sを 疑う => X suspect that Y:s ; private
Xが Y!:sを 自覚する => X be aware that Y:s ; private
Xが Y!:sを 痛感する => X be keenly aware that Y:s ; private
Xが Y!:sを 危惧する => X be concerned that Y:s ; private
Xが Y!:sに 満足する => X be happy that Y:s ; private
Xが Y!:sに がっかりする => X be disappointed that Y:s ; private
Xが Y!:sに 失望する => X be disappointed that Y:s ; private
Xが Y!:sに 安心する => X be relieved that Y:s ; private
Xが Y!:sに ほっとする => X be relieved that Y:s ; private
Xが Y!:sに びっくりする => X be surprised that Y:s ; private
Xが Y!:sに 感心する => X be impressed that Y:s ; private
Xが Y!:sに 感動する => X be moved that Y:s ; private
Xが Y!:sに 怒る => X be angry that Y:s
Xが Y!:sに 腹を 立てる => X be angry that Y:s
Xが Y!:sと 仮定する => X assume that Y:s
Xが Y!:sと 想定する => X assume that Y:s
Xが Y!:sと 想像する => X imagine that Y:s ; private
Xが Y!:sと 懸念する => X be concerned that Y:s ; private
Xが Y!:sと 解釈する => X take it that Y:s ; private
Xが Y!:sと 実感する => X really feel that Y:s ; private
Xが Y!:sと 思い込む => X assume that Y:s
Xが Y!:sと 主張する => X claim that Y:s | X insist that Y:s
@ achievement
Xが Y!:sを 否定する => X deny that Y:s
Xが Y!:sを 考慮に 入れる => X take into account that Y:s
Xが Y!:sを 念頭に 置く => X keep in mind that Y:s
Xが Y!:sを 頭に 入れる => X keep in mind that Y:s
Xが Y!:sを 心に 留める => X keep in mind that Y:s
Xが Y!:sに 留意する => X keep in mind that Y:s
Xが Y!:sに 注目する => X note that Y:s
Xが Y!:sに 言及する => X mention that Y:s
Xが Y!:sに 触れる => X mention that Y:s
Xが Y!:sを 付け加える => X add that Y:s
Xが Y!:sと 付け加える => X add that Y:s
Xが Y!:sを 明記する => X state clearly that Y:s
Xが Y!:sと 明記する => X state clearly that Y:s
Xが Y!:sと 反論する => X argue that Y:s
Xが Y!:sと 宣言する => X declare that Y:s
Xが Y!:sを 明確に する => X make it clear that Y:s
Xが Y!:sを はっきりさせる => X make it clear that Y:s
Xが Y!:sを 明らかに する => X reveal that Y:s
Xが Y!:sを 確実に する => X make sure that Y:now
Xが Y!:sを 発見する => X discover that Y:s
Xが Y!:sを 突き止める => X find out that Y:s
Xが Y!:sを 受け入れる => X accept that Y:s
Xが Y!:sを 見落とす => X overlook the fact that Y:s
Xが Y!:sを 無視する => X ignore the fact that Y:s
Xが Y!:sを 実証する => X demonstrate that Y:s
Xが Y!:sを Zに アピールする => X show (Z) that Y:s
Xが Y!:sを Zに 通知する => X notify (Z) that Y:s
Xが Y!:sを Zに 周知する => X let Z know that Y:s
Xが Y!:sを Zに 打ち明ける => X confess (to Z) that Y:s
Xが Y!:sと Zに 説得する => X convince Z that Y:s

# Deeds.
@ dynamic
Xが Y!:vpを 教わる => X be taught to Y:vp ; achievement
Xが Y!:vpを 提案する => X suggest Y:ing ; stative
Xが Y!:vpを 拒否する => X refuse to Y:vp ; momentaneous
Xが Y!:vpを 拒む => X refuse to Y:vp ; momentaneous
Xが Y!:vpを 怠る => X fail to Y:vp ; momentaneous
Xが Y!:vpを 延期する => X put off Y:ing ; momentaneous
Xが Y!:vpを 先延ばしに する => X put off Y:ing
Xが Y!:vpを 後回しに する => X put off Y:ing
Xが Y!:vpを 中止する => X stop Y:ing ; momentaneous
Xが Y!:vpを 繰り返す => X keep Y:ing
Xが Y!:vpを 想像する => X imagine Y:ing
Xが Y!:vpを 夢見る => X dream of Y:ing ; stative
Xが Y!:vpを 狙う => X aim to Y:vp
Xが Y!:vpを 意図する => X intend to Y:vp ; stative
Xが Y!:vpを 誓う => X promise to Y:vp ; stative
Xが Y!:vpを 申し出る => X offer to Y:vp ; momentaneous
Xが Y!:vpを 引き受ける => X agree to Y:vp ; momentaneous
Xが Y!:vpを 承諾する => X agree to Y:vp ; momentaneous
Xが Y!:vpを 選択する => X choose to Y:vp ; momentaneous
Xが Y!:vpを 決意する => X decide to Y:vp ; momentaneous
Xが Y!:vpを 決断する => X decide to Y:vp ; momentaneous
Xが Y!:vpを 嫌う => X hate Y:ing ; stative
Xが Y!:vpを 怖がる => X be afraid of Y:ing ; stative
Xが Y!:vpを 反省する => X regret Y:ing ; stative private
Xが Y!:vpを 推進する => X promote Y:ing
Xが Y!:vpを 専門と する => X specialize in Y:ing ; stative
Xが Y!:vpを 専門に する => X specialize in Y:ing ; stative
Xが Y!:vpを 得意と する => X specialize in Y:ing ; stative
X:thingが Y!:vpを 含む => X include Y:ing ; stative
X:thingが Y!:vpを 伴う => X involve Y:ing ; stative
X:thingが Y!:vpを 可能に する => X make it possible to Y:vp ; stative
X:thingが Y!:vpを 容易に する => X make it easier to Y:vp ; stative
X:thingが Y!:vpを 簡単に する => X make it easier to Y:vp ; stative
X:thingが Y!:vpを 難しく する => X make it harder to Y:vp ; stative
Xが Y!:vpを 助ける => X help Y:vp
Xが Y!:vpを サポートする => X help Y:vp
Xが Y!:vpを 手助けする => X help Y:vp
Xが Y!:vpを Z!に 手伝う => X help Z Y:vp
Xが Y!:vpを Z!に 助ける => X help Z Y:vp
Xが Y!:vpを Z!に 支援する => X help Z Y:vp
Xが Y!:vpを Z!に サポートする => X help Z Y:vp
Xが Y!:vpを Z!に 手助けする => X help Z Y:vp
X:thingが Y!:vpを Z!に 可能に する => X allow Z to Y:vp ; stative
Xが Y!:vpを Z!に 認める => X allow Z to Y:vp ; stative
Xが Y!:vpを Z!に 奨励する => X encourage Z to Y:vp ; stative
Xが Y!:vpを Z!に 推奨する => X encourage Z to Y:vp ; stative
Xが Y!:vpを Z!に 促す => X encourage Z to Y:vp
Xが Y!:vpを Zに 要求する => X require Z to Y:vp ; stative
Xが Y!:vpを Z!に 強制する => X force Z to Y:vp
Xが Y!:vpを Z!に 強いる => X force Z to Y:vp
Xが Y!:vpを 奨励する => X encourage Y:ing ; stative
Xが Y!:vpに 全力を 尽くす => X do X's best to Y:vp
Xが Y!:vpに 焦点を 当てる => X focus on Y:ing
Xが Y!:vpに 重点を 置く => X focus on Y:ing
Xが Y!:vpに 時間を かける => X spend time* Y:ing
Xが Y!:vpに 時間を 使う => X spend time* Y:ing
Xが Y!:vpに 時間を 費やす => X spend time* Y:ing
Xが Y!:vpに 抵抗が ある => X be reluctant to Y:vp ; stative private
Xが Y!:vpに うんざりする => X be sick of Y:ing ; stative private
Xが Y!:vpに 憧れる => X dream of Y:ing ; stative private
Xが Y!:vpに 苦戦する => X struggle to Y:vp ; private
Xが Y!:vpに 夢中だ => X be absorbed in Y:ing ; stative
Xが Y!:vpに 前向きだ => X be open to Y:ing ; stative
Xが Y!:vpに 消極的だ => X be reluctant to Y:vp ; stative
Xが Y!:vpに 積極的だ => X be eager to Y:vp ; stative
Xが Y!:vpに 熱心だ => X be eager to Y:vp ; stative
Xが Y!:vpに 賛成だ => X be in favor of Y:ing ; stative private

# のに, which is read as a purpose.
Xが Y!:vpのに 苦労する => X have a hard time Y:ing ; stative private
Xが Y!:vpのに 苦戦する => X struggle to Y:vp ; private
Xが Y!:vpのに 手間取る => X have trouble Y:ing ; private
Xが Y!:vpのに 困る => X have trouble Y:ing ; stative private
Xが Y!:vpのに 疲れる => X be tired of Y:ing ; stative private
Xが Y!:vpのに 失敗する => X fail to Y:vp ; momentaneous
Xが Y!:vpのに 集中する => X focus on Y:ing
Xが Y!:vpのに 同意する => X agree to Y:vp ; momentaneous
Xが Y!:vpのに 協力する => X help Y:vp
Xが Y!:vpのに 夢中だ => X be absorbed in Y:ing ; stative
Xが Y!:vpのに 必死だ => X be desperate to Y:vp ; stative private
Xが Y!:vpのに 抵抗が ある => X be reluctant to Y:vp ; stative private
Xが Y!:vpのに 興味が ある => X be interested in Y:ing ; stative private
Xが Y!:vpのに 時間を かける => X spend time* Y:ing
Xが Y!:vpのに 時間を 使う => X spend time* Y:ing
Xが Y!:vpのに 時間を 費やす => X spend time* Y:ing
Xが Y!:vpのに Z!:durationを 費やす => X spend Z Y:ing
@ stative
X:thingが Y!:vpのに 役立つ => X help Y:vp
X:thingが Y!:vpのに 役に 立つ => X help Y:vp
X:thingが Y!:vpのに 貢献する => X help Y:vp
X:thingが Y!:vpのに 適する => X be suitable for Y:ing
X:thingが Y!:vpのに 向く => X be good for Y:ing
X:thingが Y!:vpのに 便利だ => X be handy for Y:ing
X:thingが Y!:vpのに 最適だ => X be perfect for Y:ing
X:thingが Y!:vpのに ぴったりだ => X be perfect for Y:ing
X:thingが Y!:vpのに 効果的だ => X be effective for Y:ing
X:thingが Y!:vpのに 有効だ => X be effective for Y:ing
X:thingが Y!:vpのに 十分だ => X be enough to Y:vp
X:thingが Y!:vpのに 不可欠だ => X be essential for Y:ing

# ように.
@ achievement
Xが Y!:vpように Zに 催促する => X remind Z to Y:vp
Xが Y!:vpように Zに リマインドする => X remind Z to Y:vp
Xが Y!:vpように Zに 要請する => X ask Z to Y:vp
Xが Y!:vpように Zに 頼む => X ask Z to Y:vp
Xが Y!:vpように Zに 指導する => X teach Z to Y:vp
Xが Y!:vpように Zに 教える => X teach Z to Y:vp
Xが Y!:vpように Zに 教育する => X train Z to Y:vp
Xが Y!:vpように Zに 訓練する => X train Z to Y:vp
Xが Y!:vpように Zに 推奨する => X encourage Z to Y:vp
Xが Y!:vpように Zに 奨励する => X encourage Z to Y:vp
Xが Y!:vpように Zに 働きかける => X encourage Z to Y:vp
Xが Y!:vpように Zに 案内する => X tell Z to Y:vp
Xが Y!:vpように Zに 周知する => X tell Z to Y:vp
Xが Y!:vpように Zに メールする => X email Z to Y:vp
Xが Y!:vpように Zに 迫る => X press Z to Y:vp
Xが Y!:vpように Zに 誘う => X invite Z to Y:vp
Xが Y!:vpように Zに 提案する => X advise Z to Y:vp
Xが Y!:vpように 意識する => X try to Y:vp ; dynamic
Xが Y!:vpように 最善を 尽くす => X do X's best to Y:vp ; dynamic
Xが Y!:vpように 全力を 尽くす => X do X's best to Y:vp ; dynamic
Xが Y!:vpように ベストを 尽くす => X do X's best to Y:vp ; dynamic
Xが Y!:vpように 尽力する => X do X's best to Y:vp ; dynamic
Xが Y!:vpように 取り組む => X work to Y:vp ; dynamic

# Questions.
Xが Y!:wh 数える => X count Y:wh
Xが Y!:wh 測る => X measure Y:wh
Xが Y!:wh 測定する => X measure Y:wh
Xが Y!:wh 追跡する => X track Y:wh ; dynamic
Xが Y!:wh 観察する => X watch Y:wh ; dynamic
Xが Y!:wh 見守る => X see Y:wh ; dynamic
Xが Y!:wh 突き止める => X find out Y:wh
Xが Y!:wh 洗い出す => X identify Y:wh
Xが Y!:wh 絞り込む => X narrow down Y:wh
Xが Y!:wh 推測する => X guess Y:wh
Xが Y!:wh 当てる => X guess Y:wh
Xが Y!:wh 定義する => X define Y:wh
Xが Y!:wh 指定する => X specify Y:wh
Xが Y!:wh 選択する => X choose Y:wh
Xが Y!:wh 研究する => X study Y:wh ; dynamic
Xが Y!:wh 検索する => X look up Y:wh
Xが Y!:wh メモする => X write down Y:wh
Xが Y!:wh 書き出す => X write down Y:wh
Xが Y!:wh 明記する => X state clearly Y:wh
Xが Y!:wh 意識する => X think about Y:wh ; dynamic
Xが Y!:wh 考慮する => X consider Y:wh
Xが Y!:wh 気に する => X care Y:wh ; stative
Xが Y!:wh 実感する => X realize Y:wh ; private
Xが Y!:wh Zに ヒアリングする => X ask (Z) Y:wh
Xが Y!:wh Zに 打診する => X ask (Z) Y:wh
@ stative
Xは Y!:whが 見当がつかない => X have no idea Y:wh ; private
Y!:whが 関係ない => it not matter Y:wh
Y!:whは 関係が ない => it not matter Y:wh

Y!:whが 不明だ => it be unclear Y:wh
Y!:whが 微妙だ => it be hard to say Y:wh

# A noun that names what its clause does.
@ operator
V:plain 準備をする => X get ready to V:vp ; dynamic
V:plain 用意をする => X get ready to V:vp ; dynamic
V:plain 努力をする => X make an effort to V:vp ; dynamic
V:plain 練習をする => X practice V:ing ; dynamic
V:plain 手配をする => X arrange to V:vp ; achievement
V:plain 決断をする => X decide to V:vp ; momentaneous
V:plain 工夫をする => X find ways to V:vp ; dynamic
V:plain 計画を立てる => X make plans to V:vp ; dynamic
V:plain ことが認められている => X be allowed to V:vp ; stative subject:we
V:plain ことは認められていない => X not be allowed to V:vp ; stative subject:we
V:plain のは避けられない => X cannot avoid V:ing ; stative subject:we

# Encouraging a deed, and judging one.
@ stative
Xが Y!:vpを Z!に 応援する => X encourage Z to Y:vp
Xが Y!:vpを Z!に 歓迎する => X encourage Z to Y:vp
Xが Y!:vpを 取りやめる => X decide not to Y:vp ; momentaneous
Xは Y!:vpが もったいない => it be a waste to Y:vp
Xは Y!:vpが 惜しい => it be a shame to Y:vp
