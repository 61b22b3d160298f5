import threading
from fractions import Fraction

import pytest

from causetree.commands.review import SERVICES
from knowledge_base.editing import StudyEditor
from knowledge_base.files.rulebooks import rulebook_of
from ontology.language import speaking
from reasoner.checker import Checker
from reasoner.edits.addresses import put
from reasoner.regimes.low_wind.judges import sensitivity
from reasoner.regimes.registry import REGIMES, regime_named
from reasoner.regimes.seveso import regime as seveso
from tui.dialogs.flows import GoTo
from tui.verdicts.inputs import fields_of
from tui.verdicts.panel import WORKERS, assessment_of
from tui.workspace.check_status import CheckStatus
from tui.workspace.study import StudyWorkspace

VIEWS = ["Seveso", "Wallonia", "Blackout", "Swiss", "France", "Frequencies", "Wind", "Inputs"]

TANK = """
    subsystems:
      T-1:
        name: Tank [bold]
        temperature: 20 °C
        contents: [{substance: ammonia, state: liquid, quantity: 60 t}]
        releases:
          rupture: {frequency: 2e-5/yr}
    accidents:
      cloud:
        name: Cloud [/]
        release: T-1/rupture  # the worst case
        phenomenon: toxic-cloud
        probability: 1
        reach: 100 m
"""

BARE = """
    substances:
      brew: {name: "Brew [red]", hazards: [H225, H331]}
    measures:
      AL-1: {type: alarm, pfd: 0.1}
    subsystems:
      T-1:
        contents: [{substance: ammonia, state: liquid, quantity: 20 t}]
        releases:
          rupture: {frequency: 2e-5/yr, steps: [{name: Spreading}]}
          leak: {name: Leak}
          drip: {name: Drip}
        cause_sources:
          rust: {name: Rust, lopa: false, releases: {drip: []}}
      T-10: {name: Empty}
      T-2: {contents: [{substance: brew, state: liquid, quantity: 500 kg}]}
      T-3: {contents: [{substance: chlorine}, {substance: mystery, quantity: 1 t}]}
      P-1: {equipment: pump, temperature: 20 °C, contents: [{substance: toluene, state: liquid, quantity: 5 kg}]}
    accidents:
      cloud: {release: T-1/rupture, phenomenon: toxic-cloud, step: spreading, segment: km-1}
      puff: {release: T-1/leak, reach: 10 m, exposed: {sei: 5}}
      lake: {frequency: 1e-4/yr, segment: km-2, damage: {water_area: 2 km2}}
    options:
      wall: {after: {lake: {frequency: 1e-5/yr}}}
      idea: {investment: 1000 CHF, regime: switzerland}
    regimes:
      switzerland: {kind: existing-network}
"""


async def judged(user):
    await user.settle()
    while any(each.group == WORKERS and not each.is_finished for each in user.app.workers):
        await user.settle()
    await user.pilot.pause()


async def view(user, name):
    user.app.frame.post_message(GoTo(("accidents",)))
    await user.settle()
    await user.app.frame.front.parent.open(VIEWS.index(name))
    await judged(user)


def cursor_field(user):
    return user.app.focused.question.name


async def test_an_incomplete_feared_event_leads_to_its_field_and_the_verdict_follows(open_app, write):
    path = write(TANK)
    async with open_app(path) as user:
        await view(user, "Wallonia")
        assert "Walloon safety report: ? incomplete" in user.screen and "Tank [bold]" in user.screen
        await user.go_to("grey  ? incomplete")
        await user.press("enter")
        assert cursor_field(user) == "public_distance"
        await user.fill(public_distance="80 m")
        await judged(user)
        assert "Walloon safety report: ✗ unacceptable" in user.screen and "✗ red: reaches the public" in user.screen
        assert "▌ └─T-1" in user.screen

        await user.go_to("cloud")
        await user.press("enter")
        await user.fill(reach="50 m")
        await judged(user)
        assert "green  ✓ accepted" in user.screen
        assert user.saved.accidents["cloud"].reach == 50 and "# the worst case" in path.read_text()

        await user.go_to("still to examine")
        await user.press("down", "right")
        await user.go_to("overflow")
        await user.press("enter")
        await user.fill(target="1e-4/yr")
        await judged(user)
        assert user.saved.subsystems["T-1"].releases["overflow"].examines == ("overflow",)


async def test_people_are_counted_and_the_grid_is_drawn_and_saved(open_app, write):
    path = write(TANK)
    async with open_app(path) as user:
        await view(user, "France")
        await user.press("enter", "enter")
        await user.fill(sels="5", sel="2", sei="30")
        assert "counted in rings" in user.prose
        await user.fill(sel="7")
        await judged(user)
        assert "French risk grid: ? incomplete" in user.screen and "can cause a fire or an explosion" in user.prose
        await user.press("enter", "down", "enter")
        await user.fill(reason="todo")
        assert "Write in a sentence" in user.prose
        await user.fill(reason="It stands in the open air")
        await judged(user)
        assert "ruled_out: {fire: It stands in the open air}" in path.read_text()
        assert "French risk grid: ! MMR rank 2" in user.screen and "on reconstructed criteria" in user.screen

        await user.press("p")
        assert "● cloud" in user.screen and "Rests on reconstructed" in user.screen
        await user.press("s")
        await user.workspace.in_background(tuple)
        await user.settle()
        await user.fill(file=str(path))
        assert "must end in .svg" in user.prose
        await user.fill(file=str(path.with_name("grid.svg")))
        assert "Reconstructed and unverified" in path.with_name("grid.svg").read_text()


async def test_settings_are_made_where_the_study_has_none(open_app, write):
    async with open_app(write(TANK)) as user:
        await view(user, "Wind")
        await user.press("c")
        await user.fill(low_wind_share="15 %", f3_share="10 %")
        await judged(user)
        assert "4.5 times as likely" in user.prose
        await view(user, "Blackout")
        await user.go_to("Communications")
        await user.press("enter", "space")
        await user.fill(basis="Batteries")
        await judged(user)
        assert user.saved.regimes.wallonia.blackout["communications"].met
        assert "Stated: Batteries" in user.screen


async def test_a_subsystem_is_given_its_contents(open_app, write):
    async with open_app(write("subsystems: {store: {name: Store}}")) as user:
        await view(user, "Seveso")
        assert "? incomplete" in user.screen
        await user.press("enter")
        await user.choose("Add a substance")
        await user.fill(substance="chlorine", quantity="12 t")
        await judged(user)
        assert "Seveso: lower tier" in user.screen
        assert user.saved.subsystems["store"].contents[0].substance == "chlorine"


async def test_a_stale_verdict_is_never_shown_and_only_the_view_shown_is_judged(open_app, write, monkeypatch):
    async with open_app(write(TANK)) as user:
        await view(user, "Seveso")
        assert "Seveso: lower tier" in user.screen and "100 %" in user.screen
        held, judge = threading.Event(), seveso.judge_seveso
        monkeypatch.setattr(seveso, "judge_seveso", lambda *given: held.wait(20) and judge(*given))
        quantity = ("subsystems", "T-1", "contents", 0, "quantity")
        user.workspace.apply(put(user.workspace.study, quantity, Fraction(300_000)), "More")
        await user.pilot.pause()
        assert "lower tier" not in user.screen and "Working out" in user.screen
        held.set()
        await judged(user)
        assert "Seveso: upper tier" in user.screen
        assert "frequencies" not in vars(assessment_of(user.workspace))


async def test_a_fault_takes_the_place_of_the_verdict_and_leads_to_its_field(open_app, write):
    study = (
        TANK
        + "        exposed: {sei: 0}\n    options: {bund: {investment: 9000 CHF, after: {cloud: {frequency: 0/yr}}}}"
    )
    async with open_app(write(study)) as user:
        await view(user, "France")
        assert "No verdict" in user.screen
        await user.press("down", "enter")
        assert cursor_field(user) == "investment"
        await user.fill(investment="9000 EUR")
        await judged(user)
        assert "French risk grid" in user.screen


async def test_every_row_of_the_example_has_its_detail_in_french(open_app, plant):
    async with open_app(plant, size=(160, 50), language="fr") as user:
        headings = ["Seveso : ", "wallon : ", "black-out : ", "OPAM", "Grille MMR", "Fréquences : ", "Vent faible"]
        for name, heading in zip(VIEWS, [*headings, "Accidents"], strict=True):
            await view(user, name)
            panel = user.app.frame.front
            assert heading in panel.listing.row_text(panel.listing.items[0], 200).plain and panel.help()
            for at in range(len(panel.listing.items)):
                panel.listing.cursor = at
                assert list(panel.details())


@pytest.mark.parametrize("language", ["en", "fr"])
def test_each_missing_datum_has_its_field(write, language):
    with speaking(language):
        workspace = StudyWorkspace(StudyEditor.open(write(BARE)), SERVICES)
        workspace.status = CheckStatus(Checker(rulebook_of(workspace.files)).check(workspace.study))
        judges = [*(regime_named(name).judge for name in REGIMES), sensitivity]
        missing = {words for judge in judges for words in judge(assessment_of(workspace)).missing}
        fields = {words: fields_of(workspace, words) for words in missing}
        trees = [words.address for words in missing if not fields[words]]
    assert trees == [("subsystems", "T-1", "cause_sources", "rust")]
    found = {"/".join(map(str, field)) for each in fields.values() for field in each}
    assert found >= {
        "subsystems/T-1/public_distance",
        "subsystems/T-1/releases/leak/frequency",
        "subsystems/T-1/releases/rupture/steps/0/probability",
        "subsystems/T-10/contents",
        "subsystems/T-2/temperature",
        "subsystems/T-2/position",
        "subsystems/T-3/contents/0/quantity",
        "subsystems/T-3/contents/1/substance",
        "subsystems/P-1/flow",
        "substances/brew/boiling_point",
        "substances/mystery/hazards",
        "measures/AL-1/uses",
        "accidents/cloud/reach",
        "accidents/cloud/damage",
        "accidents/puff/probability",
        "accidents/puff/exposed",
        "accidents/puff/segment",
        "accidents/lake/release",
        "options/wall/investment",
        "options/idea/lifetime",
        "options/idea/after",
        "regimes/wallonia/power",
        "regimes/wallonia/blackout/runaway/basis",
        "regimes/switzerland/check_limits",
    }
    assert not found & {"subsystems/T-1/contents", "accidents/cloud/probability", "accidents/cloud/release"}


async def test_lopa_opens_the_field_that_a_scenario_lacks_and_a_new_number_loses_the_old_basis(open_app, write):
    path = write(
        """
        measures: {A: {type: alarm, pfd: 0.01, basis: Drills, test_interval: 1 yr, uses: [LT-1]}}
        subsystems:
          S:
            releases: {r: {target: 0.01}}
            cause_sources: {s: {causes: [{event: Overfill}], releases: {r: [A]}}}
        """
    )
    async with open_app(path, size=(120, 40)) as user:
        await user.press("6", "e")
        assert cursor_field(user) == "frequency"
        await user.fill(frequency="1")
        assert "✓ met !" in user.screen
        await user.press("5", "enter")
        await user.fill(pfd="0.001")
        assert "PFD 0.001 → 0.1" in user.screen and "✗ 1 gap" in user.screen
        assert "basis:" not in path.read_text() and "Drills" in path.read_text()
