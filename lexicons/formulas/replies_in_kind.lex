# Short replies whose English depends on what the other has just said.
@ final after:denial
私もです => "Me neither."
私も => "Me neither."
僕もです => "Me neither."
僕も => "Me neither."
俺も => "Me neither."
@ final after:statement
こちらもです => "Same here."
こっちも => "Same here."
うちもです => "Same here."
@ final after:question
よかったです => "It was good."
全然です => "Not at all."
@ final after:request
今日はちょっと => "I'm afraid I can't today."
今はちょっと => "I'm afraid I can't right now."
@ final after:question
思いません => "I don't think so."
全く思いません => "I don't think so at all."
全然思いません => "I don't think so at all."
