# Verbs of entering, leaving, rising and falling, whose English depends on their arguments.

# 出る, 出す

Xが 出る                                => X leave | X go out                           ; momentaneous weight:1
Xが Yを 出る                            => X leave Y                                    ; momentaneous
Xが Yから 出る                          => X come out of Y | X leave Y                  ; momentaneous
Xが Yに 出る                            => X go out to Y                                ; momentaneous
Xが Y:event+activityに 出る             => X attend Y | X go to Y                       ; achievement
Xが Y:deviceに 出る                     => X answer Y                                   ; momentaneous
Xが Y:mediaに 出る                      => X be in Y | X appear in Y                    ; stative
Xが Y:documentに 出る                   => X appear in Y                                ; momentaneous
X:thingが 出る                          => X come out                                   ; momentaneous
X:vehicleが 出る                        => X leave                                      ; momentaneous weight:2
X:vehicleが Yから 出る                  => X leave from Y                               ; momentaneous weight:2
X:food+drinkが 出る                     => X be served                                  ; momentaneous passive weight:2
X:moneyが 出る                          => X be paid                                    ; momentaneous passive weight:3
X:illnessが 出る                        => X develop                                    ; momentaneous weight:2

Xが Yを Zに 出す                        => X take Y out (to Z) | X put Y out (to Z)     ; momentaneous weight:1
Xが Y:documentを Zに 出す               => X submit Y (to Z) | X send Y (to Z)          ; momentaneous weight:3
Xが Y:food+drinkを Zに 出す             => X serve Y (to Z)                             ; momentaneous
Xが Y:moneyを 出す                      => X pay Y                                      ; momentaneous weight:3
Xが Y:medicineを 出す                   => X prescribe Y                                ; momentaneous
Xが Y:mediaを 出す                      => X release Y                                  ; momentaneous weight:3
Xが Y:informationを Zに 出す            => X give (Z) Y                                 ; momentaneous weight:2
Xが Y:abstractを Zに 出す               => X give (Z) Y                                 ; momentaneous
Xが Y:vehicleを 出す                    => X send Y | X run Y                           ; momentaneous
Xが Yを Zから 出す                      => X take Y out of Z                            ; momentaneous

# 入る, 入れる

Xが 入る/はいる                         => X come in | X go in                          ; momentaneous weight:1
Xが Yに 入る/はいる                     => X enter Y | X go into Y                      ; momentaneous
Xが Y:organisationに 入る/はいる        => X join Y                                     ; momentaneous
Xが Y:activityに 入る/はいる            => X start Y                                    ; momentaneous
X:thingが Yに 入る/はいる               => X go in Y | X fit in Y                       ; momentaneous
X:thingが Yに 入っている                => X be in Y                                    ; stative
X:eventが 入る/はいる                   => X come up                                    ; momentaneous weight:2
X:information+moneyが 入る/はいる       => X come in                                    ; momentaneous weight:3
Xが Y:organisationに 入っている         => X be in Y | X belong to Y                    ; stative
Xが Yを 入れる/いれる                   => X put Y in                                   ; momentaneous weight:1
Xが Yを Zに 入れる/いれる               => X put Y in Z                                 ; momentaneous
Xが Y:drinkを 入れる/いれる             => X make Y                                     ; momentaneous
Xが Y:foodを Zに 入れる/いれる          => X add Y (to Z) | X put Y in Z                ; momentaneous
Xが Y:personを 入れる/いれる            => X let Y in | X include Y                     ; momentaneous
Xが Y:eventを 入れる/いれる             => X schedule Y                                 ; momentaneous
Xが Y:deviceを 入れる/いれる            => X turn Y on                                  ; momentaneous
Xが Y:informationを Z:concreteに 入れる/いれる => X put Y in Z ; momentaneous
Xが Y:informationを Z:deviceに 入れる/いれる => X enter Y into Z ; momentaneous
Xが Y:informationを Zに 入れる/いれる   => X enter Y (in Z) | X put Y in Z              ; momentaneous
Xが Yを 淹れる                          => X make Y                                     ; momentaneous

# 上がる, 下がる, 落ちる and their transitives

X:thingが 上がる                        => X go up | X rise                             ; achievement weight:1
Xが Yを 上がる                          => X go up Y                                    ; achievement
Xが Yに 上がる                          => X go up to Y                                 ; achievement
X:personが 上がる                       => X come in                                    ; achievement if:request
X:weatherが 上がる                      => X stop                                       ; momentaneous weight:2
Xが Yを 上げる                          => X raise Y | X increase Y                     ; achievement
Xが Y:deviceを 上げる                   => X turn Y up                                  ; achievement
Xが Y:{動画+写真+画像+ファイル+データ+記事+資料+投稿}を 上げる => X upload Y ; achievement weight:3 unless:recipient
Xが Yを Z:{ネット+サイト+サーバー+ブログ+SNS+インスタ+クラウド+フォルダ+YouTube}に 上げる => X upload Y to Z ; achievement weight:3
X:thingが 下がる                        => X go down | X drop                           ; achievement weight:1
X:personが 下がる                       => X step back                                  ; achievement
Xが Yを 下げる                          => X lower Y                                    ; achievement
Xが Y:tool+foodを 下げる                => X take Y away                                ; achievement
X:thingが Yから 落ちる                  => X fall (from Y) | X drop (from Y)            ; momentaneous
Xが Y:eventに 落ちる                    => X fail Y                                     ; momentaneous
X:deviceが 落ちる                       => X crash | X go down                          ; momentaneous weight:3
X:quantityが 落ちる                     => X drop                                       ; achievement weight:2
Xが Yを 落とす                          => X drop Y | X lose Y                          ; momentaneous
Xが Y:quantityを 落とす                 => X reduce Y                                   ; achievement
Xが Yを 下ろす                          => X take Y down                                ; achievement weight:1
Xが Y:moneyを 下ろす                    => X withdraw Y                                 ; achievement
Xが Y:personを Zで 降ろす               => X drop Y off (at Z)                          ; achievement

# 乗る, 立つ, 通す, 回す, 抜く

Xが Yに 乗る                            => X take Y | X get on Y                        ; achievement
Xが Y:animalに 乗る                     => X ride Y                                     ; achievement
Xが Yに 乗っている                      => X be on Y                                    ; stative
Xが Y:informationに 乗る                => X go along with Y                            ; achievement
Xが Yに 立つ                            => X stand (at Y)                               ; dynamic
X:timeが 立つ                           => X pass                                       ; momentaneous weight:2
X:thingが 経つ                          => X pass                                       ; momentaneous
X:thingが Yに 建つ                      => X be built (in Y)                            ; momentaneous passive
Xが Yを 立てる                          => X set Y up                                   ; achievement
Xが Y:abstractを 立てる                 => X make Y                                     ; achievement
Xが Yを 通す                            => X let Y through                              ; achievement
X:information+documentが 通る           => X be approved                                ; momentaneous passive
Xが Yを 回す                            => X turn Y                                     ; achievement weight:1
Xが Yを Z:agentに 回す                  => X pass Y on to Z                             ; achievement
Xが Yを 抜く                            => X pull Y out                                 ; achievement
Xが Y:foodを 抜く                       => X skip Y | X leave Y out                     ; achievement
Xが Y:person+vehicleを 抜く             => X pass Y                                     ; achievement
X:thingが 抜ける                        => X come out                                   ; momentaneous weight:1
X:thingが 抜けている                    => X be missing                                 ; stative
Xが Yを 抜ける                          => X leave Y | X go through Y                   ; achievement
Xが Yを 過ぎる                          => X pass (Y)                                   ; momentaneous
Xが Y:timeを 過ぎている                 => X be past Y                                  ; stative
Xが Yを 外す                            => X take Y off | X remove Y                    ; achievement
X:thingが 外れる                        => X come off                                   ; momentaneous
X:informationが 外れる                  => X be wrong                                   ; stative weight:2
Xが Yを 流す                            => X wash Y away                                ; achievement
Xが Y:music+mediaを 流す                => X play Y                                     ; achievement weight:3
Xが Y:informationを 流す                => X spread Y                                   ; achievement
X:thingが 流れる                        => X flow | X run                               ; dynamic
X:music+mediaが 流れる                  => X play                                       ; dynamic weight:3
X:eventが 流れる                        => X be called off                              ; momentaneous passive weight:2
Xが Yを 飛ばす                          => X skip Y | X fly Y                           ; achievement
Xが Yを Zに 向ける                      => X point Y (at Z) | X turn Y (to Z)           ; achievement
Xが Yを 進める => X go ahead (with Y) | X proceed (with Y) ; achievement
Xが Yを Zに 戻す                        => X put Y back (in Z) | X return Y (to Z)      ; achievement
