# Second verbs and suffixes that say how an event unfolds.
@ operator
V:stem 出す                   => X start V:ing ; momentaneous with:食べる+泣く+笑う+走る+歩く+動く+降る+鳴る+騒ぐ+怒る+踊る+歌う+光る+痛む
V:stem 終える                 => X finish V:ing ; momentaneous
V:stem 切る                   => X finish V:ing ; momentaneous with:読む+使う+食べる+走る+飲む+書く+泳ぐ+やる
V:stem きれない               => X cannot finish V:ing ; stative private
V:stem かける                 => X start to V:vp ; momentaneous
V:stem 損なう                 => X fail to V:vp ; momentaneous private
V:stem 損ねる                 => X fail to V:vp ; momentaneous private
V:stem そびれる               => X miss the chance to V:vp ; momentaneous private
V:stem 慣れる                 => X get used to V:ing ; momentaneous private
V:stem 慣れている             => X be used to V:ing ; stative private
V:stem 飽きる                 => X get tired of V:ing ; momentaneous private
V:stem まくる                 => V like crazy ; modifier
V:stem 抜く                   => V to the end ; modifier
V:stem 通す                   => V to the end ; modifier
V:stem 尽くす                 => V completely ; modifier
V:stem 間違える               => V by mistake ; modifier
V:stem がちだ                 => X tend to V:vp                    ; stative
V:plain 傾向がある            => X tend to V:vp ; stative
V:plain 傾向にある            => X tend to V:vp ; stative
V:plain ことが多い            => often V ; modifier habit
V:plain 場合が多い            => often V ; modifier habit
V:plain ことが少ない          => rarely V ; modifier habit
V:plain ことは少ない          => rarely V ; modifier habit
V:plain ことはめったにない    => rarely V ; modifier habit
V:plain ときがある            => sometimes V ; modifier habit
V:plain ときもある            => sometimes V ; modifier habit
V:plain ことはある            => ever V ; modifier habit if:question
V:ta こともある               => - ; feature experience=+ private also=+
V:ta ことってある             => - ; feature experience=+ private
V:stem 気味だ                 => V a little ; modifier aspt=continuing
V:stem つつある               => gradually V ; modifier aspt=continuing
V:stem っぱなしだ             => X keep V:ing ; activity
V:te ばかりいる               => X do nothing but V:vp ; stative
V:te ばかりだ                 => X do nothing but V:vp ; stative
V:ta ままだ                   => still V ; modifier aspt=continuing
V:ta ままになっている         => still V ; modifier aspt=continuing
V:te いる最中だ               => X be in the middle of V:ing ; stative private
V:te いる途中だ               => X be in the middle of V:ing ; stative private
V:vol としない                => X refuse to V:vp ; stative
V:te みせる                   => definitely V ; modifier
V:stem に帰る                 => X go back to V:vp ; activity
V:stem に戻る                 => X go back to V:vp ; activity
V:stem に出かける             => X go out to V:vp ; activity
V:stem に参る                 => X come to V:vp ; humble momentaneous
V:stem に寄る                 => X stop by to V:vp ; momentaneous
@ feature
V:te もいる                   => - ; aspt=continuing
V:te なんかいる               => - ; aspt=continuing
V:te らっしゃる               => - ; aspt=continuing honorific
V:te おいでだ                 => - ; aspt=continuing honorific
V:te はみる                   => - ; trial=+
V:stem たりとかする           => -
V:stem たりはする             => -
V:stem なんかする             => -
V:stem やがる                 => -
V:plain などする              => -
V:plain とかする              => -
@ operator
V:stem かかる => X be about to V:vp ; stative with:沈む+死ぬ+消える+暮れる+倒れる+壊れる+腐る+溺れる+終わる+落ちる
V:stem 合う => V with each other ; modifier with:争う+競う+協力する+戦う
V:stem 合う => V each other ; modifier with:愛する+助ける+見る+見つめる+憎む+理解する+尊敬する+信頼する+殴る+励ます+支える+教える+抱く
V:plain のが上手になる => X get better at V:ing ; momentaneous
V:plain のを嫌がる => X hate V:ing ; stative
V:ta ものだった => X use to V:vp ; stative tense=past
V:ta ものだ => X use to V:vp ; stative tense=past
@ modifier habit
V:plain ことがよくある => often V
V:plain ことはよくある => often V
V:plain ことがたまにある => sometimes V
V:plain ことが時々ある => sometimes V
@ link trailing
V:stem に => to V:vp ; medial if:volitional
