import pytest

import causetree


@pytest.fixture
def judge(write):
    """The verdict on accidents named a, b, c…, each given as text or as (frequency, sels, sel, sei, other keys)."""

    def written(frequency, sels, sel, sei, more=""):
        return f"frequency: {frequency}, exposed: {{sels: {sels}, sel: {sel}, sei: {sei}}}, {more}"

    def judge(*accidents, regime="", options=""):
        texts = [each if isinstance(each, str) else written(*each) for each in accidents]
        listed = ", ".join(f"{chr(97 + number)}: {{{text}}}" for number, text in enumerate(texts))
        return causetree.verdict(
            "france", write(f"regimes: {{france: {{{regime}}}}}\naccidents: {{{listed}}}\noptions: {{{options}}}")
        )

    return judge
