"""Keeps UniDic from filling the process's memory."""

from __future__ import annotations

import contextlib
import os
import sys

import unidic_lite


def release_dictionary_pages() -> None:
    """MeCab maps its files whole, and every page that it has read stays in the process: up to 250 MB.

    Linux can be told to let go of them. They stay in the system's file cache, and come back when next read.
    """
    if sys.platform != "linux":
        return
    with contextlib.suppress(ImportError, OSError, AttributeError), open("/proc/self/maps", "rb") as maps:
        import ctypes
        import mmap

        folder = os.fsencode(os.path.realpath(unidic_lite.DICDIR))
        for addresses, access, *_ in [line.split() for line in maps if folder in line]:
            if access == b"r--s":  # Read-only and shared, so that nothing can be lost.
                start, end = (int(address, 16) for address in addresses.split(b"-"))
                ctypes.CDLL(None).madvise(ctypes.c_void_p(start), ctypes.c_size_t(end - start), mmap.MADV_DONTNEED)
