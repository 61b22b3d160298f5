import pytest


@pytest.fixture
def tank(write):
    return write("""
        installations: {farm: {name: Tank farm}}
        measures: {PSV-1: {name: Relief valve, type: relief-valve}}
        subsystems:
          T-1:
            equipment: storage-tank
            contents: [{substance: toluene, state: liquid}, {substance: "brew [bold]"}]
            cause_sources: {ours: {name: Our own tree}}
    """)


async def test_suggestions_are_adopted_reviewed_dismissed_and_counted(open_app, tank):
    async with open_app(tank) as user:
        await user.press("3")
        await user.wait_for("0 in the study, 0 dismissed")
        assert "'brew [bold]' is unknown" in user.prose
        rows = user.app.frame.front.listing.items
        ids = [
            row.suggestion.id
            for row in rows
            if user.workspace.library.knowledge.expertise.cause_sources[row.entry[1]].causes
        ]
        for id, depth in zip(ids, ("typical measures", "without measures", "Only the name"), strict=False):
            user.app.frame.front.listing.select(("cause_sources", id))
            await user.press("enter")
            await user.choose(depth)
        whole, bare, named = (user.saved.subsystems["T-1"].cause_sources[id] for id in ids[:3])
        assert (bool(whole.causes), bool(bare.causes), named.causes, named.suggested) == (True, True, (), True)
        assert all(user.saved.measures[id].suggested for id in user.saved.subsystems["T-1"].measure_ids())
        await user.press("k")
        assert not user.saved.subsystems["T-1"].cause_sources[ids[2]].suggested

        await user.press("f")
        await user.choose("Still open")
        await user.press("c")
        await user.choose("Our own")
        assert user.saved.subsystems["T-1"].cause_sources["ours"].origin
        await user.press("x", "enter")
        assert "This is needed" in user.screen
        await user.fill(reason="No [such] duty")
        assert list(user.saved.subsystems["T-1"].dismissed.values()) == ["No [such] duty"]
        assert f"{len(rows) - 5} of {len(rows)} still open 4 in the study, 1 dismissed" in user.prose
        await user.press("f")
        await user.choose("Dismissed")
        assert "Dismissed: No [such] duty" in user.screen
        await user.press("o")
        assert user.saved.subsystems["T-1"].dismissed == {}


async def test_a_possible_suggestion_asks_its_question_and_follows_the_answer(open_app, write):
    question = "Does it have the feature 'floating roof'?"
    path = write("subsystems: {L-1: {equipment: storage-tank, contents: [{substance: toluene, state: liquid}]}}")
    async with open_app(path) as user:
        await user.press("3")
        await user.wait_for("still open")
        listing = user.app.frame.front.listing
        listing.move_to([row.suggestion.question for row in listing.items].index(question))
        await user.settle()
        assert "? possible" in listing.current.mark.plain
        assert question in user.prose
        await user.press("e")
        user.app.screen.lines["features"].field.focus()
        await user.press("enter")
        await user.choose("floating roof")
        await user.press("escape", "f2")
        assert listing.current.suggestion.certainty == "applies"


async def test_a_new_substance_offers_its_own_trees_and_one_undo_takes_them_back(open_app, write):
    path = write("subsystems: {T-1: {equipment: storage-tank, contents: [{substance: water, state: liquid}]}}")
    async with open_app(path) as user:
        await user.press("2")
        await user.go_to("Add a substance")
        await user.press("enter")
        await user.choose("styrene")
        await user.fill(state="liquid")
        await user.wait_for("[ ]")
        before, listing = path.read_text(), user.app.screen.listing
        offered = [row.suggestion.id for row in listing.items]
        assert ("inhibitor-loss-polymerisation" in offered, "earthquake" in offered) == (True, False)
        await user.click("[ ]")
        await user.press("end", "enter", "escape")
        await user.choose("without measures")
        tank = user.saved.subsystems["T-1"]
        assert (list(tank.cause_sources), bool(tank.releases[offered[-1]].steps)) == (offered[:1], True)
        await user.press("u")
        assert path.read_text() == before


async def test_the_other_lists_appear_where_they_are_needed(open_app, tank):
    async def take_the_first():
        await user.wait_for("[ ]")
        await user.press("enter", "f2")

    async with open_app(tank) as user:
        for keys in (["1", "home", "p"], ["5", "p"]):
            await user.press(*keys)
            await user.choose("typical")
            await take_the_first()
        await user.press("4", "end", "enter")
        await take_the_first()
        await user.choose("without measures")
        await user.press("2")
        await user.go_to("by mistake")
        await user.press("enter")
        await user.wait_for("[ ]")
        user.app.screen.listing.move_to([row.entry[1] for row in user.app.screen.listing.items].index("stray-water"))
        await take_the_first()
        study = user.saved
    assert all(holder.attention_points[0].origin for holder in (study.installations["farm"], study.measures["PSV-1"]))
    assert [bool(release.steps) for release in study.subsystems["T-1"].releases.values()] == [True]
    assert [content.substance for content in study.subsystems["T-1"].contents if content.unwanted] == ["water"]


async def test_unreadable_knowledge_is_said_and_never_shown_as_an_empty_list(open_app, write):
    write("format: causetree-expertise/1\ncause_sources: {x: {colour: red}}", "own.yaml")
    async with open_app(write("expertise_files: [own.yaml]\nsubsystems: {T: {equipment: pump}}")) as user:
        for tab in "39":
            await user.press(tab, "n")
            assert "cannot be read" in user.prose
            assert "'colour' is not a known key" in user.prose
