"""The words in which frequencies are shown, the same on every screen and in every report."""

from ontology.language import tr
from reasoner.frequencies.results import Contributor, Quantified, ReleaseFrequency
from reasoner.lopa.wording import per_year


def frequency_label(entry: Quantified) -> str:
    if entry.frequency is not None:
        return per_year(entry.frequency)
    if isinstance(entry, ReleaseFrequency) and entry.impossible:
        return tr("declared impossible", "déclarée impossible")
    return tr("incomplete", "incomplète")


def origin_label(release: ReleaseFrequency) -> str:
    """Where a release's frequency comes from, in a few words."""
    computed = per_year(release.computed)
    if release.frequency is None:
        return tr(f"{computed} so far", f"{computed} à ce stade") if release.computed else ""
    if release.stated is None:
        return tr("cause trees", "arbres des causes")
    if not release.is_as_stated:
        stated = per_year(release.stated)
        return tr(f"cause trees, above the stated {stated}", f"arbres des causes, au-dessus des {stated} indiqués")
    if release.computed is not None and release.computed > release.stated:
        return tr(
            f"stated, by waiver: its trees give {computed}", f"indiquée, par dérogation : ses arbres donnent {computed}"
        )
    return tr("stated", "indiquée")


def kind_label(contributor: Contributor) -> str:
    french = {"initiator": "initiateur", "measure": "mesure", "condition": "condition"}
    return tr(contributor.kind, french[contributor.kind])
