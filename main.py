"""Start simlab from a checkout."""

import gc
import os
import sys

if __name__ == "__main__":
    # Starting is much of a run. simlab does no linear algebra, and importing leaves no garbage.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()
    from simlab.cli import main

    gc.freeze()
    gc.enable()
    sys.exit(main())
