import os
import shutil
from contextlib import asynccontextmanager
from dataclasses import replace
from pathlib import Path

import pytest
from textual import events

from causetree.commands.review import SERVICES
from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.language import naming_fields_by_label, speaking
from tui.app import CausetreeApp
from tui.dialogs.dialog import Menu
from tui.forms.form import Form
from tui.workspace import checked_study

WITHOUT_REPORTS = replace(SERVICES, make_report=lambda files, path, annex: None)


class User:
    """Someone at the keyboard, who knows only what the screen shows."""

    def __init__(self, app, pilot):
        self.app, self.pilot = app, pilot

    @property
    def workspace(self):
        return self.app.frame.workspace

    @property
    def saved(self):
        """The study as its files hold it."""
        return load_study(self.workspace.editor.path).study

    @property
    def screen(self):
        """The text of the topmost screen, as drawn."""
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    @property
    def prose(self):
        return " ".join(self.screen.replace("│", " ").split())

    async def settle(self):
        for _ in range(2):
            if self.app.frame:
                await self.workspace.checked()
                await self.workspace.in_background(tuple)
            await self.pilot.pause(0)
        await self.pilot.pause()

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.settle()

    async def wait_for(self, words):
        """For work that goes through several turns of the background."""
        for _ in range(400):
            if words in self.prose:
                return
            await self.settle()
        raise AssertionError(self.screen)

    async def type(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    async def choose(self, words):
        """Pick from the open menu or list."""
        if isinstance(self.app.screen, Menu):
            listing = self.app.screen.listing
            listing.move_to(next(at for at, choice in enumerate(listing.items) if words in choice.label))
        else:
            await self.type(words)
        await self.press("enter")

    async def fill(self, save=True, **answers):
        """Answer the open form by the names of its keys; `id` is the tag."""
        form = self.app.screen
        assert isinstance(form, Form), self.screen
        for name, answer in answers.items():
            field = form.lines["#id" if name == "id" and "#id" in form.lines else name].field
            field.focus()
            await self.pilot.pause(0)
            if field.question.style == "choice":
                await self.press("enter")
                await self.choose(answer)
            else:
                field.select_all()
                await self.type(answer)
        if save:
            await self.press("f2")

    async def go_to(self, words):
        """Put the cursor on the first row that shows these words."""
        listing = self.app.frame.front.listing
        rows = [listing.row_text(item, 300).plain for item in listing.items]
        assert any(words in row for row in rows), "\n".join(rows)
        listing.move_to(next(at for at, row in enumerate(rows) if words in row))
        await self.settle()

    async def click(self, words, times=1):
        y, line = next((y, line) for y, line in enumerate(self.screen.splitlines()) if words in line)
        await self.pilot.click(offset=(line.index(words), y), times=times)
        await self.settle()


@pytest.fixture
def open_app(monkeypatch, tmp_path):
    """`async with open_app(path) as user` runs the real app."""
    monkeypatch.setattr(os, "fsync", lambda handle: None)
    monkeypatch.setattr(checked_study, "PATIENCE", 30)
    monkeypatch.chdir(tmp_path)

    @asynccontextmanager
    async def open_app(path=None, size=(80, 24), language="en", services=None, folder=Path()):
        with speaking(language), naming_fields_by_label():
            app = CausetreeApp(StudyEditor.open(path) if path else None, services or WITHOUT_REPORTS, folder)
            async with app.run_test(size=size) as pilot:
                await pilot.pause()
                user = User(app, pilot)
                await user.settle()
                yield user

    return open_app


@pytest.fixture
def plant(tmp_path):
    """A copy of the example plant."""
    return Path(shutil.copytree(EXAMPLE.parent, tmp_path / "plant")) / EXAMPLE.name


@pytest.fixture
def reactor(write):
    return write("""
        name: Plant [bold]
        measures:
          # Checked in 2024
          FIC-1: {name: Flow control, type: control-loop, failure_rate: 0.1/yr, uses: [FT-1, FV-1]}
          FSH-1: {name: "High-flow trip [LS]", type: sif, pfd: 0.01, test_interval: 1 yr}
          PSV-1: {name: Relief valve, type: relief-valve, pfd: 0.01, test_interval: 2 yr}
        subsystems:
          R-1:
            name: Reactor [/]
            contents: [{substance: sodium-hypochlorite}]
            releases:
              rupture: {name: Rupture, target: 1e-5/yr, steps: [{name: Toxic cloud}]}
            cause_sources:
              runaway:
                name: Runaway
                causes:
                  - event: Too much feed  # seen in 2019
                    measures: [FSH-1]
                    causes:
                      - {id: feed, condition: Feeding, measures: [FIC-1]}
                releases: {rupture: [PSV-1]}
          T-2: {name: Tank}
    """)
