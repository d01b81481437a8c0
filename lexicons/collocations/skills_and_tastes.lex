# A skill or a taste that changes keeps the thing that it is for.
Xは Y!:activity+field+language+sport+instrument+food+mediaが 上手に なる => X get better at Y ; achievement
Xは Y!が 下手に なる => X get worse at Y ; achievement
Xは Y!が 嫌いに なる => X come to dislike Y ; momentaneous private
Xは Y!が 大嫌いに なる => X come to hate Y ; momentaneous private
