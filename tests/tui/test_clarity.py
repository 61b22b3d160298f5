"""What would mislead someone who knows only the screen."""

import re
from pathlib import Path

from textual import events

import ontology
from ontology.language import speaking
from reasoner.explanations.rules import rule_label


def test_every_shipped_rule_has_words_in_french():
    shapes = "\n".join(path.read_text(encoding="utf-8") for path in Path(*ontology.__path__, "shapes").glob("*.ttl"))
    rules = set(re.findall(r"^rule:([a-z-]+)", shapes, re.MULTILINE))
    with speaking("fr"):
        assert rules
        assert [rule for rule in rules if rule_label(rule) == rule] == []
        assert rule_label("site-rule") == "site-rule"


async def test_a_subsystem_without_a_tree_is_counted_beside_the_verdict(open_app, reactor):
    async with open_app(reactor) as user:
        assert "✓ 1 met !  ? 1 with no tree" in user.screen.splitlines()[0]
        assert "? no tree" in next(line for line in user.screen.splitlines() if "T-2" in line)


async def test_undoing_a_new_tag_stays_on_that_subsystem(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("down", "enter", "enter")
        await user.fill(id="T-3")
        assert user.workspace.subsystem == "T-3"
        await user.press("u")
        assert user.workspace.subsystem == "T-2"


async def test_text_typed_straight_after_tab_goes_to_the_next_line(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("a")
        for key in ("x", "tab", "y"):
            user.app.post_message(events.Key(key, key if len(key) == 1 else None))
        await user.settle()
        await user.press("f2")
        action = user.saved.actions["A-1"]
        assert (action.name, action.owner) == ("x", "y")


async def test_a_french_form_edits_the_name_that_french_screens_show(open_app, write):
    path = write("subsystems: {T-1: {cause_sources: {filling: {name: Filling, fr: Remplissage}}}}")
    async with open_app(path, language="fr") as user:
        await user.press("4", "enter")
        assert "Nom en anglais" in user.screen
        await user.type("Dépotage")
        await user.press("f2")
        assert "◆ Dépotage" in user.screen
        assert user.saved.subsystems["T-1"].cause_sources["filling"].name == "Filling"


async def test_a_new_study_is_empty_and_is_offered_again_from_the_folder_above(open_app):
    async with open_app() as user:
        await user.choose("Start a new study")
        await user.fill(path="north/Depot")
        assert (user.saved.name, user.saved.subsystems, user.saved.measures) == ("Depot", {}, {})
    async with open_app() as user:
        assert f"Open {Path('north/Depot.yaml')}" in user.screen


async def test_a_name_with_a_strength_says_which_entry_it_is_read_as(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("2")
        await user.go_to("Contents")
        await user.press("n")
        await user.type("HCl 33 %")
        assert "read as Hydrochloric acid" in user.prose
        await user.press("enter")
        await user.fill()
        added = user.saved.subsystems["R-1"].contents[-1]
        assert (added.substance, added.comment) == ("hydrochloric-acid", "HCl 33 %")
