"""What users see, kept as text. After a change that was meant: `pytest tests/snapshots --snapshot-update`."""

import shutil

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

from tests.compatibility.surface import FROZEN
from tests.tui.conftest import open_app  # noqa: F401


class TextFiles(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "txt"


@pytest.fixture
def snapshot(snapshot):
    return snapshot.use_extension(TextFiles)


@pytest.fixture(params=["en", "fr"])
def language(request):
    return request.param


@pytest.fixture
def frozen_plant(tmp_path, monkeypatch):
    """Work in a copy of the frozen files, which never change. `other` holds the road with its frequencies raised."""
    for folder in (tmp_path, tmp_path / "other"):
        shutil.copytree(FROZEN, folder, dirs_exist_ok=True)
    road = tmp_path / "other" / "lake-road.yaml"
    road.write_text(road.read_text(encoding="utf-8").replace("e-5/yr", "e-3/yr"), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path / "plant.yaml"
