"""A Dask cluster on loopback."""

import os
import signal
import socket

import pytest
from distributed import LocalCluster

from sltrans import SltransError, Translator
from sltrans.files.batch import BatchOptions, translate_file


@pytest.fixture(scope="module")
def cluster():
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=2, **loopback) as cluster:
        yield cluster


def test_the_same_bytes_come_out_though_a_worker_is_killed(cluster, translator, tmp_path, unbroken):
    victims = [cluster.workers[0].pid]

    def kill_one(turns, share):
        if turns > 50 and victims:
            os.kill(victims.pop(), signal.SIGKILL)

    options = BatchOptions(scheduler=cluster.scheduler_address)
    translate_file(translator, tmp_path / "in.jsonl", tmp_path / "out.jsonl", options, kill_one)
    assert not victims
    assert (tmp_path / "out.jsonl").read_bytes() == unbroken


def test_the_command_runs_on_the_cluster(cluster, command, translator):
    done = command("batch", "-", "--scheduler", cluster.scheduler_address, stdin="雨です。\n")
    assert (done.returncode, done.stdout) == (0, translator.translate("雨です。").translation + "\n")


def test_workers_whose_rules_differ_are_refused(cluster, tmp_path, unbroken):
    (tmp_path / "terms.txt").write_text("雨 => drizzle\n", "utf-8")
    ours = Translator(glossary=tmp_path / "terms.txt")
    (tmp_path / "terms.txt").write_text("雨 => downpour\n", "utf-8")
    options = BatchOptions(scheduler=cluster.scheduler_address)
    with pytest.raises(SltransError, match="refused the worker .* rules differ"):
        translate_file(ours, tmp_path / "in.jsonl", tmp_path / "out.jsonl", options)
    assert not (tmp_path / "out.jsonl").exists()


def test_an_unreachable_scheduler_is_reported(command):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        done = command("batch", "-", "--scheduler", f"127.0.0.1:{deaf.getsockname()[1]}", stdin="雨です。\n")
    assert (done.returncode, "cannot reach a Dask scheduler" in done.stderr) == (2, True)
