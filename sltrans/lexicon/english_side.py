"""The second pass over a lexicon line: its English side becomes entries of the English grammar."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from sltrans.errors import RuleError, suggestion
from sltrans.lexicon.english import EnglishWords
from sltrans.lexicon.entry import escape, read_entry
from sltrans.lexicon.line import DROPPED, FORMULA, PREDICATES, Line
from sltrans.lexicon.notation import Notation

_REMEMBERED = 5_000
_TOKEN = re.compile(r"\([^()]*\)|\[[a-z]+\]|\S+")
_SLOT = re.compile(r"([A-Z])(?::([a-z]+)|('s|self))?")
_SPARE_ROLES = ("obje", "recp", "comp", "comp2", "comp3")
_ALTERNATIVE_STEP = 2.0  # how much each later alternative starts behind
STAR_ROLE = "part"
OWNER_ROLE = "owner"

Features = tuple[tuple[str, str], ...]


@dataclass(slots=True)
class Alternative:
    entry: str = ""
    weight: float = 0.0
    features: dict[str, str] = field(default_factory=dict)  # for the node
    filler_features: dict[str, Features] = field(default_factory=dict)  # by role
    subject: str = ""  # a fixed one
    star: tuple[str, str] | None = None  # the entry and determiner of the noun marked *
    bound: tuple[str, str] | None = None  # the role that X's or Xself refers to, and which of the two it is
    needed: frozenset[str] = frozenset()
    roles: frozenset[str] = frozenset()
    marks: frozenset[str] = frozenset()


@dataclass(slots=True)
class EnglishSide:
    alternatives: list[Alternative]
    roles: dict[str, str]  # the English role of each variable


class EnglishReader:
    def __init__(self, notation: Notation, words: EnglishWords) -> None:
        self.notation, self.words = notation, words
        self._read: dict[tuple[object, str], EnglishSide] = {}

    def read(self, line: Line) -> EnglishSide:
        side = self._read.get((line.source, line.cat))
        if side is None:
            if len(self._read) >= _REMEMBERED:
                self._read.clear()
            side = self._read[line.source, line.cat] = self.read_anew(line)
        return side

    def read_anew(self, line: Line) -> EnglishSide:
        texts = [] if line.english[0] == DROPPED or line.operator else line.english
        side = EnglishSide([], {})
        for position, text in enumerate(texts):
            alternative = _AlternativeReader(self, line, side.roles, text).read()
            alternative.weight = line.weights[position] if line.weights else -_ALTERNATIVE_STEP * position
            side.alternatives.append(alternative)
        return side


class _AlternativeReader:
    def __init__(self, reader: EnglishReader, line: Line, roles: dict[str, str], text: str) -> None:
        self._table, self._words = reader.notation.english, reader.words
        self._line, self._roles, self._text = line, roles, text
        self._slots = {s.variable: s for slot in line.slots for s in (slot, *slot.dependents) if s.variable}
        self._variables = set(self._slots)
        if line.cat == "operator" or (line.cat in PREDICATES and not self._slots):
            self._variables |= {"X", "Y"}
        tokens = _TOKEN.findall(text)
        self._marks = line.marks | {token[1:-1] for token in tokens if token[0] == "[" and len(token) > 2}
        self._tokens = [token for token in tokens if token[0] != "[" or len(token) < 3]
        self._result = Alternative()

    def read(self) -> Alternative:
        result = self._result
        if not self._tokens:
            raise self._error("the English is missing")
        if self._line.cat == FORMULA:
            result.entry = self._formula()
        elif self._line.cat in (*PREDICATES, "operator"):
            result.entry = self._predicate()
        elif self._line.cat in ("noun", "counter", "nominal") and not self._is_phrase():
            result.entry = self._noun(self._tokens, self._marks)
        else:
            result.entry = self._modifier()
        entry = read_entry(result.entry)
        result.needed = frozenset(c.role for c in entry.complements if c.role and not c.optional)
        result.needed -= {STAR_ROLE, OWNER_ROLE}
        result.roles = frozenset(entry.roles)
        result.marks = self._marks
        return result

    def _is_phrase(self) -> bool:
        return "preposition" in self._marks and "pronoun" not in self._marks

    def _error(self, message: str, culprit: str = "") -> RuleError:
        return RuleError(self._line.source, message, culprit or self._text)

    def _is_slot(self, token: str) -> bool:
        found = _SLOT.fullmatch(token.strip("()").split(" ")[-1])
        return found is not None and found[1] in self._variables

    def _formula(self) -> str:
        text = self._text.strip('"').strip()
        if not text:
            raise self._error("the English is missing")
        leads_on = text.split()[-1].lower() in self._table["leading-on"]
        if text[-1] in ".?!" and len(text) > 1:
            self._result.features["stop"], text = text[-1], text[:-1]
        first, *rest = text.split()
        if first.rstrip(",.") not in self._table["capitals"] and first[1:] == first[1:].lower():
            first = first.lower()
        if leads_on:
            return f"connective {_joined([first, *rest])}"
        return " ".join(["formula", *map(escape, (first, *rest))])

    def _noun(self, tokens: list[str], marks: frozenset[str]) -> str:
        if len(tokens) > 1 and tokens[0] in self._table["determiners"] and "bare" not in marks:
            self._result.features["usual"], *tokens = tokens
        if self._is_slot(tokens[0]):
            return f"bare - {self._complements(tokens)}"
        ends = (n for n, token in enumerate(tokens) if n and (self._is_slot(token) or self._opens_phrase(tokens, n)))
        end = next(ends, len(tokens))
        head = tokens[end - 1]
        capitalised = head[0].isupper() and tokens[0][0].isupper() and "count" not in marks
        if "pronoun" in marks:
            lexical_type = "pronoun"
        elif "bare" in marks or (capitalised and "usual" not in self._result.features):
            lexical_type = "bare-plural" if "plural" in marks else "bare"
        elif "invariant" in marks:
            lexical_type = "invariant"
        elif "plural" in marks or (self._words.is_plural(head) and "count" not in marks):
            lexical_type = "plural"
        elif "mass" in marks or capitalised or (self._words.is_mass(head) and "count" not in marks):
            lexical_type = "mass"
        else:
            lexical_type = "noun"
        return f"{lexical_type} {_joined(tokens[:end])} {self._complements(tokens[end:])}".rstrip()

    def _opens_phrase(self, tokens: list[str], position: int) -> bool:
        token = tokens[position]
        opens = self._words.is_preposition(token) or token in self._table["clause-words"]
        return opens and position + 1 < len(tokens)

    def _predicate(self) -> str:
        tokens = list(self._tokens)
        framed = self._take_subject(tokens)
        copular = self._line.cat == "adj" and not framed
        while len(tokens) > 1:
            if tokens[0] in self._table["copula"] and not copular:
                copular = True
            elif f"before:{tokens[0]}" in self._table:
                self._result.features.update(_features(self._table[f"before:{tokens[0]}"]))
            else:
                break
            del tokens[0]
        if copular:
            return self._copular(tokens)
        if self._is_slot(tokens[0]):
            raise self._error("expected a verb after the subject", tokens[0])
        adverb_first = len(tokens) > 1 and not self._words.is_verb(tokens[0]) and self._words.is_verb(tokens[1])
        head, rest = tokens[: 1 + adverb_first], tokens[1 + adverb_first :]
        if not framed and not self._slots and not any(map(self._is_slot, rest)):
            rest = self._with_optional_object(rest)
        return f"verb $agen {_joined(head)} {self._complements(rest)}".rstrip()

    def _take_subject(self, tokens: list[str]) -> bool:
        if len(tokens) > 1 and tokens[0] in self._variables:
            if self._roles.setdefault(tokens[0], "agen") != "agen" or list(self._roles.values()).count("agen") > 1:
                raise self._error("all alternatives of a line have the same subject")
        elif len(tokens) > 1 and tokens[0] in self._table["subjects"]:
            self._result.subject = tokens[0]
        elif self._line.slots and self._line.cat != "adj" or any(map(self._is_slot, tokens)) and self._slots:
            raise self._error(f"a frame begins with its subject: a slot, or {', '.join(self._table['subjects'])}")
        else:
            self._roles.setdefault(next(iter(self._slots), "X"), "agen")
            return False
        del tokens[0]
        return True

    def _with_optional_object(self, rest: list[str]) -> list[str]:
        if len(rest) == 1 and self._words.is_particle(rest[0]):
            return ["(Y)", *rest]
        if rest and self._words.is_preposition(rest[-1]):
            return [*rest[:-1], f"({rest[-1]} Y)"]
        return [*rest, "(Y)"]

    def _copular(self, tokens: list[str]) -> str:
        first = tokens[0]
        nominal = self._is_slot(first) or first in self._table["determiners"] or any(t[-1] == "*" for t in tokens)
        nominal = nominal or (first in self._table["clause-words"] and len(tokens) == 2 and self._is_slot(tokens[1]))
        if nominal or (self._words.is_preposition(first) and any(map(self._is_slot, tokens))):
            return f"copula $agen {self._table['copula'][0]} {self._complements(tokens)}"
        if self._words.is_preposition(first) and len(tokens) > 1:
            return f"predicative $agen {_joined(tokens)}"
        ends = (n for n, token in enumerate(tokens) if n and (self._is_slot(token) or self._opens_phrase(tokens, n)))
        end = next(ends, len(tokens))
        lexical_type = "participle" if "passive" in self._marks else "predicative" if "after" in self._marks else "adj"
        return f"{lexical_type} $agen {_joined(tokens[:end])} {self._complements(tokens[end:])}".rstrip()

    def _modifier(self) -> str:
        cat, tokens = self._line.cat, self._tokens
        if cat == "modifier":
            return self._beside_host()
        slots = [token for token in tokens if self._is_slot(token)]
        if not slots and self._line.host:
            raise self._error(f"the English must name the host, {self._line.slots[0].variable}")
        if not slots:
            kind = "det" if "det" in self._marks else cat
            types = {"conj": "connective", "prefix": "attribute", "det": "det", "number": "number"}
            return f"{'attribute' if 'inner' in self._marks else types.get(kind, 'adv')} {_joined(tokens)}"
        lexical_type = {"act": "utterance", "link": "subordinator"}.get(cat, "prep")
        if tokens[0] != slots[0]:
            return f"{lexical_type} {escape(tokens[0])} {self._complements(tokens[1:])}"
        if tokens[0].endswith(":same"):
            lexical_type = "vp-coordinator"
        elif cat == "link":
            lexical_type = "coordinator"
        elif cat == "adnominal" and (tokens[0].endswith(":compound") or "joins" in self._marks):
            lexical_type = "conjunct" if "joins" in self._marks else "premodifier"
        elif len(tokens) == 1 and tokens[0].endswith("'s"):
            lexical_type = "possessor"
        return f"{lexical_type} - {self._complements(tokens)}"

    def _beside_host(self) -> str:
        host = self._line.slots[0].variable
        words = [token for token in self._tokens if token != host]
        if not words or host not in (self._tokens[0], self._tokens[-1]):
            raise self._error(f"a modifier stands before or after its host, as in `only {host}`")
        before = self._tokens[-1] == host
        if host in "NP":
            return f"{'attribute' if 'inner' in self._marks else 'before' if before else 'after'} {_joined(words)}"
        self._result.features["position"] = "end" if not before else "degree" if host == "A" else "mid"
        return f"adv {_joined(words)}"

    def _complements(self, tokens: list[str]) -> str:
        items: list[str] = []
        for position, token in enumerate(tokens):
            if self._is_slot(token):
                *words, slot = token.strip("()").split()
                item = " ".join([*map(escape, words), self._slot(slot, items)])
                items.append(f"({item})" if token[0] == "(" else item)
            elif token.endswith("*") and len(token) > 1:
                self._star(items, token[:-1])
            elif re.fullmatch(r"\(.*\)|[XYZW](:[a-z]+|'s)?", token) and self._line.slots:
                raise self._error("this is not a slot of the Japanese side", token)
            else:
                follows_object = len(items) == 1 and items[0].strip("()") in ("$obje", "$recp")
                ends = position + 1 == len(tokens) or not self._is_slot(tokens[position + 1].replace("(", "(("))
                ends = ends or tokens[position + 1][0] == "("
                particle = follows_object and self._words.is_particle(token) and ends
                items.append("^" * particle + escape(token))
        return " ".join(items)

    def _star(self, items: list[str], noun: str) -> None:
        if not self._line.fixed_slots():
            raise self._error("* needs a fixed noun on the Japanese side", noun)
        determiner = items.pop() if items and items[-1] in self._table["determiners"] else ""
        if items and items[-1] == f"${OWNER_ROLE}:gen":
            determiner = items.pop()
        self._result.star = (self._noun([noun], frozenset(["count"] if determiner.startswith("a") else [])), determiner)
        items.append(f"${STAR_ROLE}")

    def _slot(self, token: str, items: list[str]) -> str:
        found = _SLOT.fullmatch(token)
        assert found is not None
        variable, mark, anaphor = found.groups()
        used = {item.strip("()").split(" ")[-1].partition(":")[0] for item in items}
        if anaphor and (self._roles.get(variable) == "agen" or f"${self._roles.get(variable)}" in used):
            self._result.bound = (self._roles[variable], "gen" if anaphor == "'s" else "self")
            return f"${OWNER_ROLE}:{self._result.bound[1]}"
        role = self._role(variable, used)
        if anaphor:
            return f"${role}:gen"
        mark = mark or {"V": "vp", "S": "s", "A": "adj", "P": "any", "F": "quote"}.get(variable, "")
        if not mark:
            return f"${role}"
        if f"slot:{mark}" not in self._table:
            marks = [key[5:] for key in self._table if key.startswith("slot:")]
            raise self._error(f"unknown slot mark {mark}{suggestion(mark, marks)}", token)
        kind, *features = self._table[f"slot:{mark}"]
        self._result.filler_features[role] = _features(tuple(features))
        return f"${role}" if kind == "np" else f"${role}:{kind}"

    def _role(self, variable: str, used: set[str]) -> str:
        if variable not in self._roles:
            own = self._slots[variable].role if variable in self._slots else "recp" if self._line.host else "obje"
            claimed = {slot.role for name, slot in self._slots.items() if name != variable and name not in self._roles}
            taken = {*self._roles.values(), *claimed}
            self._roles[variable] = next(r for r in (own, *_SPARE_ROLES) if r in _SPARE_ROLES and r not in taken)
        if self._roles[variable] == "agen" or f"${self._roles[variable]}" in used:
            raise self._error(f"{variable} is used twice; write {variable}'s or {variable}self")
        return self._roles[variable]


def _joined(words: list[str]) -> str:
    return "_".join(map(escape, words))


def _features(settings: tuple[str, ...]) -> Features:
    return tuple(setting.partition("=")[::2] for setting in settings)
