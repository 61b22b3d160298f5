"""A save of several files is all or nothing.

Each new text is staged beside its file. A promise then lists them all, and stays until the last is swapped in, so that
whoever next opens the study can finish a save that was cut short. Call these functions with the files `locked`.
"""

import hashlib
import os
import re
import secrets
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from knowledge_base.editing.writing import SaveError, discard, real_path, saving, stage, sync_folder
from knowledge_base.files.text import promise_of
from ontology.faults import Fault
from ontology.language import tr

ABANDONED_AFTER = 3600
"""The seconds after which a staging file that no lock covers is taken to be left over."""

_UNLOCKED = re.compile(r"\.[0-9a-f]{12}\.saving")


def staged_path(path: Path, replaced: bytes | None) -> Path:
    """Its name holds a digest of the text that it is to replace."""
    target = real_path(path)
    return target.with_name(f".{target.name[:100]}.{_digest(replaced)}.{secrets.token_hex(4)}.saving")


def promise(main: Path, staged: Sequence[Path]) -> None:
    draft = main.with_name(staged_path(main, None).name)
    try:
        with saving(main):
            stage(draft, promise_of(main), b"\n".join(os.fsencode(file.name) for file in staged))
            draft.replace(promise_of(main))
    finally:
        discard(draft)
    sync_folder(main.parent)


def finish_save(main: Path, paths: Iterable[Path]) -> None:
    """Swap in what the promise still lists. Raises SaveError, and leaves the promise, if that cannot be done."""
    if (listed := content_of(promise_of(main))) is None:
        return
    promised = set(map(os.fsdecode, listed.split(b"\n")))
    waiting = [(staged, path) for path in paths for staged in _staged_for(path) if staged.name in promised]
    for staged, path in waiting:
        if f".{_digest(content_of(path))}." not in staged.name:
            raise SaveError(_overtaken(main, path, staged))
    for staged, path in waiting:
        with saving(path):
            staged.replace(real_path(path))
        sync_folder(staged.parent)
    with saving(main):
        promise_of(main).unlink(missing_ok=True)


def leftovers(paths: Sequence[Path]) -> list[Path]:
    """The staging files of saves that never came to a promise."""
    found = []
    for folder in {real_path(path).parent for path in paths}:
        targets = {f".{real_path(path).name[:100]}" for path in paths if real_path(path).parent == folder}
        with suppress(OSError):
            for file in folder.glob(".*.saving"):
                is_old = _UNLOCKED.fullmatch(file.name) and time.time() - file.stat().st_mtime > ABANDONED_AFTER
                found += [file] if is_old or _target_name(file) in targets else []
    return found


def content_of(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


def _staged_for(path: Path) -> list[Path]:
    target = real_path(path)
    return [file for file in target.parent.glob(".*.saving") if _target_name(file) == f".{target.name[:100]}"]


def _target_name(staged: Path) -> str | None:
    named = re.fullmatch(r"(.+)\.[0-9a-f]{12}(?:\.[0-9a-f]{8})?\.saving", staged.name, re.DOTALL)
    return named[1] if named else None


def _digest(content: bytes | None) -> str:
    return hashlib.sha1(content or b"", usedforsecurity=False).hexdigest()[:12]


def _overtaken(main: Path, path: Path, staged: Path) -> Fault:
    return Fault(
        tr(
            "A save of several files was cut short, and this file has been changed since.",
            "Un enregistrement de plusieurs fichiers a été interrompu, et ce fichier a été modifié depuis.",
        ),
        tr(
            f"What was to be saved is in {staged}. Copy from it what you need, then delete it; {main.name} will open.",
            f"Ce qui devait être enregistré est dans {staged}. Reprenez-en le nécessaire, puis supprimez-le : "
            f"{main.name} s'ouvrira.",
        ),
        str(path),
    )
