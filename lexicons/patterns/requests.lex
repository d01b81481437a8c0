# Requests, orders and asking leave, in the endings that speech gives them.
@ act REQUEST subject:hearer object:speaker polite=+
V:hon なさってください        => -
V:stem ないようお願いする     => - ; forbids=+
V:stem ないようにお願いする   => - ; forbids=+
V:plain ようお願い申し上げる  => -
V:te くれるようお願いする     => -
V:te くれるようお願い申し上げる => -
V:te もらうようお願いする     => -
V:te もらうようお願い申し上げる => -
V:te もらえるようお願いする   => -
V:te もらえるようお願い申し上げる => -
V:hon くださるようお願いする  => -
V:hon くださるようお願い申し上げる => -
V:hon いただくようお願いする  => -
V:hon いただくようお願い申し上げる => -
V:hon いただけるようお願いする => -
V:hon いただけるようお願い申し上げる => -
V:hon いただきたくお願いする  => -
V:hon いただきたくお願い申し上げる => -
V:te もらいたくお願いする     => -
V:te もらいたくお願い申し上げる => -
V:te ってば                   => - ; closing
@ act REQUEST subject:hearer object:speaker
V:te おくれ                   => - ; final
V:te ごらん                   => try V:ing
V:nai でくれ                  => - ; forbids=+
V:nai でちょうだい            => - ; forbids=+ polite=+
V:nai でね                    => - ; forbids=+ closing
V:nai でよ                    => - ; forbids=+ closing
V:plain ように                => make sure to V:vp ; final unless:polite
V:plain ように                => I hope V:now ; final if:polite EXPRESSIVE
V:nai ように                  => make sure not to V:vp ; final
V:plain ようにして            => make sure to V:vp ; final
V:nai ようにして              => make sure not to V:vp ; final
V:nai ようご注意ください      => please be careful not to V:vp
V:nai ようにご注意ください    => please be careful not to V:vp
V:nai ように気をつけてください => please be careful not to V:vp
V:nai ように気をつけて        => be careful not to V:vp ; final
V:plain のはご遠慮ください    => please refrain from V:ing
Nはご遠慮ください             => please refrain from N:bare
V:te みてください             => please try V:ing ; with:使う+食べる+飲む+再起動する+押す+探す+検索する
Nのほどお願いする             => I would appreciate N
Nのほどよろしくお願いする     => I would appreciate N
Nのほどよろしくお願い申し上げる => I would appreciate N
Nのほどお願い申し上げる       => I would appreciate N

# A request put as what would please the speaker.
V:te くれると助かる           => it would be a big help if you could V:vp
V:te くれたら助かる           => it would be a big help if you could V:vp
V:te もらえたら助かる         => it would be a great help if you could V:vp
V:te もらえれば助かる         => it would be a great help if you could V:vp
V:hon いただけると助かる      => it would be a great help if you could V:vp
V:hon いただければ助かる      => it would be a great help if you could V:vp
V:te くれると嬉しい           => I'd be glad if you could V:vp
V:te くれたら嬉しい           => I'd be glad if you could V:vp
V:te もらえると嬉しい         => I'd be glad if you could V:vp
V:te もらえたら嬉しい         => I'd be glad if you could V:vp
V:te もらえれば嬉しい         => I'd be glad if you could V:vp
V:te くれるとありがたい       => I'd appreciate it if you could V:vp
V:te もらえればありがたい     => I'd appreciate it if you could V:vp
V:te もらえたらありがたい     => I'd appreciate it if you could V:vp
V:hon いただけるとありがたい  => I would appreciate it if you could V:vp
V:hon いただければありがたい  => I would appreciate it if you could V:vp
V:te もらえたら幸いだ         => I would be grateful if you could V:vp
V:hon いただけたら幸いだ      => I would be grateful if you could V:vp
V:te もらえれば幸いに存じます => I would be grateful if you could V:vp
V:hon いただければ幸いに存じます => I would be grateful if you could V:vp
V:te もらえたらと思う         => I'd appreciate it if you could V:vp
V:hon いただけたらと思う      => I would appreciate it if you could V:vp
V:te もらえればと存じます     => I would appreciate it if you could V:vp
V:hon いただければと存じます  => I would appreciate it if you could V:vp
V:te もらえれば               => if you could V:vp , that would be great ; final
V:te もらいたく存じます       => I would like you to V:vp
V:hon いただきたく存じます    => I would like you to V:vp
V:te もらいたいと思う         => I'd like you to V:vp
V:hon いただきたいと思う      => I'd like you to V:vp
V:te もらえれば結構だ         => you just need to V:vp
V:te もらえれば大丈夫だ       => you just need to V:vp
V:hon いただければ結構だ      => you just need to V:vp
V:hon いただければ大丈夫だ    => you just need to V:vp
V:te くれればいい             => you just need to V:vp
V:nai でほしい                => I don't want you to V:vp
V:nai でいただきたい          => I'd like you not to V:vp

@ act REQUEST asks subject:hearer object:speaker manner=indirect
V:te もらうことは可能か       => would it be possible for you to V:vp
V:te もらうことは可能だか     => would it be possible for you to V:vp
V:plain ことはできないか      => would it be possible to V:vp
V:te もらうことはできないか   => could you possibly V:vp
V:te もらうことってできるか   => could you V:vp
V:te もらうことできるか       => could you V:vp
V:hon いただくことはできるか  => could you V:vp
V:hon いただくことは可能だか  => would it be possible for you to V:vp
V:te もらうわけにはいかないか => could you possibly V:vp
V:te もらえたりするか         => could you possibly V:vp
V:te もらえたりしないか       => could you possibly V:vp
V:te くれたりするか           => could you possibly V:vp
V:te もらっても構わないか     => would you mind V:ing
V:te もらっても大丈夫だか     => would you mind V:ing
V:te もらってもいいかな       => could you V:vp ; final
V:te もらっていいかな         => could you V:vp ; final
V:te くれるかしら             => could you V:vp ; final
V:te くれないかしら           => could you V:vp ; final
V:te もらえるかしら           => could you V:vp ; final
V:te もらえないかしら         => could you V:vp ; final
V:te くれるかい               => can you V:vp
V:te くれないかい             => can you V:vp
V:hon いただいていいか        => could you V:vp
V:hon くださらないか          => could you V:vp
V:hon 願えないか              => could you V:vp
V:nai でくれるか              => can you please not V:vp
V:nai でくれないか            => could you please not V:vp
V:nai でもらえるか            => could you please not V:vp
V:nai でもらえないか          => could you please not V:vp

# Asking leave
@ act REQUEST asks subject:speaker manner=indirect
V:stem させてもらえるかな     => could I V:vp ; final
V:stem させてもらえないかな   => could I V:vp ; final
V:stem させてくれるか         => can I V:vp
V:stem させてもらうことはできるか => would it be possible for me to V:vp
V:stem させてもらうことは可能だか => would it be possible for me to V:vp
V:te も構わないか             => do you mind if I V:vp
V:te も差し支えないか         => would it be all right if I V:vp
V:te もいいかな               => can I V:vp ; final
V:te いいかな                 => can I V:vp ; final
V:te もいいかしら             => may I V:vp ; final
@ act REQUEST subject:speaker
V:stem させてもらえれば幸いだ => I would be grateful if I could V:vp
@ operator stative subject:speaker polite=+
V:stem させてもらいたい       => WANT
V:stem させてもらいたいと思う => WANT
V:stem させてもらいたく存じます => WANT
V:stem させてもらえればと思う => WANT
V:stem させてもらえたらと思う => WANT
V:stem させてもらえればと存じます => WANT
V:stem させてほしい           => WANT

# States that one can be told to give up
@ act REQUEST subject:hearer final forbids=+
V:plain な                    => - ; with:頼る+心配する+信じる+気にする+疑う+怖がる+恐れる+期待する+焦る+悩む+恥ずかしがる+なめる+甘える
