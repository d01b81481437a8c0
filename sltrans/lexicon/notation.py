"""The vocabulary of the lexicon notation: classes, marks, hosts and particles."""

from __future__ import annotations

from sltrans.errors import RuleError, Source, suggestion
from sltrans.fs.lattice import Lattice
from sltrans.resources import Resources, RuleFile
from sltrans.tables import read_mapping


class Notation:
    def __init__(self, resources: Resources) -> None:
        classes, marks, japanese, english, conditions = (
            resources.files("lexicons", "classes.txt"),
            resources.files("lexicons", "marks.txt"),
            resources.files("rules/analysis", "notation.table"),
            resources.files("rules/english", "notation.table"),
            resources.files("rules/analysis", "conditions.table"),
        )
        self.files = classes + marks + japanese + english + conditions
        self.classes = _read_classes(classes)
        self.marks, self.japanese, self.english, self.conditions = (
            read_mapping(line for file in files for line in file.lines())
            for files in (marks, japanese, english, conditions)
        )
        self.particle_of = {key[5:]: value[0] for key, value in self.japanese.items() if key.startswith("role:")}
        self.role_of = {p: role for role in reversed(self.particle_of) for p in self.japanese[f"role:{role}"]}
        plain = (marks for group, marks in self.marks.items() if not group.endswith(":") and group != "persons")
        self._plain_marks = frozenset(self.classes.masks).union(*plain)

    def check_mark(self, mark: str, source: Source) -> None:
        name, colon, values = mark.partition(":")
        if not colon:
            if mark not in self._plain_marks and "=" not in mark:
                raise RuleError(source, f"unknown mark {mark}{suggestion(mark, self._plain_marks)}", mark)
            return
        if name == "weight":
            if not values.removeprefix("-").replace(".", "", 1).isdecimal():
                raise RuleError(source, "a weight is a number", mark)
        elif name != "with":
            group = "persons" if name in self.marks["person:"] else "if:" if name == "unless" else f"{name}:"
            allowed = self.marks.get(group, ())
            if not set(values.split("+")) <= set(allowed):
                choices = f"; {name}: takes {', '.join(allowed)}" if allowed else ""
                raise RuleError(source, f"unknown mark {mark}{choices}", mark)

    def is_slot_class(self, name: str) -> bool:
        return name in self.classes.masks or name in self.marks["noun"] or name in self.marks["part"]


def _read_classes(files: list[RuleFile]) -> Lattice:
    lines = [line for file in files for line in file.lines()]
    parents = {line.text.partition("<")[0].strip(): line.text.partition("<")[2].split() for line in lines}
    for line in lines:
        for parent in line.text.partition("<")[2].split():
            if parent not in parents:
                raise RuleError(line, f"undeclared class {parent}{suggestion(parent, parents)}", parent)
    return Lattice(parents)
