"""The Suggestions screen: what the knowledge proposes for the subsystem under review, and what became of each."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from rich.console import RenderableType
from rich.text import Text

from ontology.language import capital, slug, tr
from ontology.model.plant import Subsystem
from ontology.places import Address
from reasoner.suggestions.adoption import dismiss, reopen
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.results import Suggestions
from tui.dialogs.awaited import working
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import TextDialog
from tui.dialogs.flows import GoTo, flow
from tui.dialogs.picker import Picker
from tui.forms.editing import edit_at
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.panels.panel import ListPanel
from tui.panels.subsystem_views import SubsystemViews, no_subsystem
from tui.suggestions.adopting import adopt_rows, mark_covered
from tui.suggestions.preview import notices, preview
from tui.suggestions.rows import Row, rows_of
from tui.trees.placing import mark_reviewed
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column, Listing
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, Span, apart, line, shortened, text
from tui.workspace.background import BackgroundJob
from tui.workspace.study import StudyWorkspace

Filter = Callable[[Row], bool]

_STANDINGS: list[tuple[str, str, Filter]] = [
    ("Still open", "À examiner", lambda row: row.suggestion.standing == "open"),
    ("Possible, if…", "Possibles, si…", lambda row: row.suggestion.certainty == "possible"),
    ("In the study", "Dans l'étude", lambda row: row.suggestion.standing == "adopted"),
    ("In the study, to review", "Dans l'étude, à revoir", lambda row: row.is_unreviewed),
    ("Dismissed", "Écartées", lambda row: row.suggestion.standing == "dismissed"),
]


@dataclass(frozen=True)
class _Suggested:
    subsystem: str
    offered: Suggestions
    rows: list[Row]


class SuggestionPanel(ListPanel[StudyWorkspace]):
    """One of the lists that are suggested to a subsystem."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Adopt|Adopt it", "Reprendre|La reprendre dans l'étude"),
        key("x", "dismiss", "Dismiss|Dismiss it, with a reason", "Écarter|L'écarter, avec un motif"),
        key("c", "covered", "Covered|One of our trees covers it", "Couverte|Un de nos arbres la couvre déjà"),
        key("o", "reopen", "Reopen|Take back the dismissal", "Rouvrir|La remettre à examiner"),
        key("k", "reviewed", "Reviewed|Mark its copy as reviewed", "Revu|Marquer sa copie comme revue"),
        key("g", "go", "Go to|Go to its copy in the study", "Y aller|Aller à sa copie dans l'étude"),
        key("space", "read", "Read|Read it on a full page", "Lire|La lire en pleine page"),
        key("f", "filter", "Filter", "Filtrer"),
        key("e", "describe", "Facts|Edit the subsystem's facts", "Faits|Modifier les faits du sous-système"),
        key("l", "entry", "Go to its entry in the knowledge", "Aller à son entrée dans les connaissances", show=False),
    ]

    def __init__(self, name: str, workspace: StudyWorkspace) -> None:
        kinds = [Column(width=20, needs=88)] if name == "cause_sources" else []
        self.rows = Listing[Row]([Column(width=14), Column(), *kinds])
        super().__init__(workspace, self.rows)
        self._list = name
        self._job = BackgroundJob[_Suggested](workspace.thread, workspace.notify)
        self._answer: _Suggested | None = None
        self._filter: Choice[Filter | None] | None = None

    @property
    def place(self) -> Address:
        return self.workspace.subsystem_address

    def help(self) -> str:
        return tr(
            "What the knowledge suggests for this subsystem, the most relevant first. Adopt what can happen here and "
            "dismiss the rest with a reason, until nothing is open. A suggestion that is only 'possible' waits for a "
            "fact: give it with e, or in the Subsystem screen. No list is complete: ask what else can happen.",
            "Ce que les connaissances suggèrent pour ce sous-système, par pertinence. Reprenez ce qui peut arriver ici "
            "et écartez le reste avec un motif, jusqu'à ce que tout soit examiné. Une suggestion « possible » attend "
            "un fait : donnez-le avec e, ou dans l'écran Sous-système. Aucune liste n'est complète.",
        )

    def show(self) -> None:
        id = self.workspace.subsystem
        knowledge = self.workspace.library.knowledge
        if id and knowledge:
            subsystem = self.workspace.study.subsystems[id]
            self._job.request((knowledge, subsystem), partial(self._suggest, knowledge, id, subsystem))
        was, latest = self._answer, self._job.result
        answer = self._answer = latest if knowledge and latest and latest.subsystem == id else None
        admits = self._filter.value if self._filter else None
        rows = list(filter(admits, answer.rows)) if answer else []
        self.set_heading(self._progress(answer) if answer else Text())
        self.rows.show(rows, self._cells, lambda row: row.entry, self._why_empty())
        if answer and not (was and was.subsystem == id):
            self.rows.move_to(0)

    def details(self) -> Iterable[RenderableType]:
        return preview(self.workspace, self.place, self.rows.current) if self.rows.current else ()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        row = self.rows.current
        if action in ("filter", "describe"):
            return self._answer is not None
        if row is None:
            return False
        standing = row.suggestion.standing
        allowed = {"dismiss": standing != "adopted", "reopen": standing == "dismissed", "reviewed": row.is_unreviewed}
        allowed |= {"open": row.can_be_adopted, "go": bool(row.copies)}
        allowed["covered"] = standing == "open" and self._list != "unwanted_substances"
        return allowed.get(action, True)

    @flow
    async def action_open(self) -> None:
        row = await self._current()
        if row and row.can_be_adopted and self._answer:
            await adopt_rows(self.workspace, self.place, [row], self._answer.offered)

    @flow
    async def action_covered(self) -> None:
        if row := await self._current():
            await mark_covered(self.workspace, self.place, row)

    @flow
    async def action_dismiss(self) -> None:
        row = await self._current()
        if row is None:
            return
        knowledge = await self.workspace.library.loaded()
        name = row.suggestion.name

        def accept(reason: str) -> str:
            study = dismiss(knowledge, self.workspace.study, self.place, row.entry, reason)
            self.workspace.apply(study, tr(f"Dismissed '{shortened(name)}'", f"Écartée : « {shortened(name)} »"))
            return reason

        example = tr("why it cannot happen here", "pourquoi cela ne peut pas arriver ici")
        question = Question("reason", tr("reason", "motif"), row.suggestion.remark, example=example, required=True)
        await ask_text(tr("Dismiss: ", "Écarter : ") + name, question, accept)

    @flow
    async def action_reopen(self) -> None:
        if row := await self._current():
            study = reopen(await self.workspace.library.loaded(), self.workspace.study, self.place, row.entry)
            name = shortened(row.suggestion.name)
            self.workspace.apply(study, tr(f"Reopened '{name}'", f"À examiner de nouveau : « {name} »"))

    @flow
    async def action_reviewed(self) -> None:
        if row := await self._current():
            for copy in row.copies:
                await mark_reviewed(self.workspace, (*self.place, *copy))

    def action_go(self) -> None:
        row = self.rows.current
        if row and row.copies:
            self.post_message(GoTo((*self.place, *row.copies[0])))

    def action_entry(self) -> None:
        if row := self.rows.current:
            self.post_message(GoTo(row.entry, "knowledge"))

    @flow
    async def action_read(self) -> None:
        parts = list(self.details())
        if self._answer:
            parts.append(text((tr("\nWhat is known", "\nCe qui est connu"), STRONG)))
            parts += [*map(text, self._answer.offered.facts), *notices(self._answer.offered.warnings)]
        await TextDialog(str(self.place[1]), parts).ask()

    @flow
    async def action_describe(self) -> None:
        await edit_at(self.workspace, self.place, focus="equipment")

    @flow
    async def action_filter(self) -> None:
        rows = self._answer.rows if self._answer else []
        filters: list[tuple[str, Filter | None]] = [(tr("All", "Toutes"), None)]
        filters += [(tr(english, french), admits) for english, french, admits in _STANDINGS]
        kinds = sorted({self._kind(row) for row in rows} - {""}, key=slug)
        filters += [(capital(kind), partial(self._is_of, kind)) for kind in kinds]
        choices = [Choice(admits, label, str(len(list(filter(admits, rows))))) for label, admits in filters]

        def by_words(words: str) -> Choice[Filter | None]:
            return Choice(partial(_mentions, words), tr(f"With '{words}'", f"Avec « {words} »"))

        heading = tr("Show which? Choose, or type words", "Lesquelles ? Choisissez, ou tapez des mots")
        if chosen := await Picker(heading, choices, other=by_words).ask():
            self._filter = chosen if chosen.value else None
            self.show()

    async def _current(self) -> Row | None:
        """The row under the cursor as it stands now, since a quick key can come before the list has caught up."""
        await self._job.finished()
        return self.rows.current

    def _suggest(self, knowledge: Knowledge, id: str, subsystem: Subsystem) -> _Suggested:
        offered = self.workspace.library.suggester(knowledge).suggest(subsystem)
        return _Suggested(id, offered, rows_of(knowledge, subsystem, offered, [self._list]))

    def _why_empty(self) -> str:
        if self.workspace.subsystem is None:
            return no_subsystem()
        if self._answer is None:
            return self.workspace.library.why_unavailable or (working() if self._job.is_busy else self._job.fault)
        if self._filter:
            return tr("Nothing passes the filter; f changes it.", "Rien ne passe le filtre ; f le change.")
        return tr(
            "The knowledge has nothing for this subsystem, which does not make it safe.",
            "Les connaissances n'ont rien pour ce sous-système, ce qui ne veut pas dire qu'il est sans danger.",
        )

    def _progress(self, answer: _Suggested) -> Text:
        count = Counter(row.suggestion.standing for row in answer.rows)
        total = len(answer.rows)
        settled = tr(
            f"{count['adopted']} in the study, {count['dismissed']} dismissed",
            f"dans l'étude : {count['adopted']}, écartées : {count['dismissed']}",
        )
        progress = apart(
            (tr(f"{count['open']} of {total} still open", f"{count['open']} sur {total} à examiner"), STRONG),
            (working() if self._job.is_busy else settled, QUIET),
            (tr("Filter: ", "Filtre : ") + self._filter.label if self._filter else "", DOUBTFUL),
        )
        warnings = notices(answer.offered.warnings)
        others = len(warnings) - 1
        more = tr(f" (+{others}: Space)", f" (+{others} : Espace)") if others > 0 else ""
        return text(progress, "\n", warnings[0], more) if warnings else progress

    def _kind(self, row: Row) -> str:
        type = row.suggestion.type if self._list == "cause_sources" else None
        return self.workspace.vocabulary.label("cause-type", type) if type else ""

    def _is_of(self, kind: str, row: Row) -> bool:
        return self._kind(row) == kind

    def _cells(self, row: Row) -> list[Span]:
        name = line((row.suggestion.name, QUIET if row.suggestion.standing == "dismissed" else ""))
        cells: list[Span] = [row.mark, name, (self._kind(row), QUIET)]
        return cells[: len(self.rows.columns)]


def _mentions(words: str, row: Row) -> bool:
    searchable = slug(f"{row.suggestion.id} {row.suggestion.name} {row.suggestion.because}")
    return all(word in searchable for word in slug(words).split("-"))


class SuggestionViews(SubsystemViews):
    VIEWS = (
        ("Causes", "Causes", partial(SuggestionPanel, "cause_sources")),
        ("Releases", "Libérations", partial(SuggestionPanel, "releases")),
        ("Unwanted substances", "Non désirées", partial(SuggestionPanel, "unwanted_substances")),
    )
