"""Every real Stromrallye board, with each solution checked by the independent referee."""

import csv
import subprocess
import sys

from benchmarks.measure import SHARED, row, solve, table, workshop
from simlab.core.context import SearchContext
from simlab.puzzles import PUZZLES

_BOARDS = SHARED / "data" / "rally"


def main() -> None:
    with workshop(), (_BOARDS / "expected.tsv").open(encoding="utf-8") as file:
        PUZZLES["rally"].warm_up(SearchContext())
        table("Board", "Status", "Moves", "Search (s)")
        decided, solved = [], []
        for case in csv.DictReader(file, delimiter="\t"):
            path = _BOARDS / case["file"]
            (record,) = solve(path, "--time-limit", 10).records
            if record["moves"]:
                referee = [
                    sys.executable,
                    SHARED / "tools" / "check_rally.py",
                    path,
                    record["moves"],
                ]
                subprocess.run(list(map(str, referee)), check=True, capture_output=True)
            if case["verdict"] == "open":
                solved.append(bool(record["moves"]))
                row(path.stem, record["status"], record["length"] or "", f"{record['seconds']:.2f}")
            else:
                assert (record["status"] == "unsolvable") == case["verdict"].startswith(
                    "unsolvable"
                )
                assert record["status"] != "unknown"
                decided.append((record["seconds"], path.stem))
    seconds, slowest = max(decided)
    print(
        f"\nThe {len(decided)} decided boards take {seconds:.2f} s at most ({slowest}), and ",
        end="",
    )
    print(f"{sum(solved)} of the {len(solved)} open ones are solved.")


if __name__ == "__main__":
    main()
