"""The frame around the screens: the tabs, the study's verdict, messages, and the keys that work everywhere."""

from pathlib import Path
from pkgutil import resolve_name
from typing import Any, ClassVar

from rich.table import Table
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.screen import Screen

from ontology.language import tr
from tui.actions.views import add_action
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import TextDialog
from tui.dialogs.flows import GoTo, Say, flow
from tui.dialogs.picker import Picker
from tui.frame.registry import TABS, home_of
from tui.frame.report import ask_report
from tui.frame.saving import disk_problem, resolve_disk_problem
from tui.frame.search import search_choices
from tui.panels.panel import Panel, TabbedPanel
from tui.widgets.bars import KeyBar
from tui.widgets.keys import Bindings, binding_text, commands, key, key_name
from tui.widgets.looks import ACCENT, BAD, DOUBTFUL, QUIET, STRONG, apart, line, text
from tui.widgets.words import Words
from tui.workspace.record import Workspace
from tui.workspace.study import StudyWorkspace

WATCH_INTERVAL = 2.0
WIDE = 120

# A French keyboard gives these for its digit keys unless Shift is held; the Belgian one differs at 6 and 8.
_DIGIT_KEYS = (
    "1,ampersand 2,é 3,quotation_mark 4,apostrophe 5,left_parenthesis 6,minus,section_sign 7,è "
    "8,underscore,exclamation_mark 9,ç 0,à"
)


class Frame(Screen[None]):
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (WIDE, "-wide")]  # noqa: RUF012
    BINDINGS: ClassVar[Bindings] = [
        key("a", "add_action", "Action|Record an action about this", "Action|Noter une action à ce sujet"),
        key("u,ctrl+z", "undo", "Undo", "Annuler|Annuler la dernière modification"),
        key("y,ctrl+y", "redo", "Redo", "Rétablir", show=False),
        key("slash,ctrl+f", "search", "Search|Search the study", "Chercher|Chercher dans l'étude"),
        key("colon,ctrl+p", "palette", "Commands|Find a command", "Commandes|Chercher une commande"),
        key(
            "f5,ctrl+s", "resolve", "Save again, reload, or save a copy", "Réenregistrer, recharger, copier", show=False
        ),
        key("P", "report", "Write a report", "Écrire un rapport", show=False),
        key("t", "app.switch_theme", "Light or dark theme", "Thème clair ou sombre", show=False),
        key("q", "quit", "Quit", "Quitter"),
        key("question_mark,f1", "help", "Help", "Aide"),
        *(Binding(keys, f"open({position})") for position, keys in enumerate(_DIGIT_KEYS.split())),
        Binding("ctrl+pagedown,ctrl+right", "turn(1)"),
        Binding("ctrl+pageup,ctrl+left", "turn(-1)"),
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.tabs = TabbedPanel(workspace, [tab.label for tab in TABS], self._make_panel, numbered=True)
        self.last_message = ""
        self._workspaces: dict[Workspace[Any], list[Path]] = {}
        """Each workspace in use, with its files that someone else has changed."""
        self._study_name, self._verdict = Words(id="name"), Words(id="verdict")
        self._banner, self._message = Words(id="banner"), Words(id="message")

    @property
    def front(self) -> Panel[Any]:
        return self.tabs.front

    def compose(self) -> ComposeResult:
        yield Horizontal(self._study_name, self._verdict, id="header")
        yield self._banner
        yield self.tabs
        yield self._message
        yield KeyBar()

    def on_mount(self) -> None:
        self.watch_workspace(self.workspace)
        self.show()
        self.tabs.take_focus()
        self.call_after_refresh(self._start_working)
        self.set_interval(WATCH_INTERVAL, self.look_at_disk)

    def watch_workspace(self, workspace: Workspace[Any]) -> None:
        """Follow a workspace's changes, and its trouble with the disk. A panel that opens a file later calls this."""
        if workspace not in self._workspaces:
            self._workspaces[workspace] = []
            workspace.watchers.append(self.show)

    def show(self, words: str = "") -> None:
        workspace = self.workspace
        for site_workspace in workspace.site_workspaces:
            self.watch_workspace(site_workspace)
        for watched, changed in self._workspaces.items():
            if changed:
                self._workspaces[watched] = watched.editor.changed_on_disk()
        what_if = tr("what-if open", "simulation en cours") if workspace.what_ifs else ""
        self._study_name.show(apart((workspace.study.label or workspace.editor.path.name, STRONG), (what_if, DOUBTFUL)))
        # Named, so that on the Verdicts screen it does not pass for the verdict of a regime.
        method = "LOPA" if workspace.status.result.scenarios else ""
        self._verdict.show(apart((method, QUIET), workspace.status.of_study()))
        self._show_disk_problem()
        self.tabs.show()
        if words:
            self.say(words)

    def say(self, words: str, is_refusal: bool = False) -> None:
        self.last_message = words
        is_saved = words == self.front.workspace.editor.undo_label and not self.front.workspace.editor.problem
        saved = tr("saved; u undoes it", "enregistré ; u pour annuler") if is_saved else ""
        self._message.show(text((f"✗ {words}", BAD)) if is_refusal else apart(words, (saved, QUIET)))

    def look_at_disk(self) -> None:
        self._workspaces = {workspace: workspace.editor.changed_on_disk() for workspace in self._workspaces}
        self._show_disk_problem()

    def on_screen_suspend(self) -> None:
        self.query_one(KeyBar).refresh()

    def on_say(self, message: Say) -> None:
        self.say(message.words, message.is_refusal)

    def on_key(self, event: events.Key) -> None:
        if self.last_message:
            self.say("")

    def on_click(self, event: events.Click) -> None:
        if event.widget is self._banner:
            self.action_resolve()

    async def on_go_to(self, message: GoTo) -> None:
        if message.address[:1] == ("subsystems",) and len(message.address) > 1:
            self.workspace.subsystem = str(message.address[1])
        name = message.panel or home_of(message.address)
        panel = await self.tabs.open([tab.name for tab in TABS].index(name))
        await panel.reveal(message.address)

    async def action_open(self, position: int) -> None:
        if position < len(TABS):
            await self.tabs.open(position)

    async def action_turn(self, by: int) -> None:
        await self.tabs.open((self.tabs.bar.position + by) % len(TABS))

    def action_undo(self) -> None:
        self.front.workspace.undo()

    def action_redo(self) -> None:
        self.front.workspace.redo()

    @flow
    async def action_add_action(self) -> None:
        await add_action(self.workspace, self.front.place if self.front.workspace is self.workspace else ())

    @flow
    async def action_search(self) -> None:
        if found := await Picker(tr("Search the study", "Chercher dans l'étude"), search_choices(self.workspace)).ask():
            self.post_message(GoTo(found.value))

    @flow
    async def action_palette(self) -> None:
        choices: list[Choice[tuple[str, Any]]] = [
            Choice((active.binding.action, active.node), binding_text(active.binding), key_name(keys[0]))
            for active, keys in commands(self)
            if active.binding.action != "palette"
        ]
        go_to = tr("Go to ", "Aller à ")
        choices += [Choice((f"open({at})", self), go_to + tab.label, str((at + 1) % 10)) for at, tab in enumerate(TABS)]
        if chosen := await Picker(tr("Commands", "Commandes"), choices).ask():
            self.call_later(self.app.run_action, *chosen.value)

    @flow
    async def action_help(self) -> None:
        keys = Table.grid(padding=(0, 2))
        rows = [(", ".join(map(key_name, names)), binding_text(active.binding)) for active, names in commands(self)]
        rows += [
            ("1…9, 0", tr("Go to a screen", "Aller à un écran")),
            ("↑ ↓ ← →", tr("Move; fold and unfold", "Se déplacer ; plier et déplier")),
            ("Tab", tr("Go to the detail, to scroll it", "Aller au détail, pour le faire défiler")),
        ]
        for names, words in rows:
            keys.add_row(line((names, f"bold {ACCENT}")), line(words))
        saving = tr("Every change is saved at once, in ", "Chaque modification est aussitôt enregistrée dans ")
        parts = text(self.front.help(), "\n"), keys, text((f"\n{saving}{self.front.workspace.editor.path}", QUIET))
        await TextDialog(tr("Help: ", "Aide : ") + TABS[self.tabs.bar.position].label, parts).ask()

    @flow
    async def action_resolve(self) -> None:
        self.look_at_disk()
        out_of_sync = self._out_of_sync()
        for workspace, changed in out_of_sync:
            await resolve_disk_problem(workspace, changed)
        if not out_of_sync:
            self.say(tr("Everything is saved.", "Tout est enregistré."))

    @flow
    async def action_report(self) -> None:
        if wanted := await ask_report(self.workspace.editor.path):
            path, annex = wanted
            files = self.workspace.files
            self.say(tr("Writing the report…", "Rédaction du rapport…"))
            await self.workspace.in_background(lambda: self.workspace.services.make_report(files, path, annex))
            self.say(tr(f"The report is in {path}.", f"Le rapport est dans {path}."))

    @flow
    async def action_quit(self) -> None:
        for workspace, changed in list(self._workspaces.items()):
            if workspace.editor.problem and not await resolve_disk_problem(workspace, changed, leaving=True):
                return
        self.app.exit()

    def _start_working(self) -> None:
        self.workspace.check()
        self.run_worker(self.workspace.load_library(), group="awaited")

    def _out_of_sync(self) -> list[tuple[Workspace[Any], list[Path]]]:
        return [
            (workspace, changed) for workspace, changed in self._workspaces.items() if disk_problem(workspace, changed)
        ]

    def _show_disk_problem(self) -> None:
        out_of_sync = self._out_of_sync()
        words = disk_problem(*out_of_sync[0]) if out_of_sync else ""
        self._banner.show(text(f"! {words} ", (tr("F5: what to do", "F5 pour choisir"), "underline")))
        self._banner.display = bool(words)

    def _make_panel(self, position: int) -> Panel[Any]:
        panel: Panel[Any] = resolve_name(TABS[position].panel)(self.workspace)
        self.watch_workspace(panel.workspace)
        return panel
