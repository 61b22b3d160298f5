"""How much memory another process holds, on Linux, macOS and Windows."""

import os
import subprocess
import sys
from pathlib import Path

POLL_SECONDS = 0.02 if sys.platform in ("linux", "win32") else 0.2


if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _QUERY_LIMITED_INFORMATION = 0x1000

    class _Counters(ctypes.Structure):
        """PROCESS_MEMORY_COUNTERS. `committed` is its PagefileUsage, which counts swapped pages too."""

        _fields_ = (
            ("size", wintypes.DWORD),
            ("page_faults", wintypes.DWORD),
            ("working_sets_and_quotas", ctypes.c_size_t * 6),
            ("committed", ctypes.c_size_t),
            ("peak_committed", ctypes.c_size_t),
        )

    _kernel = ctypes.WinDLL("kernel32")
    _kernel.OpenProcess.restype = wintypes.HANDLE

    def memory_in_use(pid: int) -> int:
        """In bytes; 0 once the process has ended."""
        handle = wintypes.HANDLE(_kernel.OpenProcess(_QUERY_LIMITED_INFORMATION, False, pid))
        if not handle:
            return 0
        counters = _Counters(size=ctypes.sizeof(_Counters))
        _kernel.K32GetProcessMemoryInfo(handle, ctypes.byref(counters), counters.size)
        _kernel.CloseHandle(handle)
        return int(counters.committed)

else:

    def memory_in_use(pid: int) -> int:
        """In bytes; 0 once the process has ended."""
        try:
            return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        except OSError:
            return memory_by_ps(pid)

    def memory_by_ps(pid: int) -> int:
        try:
            listing = subprocess.run(["ps", "-o", "rss=", "-p", str(pid)], capture_output=True, check=False)
            return int(listing.stdout) * 1024
        except (OSError, ValueError):
            return 0
