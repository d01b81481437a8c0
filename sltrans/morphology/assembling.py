"""Sort a sentence's pieces into its tokens, its stop, its enclosures and what is printed around it."""

from __future__ import annotations

from sltrans.morphology.normalising import NormalText, is_japanese, narrow
from sltrans.morphology.pairing import CLOSERS, OPENERS
from sltrans.morphology.pieces import Piece
from sltrans.morphology.splitting import WORDS
from sltrans.morphology.tagger import Tagger
from sltrans.morphology.tokens import Enclosure, TokenisedSentence

_PAUSES = {"comma", "stop", "pause"}
_MARKS = {*_PAUSES, *OPENERS, *CLOSERS}


def has_japanese(normal: NormalText, pieces: list[Piece]) -> bool:
    return any(
        piece.kind in WORDS and piece.kind != "literal" and any(map(is_japanese, normal.text[piece.start : piece.end]))
        for piece in pieces
    )


def passed_through(normal: NormalText, pieces: list[Piece]) -> TokenisedSentence:
    """Text with nothing to translate stays as typed, but for Japanese punctuation and full-width letters."""
    has_words = any(piece.kind in WORDS for piece in pieces)
    parts: list[str] = []
    done = pieces[0].start
    for piece in pieces:
        if done < piece.start and normal.text[done] == " ":
            gap = normal.text[done : piece.start]
            parts.append(gap if gap.isspace() else " ")
        done = piece.end
        typed = normal.typed(piece.start, piece.end)
        is_japanese_style = max(typed, default="") >= "\u3000" or not (has_words or typed.isascii())
        if piece.kind in ("literal", "decoration"):
            parts.append(typed if has_words and typed.isascii() else piece.english)
        elif (piece.kind in _MARKS or piece.kind == "bullet") and is_japanese_style and not narrow(typed).isascii():
            parts.append(piece.english)
        else:
            parts.append(narrow(typed))
        if piece.kind in _PAUSES and is_japanese_style and normal.text[done : done + 1].isalnum():
            parts.append(" ")
    return TokenisedSentence(*normal.span(pieces[0].start, pieces[-1].end), [], before="".join(parts).strip())


def assemble(normal: NormalText, pieces: list[Piece], tagger: Tagger) -> TokenisedSentence:
    if not has_japanese(normal, pieces):
        return passed_through(normal, pieces)
    words = [index for index, piece in enumerate(pieces) if piece.kind in WORDS]
    first, last = words[0], words[-1]
    sentence = TokenisedSentence(*normal.span(pieces[0].start, pieces[-1].end), [])
    enclosing = _enclose(normal, pieces, sentence) if len(words) < len(pieces) else set()
    body: list[Piece] = []
    for index, piece in enumerate(pieces):
        if piece in enclosing:
            continue
        if piece.kind in WORDS or (piece.kind == "symbol" and first < index < last):
            body.append(piece)
        elif piece.kind in _PAUSES:
            if index > last:
                sentence.stop = _with_stop(sentence.stop, piece)
            elif index < first:
                sentence.before += piece.english if piece.kind == "pause" else ""
            elif body[-1].kind != "comma" and not (pieces[index + 1].kind in CLOSERS and piece.kind != "comma"):
                body.append(Piece("comma", piece.start, piece.end, piece.english.strip() or ","))
        elif piece.kind == "symbol" and piece.english == ",":
            continue  # a separator with nothing on one side
        elif piece.kind in OPENERS or (index < first and piece.kind not in CLOSERS):
            sentence.before += piece.english if piece.kind in OPENERS else f"{piece.english} "
        else:
            sentence.after += piece.english if piece.kind in CLOSERS else f" {piece.english}"
    sentence.tokens = tagger.tokens(normal, body)
    return sentence


def _with_stop(stop: str, piece: Piece) -> str:
    """Of several final marks, the most telling wins."""
    order = ["", ".", "...", "!", "?", "?!"]
    new = piece.english if piece.english in order else ""
    return "?!" if {stop, new} == {"?", "!"} else max(stop, new, key=order.index)


def _enclose(normal: NormalText, pieces: list[Piece], sentence: TokenisedSentence) -> set[Piece]:
    """Add an enclosure for each pair of marks with words between them, and return the marks so used."""
    used: set[Piece] = set()
    places = {piece: index for index, piece in enumerate(pieces)}
    for index, opener in enumerate(pieces):
        closer = opener.partner
        if opener.kind in ("quote", "markup") and closer is not None and closer in places:
            inside = pieces[index + 1 : places[closer]]
            words = [piece for piece in inside if piece.kind in WORDS]
            if words:
                start, end = normal.span(words[0].start, words[-1].end)
                stop = _with_stop("", inside[-1]) if inside[-1].kind in _PAUSES else ""
                is_quote = opener.kind == "quote"
                sentence.enclosures.append(Enclosure(start, end, opener.english, closer.english, is_quote, stop))
                used |= {opener, closer}
    return used
