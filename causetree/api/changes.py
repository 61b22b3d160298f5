"""What a change does to safety."""

from causetree.api.studies import FilePath, Study, loaded
from causetree.loaded_study import LoadedStudy
from reasoner.changes.comparison import compare
from reasoner.changes.judgements import Judgement
from reasoner.changes.results import Comparison
from reasoner.changes.version import Version
from reasoner.regimes.registry import REGIMES, regime_named


def diff(old: FilePath | Study, new: FilePath | Study) -> Comparison:
    """The `.changes` from one version of a study to another, and whether any is `.worse`."""
    before, after = loaded(old), loaded(new)
    return compare(version_of(before), version_of(after))


def version_of(assessed: LoadedStudy) -> Version:
    judgements: list[Judgement] = []
    for name in REGIMES:
        regime = regime_named(name)
        if regime.is_asked_for(assessed.study):
            judgements += regime.judgements(assessed.verdict(name))
    return Version(
        study=assessed.study,
        vocabulary=assessed.files.vocabulary,
        catalogue=assessed.catalogue,
        expertise=assessed.expertise,
        shapes=assessed.files.shapes,
        check=assessed.check,
        frequencies=assessed.frequencies,
        suggestions=assessed.suggestions,
        judgements=judgements,
    )
