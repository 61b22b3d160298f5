"""Files far past each limit are refused in words, by a process whose memory and processor time are capped."""

import subprocess
import sys
import zipfile

import pytest

resource = pytest.importorskip("resource")

STUDY = "format: causetree/1\n"
TREE = STUDY + "subsystems: {S: {releases: {r: {target: 1}}, cause_sources: {s: {releases: {r: []}, %s}}}}\n"


def doubling_repeats(path):
    causes = [f"{{id: n{n}, event: N, causes: [{{same_as: n{n + 1}}}, {{same_as: n{n + 1}}}]}}" for n in range(2000)]
    path.write_text(TREE % f"causes: [{', '.join(causes)}, {{id: n2000, event: N, frequency: 1}}]")


def entangled_measures(path):
    ring = "".join(f"  M{n}: {{pfd: 0.1, type: passive, depends_on: M{(n + 1) % 99}}}\n" for n in range(99))
    path.write_text(TREE % f"frequency: 1, measures: [{', '.join(f'M{n}' for n in range(99))}]" + "measures:\n" + ring)


def aliases(path):
    path.write_text(STUDY + "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)))


def huge_file(path):
    with path.open("wb") as file:
        file.truncate(2**32)


def entities(path):
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    path.write_text(f'<!DOCTYPE opsa-mef [<!ENTITY e0 "ha">{levels}]><opsa-mef><label>&e12;</label></opsa-mef>')


def packed_workbook(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("[Content_Types].xml", "<Types/>")
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            for _ in range(210):
                sheet.write(b" " * 2**20)


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


@pytest.mark.parametrize(
    ("make", "command", "status", "told"),
    [
        (huge_file, "check big.yaml", 2, "larger than the limit"),
        (lambda path: path.write_text(STUDY + "name: " + "[" * 10**6), "check deep.yaml", 2, "shallower"),
        (aliases, "check aliases.yaml", 2, "Aliases repeat"),
        (doubling_repeats, "check repeats.yaml", 1, "passes the limit"),
        (entangled_measures, "check ring.yaml", 1, "too many"),
        (entities, "fta laughs.xml", 2, "laughs.xml:1"),
        (packed_workbook, "import packed.xlsx -o out.yaml", 2, "limit"),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, make, command, status, told):
    make(tmp_path / command.split()[1])
    words = [sys.executable, "-m", "causetree", *command.split()]
    done = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True, preexec_fn=capped, check=False)
    assert (done.returncode, told in done.stdout + done.stderr, "Traceback" in done.stderr) == (status, True, False)
