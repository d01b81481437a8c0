# Nouns with little meaning of their own, and nouns of position.
@ noun
こと     => thing ; abstract
もの     => thing ; concrete
物       => thing ; concrete
やつ     => one ; concrete count
ところ   => place ; place
方/かた  => person ; person
方々     => people ; person plural
方/ほう  => one ; count
ほう     => one ; count
とき     => time ; time
時/とき  => time ; time
場合     => case ; period
わけ     => reason ; abstract
ため     => sake ; abstract
前       => before ; pronoun relative past
後/あと  => later ; pronoun relative future
中/なか  => inside ; pronoun place preposition
外/そと  => outside ; pronoun place preposition
上/うえ  => the top ; surface
下/した  => the bottom ; place
近く     => nearby ; pronoun place preposition
この近く => near here ; pronoun place preposition
その近く => near there ; pronoun place preposition
隣       => next door ; pronoun place preposition
後ろ     => the back ; area
横       => the side ; surface
周り     => the surroundings ; area plural
@ noun place preposition
Yの 前       => before Y
Y:place+concreteの 前 => in front of Y
Yの 後/あと  => after Y
Yの 後ろ     => behind Y
Yの 中/なか  => in Y
Yの うち     => of Y
Yの 外/そと  => outside Y
Yの 上/うえ  => on Y
Yの 下/した  => under Y
Yの 近く     => near Y
Yの そば     => near Y
Yの 周辺     => around Y
Yの 周り     => around Y
Yの 隣       => next to Y
Yの 横       => next to Y
Yの 向かい   => across from Y
Yの 間/あいだ => between Y
Y:time+eventの 間/あいだ => during Y
Yの とき     => at the time of Y
Y:event+activityの とき => during Y
Y:event+activityの 際 => during Y
@ noun
Yの 代わり   => replacement for Y ; abstract
Y:timeの 頭  => the beginning of Y ; clock
Y:timeの 初め => the beginning of Y ; clock
Y:timeの 終わり => the end of Y ; clock
Yの 数       => the number of Y:pl ; quantity
Yの 量       => the amount of Y:bare ; quantity mass
Yの 種類     => kind of Y:bare ; abstract
Yの 大半     => most of Y ; bare
Yの 大部分   => most of Y ; bare
Yの 残り     => the rest of Y ; quantity
Yの 全部     => all of Y ; bare
Yの 両方     => both of Y:all ; bare
Yの 理由     => the reason for Y ; abstract
Yの 必要性   => the need for Y ; abstract
Yの 需要     => demand for Y ; abstract mass
Y:thingの 答え => the answer to Y ; information
Y:informationの 答え => the answer to Y ; information
Yの 解決策   => solution to Y ; abstract
Yの 専門家   => expert on Y ; person
Yの 大ファン => big fan of Y ; person
@ noun place preposition
Yの 目の前   => right in front of Y
Yの 手前     => just before Y
Yの 裏       => behind Y
Yの 奥       => at the back of Y
Yの 真ん中   => in the middle of Y
Yの 付近     => near Y
Yの 辺り     => around Y
Yの あたり   => around Y
Yの 向こう   => beyond Y
Yの 反対側   => on the other side of Y
Yの 向かい側 => across from Y
Yの 直前     => just before Y
Yの 直後     => right after Y
Y:time+event+activityの 前 => before Y
@ noun
時間の問題 => matter of time ; abstract
Y:language+fieldの 勉強 => studying Y ; bare activity
遠く => far away ; pronoun place preposition
部 => club ; organisation with:sport+music
@ noun
Y:personの 中/なか => among Y ; place preposition
Y:activityの 必要 => need for Y ; abstract
駅前 => in front of the station ; pronoun place preposition
@ adj
Yの 量が 多い   => there be a lot of Y:bare
Yの 量が 少ない => there be not much Y:bare
@ noun pronoun
以上 => that
@ noun abstract many
いい ところ => good point ; with:ある+挙げる+見る+教える+褒める+伸ばす
悪いところ  => bad point
@ noun place preposition
Y:{食事+朝食+昼食+夕食+朝ご飯+昼ご飯+晩ご飯+夕飯}の 前 => before Y
Y:{ドア+窓+門+入口+入り口+角+玄関+戸口+信号+交差点}の ところ => at Y
@ noun place preposition
Y!:{歳+才}の とき => at Y
