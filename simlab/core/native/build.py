"""The child process that compiles: `python -m simlab.core.native.build FILE MODULE...`.

It writes the cache itself, so its work counts even if the run that started it is over.
"""

import gc
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from filelock import FileLock

from simlab.core.native.cache import read_code, write_code


def build(path: Path, modules: Sequence[str], *, is_portable: bool = False) -> None:
    from simlab.core.native.compiler import object_code
    from simlab.core.native.linker import link

    code = object_code(modules, is_portable=is_portable)
    link(code)  # If this system cannot load the code, let it be this process that fails.
    write_code(path, code)


def main(name: str, *modules: str) -> None:
    gc.disable()
    with FileLock(f"{name}.lock"):  # The child of an earlier run may be at it already.
        if read_code(Path(name)) is None:
            build(Path(name), modules)
    os._exit(0)  # Tearing numba down takes a while.


if __name__ == "__main__":
    main(*sys.argv[1:])
