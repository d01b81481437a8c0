import contextlib
import json
import os
import pty
import re
import resource
import signal
import time

import psutil
import pytest

BATCH = ("batch", "in.jsonl", "-o", "out.jsonl", "--jobs", 2)


def under_way(process, folder):
    journal = folder / "out.jsonl.journal"
    while not (journal.exists() and journal.read_bytes().count(b"\n") > 30):
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.005)


def test_jobs_never_change_the_output(command, tmp_path, unbroken):
    with open(tmp_path / "in.jsonl", "rb") as file:
        out, err = command.start("batch", "-", "--jobs", 3, stdin=file).communicate()
    assert out.splitlines() == unbroken.splitlines()
    assert err.startswith(b"500 turns: ")


@pytest.mark.parametrize("fault", ["interrupt", "kill", "dead worker"])
def test_a_run_that_was_cut_short_is_resumed(command, tmp_path, unbroken, fault):
    def hear_interrupts():  # A background job starts deaf to them.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    process = command.start(*BATCH, start_new_session=True, preexec_fn=hear_interrupts)
    under_way(process, tmp_path)
    if fault == "interrupt":
        os.killpg(process.pid, signal.SIGINT)
    else:
        (process if fault == "kill" else psutil.Process(process.pid).children()[0]).kill()
    err = process.communicate(timeout=60)[1].decode()  # It returns only when the workers have gone too.
    assert process.returncode == {"interrupt": 130, "kill": -9, "dead worker": 2}[fault]
    assert "Traceback" not in err
    assert ("--resume" in err) == (fault != "kill")
    assert not (tmp_path / "out.jsonl").exists()
    command(*BATCH, "--resume")
    assert (tmp_path / "out.jsonl").read_bytes() == unbroken
    assert sorted(os.listdir(tmp_path)) == ["in.jsonl", "out.jsonl"]


def test_a_run_that_ran_out_of_space_is_resumed(command, tmp_path, unbroken):
    done = command(*BATCH, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000)))
    assert (done.returncode, "cannot write out.jsonl" in done.stderr) == (2, True)
    assert not (tmp_path / "out.jsonl").exists()
    command(*BATCH, "--resume")
    assert (tmp_path / "out.jsonl").read_bytes() == unbroken


def test_two_runs_cannot_write_one_file(command, tmp_path, unbroken):
    first = command.start(*BATCH)
    under_way(first, tmp_path)
    first.send_signal(signal.SIGSTOP)
    try:
        second = command(*BATCH)
    finally:
        first.send_signal(signal.SIGCONT)
    first.communicate()
    assert (second.returncode, "another run is writing" in second.stderr) == (2, True)
    assert (tmp_path / "out.jsonl").read_bytes() == unbroken


def test_the_summary_names_bad_rows_and_unknown_words(command):
    done = command("batch", "-", stdin='{"ja": "ヌポゲラペです"}\n{"ja": 雨}\n{"ja": "ヌポゲラペです"}\n')
    assert [json.loads(line)["status"] for line in done.stdout.splitlines()] == ["partial", "error", "partial"]
    assert done.returncode == 1
    for part in ("line 2: this is not JSON", "3 turns: 0 full, 2 partial, 1 error", "ヌポゲラペ (2)"):
        assert part in done.stderr


def test_a_terminal_gets_a_progress_bar_that_obeys_no_color(command, unbroken):
    screen, terminal = pty.openpty()
    process = command.start(*BATCH, stderr=terminal, env={"NO_COLOR": "1", "TERM": "xterm"})
    os.close(terminal)
    shown = b""
    with contextlib.suppress(OSError):
        while data := os.read(screen, 4096):
            shown += data
    process.communicate()
    os.close(screen)
    assert b"16 turns" in shown
    assert not re.search(rb"\x1b\[(\d+;)*[39]\d[;m]", shown)
