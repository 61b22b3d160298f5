"""The report in a real browser, with markup in every name."""

import html
import os
import re
import shutil
import subprocess

import pytest

from tests.marked_study import marked_study

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")


def opened(page):
    """The document as the browser holds it once it has loaded."""
    flags = ["--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update"]
    flags += ["--no-first-run", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [CHROMIUM, *flags, f"--user-data-dir={page.parent / 'profile'}", "--dump-dom", page.as_uri()]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=300).stdout


def test_nothing_runs_and_nothing_is_fetched(run, write, server):
    address, asked = server
    script = "<script>document.documentElement.dataset.ran=1</script>"
    markup = f"\"'></title></style></text></svg>{script}<img src={address}/name>"
    text = marked_study(markup)[0] + f"links: ['{address}/link', 'javascript:void(0)']\nlogo: logo.svg\n"
    study = write(re.sub(r"^(links|logo): [\"'].*?(?=^\S)", "", text, flags=re.M | re.S))
    write(f'<svg xmlns="http://www.w3.org/2000/svg">{script}<image href="{address}/logo"/></svg>', "logo.svg")
    page = study.with_name("report.html")
    answer = run("report", study, "-o", page)
    assert answer.status == 0, answer.err
    written = page.read_text(encoding="utf-8")
    assert "data:image/svg+xml" in written.split("<main>")[0]

    # Each defence must hold by itself: the escaping without the policy, and the policy without the escaping.
    unguarded = write(re.sub('<meta http-equiv="Content-Security[^>]*>', "", written), "unguarded.html")
    unescaped = write(written.replace("<main>", f"<main>{markup}"), "unescaped.html")
    document = opened(unguarded)
    assert html.escape(script, quote=False) in document
    assert "data-ran" not in document + opened(unescaped)
    assert "<script" not in written
    assert re.findall(r'<a href="([^#][^"]*)"', written) == [f"{address}/link"]
    assert asked == []

    assert "data-ran" in opened(write(markup, "control.html"))
    assert asked == ["/name"]
