# Asking for advice, and giving it.
@ operator stative
V:nai のが一番だ => it be best not to V:vp
V:nai のがいい => it be best not to V:vp
V:nai に限る => it be best not to V:vp
V:nai に越したことはない => it be best not to V:vp
S に越したことはない => it be best if S:now
V:plain のが無難だ => it be safest to V:vp
V:ta ほうが無難だ => it be safer to V:vp
V:nai ほうが無難だ => it be safer not to V:vp
V:ta ほうが安くつく => it be cheaper to V:vp
V:ta ほうが安上がりだ => it be cheaper to V:vp
V:ta ほうが身のためだ => X had better V:vp ; subject:hearer
V:plain ことはない => X need to V:vp ; neg=+ subject:hearer with:心配する+謝る+急ぐ+焦る+慌てる+落ち込む+悩む+怒る+泣く+怖がる+恐れる+遠慮する+緊張する+驚く+無理する+我慢する+気にする
V:nai わけにもいかない => OBLIGATION ; private
S:ba いいというものではない => it be not enough that S:now
S:ba いいというわけではない => it be not enough that S:now
S:ba いいってものじゃない => it be not enough that S:now
V:ba いいだけだ => X just have to V:vp ; subject:hearer
V:ba いいだけの話だ => X just have to V:vp ; subject:hearer
V:ba 済む => X just have to V:vp ; subject:hearer
V:ba 済む話だ => X just have to V:vp ; subject:hearer
V:plain といけない => it would be a problem if V:past ; final
@ act
S:ta らごめんなさい => I'm sorry if S:now ; EXPRESSIVE
S:ta らごめん => sorry if S:now ; EXPRESSIVE
S:ta らすみません => I'm sorry if S:now ; EXPRESSIVE
S:ta ら申し訳ありません => I apologize if S:now ; EXPRESSIVE
S:te 困っている => the trouble is that S:now ; INFORM final unless:question
V:te もらえない => they won't V:vp ; INFORM final subject:other object:speaker unless:question
V:te もらえなかった => they wouldn't V:vp ; INFORM final subject:other object:speaker unless:question
A:stem でも大丈夫だ => it's okay even if A:now ; INFORM closing with:下手+苦手+無理+だめ+不器用+汚い
A:stem に決まっている => of course A:s ; INFORM
@ link
A:stem なら => if A:now ; conditional
V:plain 代わりに、 => V:s , and in return ; loose with:手伝う+教える+貸す+払う+作る+おごる
V:plain 代わりに、 => instead of V:ing
V:plain 限り => as long as V:now
V:plain 限り => as far as V:s ; with:知る+見る+分かる+覚える+思い出す
V:ta 限り => from what V:past
@ adv
どんなことでもいいので => whatever it is ; front
何でもいいので => whatever it is ; front
どんな些細なことでもいいので => however small it is ; front
いまいち => quite ; mid if:neg
イマイチ => quite ; mid if:neg
@
場合によりますが => "It depends, but"
場合によるけど => "It depends, but"
人によりますが => "It depends on the person, but"
人によるけど => "It depends on the person, but"
私の考えすぎでしょうか => "Am I overthinking this?"
考えすぎでしょうか => "Am I overthinking this?"
私の気のせいでしょうか => "Is it just my imagination?"
参考になれば幸いです => "I hope this helps."
ご参考になれば幸いです => "I hope this helps."
参考になれば嬉しいです => "I hope this helps."
詳しい方よろしくお願いします => "I'd appreciate help from anyone who knows."
@ noun person
ご存じの方 => anyone who knows ; bare
ご存知の方 => anyone who knows ; bare
子連れ => family with children ; many

# Questions about words and names
@ act QUESTIONREF asks
Nって何と読むか => how do you read N
Nは何て読むか => how do you read N
Nって何て読むか => how do you read N
Nはどう読むか => how do you read N
S とはどういうことだか => what does it mean that S:s
V:te みては => how about V:ing ; final if:question subject:hearer
@ act EXPRESSIVE
S:te ごめんなさい => I'm sorry that S:s
@ operator stative
Nについて質問だ => I have a question about N
Nについての質問だ => I have a question about N
Nに関する質問だ => I have a question about N
Nについて相談だ => I need advice about N
Nのことで相談だ => I need advice about N
V:plain と便利だ => it be handy to V:vp
@ act INFORM closing
Nで十分だと思う => I think N is enough
S としか言えない => all I can say is that S:s ; nouns-too
S としか思えない => I can only think that S:s ; nouns-too
S としか言いようがない => all I can say is that S:s ; nouns-too
@ operator stative
V:plain のが確実だ => it be safest to V:vp
V:plain のはまだ早い => it be too soon to V:vp
