"""Random keys, clicks and pasted text: no exception escapes, and what is saved always opens as it is shown.

For a longer run, set CAUSETREE_MONKEY to a range of seeds and a number of events, such as `10-20:500`.
"""

import os
import random
import re
from contextlib import suppress
from pathlib import Path

import pytest
from textual import events
from textual.errors import NoWidget

from tui.forms.form import Form
from tui.widgets.keys import commands

FIRST, LAST, EVENTS = map(int, re.split("[-:]", os.environ.get("CAUSETREE_MONKEY", "1-1:40")))
MOVES = ["down"] * 6 + ["enter"] * 5 + ["up", "left", "right", "tab", "end", "home", "pagedown", "space"]
TEXTS = [
    "[bold]",
    "[/]",
    "[LS]",
    "0.1",
    "1e-4/yr",
    "0",
    "-1",
    "20 t",
    "1 yr",
    "2031-02-30",
    "ammonia",
    "T-1",
    "FT-1, é",
]
TEXTS += ["long name " * 30, "a: b # c", "two\nlines", "漢字", "null", " ", "1e999", "\\", "'"]
SIZES = [(80, 24), (160, 50)]


async def one_event(user, chance):
    app, roll = user.app, chance.random()
    if roll < 0.06:
        offset = chance.randrange(app.size.width), chance.randrange(app.size.height - 1)
        with suppress(NoWidget):  # Pilot itself raises this over a dialog that is not drawn yet
            await user.pilot.click(offset=offset, times=chance.choice([1, 1, 2]))
    elif roll < 0.07:
        await user.pilot.resize_terminal(*chance.choice([*SIZES, (40, 12)]))
    elif isinstance(app.screen, Form):
        if roll < 0.4:
            app.post_message(events.Paste(chance.choice(TEXTS)))
        else:
            await user.pilot.press(chance.choice(["f2", "f2", "f2", "tab", "tab", "up", "enter", "escape"]))
    elif app.screen is not app.frame:
        if roll < 0.12:
            app.post_message(events.Paste(chance.choice(TEXTS)))
        else:
            await user.pilot.press(chance.choice(["enter", "enter", "enter", "down", "end", "tab", "escape", "escape"]))
    elif roll < 0.15:
        await user.pilot.press(chance.choice("0123456789"))
    elif roll < 0.4:
        await user.pilot.press(chance.choice(MOVES))
    else:
        offered = [keys[0] for active, keys in commands(app.frame) if active.binding.action != "quit"]
        own = [keys[0] for active, keys in commands(app.frame) if active.node is not app.frame]
        await user.pilot.press(chance.choice(offered + own * 3))
    await user.pilot.pause(0)


@pytest.mark.parametrize("seed", range(FIRST, LAST + 1))
@pytest.mark.parametrize("kind", ["example", "empty", "errors"])
async def test_nothing_typed_at_random_breaks_the_app_or_the_study(open_app, plant, write, kind, seed):
    with_errors = (Path(__file__).parents[1] / "cases/lopa-rules.yaml").read_text(encoding="utf-8")
    path = plant if kind == "example" else write("name: Empty" if kind == "empty" else with_errors)
    chance = random.Random(f"{kind}{seed}")
    async with open_app(path, chance.choice(SIZES), chance.choice(["en", "fr"])) as user:
        for _ in range(EVENTS):
            await one_event(user, chance)
        await user.settle()
        assert user.workspace.editor.problem is None
        assert user.saved == user.workspace.study
