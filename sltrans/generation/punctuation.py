"""Commas, stops, capitals and the marks of the sentence's frame."""

from __future__ import annotations

from sltrans.fs.node import Node
from sltrans.generation.added_words import GrammarWord, Stop
from sltrans.generation.spelling import Token

OPEN_QUOTE, CLOSE_QUOTE = "“", "”"  # as the grammar writes them
_PAUSES = (",", ";", ":")
_STOPS = (".", "?", "!")


def final_stop(root: Node, default: str, frame: Node, is_sentence: bool) -> str:
    """`default` is what the force type asks for."""
    typed = str(frame.get("stop", ""))
    content = root["obje"] if type(root.get("obje")) is Node else root
    if own := str(root.get("stop", "")):
        return typed if own in typed or (own == "." and typed and "?" not in typed) else own
    if "?" in typed:
        return typed
    if default == "?" or content.get("stop") == "?":
        return "?"
    return typed or str(content.get("stop", default if is_sentence else ""))


def punctuate(tokens: list[Token], stop: str, frame: Node, spans: dict[Node, tuple[int, ...]]) -> list[Token]:
    """Marks join the words beside them, so each token that is left is one word."""
    words = _attach_marks(tokens)
    enclosures = [e for e in frame.get("enclosures", ()) if len(e.get("span", ())) == 2]
    for enclosure in sorted(enclosures, key=lambda enclosure: enclosure["span"][1] - enclosure["span"][0]):
        _enclose(words, enclosure, spans)
    for word in words:
        word.opening, word.closing = word.opening.replace(OPEN_QUOTE, '"'), word.closing.replace(CLOSE_QUOTE, '"')
    if words:
        last = words[-1]
        last.closing = last.closing.rstrip("".join(_PAUSES))
        if not last.protected and not last.closing:
            last.text = last.text.rstrip(",") or last.text
        ended = (last.text + last.closing).rstrip("\"'")
        if not ended.endswith(_STOPS) or (stop != "." and not ended.endswith(stop)):
            last.closing = (last.closing.rstrip(".") if stop else last.closing) + stop
    return words


def _attach_marks(tokens: list[Token]) -> list[Token]:
    words: list[Token] = []
    opening, capital = "", True
    for token in tokens:
        text = token.text
        if isinstance(text, GrammarWord) and text == OPEN_QUOTE:
            opening, capital = opening + text, True
        elif isinstance(text, Stop) or (not token.protected and text in (*_PAUSES, *_STOPS, CLOSE_QUOTE)):
            if words:
                _add_mark(words[-1], text)
            capital = capital or text.endswith(_STOPS)
        else:
            if capital and not token.protected and text[1:] == text[1:].lower():
                token.text = text[0].upper() + text[1:]
            token.opening, opening, capital = opening, "", False
            words.append(token)
    return words


def _add_mark(word: Token, mark: str) -> None:
    """A stop replaces a pause, and no mark is doubled."""
    if mark not in _PAUSES:
        word.closing = word.closing.rstrip("".join(_PAUSES))
    ending = word.closing or word.text
    doubled = word.closing.endswith(_STOPS) or ending.endswith((mark, *_PAUSES))
    if mark == CLOSE_QUOTE or not doubled:
        word.closing += mark


def _enclose(words: list[Token], enclosure: Node, spans: dict[Node, tuple[int, ...]]) -> None:
    """A typed quote replaces one that the grammar put round the same words."""
    start, end = enclosure["span"]
    opening, closing = str(enclosure.get("opening", "")), str(enclosure.get("closing", ""))
    inside = [n for n, word in enumerate(words) if (span := spans.get(word.node)) and start <= span[0] < end]
    if not inside:
        if words and opening != closing:
            words[-1].closing += opening + closing
        return
    first, last = words[inside[0]], words[inside[-1]]
    opened = [word for word in words[: inside[0] + 1] if OPEN_QUOTE in word.opening]
    closed = [word for word in words[inside[-1] :] if CLOSE_QUOTE in word.closing]
    if opened and closed and opening == closing == '"':
        return
    stop = str(enclosure.get("stop", ""))
    stop = stop if stop != "." and stop not in last.closing else ""
    marks = last.closing.rstrip("".join(_PAUSES))
    first.opening = opening + first.opening
    last.closing = marks + stop + closing + last.closing[len(marks) :]
