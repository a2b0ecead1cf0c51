"""Stromrallye boards, with each solution checked by the independent referee."""

from operator import itemgetter

from benchmarks import check_rally
from benchmarks.levels import rally_boards
from benchmarks.measure import compile_kernels, row, scratch_folder, solve, table

_SLOWEST = 5


def main() -> None:
    records = []
    with scratch_folder() as folder:
        compile_kernels()
        for path in rally_boards(folder):
            (record,) = solve(path, "--time-limit", 10).records
            if record["moves"]:
                check_rally.replay(check_rally.parse(path.read_text("utf-8-sig")), record["moves"])
            records.append(record | {"level": path.stem})
    table("Slowest boards", "Status", "Moves", "Search (s)")
    for record in sorted(records, key=itemgetter("seconds"), reverse=True)[:_SLOWEST]:
        row(record["level"], record["status"], record["length"] or "", f"{record['seconds']:.2f}")
    decided = sum(record["status"] != "unknown" for record in records)
    print(f"\n{decided} of {len(records)} boards are decided.")


if __name__ == "__main__":
    main()
