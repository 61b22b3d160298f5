from textwrap import dedent

import pytest

from causetree.knowledge import NO_SITE_FILES, SiteFiles, knowledge_for
from ontology.model.plant import Subsystem
from ontology.model.validation import validate
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.suggester import Suggester


@pytest.fixture(scope="session")
def shipped():
    return Suggester(knowledge_for(None, NO_SITE_FILES))


@pytest.fixture(scope="session")
def subsystem():
    def make(equipment=None, *substances, vocabulary=None, **facts):
        contents = [name if isinstance(name, dict) else {"substance": name} for name in substances]
        return validate(Subsystem, {"equipment": equipment, "contents": contents, **facts}, vocabulary)

    return make


@pytest.fixture
def site_only(write):
    """The knowledge of a site's files without the shipped cause sources, so that a test depends on none of them."""

    def make(expertise, substances=""):
        files = SiteFiles(
            [write("format: causetree-expertise/1\n" + dedent(expertise), "site.yaml")],
            [write("format: causetree-substances/1\n" + dedent(substances), "own.yaml")] if substances else [],
        )
        whole, before = knowledge_for(None, files), knowledge_for(None, NO_SITE_FILES).expertise
        own = {
            key: {id: entry for id, entry in getattr(whole.expertise, key).items() if id not in getattr(before, key)}
            for key in ("cause_sources", "releases", "unwanted_substances")
        }
        return Knowledge(whole.expertise.but(**own), whole.catalogue, whole.vocabulary)

    return make
