"""The main screens of the app, reached by their keys."""

SCREENS = {
    "1": "plant",
    "2": "subsystem",
    "3": "suggestions",
    "4": "trees",
    "5": "measures",
    "6": "lopa",
    "8": "actions",
    "9": "knowledge",
}
VERDICTS = ["seveso", "wallonia", "blackout", "switzerland", "france", "frequencies", "low-wind", "inputs"]


async def drawn(user):
    await user.app.workers.wait_for_complete()
    await user.settle()
    return "".join(line.rstrip() + "\n" for line in user.screen.splitlines())


async def test_screen(open_app, frozen_plant, snapshot, language):
    async with open_app(frozen_plant, size=(140, 40), language=language) as user:
        for key, name in SCREENS.items():
            await drawn(user)
            await user.press(key)
            assert await drawn(user) == snapshot(name=name)


async def test_verdict(open_app, frozen_plant, snapshot, language):
    async with open_app(frozen_plant, size=(140, 40), language=language) as user:
        await user.press("7")
        for name in VERDICTS:
            await drawn(user)
            await user.press("down", "down")
            assert await drawn(user) == snapshot(name=name)
            await user.press("w")


async def test_narrow(open_app, frozen_plant, snapshot, language):
    async with open_app(frozen_plant, size=(80, 24), language=language) as user:
        await user.press("6")
        assert await drawn(user) == snapshot
