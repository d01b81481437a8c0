# What the speaker thinks of the event: an adjective with にも or ことに, or a verb of speaking in a condition.
@ adv front
幸運にも => fortunately
不幸にも => unfortunately
不運にも => unfortunately
意外にも => surprisingly
皮肉にも => ironically
幸運なことに => fortunately
悲しいことに => sadly
うれしいことに => to my delight
奇妙なことに => strange to say
さらに悪いことに => to make matters worse
さらに悪いことには => to make matters worse
一般的に言えば => generally speaking
一般的に言って => generally speaking
一般に言って => generally speaking
公平に言えば => to be fair
本当のことを言うと => to tell the truth
本当のことを言えば => to tell the truth
私の考えでは => in my opinion
このようにして => in this way
こういうわけで => this is why
そういうわけで => that is why
@ adv mid
親切にも => kindly
愚かにも => foolishly
不注意にも => carelessly
勇敢にも => bravely
大胆にも => boldly
賢明にも => wisely
往々にして => often ; habit
@ adv
生まれつき => by nature
生まれながらに => by nature
好きなように => as you like
お好きなように => as you like
@ adv front
まず第一に => first of all
