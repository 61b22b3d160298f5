"""Call a function within limits of time and memory. Native code cannot be interrupted, so it gets its own process."""

import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from threading import Thread
from time import monotonic
from typing import Literal, TypeVar, cast

from causetree.limits.memory import POLL_SECONDS, memory_in_use

Result = TypeVar("Result")

GRACE_SECONDS = 5
LONGEST_SECONDS = 10**6


class StoppedError(Exception):
    """The call gave no result. `detail` says how it `failed`."""

    def __init__(self, reason: Literal["time", "memory", "failed"], detail: str = "") -> None:
        super().__init__(reason, detail)
        self.reason = reason
        self.detail = detail


def call_within(seconds: float, memory: float, function: Callable[..., Result], *arguments: object) -> Result:
    """`memory` is in bytes. The function, its arguments and its result must be such as `pickle` can carry."""
    seconds = min(seconds, LONGEST_SECONDS)
    deadline = monotonic() + seconds
    search_path = [str(Path(__file__).parents[2]), *sys.path]
    request = pickle.dumps((search_path, seconds + GRACE_SECONDS, pickle.dumps((function, arguments))))
    child = _start()
    received: list[bytes] = []
    exchange = Thread(target=_exchange, args=(child, request, received), daemon=True)
    try:
        exchange.start()
        while True:
            exchange.join(max(0, min(POLL_SECONDS, deadline - monotonic())))
            if not exchange.is_alive():
                break
            if monotonic() >= deadline:
                raise StoppedError("time")
            if memory_in_use(child.pid) > memory:
                raise StoppedError("memory")
    finally:
        child.kill()
        child.wait()
        for pipe in filter(None, (child.stdin, child.stdout)):
            with suppress(OSError):
                pipe.close()
    try:
        outcome, value = pickle.loads(b"".join(received))
    except (EOFError, pickle.UnpicklingError):
        raise StoppedError("time" if monotonic() >= deadline else "failed", f"status {child.returncode}") from None
    if outcome != "done":
        raise StoppedError(outcome, value or "")
    return cast(Result, value)


def _start() -> "subprocess.Popen[bytes]":
    # On Windows a virtual environment's python.exe only launches the real one, whose memory is the one to watch.
    python = getattr(sys, "_base_executable", sys.executable) if sys.platform == "win32" else sys.executable
    command = [python, "-P", "-S", str(Path(__file__).with_name("child.py"))]
    try:
        return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    except OSError as error:
        raise StoppedError("failed", str(error)) from None


def _exchange(child: "subprocess.Popen[bytes]", request: bytes, received: list[bytes]) -> None:
    assert child.stdin
    assert child.stdout
    # The child may be ended, and its pipes closed, at any moment.
    with suppress(OSError, ValueError):
        child.stdin.write(request)
        child.stdin.flush()
        received.append(child.stdout.read())
