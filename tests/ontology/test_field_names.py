import ast
import dataclasses
import random
import re
from pathlib import Path

import pytest

from causetree.api.changes import version_of
from causetree.api.studies import loaded
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.faults import InputError
from ontology.field_names import field_name, field_path, field_with, set_field
from ontology.language import counted, naming_fields_by_label, speaking, wording_in_use
from ontology.model.expertise import Expertise
from ontology.model.layout import keys_beneath
from ontology.model.study import Study
from ontology.model.substances import SubstanceFile
from ontology.model.validation import validate
from ontology.rdf.shacl import shipped_shapes
from ontology.vocabulary import shipped_vocabulary
from reasoner.changes.comparison import compare
from reasoner.checker import Checker
from reasoner.regimes.low_wind.judges import sensitivity
from reasoner.regimes.registry import REGIMES, regime_named
from tests.causetree.test_wrong_safes import SCENARIOS, SITES
from tests.judging import assessment_of
from tests.random_sites import random_site, slipped
from tests.reasoner.changes.test_comparison import BASE, WORSE, edited
from tests.reasoner.rules.test_shapes import RULES

ROOT = Path(__file__).parents[2]

KEYS = {key.name for record in (Study, Expertise, SubstanceFile) for key in keys_beneath(record)}
ANY_KEY = "|".join(sorted(KEYS))
NAMES_A_KEY = re.compile(
    rf"(?<!\w)['`]({ANY_KEY})['`:]"
    rf"|\b({'|'.join(key for key in KEYS if '_' in key)})\b"
    rf"|\b({ANY_KEY}): (true|false|\[|\{{)|\bregimes: "
)
ABOUT_THE_TEXT_OF_A_FILE = {"records.py", "studies.py", "yaml_documents.py"}
UNFINISHED = [
    "regimes: {wallonia: {}, france: {}, switzerland: {kind: existing-network}}",
    "subsystems: {A: {releases: {r: {steps: [{name: Pool}]}}}, B: {contents: [{substance: nothing-known}]}}",
    "accidents: {a: {}, b: {phenomenon: toxic-cloud, frequency: 1e-3, exposed: {sei: 5}, damage: {deaths: 50}}}\n"
    "options: {o: {}, p: {after: {b: {}}, cost_flows: [{year: 1, amount: 5 CHF}]}, q: {investment: 5 EUR}}",
    "substances: {x: {name: Product}, y: {name: Other, hazards: [H301, H222, H225, H400]}}\n"
    "subsystems: {A: {contents: [{substance: x, quantity: 90 t}, {substance: y, state: liquid, quantity: 900 t}]}}",
]
REFUSED = [
    {"measures": {"M": {"test_interval": "soon", "self_testing": "maybe", "uses": "a; b", "independent_of": ["N"]}}},
    {"measures": {"M": {"pfd": "0.1", "failure_rate": "0.1"}}, "reviews": [{}]},
    {"substances": {"s": {"hazards": "H999", "classes": ["P5b", "P8", "?"]}}},
    {"subsystems": {"S": {"position": ["1 m"], "cause_sources": {"c": {"causes": [{}]}}}}},
    {"subsystems": {"S": {"cause_sources": {"c": {"causes": [{"same_as": "a", "frequency": "1"}]}}}}},
    {"accidents": {"a": {"exposed": {"sels": "5", "sel": "1"}}}, "options": {"o": {"adds": [{"measure": "M"}]}}},
    {"regimes": {"switzerland": {"summary_method": "frequency"}}},
]


@pytest.fixture(params=["en", "fr"])
def by_label(request):
    with speaking(request.param), naming_fields_by_label():
        yield


def sentences(result):
    if isinstance(result, str):
        yield from [result] if " " in result else []
    elif isinstance(result, tuple | list | dict):
        for item in result.values() if isinstance(result, dict) else result:
            yield from sentences(item)
    elif dataclasses.is_dataclass(result):
        yield from sentences([getattr(result, field.name) for field in dataclasses.fields(result) if field.repr])


def said_of(study):
    verdicts = assessment_of(study)
    yield from sentences(verdicts.check())
    for judge in (*(regime_named(name).judge for name in REGIMES), sensitivity, lambda found: found.frequencies):
        try:
            yield from sentences(judge(verdicts))
        except InputError as error:
            yield str(error)


def naming_a_key(messages):
    return sorted({message for message in messages if NAMES_A_KEY.search(message)})


def test_no_verdict_or_finding_names_a_key(by_label, study_of):
    texts = [text for text, *_ in (*SCENARIOS.values(), *SITES.values())]
    texts += [broken for cases in RULES.values() for broken, _ in cases[:1]]
    studies = [study_of(text) for text in (*texts, *UNFINISHED)]
    studies += [load_study(path).study for path in (EXAMPLE, *(ROOT / "tests/cases").glob("*.yaml"))]
    for rng in map(random.Random, range(10)):
        studies.append(validate(Study, slipped(random_site(rng), rng)[0]))
    assert naming_a_key(message for study in studies for message in said_of(study)) == []


def test_no_change_names_a_key(by_label, write):
    old = version_of(loaded(write(BASE)))
    for edits, *_ in WORSE.values():
        changes = compare(old, version_of(loaded(write(edited(*edits))))).changes
        assert naming_a_key(change.message for change in changes) == []


@pytest.mark.parametrize("plain", REFUSED)
def test_no_refusal_of_a_form_names_a_key(by_label, plain):
    with pytest.raises(InputError) as refusal:
        validate(Study, {"format": "causetree/1", **plain})
    assert not NAMES_A_KEY.search(str(refusal.value))
    assert not set("[]{}") & set(str(refusal.value))


def written_in(path):
    """The sentences of a module, apart from docstrings and what `file_or_form` words for a file."""
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    apart = [node.value for node in nodes if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)]
    for call in (node for node in nodes if isinstance(node, ast.Call)):
        if ast.unparse(call.func) in ("file_or_form", "key_aside"):
            apart += ast.walk(call.args[0])
    texts = (node.value for node in nodes if isinstance(node, ast.Constant) and node not in apart)
    return [text for text in texts if isinstance(text, str) and " " in text and "SELECT" not in text]


@pytest.mark.parametrize("package", ["ontology", "knowledge_base", "reasoner"])
def test_no_message_in_the_source_quotes_a_key(package):
    paths = [path for path in (ROOT / package).rglob("*.py") if path.name not in ABOUT_THE_TEXT_OF_A_FILE]
    assert naming_a_key(text for path in paths for text in written_in(path)) == []


def test_no_shape_quotes_a_key():
    messages = [message for rule in shipped_shapes().rules.values() for message in rule.messages.values()]
    assert naming_a_key(re.sub(r"\{.*?\}", "", message) for message in messages) == []


def test_each_field_that_a_message_names_has_a_label():
    source = "".join(
        path.read_text(encoding="utf-8")
        for package in ("ontology", "knowledge_base", "reasoner")
        for pattern in ("*.py", "*.ttl")
        for path in (ROOT / package).rglob(pattern)
        if path.suffix == ".ttl" or "import field_" in path.read_text(encoding="utf-8")
    )
    named = set(re.findall(r"""(?:(?:field_name|field_with|set_field)\(["']|\{'(?=\w+[':].*"@))(\w+)""", source))
    assert "self_testing" in named
    assert [key for key in named if key not in KEYS or not shipped_vocabulary().key(key)] == []


def test_a_field_goes_by_its_key_or_by_its_label():
    def named():
        return field_name("uses"), field_path("regimes", "france"), field_with("lopa", "false"), set_field("k", "2")

    by_key = wording_in_use()
    assert named() == ("'uses'", "regimes: france", "'lopa: false'", "write 'k: 2'")
    with naming_fields_by_label():
        assert wording_in_use() != by_key
        assert named() == (
            "“components used”",
            "“Regulatory regimes › France”",
            "“LOPA calculation” set to “no”",
            "set “highest cost-benefit ratio” to “2”",
        )


def test_a_name_that_looks_like_a_key_is_left_alone(by_label, study_of):
    name = "{'self_testing'} 'test_interval'"
    study = study_of(f'subsystems: {{S: {{cause_sources: {{c: {{name: "{name}", frequency: 1}}}}}}}}')
    assert any(name in finding.message for finding in Checker(rulebook_of()).check(study).findings)
    with pytest.raises(InputError, match=r"^test_interval: "):
        validate(Study, {"format": "causetree/1", "measures": {"test_interval": {"pfd": "1", "failure_rate": "1"}}})


def test_zero_is_singular_only_in_french():
    assert [counted(count, "gap|gaps") for count in range(3)] == ["0 gaps", "1 gap", "2 gaps"]
    with speaking("fr"):
        assert [counted(count, "écart|écarts") for count in range(3)] == ["0 écart", "1 écart", "2 écarts"]
