import math
import operator
import os
import signal
import subprocess
import sys
import time

import pytest

from causetree.limits import memory as process_memory
from causetree.limits import process as limited_process
from causetree.limits.process import StoppedError, call_within

GB = 2**30
posix = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals or ps")


@pytest.fixture
def children(monkeypatch):
    started, start = [], limited_process._start
    monkeypatch.setattr(limited_process, "_start", lambda: started.append(start()) or started[-1])
    return started


def test_large_arguments_and_results_pass():
    assert call_within(60, GB, operator.mul, "x" * 10**6, 2) == "x" * 2 * 10**6


@pytest.mark.parametrize(
    ("seconds", "memory", "call", "reason", "detail"),
    [
        (0.2, GB, (math.factorial, 10**7), "time", ""),
        (60, 50 * 2**20, (exec, "import time; held = b'x' * 80_000_000; time.sleep(60)", {}), "memory", ""),
        (60, GB, (operator.mul, b"x", 2**62), "memory", ""),
        (60, GB, (math.sqrt, -1), "failed", "ValueError"),
        (60, GB, (os._exit, 7), "failed", "status 7"),
    ],
)
def test_a_call_that_gives_no_result_says_why_and_leaves_no_process(children, seconds, memory, call, reason, detail):
    with pytest.raises(StoppedError) as caught:
        call_within(seconds, memory, *call)
    assert caught.value.reason == reason
    assert detail in caught.value.detail
    assert children[0].returncode is not None


def test_ctrl_c_ends_the_child(children, monkeypatch):
    def interrupted(pid):
        raise KeyboardInterrupt

    monkeypatch.setattr(limited_process, "memory_in_use", interrupted)
    with pytest.raises(KeyboardInterrupt):
        call_within(60, GB, time.sleep, 60)
    assert children[0].returncode is not None


@posix
def test_the_child_does_not_outlive_a_killed_parent(tmp_path):
    """The child holds a named pipe open, so the pipe ends when the child does."""
    os.mkfifo(tmp_path / "alive")
    work = (
        f"import time; pipe = open({str(tmp_path / 'alive')!r}, 'w'); time.sleep(30); pipe.write('late'); pipe.close()"
    )
    script = f"from causetree.limits.process import call_within; call_within(60, 2**30, exec, {work!r}, {{}})"
    with subprocess.Popen([sys.executable, "-c", script]) as parent, (tmp_path / "alive").open() as pipe:
        parent.send_signal(signal.SIGKILL)
        assert pipe.read() == ""


@posix
def test_ps_measures_memory_where_there_is_no_proc():
    assert process_memory.memory_by_ps(os.getpid()) == pytest.approx(process_memory.memory_in_use(os.getpid()), rel=0.3)
