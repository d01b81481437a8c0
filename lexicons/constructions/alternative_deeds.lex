# One deed or another. The parser reads a bare か between two such clauses as かまたは.
@ link sequence=+
V:plain かまたは   => V:same or
V:plain かあるいは => V:same or
V:plain かもしくは => V:same or
