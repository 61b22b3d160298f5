import pytest

import causetree


@pytest.fixture
def judge(write):
    return lambda text: causetree.verdict("wallonia", write(text))
