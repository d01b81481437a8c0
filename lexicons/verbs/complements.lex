# Verbs whose object has a complement: what it is made, kept, named or taken for.
@ verb
Xが Yを Z!:adj 塗る => X paint Y Z:adj ; achievement
Xが Yを Z!:colourに 塗る => X paint Y Z:bare ; achievement
Xが Yを Z!:adj 染める => X dye Y Z:adj ; achievement
Xが Yを Z!:colourに 染める => X dye Y Z:bare ; achievement
Xが Yを Z!:adj 保つ => X keep Y Z:adj ; dynamic
Xが Y:personを Z!:personに 選ぶ => X elect Y Z:bare ; momentaneous unless:passive
Xが Y:personを Z!:personに 選出する => X elect Y Z:bare ; momentaneous
Xが Y:personを Z!:personに 任命する => X appoint Y Z:bare ; momentaneous
Xが Y:personを Z!:personに 指名する => X name Y as Z:bare ; momentaneous
Xが Y:personを Z!:personに 推薦する => X recommend Y for Z:bare ; momentaneous
Xが Yを Z!と 命名する => X name Y Z:any ; momentaneous
Xが Y!に Z!と 名付ける => X name Y Z:any ; momentaneous
Xが Y!を Z!と 間違える => X mistake Y for Z ; momentaneous
Xが Y!を Z!として 扱う => X treat Y as Z:a ; stative
