"""The one place where a file is written: beside its target first, then swapped in, so that it is never half there."""

import errno
import os
import secrets
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ontology.faults import Fault, InputError
from ontology.language import tr


class SaveError(InputError):
    """The disk did not take a file. What was there before is intact."""


class ChangedOnDisk(SaveError):
    """Someone else has changed a file since it was read, so it was left as they wrote it."""


def write_file(path: Path, content: str | bytes, overwrite: bool = False) -> None:
    """Write the whole file or nothing. Text is written as UTF-8, and a symbolic link is followed."""
    with saving(path):
        target = real_path(path)
        if not overwrite and target.exists() and not target.is_dir():
            raise FileExistsError(errno.EEXIST, "")
        staged = target.with_name(f".{secrets.token_hex(6)}.saving")
        try:
            stage(staged, target, content.encode("utf-8", "replace") if isinstance(content, str) else content)
            if overwrite:
                staged.replace(target)
            else:
                _put_if_absent(staged, target)
        finally:
            discard(staged)
        sync_folder(target.parent)


def real_path(path: Path) -> Path:
    return Path(os.path.realpath(path))


def stage(staged: Path, target: Path, content: bytes) -> None:
    """Write a new file that can take the place of `target`, with the same permissions."""
    present = target.stat() if target.exists() else None
    if present and not stat.S_ISREG(present.st_mode):
        raise IsADirectoryError(errno.EISDIR, "")
    # Swapping a file in needs no right to write it, so its own protection has to be honoured here.
    if present and not (present.st_mode & 0o222 and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "")
    with staged.open("xb") as file:
        if present:
            _copy_rights(present, staged)
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def discard(staged: Path) -> None:
    with suppress(OSError):
        staged.unlink()


def sync_folder(folder: Path) -> None:
    """Make a swap last through a power cut, on the systems that let a folder be flushed."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


@contextmanager
def saving(path: Path) -> Iterator[None]:
    """Turn what the system refuses inside the block into a SaveError about this file."""
    try:
        yield
    except (OSError, ValueError) as error:
        raise SaveError(Fault(*_why_unwritable(error), str(path))) from None


def _copy_rights(present: os.stat_result, staged: Path) -> None:
    if hasattr(os, "chown"):
        for owner in (-1, present.st_uid):
            with suppress(OSError):
                os.chown(staged, owner, present.st_gid)
    with suppress(OSError):
        staged.chmod(stat.S_IMODE(present.st_mode))


def _put_if_absent(staged: Path, target: Path) -> None:
    try:
        os.link(staged, target)
    except OSError:
        # Memory sticks and some network shares have no hard links.
        if target.exists():
            raise FileExistsError(errno.EEXIST, "") from None
        staged.replace(target)


def _why_unwritable(error: OSError | ValueError) -> tuple[str, str]:
    code = getattr(error, "errno", None)
    if code == errno.EEXIST:
        return (
            tr("This file already exists.", "Ce fichier existe déjà."),
            tr("Choose another name, or remove it first.", "Choisissez un autre nom, ou supprimez-le d'abord."),
        )
    if code in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return (
            tr("The disk is full.", "Le disque est plein."),
            tr("Free some space, or save elsewhere.", "Libérez de la place, ou enregistrez ailleurs."),
        )
    if code in (errno.EACCES, errno.EPERM, errno.EROFS):
        return (
            tr("The file or its folder is read-only.", "Le fichier ou son dossier est en lecture seule."),
            tr(
                "Allow writing, close any program that holds it, or save elsewhere.",
                "Autorisez l'écriture, fermez le programme qui l'utilise, ou enregistrez ailleurs.",
            ),
        )
    if code == errno.EISDIR:
        return (
            tr("This is a folder or a device, not a file.", "C'est un dossier ou un périphérique, pas un fichier."),
            tr("Name the file itself.", "Nommez le fichier lui-même."),
        )
    if code in (errno.ENOENT, errno.ENOTDIR):
        return (
            tr("Its folder does not exist.", "Son dossier n'existe pas."),
            tr("Create the folder, or choose another.", "Créez le dossier, ou choisissez-en un autre."),
        )
    reason = getattr(error, "strerror", None) or error
    return (
        tr(f"The file cannot be written: {reason}.", f"Le fichier ne peut pas être écrit : {reason}."),
        tr("Check its name, or save elsewhere.", "Vérifiez son nom, ou enregistrez ailleurs."),
    )
