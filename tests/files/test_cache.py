import tempfile
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from sltrans import cache
from sltrans.cache import KeyedTable

ROWS = [(f"key{n:04}", f"value {n:04}") for n in range(2000)]


@pytest.fixture
def builds(tmp_path, monkeypatch):
    monkeypatch.setenv("SLTRANS_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return []


def table(builds, version="1"):
    return KeyedTable("sample", version, lambda: builds.append(version) or ROWS)


def test_a_table_is_built_once_for_each_version(builds):
    assert [table(builds, version).get("key0007") for version in "1121"] == ["value 0007"] * 4
    assert builds == ["1", "2"]


@pytest.mark.parametrize("reading", ["get", "items"])
@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: b"junk" * 999, lambda data: data[:9000], lambda d: d.replace(b"e 1500", b"e 1501")],
)
def test_a_damaged_table_is_rebuilt(builds, tmp_path, damage, reading):
    table(builds)
    (path,) = (tmp_path / "cache").iterdir()
    path.write_bytes(damage(path.read_bytes()))
    damaged = table(builds)
    assert (list(damaged.items()) if reading == "items" else [(key, damaged.get(key)) for key, _ in ROWS]) == ROWS
    assert len(builds) == 2


def test_an_unwritable_cache_moves_to_a_temporary_directory(builds, tmp_path):
    (tmp_path / "cache").write_text("a file, where a directory should be")
    assert [table(builds).get("key0007") for _ in range(2)] == ["value 0007"] * 2
    assert len(builds) == 1


def test_nowhere_to_write_costs_only_time(builds, tmp_path, monkeypatch):
    (tmp_path / "cache").write_text("a file")
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "cache"))
    assert table(builds).get("key0007") == "value 0007"


def test_two_first_runs_at_once(builds):
    together = Barrier(2)

    def first_run(_):
        return list(KeyedTable("sample", "1", lambda: (together.wait(60), ROWS)[1]).items())

    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(first_run, range(2))) == [ROWS, ROWS]
    assert (list(table(builds).items()), builds) == (ROWS, [])


def test_compiling_is_reported(builds, monkeypatch):
    reports = []
    monkeypatch.setattr(cache, "_watchers", [reports.append])
    table(builds)
    table(builds)
    assert reports == ["sample", ""]
