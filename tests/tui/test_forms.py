import pytest

from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import EXAMPLE
from ontology.model.accidents import Accident
from ontology.model.study import Study
from reasoner.edits.addresses import records_in
from tui.dialogs.choices import Choice, matching
from tui.forms.records import RecordForms
from tui.workspace.record import Workspace


def test_an_untouched_form_gives_back_its_record():
    workspace = Workspace(StudyEditor.open(EXAMPLE))
    for address, record in records_in(workspace.record):
        forms = RecordForms(workspace, address)
        questions = list(forms.questions(type(record), record))
        assert forms.read(type(record), record, questions, {q.name: q.value for q in questions}) == record
    assert "format" not in [question.name for question in RecordForms(workspace).questions(Study, workspace.record)]


@pytest.mark.parametrize(
    ("query", "first"), [("sif", "sif"), ("REACT", "reactor"), ("fct sec", None), ("rctr", "reactor")]
)
def test_search_forgives_case_accents_and_missing_letters(query, first):
    choices = [Choice("passive", "Dispositif passif"), Choice("reactor", "Réacteur"), Choice("sif", "Instrumented")]
    assert next((choice.value for choice in matching(choices, query)), None) == first


async def test_a_bad_value_is_refused_in_place_and_nothing_typed_is_lost(open_app, reactor):
    before = reactor.read_text()
    async with open_app(reactor) as user:
        await user.press("5", "end", "enter")
        await user.fill(name="Renamed", test_interval="2")
        lines = user.screen.splitlines()
        assert "'2' needs its unit" in lines[next(at for at, line in enumerate(lines) if "Test interval" in line) + 1]
        await user.fill(test_interval="2 yr", id="FIC-1")
        assert ("is taken" in user.screen, reactor.read_text()) == (True, before)
        await user.fill(save=False, id="PSV-9")
        await user.press("escape")
        await user.choose("Keep")
        assert reactor.read_text() == before.replace("PSV-1", "PSV-9").replace("Relief valve", "Renamed")


async def test_lists_and_nested_records_get_forms_of_their_own(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("e")
        await user.fill(save=False, name="Reactor")
        user.app.screen.lines["features"].field.focus()
        await user.press("enter")
        await user.choose("agitated")
        await user.press("escape", "f2", "5", "p", "enter", "enter")
        await user.fill(name="Can it plug?", description="No:\nclean service")
        await user.press("escape")
        study = user.saved
        assert study.subsystems["R-1"].features == ("agitated",)
        assert study.measures["FIC-1"].attention_points[0].description == "No:\nclean service"


def test_an_unknown_flag_is_not_shown_as_no():
    forms = RecordForms(Workspace(StudyEditor.open(EXAMPLE)))
    [question] = forms.questions(Accident, Accident(), only=["lethal_offsite"])
    assert (question.value, question.example) == (None, "not stated")
    answers = {choice.label: {question.name: choice.value} for choice in question.choices()}
    read = {label: forms.read(Accident, Accident(), [question], answer) for label, answer in answers.items()}
    assert {label: accident.lethal_offsite for label, accident in read.items()} == {"yes": True, "no": False}
