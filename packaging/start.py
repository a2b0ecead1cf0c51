"""What the bundle's programs run."""

import os
import sys

if __name__ == "__main__":
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # A Windows program without a console has neither.
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115 - it stays open to the end
    words = sys.argv[1:]
    is_drop = all(os.path.isabs(word) and os.path.exists(word) for word in words)
    from simlab.cli import main

    sys.exit(main(words[:1] if is_drop else words))
