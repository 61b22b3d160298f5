from datetime import date
from fractions import Fraction

import causetree
from causetree import suggest
from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.studies import load_study


def scenarios(path):
    return causetree.check(path).scenarios


async def test_an_engineer_goes_from_an_empty_study_to_a_closed_gap(open_app, write):
    path = write("name: New plant")
    async with open_app(path) as user:
        assert "+ Add a subsystem" in user.screen
        await user.press("enter")
        await user.fill(id="T-1", name="Toluene tank", equipment="storage tank", temperature="20 °C")
        await user.press("enter")
        await user.go_to("Add a substance")
        await user.press("enter")
        await user.choose("108-88-3")
        await user.fill(state="liquid", quantity="20 t")
        assert "What comes with: Toluene" in user.screen
        await user.press("escape")

        await user.press("4", "enter")
        await user.fill(name="Filling", effect="Overflow")
        await user.press("n")
        await user.fill(name="Tanker too large", frequency="1/10 yr")
        assert "! 1 error" in user.screen
        await user.go_to("which release")
        await user.press("enter")
        await user.fill(name="Spill", target="1e-3")
        assert [scenario.verdict for scenario in scenarios(path)] == ["gap"]

        await user.press("6")
        assert "needs a further PFD ≤ 0.01" in user.prose
        await user.press("m")
        await user.choose("every cause")
        await user.fill(id="LSH-1", name="High-level trip", type="sif", pfd="0,01")
        assert "✗ 1 gap" in user.screen
        assert "no credit" in user.screen
        await user.press("5", "enter")
        await user.fill(test_interval="1 yr")
        assert "✓ 1 met" in user.screen

    [scenario] = scenarios(path)
    assert (scenario.id, scenario.verdict) == ("T-1/filling/tanker-too-large/spill", "met")
    assert (scenario.frequency, scenario.credited) == (Fraction(1, 1000), ("LSH-1",))
    assert "- {substance: toluene, state: liquid, quantity: 20 t}" in path.read_text(encoding="utf-8")


async def test_a_team_finds_a_shared_transmitter_and_records_an_action(open_app, reactor):
    before = reactor.read_text()
    async with open_app(reactor, (160, 50)) as user:
        assert "✓ 1 met" in user.screen
        await user.press("slash")
        await user.choose("high flow")
        await user.press("enter")
        await user.fill(uses="ft 1, XV-1")
        assert "✗ 1 gap" in user.screen

        await user.press("w", "w", "down")
        assert "FIC-1 uses FT-1, which FSH-1 also uses" in user.prose
        await user.press("a")
        await user.fill(name="Fit a second transmitter", owner="Instrument engineer", due="2027-03-31")

        await user.press("6", "i")
        await user.choose("component")
        await user.press("enter")
        await user.fill(tag="FT-2")
        assert "What if, not saved: FSH-1 uses FT-2" in user.screen
        assert ("✓ met" in user.screen, "✗ 1 gap" in user.screen, "FT-2" in reactor.read_text()) == (True, True, False)
        await user.press("x", "8", "w", "n")
        await user.fill(scope="R-1", participants="Operator\nChemist", decisions="FSH-1 gets no credit, for now")

    study = load_study(reactor).study
    action, [review] = study.actions["A-1"], study.reviews
    assert (action.at, action.owner, action.due) == ("FSH-1", "Instrument engineer", date(2027, 3, 31))
    assert (review.participants, review.decisions) == (("Operator", "Chemist"), ("FSH-1 gets no credit, for now",))
    assert [refusal.reason for refusal in scenarios(reactor)[0].not_credited] == ["dependent"]
    changed = before.replace("test_interval: 1 yr}", "test_interval: 1 yr, uses: [ft 1, XV-1]}")
    assert reactor.read_text().startswith(changed)


async def test_an_expert_adds_an_entry_and_sees_it_suggested(open_app, reactor):
    site, before = reactor.with_name("site-expertise.yaml"), reactor.read_text()
    async with open_app(reactor) as user:
        await user.press("9", "n")
        await user.fill(save=False, name="Bleach [gassing]", type="high pressure", prevalence="frequent")
        user.app.screen.lines["applies"].field.focus()
        await user.press("enter")
        user.app.screen.lines["substance"].field.focus()
        await user.press("enter")
        await user.choose("sodium hypochlorite")
        await user.press("escape", "f2")
        assert not site.exists()
        await user.press("f2", "g", "n")
        await user.fill(name="Vent left shut", frequency="0.1/yr")
        await user.press("i")
        await user.wait_for("✓ R-1 Reactor [/]")

        await user.press("escape", "3")
        await user.go_to("Bleach [gassing]")
        assert "Applies because it holds sodium hypochlorite" in user.prose
        await user.press("space")
        assert "Vent left shut" in user.screen

    entry = load_expertise([site]).expertise.cause_sources["bleach-gassing"]
    assert (entry.applies.substance, entry.causes[0].frequency) == (("sodium-hypochlorite",), Fraction(1, 10))
    assert reactor.read_text().replace("expertise_files: [site-expertise.yaml]\n", "") == before
    found = {one.id: one.certainty for one in suggest(reactor, "R-1").cause_sources}
    assert found["bleach-gassing"] == "applies"
