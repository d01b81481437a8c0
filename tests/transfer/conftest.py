import pytest

from sltrans.fs.codec import from_json
from sltrans.fs.lattice import Lattice
from sltrans.fs.printing import format_structure
from sltrans.resources import RuleFile
from sltrans.transfer.compiler import Compilation
from sltrans.transfer.engine import Engine, Run
from sltrans.transfer.rulebook import Rulebook

CLASSES = Lattice({"thing": [], "food": ["thing"], "person": []})


@pytest.fixture
def rule_file(tmp_path):
    def write(text, name="test.rules", layer=0):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return RuleFile(tmp_path / name, name, layer)

    return write


@pytest.fixture
def engine(rule_file):
    """An engine whose :main rewrites `sem` under :P :A."""

    def build(rules, by=":RECURSIVE", procedures=None, more=()):
        main = f"on <> :main\n rewrite input.sem with :P :A {'by ' + by if by else ''}\nend"
        compilation = Compilation([rule_file(rules), rule_file(main, "main.rules"), *more])
        assert not compilation.faults, "\n".join(map(str, compilation.faults))
        return Engine(Rulebook(compilation.rules), procedures or {}, CLASSES)

    return build


@pytest.fixture
def rewritten(engine):
    """Rewrites a structure given as JSON, and prints the result on one line."""

    def run(rules, sem, **options):
        root = from_json({"sem": sem})
        assert Run(engine(rules, **options), root).main()
        return format_structure(root["sem"], one_line=True)

    return run
