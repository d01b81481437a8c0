# Verbs of attaching, hitting, cutting and pulling, whose English depends on their arguments.

# かける, かかる

Xが Yを Zに かける                      => X put Y on Z | X hang Y on Z                 ; achievement weight:1
Xが Y:music+mediaを かける              => X play Y                                     ; achievement
Xが Y:time+moneyを Zに かける           => X spend Y (on Z)                             ; achievement
Xが Y:deviceを かける                   => X turn Y on                                  ; achievement
Xが Y:clothingを Zに かける             => X hang Y (on Z)                              ; achievement
Xが Y:food+drink+materialを Zに かける  => X pour Y (on Z) | X put Y on Z               ; achievement
Xが Z:agentに かける                    => X call Z                                     ; achievement
Xが Z:furnitureに かける                => X sit on Z                                   ; achievement
Xが Yを Zに 賭ける                      => X bet Y (on Z)                               ; achievement
Xが Y:illnessに かかる                  => X catch Y | X get Y                          ; momentaneous
Xが Y:personに かかる                   => X see Y                                      ; achievement
X:musicが かかる                        => X play                                       ; dynamic
X:deviceが かかる                       => X start                                      ; momentaneous
X:thingが Yに かかっている              => X depend on Y                                ; stative

# つく, つける

X:thingが 点く                          => X come on                                    ; momentaneous
X:thingが Yに 付く                      => X be included (in Y)                         ; stative
X:materialが Yに 付く                   => X get on Y                                   ; momentaneous weight:2
Xが Yに 就く                            => X take Y | X get Y                           ; momentaneous
Xが Yを 突く                            => X poke Y                                     ; momentaneous
Xが Yを Zに 付ける                      => X put Y on Z | X add Y (to Z)                ; momentaneous weight:1
Xが Y:deviceを つける                   => X turn Y on                                  ; momentaneous
Xが Yを 点ける                          => X turn Y on                                  ; momentaneous
Xが Y:clothingを つける                 => X wear Y | X put Y on                        ; dynamic
Xが Y:medicineを Zに つける             => X apply Y (to Z)                             ; momentaneous
Xが Y!:{帳簿+日誌+日記+家計簿+記録}を つける => X keep Y ; dynamic
Xが Y:foodを Zに つける                 => X add Y (to Z)                               ; momentaneous
Xが Yを 着ける                          => X wear Y | X put Y on                        ; dynamic
Xが Yを Zに 漬ける                      => X soak Y (in Z)                              ; momentaneous

# 当たる, 合う

X:thingが Yに 当たる                    => X hit (Y)                                    ; momentaneous
X:animateが Yに 当たる                  => X hit (Y)                                    ; momentaneous weight:-1
X:thingが Y:timeに 当たる               => X fall on Y                                  ; stative
X:informationが 当たる                  => X be right                                   ; stative weight:2
Xが Y:foodに 当たる                     => X get sick from Y                            ; momentaneous
Xが Yを 当てる                          => X guess Y                                    ; momentaneous weight:1
Xが Yを Zに 当てる                      => X put Y on Z                                 ; momentaneous
X:thingが Yに 合う                      => X suit (Y) | X fit (Y)                       ; stative weight:1
X:thingが Yと 合う                      => X match (Y)                                  ; stative
X:food+drink+colourが Yに 合う          => X go well with Y                             ; stative weight:2
X:clothingが Yに 合う                   => X fit (Y)                                    ; stative weight:2
X:thingが 合っている                    => X be right | X be correct                    ; stative
X:personが Yと 合う                     => X get along (with Y)                         ; stative
Xが Yを Zに 合わせる                    => X adjust Y to Z | X match Y to Z             ; achievement weight:1

# 切る, 引く, 打つ, 押す, 張る

Xが Yを 切る                            => X cut Y                                      ; achievement
Xが Y:deviceを 切る                     => X turn Y off                                 ; achievement
Xが Y:quantityを 切る                   => X fall below Y                               ; achievement
X:thingが 切れる                        => X run out | X expire                         ; momentaneous weight:1
X:deviceが 切れる                       => X go dead | X go off                         ; momentaneous weight:3
X:toolが 切れる                         => X cut well                                   ; stative weight:2
X:personが 切れる                       => X lose X's temper                            ; momentaneous
Xが Yを 切らす                          => X run out of Y                               ; momentaneous
Xが Yを 切らしている                    => X be out of Y                                ; stative
Xが Yを 引く                            => X pull (Y)                                   ; achievement
Xが Y:quantityを Zから 引く             => X subtract Y (from Z)                        ; achievement
Xが Y:illnessを 引く                    => X catch Y                                    ; momentaneous
Xが Y:documentを 引く                   => X consult Y                                  ; achievement
X:illnessが 引く                        => X go down                                    ; achievement
Xが Yを 弾く/ひく                       => X play (Y)                                   ; dynamic
Xが Y:instrument+musicを ひく           => X play Y                                     ; dynamic
Xが Yを 轢く                            => X run Y over                                 ; achievement
Xが Yを 打つ                            => X hit Y | X strike Y                         ; achievement
Xが Y:informationを 打つ                => X type Y                                     ; achievement
Xが Yを 押す                            => X press (Y) | X push (Y)                     ; achievement
Xが Yを 押さえる                        => X hold Y down                                ; achievement
Xが Y:place+timeを 押さえる             => X reserve Y | X book Y                       ; achievement
Xが Yを 抑える                          => X keep Y down | X control Y                  ; achievement
Xが Yを 張る                            => X put Y up                                   ; achievement weight:1
Xが Yを Zに 貼る                        => X put Y (on Z) | X stick Y (on Z)            ; achievement
Xが Yを 振る                            => X shake Y | X wave Y                         ; achievement weight:1
Xが Y:personを 振る                     => X dump Y | X turn Y down                     ; achievement
Xが Yを 組む                            => X put Y together                             ; achievement weight:1
Xが Yと 組む                            => X team up (with Y)                           ; achievement
Xが Yを 結ぶ                            => X tie Y                                      ; achievement
Xが Y:abstract+documentを Zと 結ぶ      => X sign Y (with Z)                            ; achievement
Xが Yを 吹く                            => X blow (Y)                                   ; achievement
Xが Y:instrumentを 吹く                 => X play Y                                     ; dynamic
X:thingが 吹く                          => X blow                                       ; dynamic weight:1
Xが Yを 破る                            => X break Y                                    ; achievement
Xが Y:document+clothingを 破る          => X tear Y                                     ; achievement
Xが Yを 詰める                          => X pack Y                                     ; achievement
Xが Y:informationを 詰める              => X work Y out                                 ; achievement

# What something takes or costs is marked with が, or with no particle at all.
X:thingは Yが かかる                    => X take Y                                     ; stative weight:1
X:thingは Y:moneyが かかる              => X cost Y                                     ; stative
X:thingは Y:money かかる                => X cost Y                                     ; stative
X:thingは Y:duration かかる             => X take Y                                     ; stative
X:vpに Yが かかる                       => it take Y to X:vp                            ; stative

# What something comes with.
X:thingに Yが 付いている                => X come with Y | X have Y                     ; stative

# Lights and machines, when written with the kanji for attaching.

X:deviceが 付く                         => X come on                                    ; momentaneous
