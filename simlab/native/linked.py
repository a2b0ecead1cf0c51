"""The bundle's kernels, which are an ordinary shared library and need no LLVM."""

import ctypes
import sys
from collections.abc import Sequence

from simlab.core.folders import ASSETS
from simlab.native.declarations import kernels_in, symbol_of

FILE_NAME = {"win32": "kernels.dll", "darwin": "kernels.dylib"}.get(sys.platform, "kernels.so")


def linked_addresses(modules: Sequence[str]) -> dict[str, int]:
    """The address of each kernel. ctypes never unloads a library."""
    library = ctypes.CDLL(str(ASSETS / FILE_NAME))
    symbols = map(symbol_of, kernels_in(modules))
    return {symbol: ctypes.cast(library[symbol], ctypes.c_void_p).value or 0 for symbol in symbols}
