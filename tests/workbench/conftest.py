import pytest


@pytest.fixture
def write(tmp_path):
    """Writes a file below the directory in which commands run."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return path

    return write
