"""The script that `process.py` starts: read one call from standard input, make it, and write the outcome."""

import faulthandler
import gc
import os
import pickle
import sys
import threading

STACK = 200 * 2**20
"""Native code nests one call for each variable of a diagram."""


def answer(call: bytes) -> None:
    try:
        function, arguments = pickle.loads(call)
        outcome = ("done", function(*arguments))
    except MemoryError:
        outcome = ("memory", None)
    except BaseException as error:  # a panic in native code is not an Exception
        outcome = ("failed", f"{type(error).__name__}: {error}")
    try:
        pickle.dump(outcome, sys.stdout.buffer)
        sys.stdout.buffer.flush()
    finally:
        os._exit(0)


def main() -> None:
    gc.disable()
    sys.path[:], seconds, call = pickle.load(sys.stdin.buffer)
    # Should the parent be killed, the end of standard input ends this process as soon as native code returns, and the
    # watchdog, which does not wait for that, ends it at the latest.
    faulthandler.dump_traceback_later(seconds, exit=True)
    threading.stack_size(STACK)
    threading.Thread(target=answer, args=(call,), daemon=True).start()
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    main()
