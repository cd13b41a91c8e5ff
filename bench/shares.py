"""Times Equal Shares on the shared elections beside pabutools, and has pabutools read the files that the command saves.

    python bench/shares.py [--knapsack PATH]

Ours is the whole command, reading included. pabutools is timed on the count alone, with equal ballots merged before.
It prints Markdown, and ends with status 1 if pabutools reads other votes from a saved file than from the original.
"""

import argparse
import json
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from pabutools.election import AdditiveSatisfaction, Cost_Sat, parse_pabulib
from pabutools.fractions import frac
from pabutools.rules import method_of_equal_shares
from tables import table, verdict

ROOT = Path(__file__).resolve().parent.parent
ELECTIONS = ROOT.parent / "shared" / "data" / "pabulib"
PATIENCE_SECONDS = 20
REPEATS = 3


class Row(NamedTuple):
    name: str
    command: float
    page: float
    # None where pabutools did not finish.
    theirs: float | None
    has_same_winners: bool
    # None where pabutools cannot read the original.
    has_same_votes: bool | None


def decide(knapsack: str, file: Path, *flags: str) -> tuple[float, set[str]]:
    start = time.perf_counter()
    call = [knapsack, "decide", str(file), "--rule", "equal-shares", "--json", *flags]
    printed = subprocess.run(call, check=True, capture_output=True, text=True).stdout
    return time.perf_counter() - start, set(json.loads(printed)["results"][0]["funded"])


def votes(instance: Any, profile: Any) -> tuple[Any, dict[str, Any], Counter[tuple[Any, ...]]]:
    """The budget, the costs and the ballots, in a form that can be compared."""

    def plain(ballot: Any) -> tuple[Any, ...]:
        if isinstance(ballot, set):
            return tuple(sorted(project.name for project in ballot))
        return tuple((project.name, points) for project, points in ballot.items())

    return instance.budget_limit, {project.name: project.cost for project in instance}, Counter(map(plain, profile))


def satisfaction(instance: Any, profile: Any) -> Any:
    """Support times cost. pabutools has that ready only for approval ballots."""
    kind = instance.meta["vote_type"]
    if kind in ("approval", "choose-1"):
        return Cost_Sat
    longest = max(map(len, profile))

    def utility(_instance: Any, _profile: Any, ballot: Any, project: Any, _values: Any) -> Any:
        if project not in ballot:
            return 0
        return project.cost * (longest - list(ballot).index(project) if kind == "ordinal" else ballot[project])

    return lambda instance, profile, ballot: AdditiveSatisfaction(instance, profile, ballot, utility)


def count_with_pabutools(instance: Any, profile: Any) -> tuple[float | None, set[str]]:
    def give_up(*_: object) -> None:
        raise TimeoutError

    measure, merged = satisfaction(instance, profile), profile.as_multiprofile()
    step = frac(instance.budget_limit, 100 * len(profile))
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(PATIENCE_SECONDS)
    start = time.perf_counter()
    try:
        winners = method_of_equal_shares(instance, merged, sat_class=measure, voter_budget_increment=step)
        return time.perf_counter() - start, {project.name for project in winners}
    except TimeoutError:
        return None, set()
    finally:
        signal.alarm(0)


def measure(knapsack: str, file: Path, page: float, folder: Path) -> Row:
    seconds, winners = min((decide(knapsack, file) for _ in range(REPEATS)), key=lambda found: found[0])
    saved = folder / "saved.pb"
    decide(knapsack, file, "--output", str(saved))
    instance, profile = parse_pabulib(str(saved))
    try:
        has_same_votes = votes(*parse_pabulib(str(file))) == votes(instance, profile)
    except (KeyError, ValueError, IndexError):
        has_same_votes = None
    theirs, their_winners = count_with_pabutools(instance, profile)
    row = Row(file.stem, seconds, page, theirs, winners == their_winners, has_same_votes)
    print(row, file=sys.stderr, flush=True)
    return row


def report(rows: list[Row]) -> None:
    finished = [row for row in rows if row.theirs is not None]
    ours, theirs = sum(row.command for row in finished), sum(row.theirs or 0 for row in finished)
    command, page = max(rows, key=lambda row: row.command), max(rows, key=lambda row: row.page)
    compared = [row.has_same_votes for row in rows if row.has_same_votes is not None]
    lines = [
        [f"The command, slowest of {len(rows)}", f"{command.command:.2f} s, {command.name}", verdict("1 s", command.command <= 1)],
        [f"The page, slowest of {len(rows)}", f"{page.page:.2f} s, {page.name}", verdict("2 s", page.page <= 2)],
        [
            f"The {len(finished)} that pabutools finishes within {PATIENCE_SECONDS} s each",
            f"{ours:.2f} s against {theirs:.0f} s: {theirs / ours:.0f} ×",
            verdict("50 ×", theirs / ours >= 50),
        ],
        ["Of those, with the same winners", str(sum(row.has_same_winners for row in finished)), "none"],
        ["Saved files that pabutools reads to the original's votes", f"{sum(compared)} of {len(compared)}", verdict("all", all(compared))],
    ]
    table("Equal Shares", ["Measure", "Found", "Target"], lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--knapsack", default=str(ROOT / "target" / "release" / "knapsack"))
    knapsack = parser.parse_args().knapsack
    files = sorted(ELECTIONS.glob("*.pb"))
    if not files:
        sys.exit("There are no elections in ../shared/data/pabulib to time.")
    call = ["node", str(ROOT / "bench" / "shares.js"), *map(str, files)]
    pages = json.loads(subprocess.run(call, check=True, stdout=subprocess.PIPE, cwd=ROOT).stdout)
    with tempfile.TemporaryDirectory() as folder:
        rows = [measure(knapsack, file, page, Path(folder)) for file, page in zip(files, pages)]
    report(rows)
    sys.exit(any(row.has_same_votes is False for row in rows))


if __name__ == "__main__":
    main()
