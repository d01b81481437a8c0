# Verbs of taking, holding, giving and perceiving, whose English depends on their arguments.

# とる, 持つ, 受ける

Xが Yを 取る                            => X take Y | X get Y                           ; achievement
Xが Y:food+drinkを 取る                 => X have Y | X get Y                           ; achievement
Xが Y:clothingを 取る                   => X take Y off                                 ; achievement
Xが Y:timeを 取る                       => X take Y | X make Y                          ; achievement
Xが Y:moneyを 取る                      => X charge Y                                   ; achievement
Xが Y:place+vehicleを 取る              => X book Y | X get Y                           ; achievement
Xが Y:documentを 取る                   => X get Y                                      ; achievement
Xが Y:deviceを 取る                     => X pick Y up                                  ; achievement
Xが Y:mediaを とる                      => X take Y                                     ; achievement
Xが Yを 摂る                            => X get Y | X take Y                           ; achievement
Xが Yを 採る                            => X pick Y                                     ; achievement
Xが Yを 捕る                            => X catch Y                                    ; achievement
Xが Yを 持つ                            => X have Y | X hold Y                          ; stative
Xが Yを 持っている                      => X have Y                                     ; stative
X:food+deviceが 持つ                    => X last | X keep                              ; stative
Xが Yを 持ち合わせる                    => X have Y                                     ; stative
Xが Yを 抱える                          => X have Y | X hold Y                          ; stative
Xが Yを 受ける                          => X receive Y | X get Y | X take Y             ; momentaneous
Xが Y:event+activityを 受ける           => X take Y | X have Y                          ; achievement
Xが Y:organisationを 受ける             => X apply to Y                                 ; achievement
Xが Y:deviceを 受ける                   => X answer Y                                   ; achievement
Xが Y:informationを Zから 受ける        => X receive Y (from Z)                         ; momentaneous
Xが Yに 受かる                          => X pass (Y)                                   ; momentaneous
Xが Y:organisationに 受かる             => X get into Y                                 ; momentaneous
Xが Yを 得る                            => X get Y | X gain Y                           ; momentaneous

# 見る, 聞く
Xが Yを 見る                            => X see (Y) | X look (at Y)                    ; dynamic
Xが Y:media+sportを 見る => X watch Y | X see Y ; dynamic weight:1
Xが Y:placeを 見る                      => X see Y                                      ; dynamic
Xが Y:wh 見る                           => X see Y:wh                                   ; achievement
Xが Yを 診る                            => X examine Y | X see Y                        ; achievement
Xが Yを 看る                            => X look after Y                               ; achievement
Xが Yを 聞く                            => X hear (Y)                                   ; momentaneous weight:1
Xが Y:musicを 聞く                      => X listen to Y                                ; dynamic
Xが Y:mediaを 聞く                      => X listen to Y                                ; dynamic
Xが Yを 聞く                            => X listen (to Y)                              ; dynamic if:request
Xが Yを Zから 聞く                      => X hear (Y) from Z                            ; momentaneous
Xが Y:sと 聞く                          => X hear that Y:s                              ; stative
Xが Y:wh Zに 聞く                       => X ask (Z) Y:wh                               ; achievement
Xが Yについて Zに 聞く                  => X ask (Z) about Y                            ; achievement
Xが Yを 訊く                            => X ask (Y)                                    ; achievement
Xが Yを Zに 聞かせる                    => X tell Z (Y)                                 ; achievement
X:thingが Yに 効く                      => X work (for Y) | X help (Y)                  ; stative
X:thingが 利く                          => X work                                       ; stative weight:1
X!:moneyが 利く => X be available ; stative weight:2

# 送る, 教える, やる
Xが Yを Zに 送る                        => X send Y (to Z) | X send Z Y                 ; momentaneous weight:1
Xが Y:personを Zまで 送る               => X take Y (to Z) | X drive Y (to Z)           ; achievement
Xが Y:timeを 送る                       => X spend Y                                    ; achievement
Xが Yを Zに 教える                      => X tell Z (Y)                                 ; achievement weight:1
Xが Y:field+language+sport+instrumentを Zに 教える => X teach (Z) Y                                ; dynamic
Xが Y:wh Zに 教える                     => X tell Z Y:wh                                ; achievement
Xが Y:sと Zに 教える                    => X tell Z that Y:s                            ; achievement
Xが Yを Z:institutionで 教える          => X teach (Y) at Z                             ; dynamic
Xが Yを やる                            => X do Y                                       ; dynamic
Xが Y:sport+instrument+musicを やる     => X play Y                                     ; dynamic
Xが Y:eventを やる                      => X have Y | X hold Y                          ; dynamic
Xが Y:institutionを やる                => X run Y                                      ; stative
Xが Y:field+languageを やる             => X study Y                                    ; dynamic
Xが Y:food+drink+moneyを Z:animateに やる => X give Z Y                                   ; achievement
X:placeが やっている                    => X be open                                    ; stative
X:mediaが やっている                    => X be on                                      ; stative

# 開く, 空く, 直す, 守る and others
X:thingが 開く/あく                     => X open                                       ; momentaneous weight:1
X:thingが 開いている                    => X be open                                    ; stative
Xが Yを 開く/ひらく                     => X open Y                                     ; achievement
Xが Y:eventを 開く/ひらく               => X hold Y | X have Y                          ; achievement
Xが 空く/あく                           => X become available                           ; momentaneous
Xが 空いている                          => X be free                                    ; stative weight:1
X:thingが 空いている                    => X be available | X be open                   ; stative
Xが Yを 直す                            => X fix Y | X correct Y | X repair Y           ; achievement
Xが Y:document+informationを 直す       => X correct Y | X fix Y                        ; achievement
X:thingが 直る                          => X be fixed                                   ; momentaneous passive
Xが Yを 守る                            => X protect Y                                  ; achievement
Xが Y:abstract+timeを 守る              => X keep Y | X follow Y                        ; achievement
Xが Yを 消す                            => X turn Y off | X put Y out | X erase Y       ; achievement
Xが Y:information+documentを 消す       => X delete Y | X erase Y                       ; achievement
X:thingが 消える                        => X disappear | X go out | X vanish            ; momentaneous
X:animateが 消える                      => X disappear                                  ; momentaneous weight:-1
X:deviceが 消える                       => X go off | X go out                          ; momentaneous weight:3
Xが Yを 起こす                          => X cause Y                                    ; achievement weight:1
Xが Y:personを 起こす                   => X wake Y up                                  ; achievement
Xが 起きる                              => X get up | X wake up                         ; momentaneous
Xが 起きている                          => X be awake | X be up                         ; stative
X:event+abstractが 起きる => X happen ; momentaneous
Xが Yを 飲む                            => X drink (Y) | X have Y                       ; dynamic
Xが Y:medicineを 飲む                   => X take Y                                     ; dynamic
Xが Yを 吸う                            => X smoke (Y)                                  ; dynamic
Xが Y:materialを 吸う                   => X breathe Y in                               ; achievement
Xが Yを やめる                          => X stop (Y) | X quit (Y) | X give Y up        ; momentaneous
Xが Y:vpを やめる                       => X stop Y:ing                                 ; momentaneous
Xが Y:organisationを やめる             => X quit Y | X leave Y                         ; momentaneous
Xが Y:eventを やめる                    => X cancel Y                                   ; momentaneous
Xが Yを 扱う                            => X handle Y | X deal with Y | X treat Y       ; stative weight:1
Xが Y:personを 扱う => X deal with Y ; stative
Xが Y:concreteを 扱う                   => X handle Y | X carry Y                       ; stative
Xが Yを 控える                          => X refrain from Y | X cut back on Y           ; achievement
Xが Yを まとめる                        => X put Y together | X summarize Y             ; achievement
X:thingが まとまる                      => X come together                              ; momentaneous
Xが Yを 収める                          => X put Y away                                 ; achievement
X:thingが Yに 収まる                    => X fit (in Y)                                 ; stative
Xが Yに 触れる                          => X touch Y                                    ; achievement
Xが Y:abstractに 触れる                 => X touch on Y                                 ; achievement
Xが 休む                                => X rest | X take a break                      ; dynamic weight:1
Xが Yを 休む                            => X take Y off | X miss Y                      ; dynamic
Xが Y:organisation+eventを 休む         => X miss Y | X be absent from Y                ; dynamic
X:thingが 済む                          => X be done | X be over                        ; momentaneous weight:1
X:thingが Yで 済む                      => X only take Y                                ; stative

# Spellings that share a dictionary entry are told apart by their objects.

Xが Yを 撮る                            => X take Y | X shoot Y                         ; achievement
Xが Y:musicを 録る                      => X record Y                                   ; achievement
Xが Y:illness+bodyを 治す               => X cure Y | X heal Y                          ; achievement
Xが Y:timeを 空ける                     => X keep Y open                                ; achievement
Xが Y:placeを 空ける                    => X clear Y | X leave Y                        ; achievement
Xが Yを 伸ばす                          => X extend Y | X stretch Y                     ; achievement
Xが Y:bodyを 伸ばす                     => X stretch Y                                  ; achievement
Xが Y:eventを 延ばす                    => X put Y off | X extend Y                     ; achievement
Xが Y:informationを 挙げる              => X give Y | X list Y                          ; achievement
Xが Y:animateを 産む                    => X have Y | X give birth to Y                 ; momentaneous
Xが Y:moneyを 納める                    => X pay Y                                      ; achievement
Xが Y:vehicleを 停める                  => X park Y                                     ; achievement
Xが Y:eventに 遭う                      => X have Y                                     ; momentaneous
Xが Yを Zに 載せる                      => X put Y (on Z)                               ; achievement weight:1
Xが Y:personを Zに 乗せる               => X give Y a ride (in Z)                       ; achievement
Xが Yを Z:agentに 聞く                  => X ask (Z) (Y)                                ; achievement
Xが Y:sと 知る                          => X find out that Y:s                          ; momentaneous private if:past unless:continuing unless:neg
Xが Y:sを 知る                          => X find out that Y:s                          ; momentaneous private if:past unless:continuing unless:neg
