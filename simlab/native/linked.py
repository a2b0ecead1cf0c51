"""The bundle's kernels, which are an ordinary shared library and need no LLVM."""

import ctypes
import sys
from collections.abc import Sequence

from simlab.core.folders import ASSETS
from simlab.native.declarations import kernels_in, name_of, symbol_of

FILE_NAME = {"win32": "kernels.dll", "darwin": "kernels.dylib"}.get(sys.platform, "kernels.so")


def linked_addresses(modules: Sequence[str]) -> dict[str, int]:
    """The address of each kernel. ctypes never unloads a library."""
    library = ctypes.CDLL(str(ASSETS / FILE_NAME))
    return {
        name_of(kernel): ctypes.cast(library[symbol_of(kernel)], ctypes.c_void_p).value or 0
        for kernel in kernels_in(modules)
    }
