import pytest

import causetree


@pytest.fixture
def judge(write):
    """The verdict on accidents given as `frequency: …, damage: {…}`, named a, b, c…"""

    def judge(*accidents, regime="", options=""):
        listed = ", ".join(f"{chr(97 + number)}: {{{accident}}}" for number, accident in enumerate(accidents))
        text = f"regimes: {{switzerland: {{{regime}}}}}\naccidents: {{{listed}}}\noptions: {{{options}}}\n"
        return causetree.verdict("switzerland", write(text))

    return judge
