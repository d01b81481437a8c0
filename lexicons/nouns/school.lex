# School, study and language. Model-written.

@ noun institution
学校 => school
小学校 => elementary school
中学校 => junior high school
中学 => junior high school
高校 => high school
高等学校 => high school
大学 => university | college
大学院 => graduate school
短大 => junior college
専門学校 => vocational school
幼稚園 => kindergarten
保育園 => daycare ; mass
保育所 => daycare ; mass
塾 => cram school
予備校 => cram school
図書館 => the library
学部 => department
学科 => department
研究室 => lab | laboratory
実験室 => lab | laboratory

@ noun area
教室 => classroom
体育館 => the gym
校庭 => the school field | the schoolyard
運動場 => the school field | the playground
グラウンド => the school field
キャンパス => campus
職員室 => the teachers' room
保健室 => the nurse's office
講堂 => auditorium

@ noun person
先生 => teacher
教師 => teacher
教員 => teacher
教授 => professor
准教授 => associate professor
講師 => instructor | lecturer
インストラクター => instructor
校長 => the principal
担任 => homeroom teacher
家庭教師 => tutor
学生 => student
生徒 => student
小学生 => elementary school student
中学生 => junior high school student
高校生 => high school student
大学生 => college student
大学院生 => graduate student
留学生 => international student
新入生 => new student
卒業生 => graduate
同級生 => classmate
クラスメート => classmate
ネイティブ => native speaker

@ noun event
授業 => class
クラス => class
講義 => lecture
講座 => course
ゼミ => seminar
レッスン => lesson
試験 => exam | examination | test
テスト => test
小テスト => quiz
クイズ => quiz
入試 => entrance exam | entrance examination
入学試験 => entrance exam | entrance examination
受験 => entrance exam
期末試験 => final exam
期末テスト => final exam
中間試験 => midterm
中間テスト => midterm
入学 => admission
卒業 => graduation ; mass
入学式 => entrance ceremony
卒業式 => graduation ceremony
運動会 => sports day
文化祭 => school festival
学園祭 => school festival
遠足 => field trip | excursion
修学旅行 => school trip
合宿 => training camp
実験 => experiment
実習 => practical training ; mass
観察 => observation

@ noun activity
勉強 => studying ; mass
学習 => learning ; mass
研究 => research | study
教育 => education
留学 => studying abroad ; bare
ホームステイ => homestay
宿題 => homework ; mass
予習 => preparation ; mass
復習 => review ; mass
練習 => practice
稽古 => practice | lesson [count]
部活 => club activities ; plural
計算 => calculation
いじめ => bullying ; mass

@ noun organisation
クラブ => club
サークル => club

@ noun abstract
成績 => grade ; many
点数 => score
得点 => score
スコア => score
満点 => perfect score | full marks [plural]
正解 => the right answer
学年 => grade
学期 => semester
学位 => degree
科目 => subject
教科 => subject
専攻 => major
専門 => specialty
分野 => field
時間割 => class schedule

@ noun field mass
数学 => math | mathematics
算数 => math | arithmetic
科学 => science
理科 => science
物理 => physics
物理学 => physics
化学 => chemistry
生物学 => biology
歴史 => history
地理 => geography
国語 => Japanese
体育 => PE
文学 => literature
哲学 => philosophy
心理学 => psychology
経済学 => economics
経営学 => business administration
法学 => law
医学 => medicine
工学 => engineering
社会学 => sociology
言語学 => linguistics
建築 => architecture
学問 => learning
語学 => language study

@ noun document
教科書 => textbook
参考書 => reference book
問題集 => workbook
辞書 => dictionary
辞典 => dictionary
百科事典 => encyclopedia
プリント => handout
作文 => composition | essay
エッセイ => essay
卒論 => thesis
卒業論文 => thesis
学生証 => student ID ; count
成績表 => report card
願書 => application form | application
黒板 => the blackboard

@ noun language
言語 => language
外国語 => foreign language
母国語 => native language | mother tongue
母語 => native language | mother tongue
方言 => dialect
なまり => accent
アクセント => accent
発音 => pronunciation ; mass
文法 => grammar
語彙 => vocabulary
敬語 => polite language ; mass
漢字 => kanji ; mass
ひらがな => hiragana ; mass
カタカナ => katakana ; mass
アルファベット => the alphabet
英会話 => English conversation
手話 => sign language ; mass
動詞 => verb
名詞 => noun
日本語 => Japanese
英語 => English
中国語 => Chinese
韓国語 => Korean
フランス語 => French
ドイツ語 => German
スペイン語 => Spanish
イタリア語 => Italian
ロシア語 => Russian
ポルトガル語 => Portuguese
タイ語 => Thai
ベトナム語 => Vietnamese
アラビア語 => Arabic
ラテン語 => Latin
@ noun
過去問 => past exam question ; document many
独学 => self-study ; mass activity
簿記 => bookkeeping ; mass field
英単語 => English word ; information count many
単語帳 => vocabulary book ; document
一夜漬け => cramming ; mass activity
追試 => makeup exam ; event
模試 => practice exam ; event
体育祭 => sports day ; event
文系 => humanities ; plural field
理系 => science ; mass field
リスニング => listening ; mass field
進路 => future path | course ; abstract
