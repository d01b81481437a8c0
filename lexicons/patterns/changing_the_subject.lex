# Leaving a subject, and going back to it. Model-written.
@ conj
話は変わるのだけど       => on another note
話は変わるのだが         => on another note
話変わるけど             => on another note
話変わるのだけど         => on another note
話が変わりますが         => on another note
話は戻りますが           => going back to what we were saying
話は戻るけど             => going back to what we were saying
話を戻しますが           => going back to what we were saying
話を元に戻すと           => going back to what we were saying
先ほどの話に戻りますが   => going back to what we were saying
さっきの話に戻るけど     => going back to what we were saying
さっきの話に戻るのだけど => going back to what we were saying
話はそれるけど           => as an aside
@ case front
Nに戻りますが            => going back to N ; with:話+件+質問+議題+テーマ+点+問題+本題
Nに話を戻すと            => going back to N
Nに話を戻しますが        => going back to N
Nを見ると分かるように    => as you can see from N
Nを見れば分かるように    => as you can see from N
Nを見て分かるように      => as you can see from N
Nを見ていただくと分かるように => as you can see from N
Nを見ていただければ分かるように => as you can see from N
Nをご覧いただくと分かるように => as you can see from N
Nからも分かるように      => as you can see from N
Nから分かるように        => as you can see from N
Nにあるように            => as shown in N
Nに示したように          => as shown in N
Nが示すように            => as shown in N
