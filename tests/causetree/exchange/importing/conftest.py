import pytest

from causetree.exchange.importing import import_study
from knowledge_base.files.studies import load_study
from tests.worksheet_files import save_workbook


@pytest.fixture
def imported(tmp_path):
    """Import a file, or sheets typed as text. Gives the result and the study that was written."""

    def imported(source, change=None, **options):
        if isinstance(source, str | dict):
            source = save_workbook(tmp_path / "book.xlsx", source, change)
        result = import_study([source], tmp_path / "imported.yaml", force=True, **options)
        return result, load_study(result.study).study

    return imported
