"""The child process that compiles: `python -m simlab.native.build FILE MODULE...`.

It writes the cache itself, so its work counts even if the run that started it is over.
"""

import argparse
import gc
import os
from pathlib import Path

from filelock import FileLock

from simlab.native.cache import lock_of, read_code, write_code


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("file", type=Path)
    parser.add_argument("modules", nargs="+")
    parser.add_argument("--for-bundle", action="store_true", help="to be linked, not loaded")
    arguments = parser.parse_args()
    gc.disable()
    with FileLock(lock_of(arguments.file)):  # The child of an earlier run may be at it already.
        if read_code(arguments.file) is None:
            _build(arguments.file, arguments.modules, is_for_bundle=arguments.for_bundle)
    os._exit(0)  # Tearing numba down takes a while.


def _build(path: Path, modules: list[str], *, is_for_bundle: bool) -> None:
    for name in [name for name in os.environ if name.startswith("NUMBA_")]:
        del os.environ[name]
    os.environ["NUMBA_OPT"] = "0"  # Each kernel is optimised once, as a whole.
    from simlab.native.compiler import object_code
    from simlab.native.jit import link

    code = object_code(modules, is_for_bundle=is_for_bundle)
    if not is_for_bundle:
        link(code)  # If this system cannot load the code, let it be this process that fails.
    write_code(path, code)


if __name__ == "__main__":
    main()
