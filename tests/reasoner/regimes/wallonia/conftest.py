import pytest

from causetree.commands.verdict.wallonia import verdict_wallonia


@pytest.fixture
def judge(write):
    return lambda text: verdict_wallonia(write(text))
