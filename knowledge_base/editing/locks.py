"""Only one writer at a time, in any process and on any machine that shares the folder."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

from knowledge_base.editing.writing import SaveError, discard, real_path, saving
from ontology.faults import Fault
from ontology.language import tr

PATIENCE = 20
"""How many seconds to wait for another writer."""


@contextmanager
def locked(paths: Iterable[Path]) -> Iterator[None]:
    """The system holds each lock, so one whose process has died is free. Raises SaveError."""
    from filelock import FileLock, Timeout

    with ExitStack() as held:
        for path in sorted(set(map(real_path, paths))):
            file = path.with_name(f".{path.name[:100]}.lock")
            with saving(path):
                try:
                    held.enter_context(FileLock(file, timeout=PATIENCE, mode=0o666))
                except Timeout:
                    message = tr("Someone else is saving this file.", "Quelqu'un d'autre enregistre ce fichier.")
                    remedy = tr("Try again in a moment.", "Réessayez dans un instant.")
                    raise SaveError(Fault(message, remedy, str(path))) from None
            # It goes while still held: whoever was waiting on it sees that, and makes a new one.
            held.callback(discard, file)
        yield
