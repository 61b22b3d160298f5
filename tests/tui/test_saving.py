from knowledge_base.files.studies import load_study


def gate(path):
    return load_study(path).study.subsystems["R-1"].cause_sources["runaway"].gate


async def test_a_read_only_file_keeps_the_edit_and_warns_on_quit(open_app, reactor):
    reactor.chmod(0o444)
    async with open_app(reactor) as user:
        await user.press("4", "g")
        assert ("NOT SAVED" in user.screen, "[AND]" in user.screen, gate(reactor)) == (True, True, "or")
        await user.press("q")
        assert "lose my unsaved edits" in user.screen
        await user.choose("Save a copy")
        await user.press("escape")
        reactor.chmod(0o644)
        await user.press("f5", "enter")
        assert ("NOT SAVED" in user.screen, gate(reactor)) == (False, "and")


async def test_someone_elses_change_is_noticed_and_kept(open_app, reactor):
    async with open_app(reactor) as user:
        theirs = reactor.read_text().replace("Relief valve", "Their valve")
        reactor.write_text(theirs)
        user.app.frame.look_at_disk()
        await user.settle()
        assert "Someone else has changed study.yaml" in user.screen
        await user.press("4", "g")
        assert reactor.read_text() == theirs
        await user.press("f5")
        await user.choose("keep my edits")
        assert (gate(reactor), user.saved.measures["PSV-1"].name) == ("and", "Their valve")
        assert "Someone else" not in user.screen
