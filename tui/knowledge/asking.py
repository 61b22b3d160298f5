"""Questions: equipment described in plain words, the named questions about the study, and SPARQL."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import ClassVar

from rich import box
from rich.console import RenderableType
from rich.table import Table as Grid

from knowledge_base.files.rulebooks import rulebook_of
from ontology.language import capital, tr
from reasoner.checker import Checker
from reasoner.explanations.suggestions import answer_page
from reasoner.queries.graphs import Graphs
from reasoner.queries.named import QUESTIONS, ask_named, heading
from reasoner.queries.results import QueryResult
from reasoner.queries.sparql import PREFIXES, require_usable
from reasoner.queries.wording import cell_label
from reasoner.suggestions.phrases import answer_phrase
from tui.dialogs.awaited import AwaitedTextDialog
from tui.dialogs.choices import Choice
from tui.dialogs.flows import flow
from tui.dialogs.picker import Picker
from tui.forms.form import Form, ask_text
from tui.forms.questions import Answers, Question
from tui.panels.panel import ListPanel
from tui.suggestions.preview import notices
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Listing
from tui.widgets.looks import QUIET, line, text
from tui.widgets.pages import drawn
from tui.workspace.background import in_own_thread
from tui.workspace.study import StudyWorkspace

MOST_SHOWN = 300
PHRASE, SPARQL = "phrase", "sparql"

_FIRST_QUERY = "SELECT ?id ?pfd WHERE {\n  ?m a ct:Measure ; ct:id ?id ; ct:pfd ?pfd\n} ORDER BY ?pfd"


class AskPanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [key("enter", "open", "Ask", "Demander")]

    def __init__(self, workspace: StudyWorkspace) -> None:
        self.questions = Listing[str]()
        super().__init__(workspace, self.questions)
        self._typed = {PHRASE: "", SPARQL: _FIRST_QUERY}

    def help(self) -> str:
        return tr(
            "Ask what can go wrong with equipment that is in no study, or put a question to this study. A question "
            "changes nothing, and never leaves this machine.",
            "Demandez ce qui peut arriver à un équipement hors de toute étude, ou interrogez cette étude. Une question "
            "ne modifie rien, et ne quitte jamais cette machine.",
        )

    def show(self) -> None:
        self.questions.show([PHRASE, *QUESTIONS, SPARQL], lambda name: [_label(name)])

    def details(self) -> Iterable[RenderableType]:
        if self.questions.current == PHRASE:
            lead = tr("Describe it in English or French, like: ", "Décrivez-le en français ou en anglais : ")
            yield text(lead, _example())
        elif self.questions.current == SPARQL:
            about = tr(
                "A query over the study, the knowledge and all that is inferred from them. Known prefixes: ",
                "Une requête sur l'étude, les connaissances et tout ce qui s'en déduit. Préfixes connus : ",
            )
            yield text(about, ", ".join(PREFIXES), ".")
        else:
            yield text((tr("Enter asks it of this study.", "Entrée pose la question à cette étude."), QUIET))

    @flow
    async def action_open(self) -> None:
        name = self.questions.current or PHRASE
        asked = await self._ask(name)
        if asked is not None:
            title = f"{_label(name)}{tr(': ', ' : ')}{asked}" if asked and name in QUESTIONS else _label(name)
            await AwaitedTextDialog(title, partial(self._answer, name, asked)).ask()

    async def _ask(self, name: str) -> str | None:
        if name in QUESTIONS:
            other = (lambda typed: Choice(typed, typed, tr("as typed", "tel quel"))) if name == "holding" else None
            chosen = await Picker(_label(name), self._arguments(name), other=other).ask()
            return chosen.value if chosen else None
        question = Question(name, tr("equipment", "équipement"), self._typed[name], example=_example(), required=True)
        if name == PHRASE:
            typed = await ask_text(_label(name), question, str)
        else:
            advice = tr("F2 runs the query.", "F2 lance la requête.")
            question = replace(question, label=tr("query", "requête"), style="paragraph", example="", help=advice)
            typed = await Form(_label(name), [question], _usable_query).ask()
        self._typed[name] = typed or self._typed[name]
        return typed

    def _arguments(self, name: str) -> Sequence[Choice[str]]:
        workspace = self.workspace
        argument = QUESTIONS[name].argument
        owners = sorted({action.owner for action in workspace.study.actions.values() if action.owner})
        choices = {
            "MEASURE": lambda: workspace.choices("measures"),
            "COMPONENT": lambda: workspace.choices("components"),
            "SUBSTANCE": lambda: workspace.library.expertise.choices("substances"),
            "TYPE": lambda: [Choice(term.id, term.label) for term in workspace.vocabulary.terms("measure-type")],
            "OWNER": lambda: [Choice(owner, owner) for owner in owners],
        }[argument.strip("[]")]()
        return [Choice("", tr("All", "Tous")), *choices] if argument.startswith("[") else choices

    async def _answer(self, name: str, asked: str) -> Iterable[RenderableType]:
        workspace, study = self.workspace, self.workspace.study
        suggester = partial(workspace.library.suggester, await workspace.library.loaded())
        if name == PHRASE:
            answer = await workspace.in_background(lambda: answer_phrase(suggester(), asked))
            return [*notices(answer.warnings), *drawn(answer_page(answer, workspace.vocabulary))]
        made = await workspace.in_background(suggester)
        graphs = workspace.remembered(
            "graphs", (study, made), lambda: Graphs(study, made, Checker(rulebook_of(workspace.files)))
        )
        if name in QUESTIONS:
            table = await workspace.in_background(lambda: ask_named(graphs, name, asked))
            return _table(table, [capital(heading(column)) for column in table.columns])
        store = await workspace.in_background(lambda: graphs.whole)
        table = await in_own_thread(lambda: workspace.services.run_query(store, asked))
        return _table(table, table.columns)


def _label(name: str) -> str:
    if name == PHRASE:
        return tr("What can go wrong with…", "Que peut-il arriver à…")
    return tr("A SPARQL query", "Une requête SPARQL") if name == SPARQL else capital(QUESTIONS[name].label)


def _example() -> str:
    return tr("insulated carbon steel ammonia tank at -33 °C", "bac d'ammoniac calorifugé en acier à -33 °C")


def _usable_query(answers: Answers) -> str:
    require_usable(answers[SPARQL])
    return str(answers[SPARQL])


def _table(table: QueryResult, headings: Sequence[str]) -> Iterator[RenderableType]:
    yield from notices(table.warnings)
    count = len(table.rows)
    if not (count and table.columns):
        yield text(tr("Nothing matches.", "Aucun résultat."))
        return
    cut = tr(f"; the first {MOST_SHOWN} are shown", f" ; les {MOST_SHOWN} premières sont affichées")
    yield text((tr(f"Rows: {count}", f"Lignes : {count}") + (cut if count > MOST_SHOWN else ""), QUIET))
    grid = Grid(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for words in headings:
        grid.add_column(line(words), overflow="fold")
    for row in table.rows[:MOST_SHOWN]:
        grid.add_row(*(text(cell_label(cell)) for cell in row.values()))
    yield grid
