import pytest

from sltrans.workbench import check as checking
from sltrans.workbench.check import check


def faults(path, **options):
    return {fault.source.line: fault.message for fault in check([path], **options).faults}


def test_sound_lines_of_every_kind_pass(write):
    lines = [
        "梱包箱 => packing box ; concrete",
        "Xが Y:foodを 焦がす => X scorch Y",
        "Xが Y:vpを 諦める => X give up Y:ing",
        "Xが ゲルを 流す => X run a gel*",
        "Xが 帰る => X head home",
        "眩しい => dazzling",
        "静かな => hushed",
        "ゆっくり => leisurely ; adv",
        "V:stem すぎる => V excessively ; modifier",
        'おつかれさまです => "Good job." ; EXPRESSIVE',
        "傘 => parasol ; if:neg",
        "V:stem まくる => X keep V:ing ; operator with:歌う+踊る",
        "Xが Yを 分かる => X grasp Y",
        "Xが Yを わかる => X get Y",
    ]
    found = check([write("sound.lex", "\n".join(lines))])
    assert (found.faults, found.lines) == ([], len(lines))


def test_all_faults_of_a_lexicon_come_in_one_run(write):
    lines = [
        "傘 => brolly ; tol",
        "帽子 brolly",
        "Xが Y:fod を 焦がす => X scorch Y",
        "梱包箱 => packing box",
        "梱包箱 => crate",
        "Xが Yを 机 => X table Y ; verb",
        "Xが Yを 焦がす => X scorch Y ; weight:1",
        "Zが Wを 焦がす => Z singe W ; unless:neg",
        "Xが Yを 燃やす => X torch Y ; weight:1",
        "Xが 燃やす => X light a fire",
    ]
    found = faults(write("faulty.lex", "\n".join(lines)))
    assert found.keys() == {1, 2, 3, 4, 5, 6, 10}
    assert "did you mean tool?" in found[1]
    assert "duplicate of" in found[5]
    assert "never fires" in found[6]
    assert "shadowed by" in found[10]


def test_an_entry_that_the_grammar_refuses_is_a_fault(write, tmp_path):
    from sltrans.resources import HOME

    for path in (HOME / "rules/english").glob("*.hpsg"):
        write(f"mine/rules/english/{path.name}", path.read_text("utf-8").replace("\nslot ing", "\nslot gerundive"))
    path = write("mine/a.lex", "Xが Y:vpを 諦める => X give up Y:ing\n")
    found = check([path], rules=tmp_path / "mine").faults
    assert any(fault.source.file == str(path) and "the grammar refuses" in fault.message for fault in found)


RULES = """on <reln> 買う in :PHASE :JAPANESE
  example 私は帽子を買いました。 => I DID NOT buy
  example 私は傘を買いました。 => I did not buy
  example 私は帽子を買いました。 => I sold
  not-for 私は傘を買いました。
  not-for 帽子を買いますか。
  in= [[obje [[reln 帽子]]] [neg ~]]
  input.neg = +
end

on <reln> 売る in :PHASE :JAPANESE
  out= ?nothing
end

on <reln> 泳ぐ in :PHASE :JAPANESE
  example 私は泳ぎます。 => swim
  out= [[reln 泳ぐ] [cat verb] [obje input]]
end
"""


def test_examples_run_in_a_file_that_cannot_be_loaded(write):
    found = check([write("a.rules", RULES)]).faults
    messages = {line: " ".join(f.message for f in found if f.source.line == line) for line in range(20)}
    assert {line for line, message in messages.items() if message} == {3, 4, 6, 12, 16}
    assert "does not fire" in messages[3]
    assert "the translation is" in messages[4]
    assert "fires here" in messages[6]
    assert "?nothing" in messages[12]
    assert "loops" in messages[16]


def test_each_broken_parse_rule_is_reported(write):
    rule = "rule {}\n  VP -> [case を comma] VP[]\n  {}\n  ↓ ∈ (↑ args)\n"
    text = rule.format("a", "score high") + rule.format("b", "scor 1") + rule.format("c", "example 傘を買う => buy")
    assert faults(write("a.lfg", text)).keys() == {3, 7, 11}


def test_a_false_claim_of_a_context_table_is_a_fault(write, tmp_path):
    row = (
        "tell => they default\n  example 泳ぎました。 => 泳ぐ agen they\n  example 泳ぎました。 => 泳ぐ agen speaker\n"
    )
    found = faults(write("mine/rules/context/subjects.table", row), rules=tmp_path / "mine")
    assert found == {3: "泳ぐ agen is they"}


def test_a_grammars_examples_are_parsed(write):
    text = "template unused cat=np\n  example he slept\n  example slept he the\n  not-for he slept\n"
    assert faults(write("a.hpsg", text)).keys() == {3, 4}


def test_two_processes_find_what_one_does(write, monkeypatch):
    path = write("a.lex", "梱包箱 => crate\n梱包箱 => box\nXが Yを 机 => X table Y ; verb\n傘 => brolly ; tol\n")
    monkeypatch.setattr(checking, "_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(checking, "_BATCH", 1)
    assert faults(path, jobs=2) == faults(path) != {}


@pytest.mark.parametrize(
    ("name", "text", "code", "said"),
    [
        ("a.lex", "傘 => brolly\n", 0, "0 faults"),
        ("a.lex", "傘 => brolly ; tol\n", 1, "a.lex:1:15: unknown mark tol"),
        ("a.tsv", "傘\tbrolly\n帽子\t\n", 1, "a.tsv:2"),
        ("a.py", "", 2, "not a rule file"),
    ],
)
def test_the_exit_code(command, write, name, text, code, said):
    write(name, text)
    done = command("check", name)
    assert done.returncode == code
    assert said in done.stdout + done.stderr
