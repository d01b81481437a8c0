# The chair asks what the others have to say.

V:plain ことはあるか => do you have anything to V:vp ; act QUESTIONIF asks gapped=+ subject:hearer with:共有する+報告する+追加する+付け加える+補足する+発表する+連絡する
