"""What follows the grammar: contraction, the form of the article, and possessive marks."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from sltrans.fs.node import Node
from sltrans.generation.added_words import GrammarWord
from sltrans.generation.layout import TRACE
from sltrans.resources import Resources
from sltrans.tables import read_mapping


@dataclass(slots=True)
class Token:
    text: str
    node: Node
    protected: bool = False  # printed byte for byte
    opening: str = ""
    closing: str = ""


class Speller:
    def __init__(self, resources: Resources, begins_with_vowel_sound: Callable[[str], bool]) -> None:
        self._table = read_mapping(resources.lines("rules/english", "spelling.table"))
        self._is_vowel = begins_with_vowel_sound
        self._articles = self._table.get("articles", ())
        self.negation = self._table.get("negation", ())
        self._possessive = self._table.get("possessive", ())
        self._full_verbs = self._table.get("also-full-verbs", ())

    def article(self, word: str, following: str) -> str:
        """`word`, or if it is the indefinite article, its form before `following`."""
        return self._articles[self._is_vowel(following)] if word in self._articles and following else word

    def unspell(self, word: str) -> list[str]:
        """The words of the grammar that a written word stands for."""
        for key, (short, *_) in self._table.items():
            if short.lower() == word.lower() and (key.startswith("negated:") or "+" in key):
                return key.split("+") if "+" in key else [key.removeprefix("negated:"), *self.negation]
        for mark in self._possessive:
            if word.endswith(mark) and word != mark:
                return [word.removesuffix(mark), self._possessive[0]]
        return [self._articles[0] if word.lower() in self._articles else word]

    def spell(self, tokens: list[Token], subjects: set[Node]) -> list[Token]:
        """Gaps are still marked in `tokens`, since no verb is contracted before one."""
        self._contract_negations(tokens, subjects)
        self._contract_verbs(tokens, subjects)
        kept: list[Token] = []
        for token in tokens:
            if kept and isinstance(token.text, GrammarWord) and token.text in self._possessive:
                owner, mark = kept[-1].text, token.text[-1]
                plural = owner.endswith(mark) and not owner.endswith(mark * 2) and not owner[0].isupper()
                kept[-1].text += self._possessive[plural]
            elif token.text != TRACE:
                if kept and not kept[-1].protected:
                    kept[-1].text = self.article(kept[-1].text, token.text)
                kept.append(token)
        return kept

    def _contract_negations(self, tokens: list[Token], subjects: set[Node]) -> None:
        """The auxiliary is the word before, or in a question the last word of the same clause."""
        for position in range(len(tokens) - 1, 0, -1):
            token = tokens[position]
            if token.text not in self.negation or token.protected:
                continue
            host, row = tokens[position - 1], "negated"
            if host.node is not token.node:
                own = next((earlier for earlier in reversed(tokens[:position]) if earlier.node is token.node), None)
                if own is not None and isinstance(token.text, GrammarWord):
                    host, row = own, "inverted"
                elif host.text not in self._table.get("shares-negation", ()):
                    continue
            if row == "negated" and position > 1 and self._leans(tokens, position - 1, subjects):
                continue
            short = self._table.get(f"{row}:{host.text}") or self._table.get(f"negated:{host.text}")
            if short and not host.protected and self._is_auxiliary(host):
                host.text = short[0]
                del tokens[position]

    def _leans(self, tokens: list[Token], position: int, subjects: set[Node]) -> bool:
        """Whether the verb at `position` is contracted with its subject in preference to the negation after it."""
        host, verb = tokens[position - 1 : position + 1]
        if verb.text not in self._table.get("leaning", ()) or host.text in self._table.get("not-leant-on", ()):
            return False
        return self._with_subject(tokens, position, subjects) is not None

    def _contract_verbs(self, tokens: list[Token], subjects: set[Node]) -> None:
        for position in range(len(tokens) - 2, 0, -1):
            if short := self._with_subject(tokens, position, subjects):
                tokens[position - 1].text = short
                del tokens[position]

    def _with_subject(self, tokens: list[Token], position: int, subjects: set[Node]) -> str | None:
        """The contraction of the verb at `position` with the word before it, if it has one here."""
        host, verb, following = tokens[position - 1 : position + 2]
        short = self._table.get(f"{host.text}+{verb.text}")
        if not short or host.protected or not following.text[:1].isalnum() or not self._is_auxiliary(verb):
            return None
        if "in-full" in host.node or following.text == verb.text:  # "as it is is fine"
            return None
        inverted = position > 1 and tokens[position - 2].node is verb.node and verb.text in self._full_verbs
        alone = position < 2 or tokens[position - 2].node is not host.node
        begins = position < 2 or not tokens[position - 2].text[:1].isalnum()
        asks = host.text in self._table.get("question-words", ())
        if asks and position + 3 >= len(tokens):  # The stress falls on the verb.
            return None
        leans = host.node is verb.node or (host.node in subjects and alone) or (asks and begins)
        return short[0] if leans and not inverted else None

    def _is_auxiliary(self, token: Token) -> bool:
        return isinstance(token.text, GrammarWord) or token.text not in self._full_verbs
