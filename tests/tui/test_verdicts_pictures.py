import pytest
from rich.console import Console

from reasoner.explanations.pictures import Area, Axis, Box, Chart, Mark, Matrix, Trace
from tui.verdicts.pictures import Drawing


def drawn(picture, width=78, height=21):
    console = Console(width=width, color_system=None)
    with console.capture() as captured:
        console.print(Drawing(picture, height))
    return captured.get().splitlines()


def chart(*marks):
    ticks = tuple((10.0**decade, f"1e{decade}") for decade in range(-8, -3))
    return Chart(
        "c",
        "Title",
        Axis("index", 0, 1),
        Axis("per year", 1e-8, 1e-4, True, ticks),
        (
            Area("safe", ((0, 1e-6), (1, 1e-6), (1, 1e-30), (0, 1e-30)), "good"),
            Area("unsafe", ((0, 1e-6), (1, 1e-6), (1, 1e-4), (0, 1e-4)), "dark"),
        ),
        (Trace("limit", ((0, 1e-6), (1, 1e-6)), "limit"), Trace("steep", ((0.9, 1e-7), (1, 1e-200)), "limit")),
        marks,
        ("Reconstructed [and] unverified.",),
    )


@pytest.mark.parametrize(("width", "height"), [(78, 21), (158, 47), (46, 28)])
def test_a_mark_stands_at_its_ticks_and_in_its_zone_without_colour(width, height):
    lines = drawn(chart(Mark("[bold]", (0.5, 1e-5)), Mark("low", (0, 1e-7), "hollow")), width, height)
    high, low = (next(line for line in lines if sign in line) for sign in "●○")
    frame = next(line for line in lines if "┌" in line)
    assert high.startswith("1e-5┤") and "▒" in high and "·" not in high and "[bold]" in high
    assert abs(high.index("●") - (frame.index("┌") + frame.index("┐")) / 2) <= 0.5
    assert low.startswith("1e-7┤○") and "·" in low and "▒" not in low
    assert "·· safe" in "\n".join(lines) and lines[-1] == "Reconstructed [and] unverified."
    assert len(lines) <= height


def test_every_mark_is_named_however_crowded():
    names = [f"accident-with-a-long-name-{n}" for n in "abcdefgh"] + ["事故"]
    words = "\n".join(drawn(chart(*(Mark(name, (0.5 + at / 100, 1e-5)) for at, name in enumerate(names)))))
    assert all(name in words for name in names)


def grid(*entries):
    boxes = (
        (Box("NO", "dark", entries), Box("fine", "none", ())),
        (Box("fine", "none", ()), Box("MMR", "light", ("z",))),
    )
    return Matrix("m", "Title", "class", "severity", ("E", "D"), ("grave", "mild"), boxes, ("A note.",))


def test_a_grid_names_what_is_in_each_box():
    lines = drawn(grid("[red]"))
    at = next(at for at, line in enumerate(lines) if "grave" in line)
    assert lines[at].index("NO") == lines[at + 1].index("● [red]") and lines[-1] == "A note."


def test_a_full_box_is_numbered_and_listed_so_that_the_grid_fits():
    names = [f"fire-{n}" for n in range(30)]
    lines = drawn(grid(*names))
    assert len(lines) <= 21 and any("│● 1–30" in line for line in lines) and any("│● 31" in line for line in lines)
    assert set(names) <= set(" ".join(lines).replace(",", " ").replace("]", " ").split())
