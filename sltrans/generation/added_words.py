"""Words that the grammar adds, which spelling and punctuation tell from those of an entry."""


class GrammarWord(str):
    """A word that a rule adds, and no entry."""

    __slots__ = ()


class Stop(str):
    __slots__ = ()
