"""Slow work that a screen waits for without holding up the keyboard."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import copy_context
from threading import Thread
from typing import Generic, TypeVar

from tui.workspace.cache import Inputs, are_same

T = TypeVar("T")


class WorkThread:
    """The one thread for checks and other slow work: the RDF libraries allow only one."""

    def __init__(self) -> None:
        self.is_closed = False
        self._executor = ThreadPoolExecutor(1, "check")

    def submit(self, work: Callable[[], T]) -> Future[T]:
        """The work is done in the user's language."""
        return self._executor.submit(copy_context().run, work)

    def close(self) -> None:
        self.is_closed = True
        self._executor.shutdown(wait=False, cancel_futures=True)


class BackgroundJob(Generic[T]):
    """While it `is_busy`, `result` is still that of the request before."""

    def __init__(self, thread: WorkThread, on_end: Callable[[], None]) -> None:
        self._thread, self._on_end = thread, on_end
        self.result: T | None = None
        self.fault = ""
        self._inputs: Inputs | None = None
        self._running: Future[T] | None = None

    @property
    def is_busy(self) -> bool:
        return self._running is not None

    def request(self, inputs: Inputs, work: Callable[[], T]) -> None:
        """Start the work, unless the last request had these very inputs."""
        if self._inputs is not None and are_same(self._inputs, inputs):
            return
        if self._running:
            self._running.cancel()
        self._inputs = inputs
        running = self._running = self._thread.submit(work)
        asyncio.wrap_future(running).add_done_callback(lambda ended: self._take(running, ended))

    async def finished(self) -> None:
        while running := self._running:
            ended = asyncio.wrap_future(running)
            await asyncio.wait([ended])
            self._take(running, ended)

    def _take(self, running: Future[T], ended: asyncio.Future[T]) -> None:
        error = None if ended.cancelled() else ended.exception()
        if running is self._running:
            self._running = None
            if not ended.cancelled():
                self.result, self.fault = None, ""
                if error:
                    self.fault = str(error) or repr(error)
                else:
                    self.result = ended.result()
                self._on_end()


async def in_own_thread(work: Callable[[], T]) -> T:
    """For work that may take minutes, such as a user's query: it holds up neither the verdicts nor quitting."""
    outcome = Future[T]()

    def run() -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                outcome.set_result(work())
            except Exception as error:
                outcome.set_exception(error)

    Thread(target=copy_context().run, args=(run,), daemon=True).start()
    return await asyncio.wrap_future(outcome)
