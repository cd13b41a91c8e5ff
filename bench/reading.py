"""Times the readers through `knapsack decide`: how they grow with the input, and how soon they refuse.

    python bench/reading.py [--knapsack PATH]

Times are CPU seconds of the whole command, the least of three runs; a budget of 0 leaves nothing to solve. It prints
Markdown tables, and ends with status 1 if an input is not read, or not refused by its limit's name.
"""

import argparse
import io
import json
import resource
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GROUPS = 100

Maker = Callable[[int, int], bytes]


def rows(projects: int, groups: int) -> list[list[str | int]]:
    header: list[str | int] = ["project", "cost", *(f"G{group}" for group in range(groups))]
    table = [header]
    for p in range(projects):
        table.append([f"P{p}", 100 + p, *((p * g + p) % 11 for g in range(groups))])
    return table


def wide(projects: int, groups: int) -> bytes:
    return "\n".join(",".join(map(str, row)) for row in rows(projects, groups)).encode()


def long(projects: int, groups: int) -> bytes:
    lines = (f"P{p},{100 + p},G{g},{(p + g) % 11}" for p in range(projects) for g in range(groups))
    return "\n".join(["project,cost,group,score", *lines]).encode()


def form(respondents: int, projects: int) -> bytes:
    header = ["Timestamp", "Email", "Your district", *(f"How useful? [P{p} (€{100 + p})]" for p in range(projects))]
    lines = [",".join(header)]
    for r in range(respondents):
        time = f"2026-03-01 {r // 3600:02}:{r // 60 % 60:02}:{r % 60:02}"
        scores = (str((r * p + r // 7) % 5 + 1) for p in range(projects))
        lines.append(",".join([time, f"p{r}@example.org", f"D{r % 8}", *scores]))
    return "\n".join(lines).encode()


def scenario(projects: int, groups: int) -> bytes:
    header, *body = rows(projects, groups)
    entries = [{"name": name, "cost": cost, "scores": dict(zip(header[2:], scores))} for name, cost, *scores in body]
    file = {"format": "collective-knapsack", "version": 1, "budget": 0, "projects": entries}
    return json.dumps({**file, "groups": [{"name": name} for name in header[2:]]}).encode()


def workbook(projects: int, groups: int, padding: int = 0) -> bytes:
    """The tests' workbook, with its score sheet replaced."""

    def cell(value: str | int) -> str:
        return f"<c><v>{value}</v></c>" if isinstance(value, int) else f'<c t="inlineStr"><is><t>{value}</t></is></c>'

    body = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows(projects, groups))
    sheet = f"<worksheet><sheetData>{body}</sheetData>{' ' * padding}</worksheet>"
    packed = io.BytesIO()
    with zipfile.ZipFile(ROOT / "crates/formats/tests/files/scores.xlsx") as old:
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
            for name in old.namelist():
                new.writestr(name, sheet if name.endswith("sheet2.xml") else old.read(name))
    return packed.getvalue()


def election(voters: int, groups: int) -> bytes:
    start = ["META", "key;value", "budget;1", "vote_type;approval", "PROJECTS", "project_id;cost"]
    votes = (f"{voter};{voter % 100},{voter % 97};D{voter % groups}" for voter in range(voters))
    return "\n".join([*start, *(f"{p};5" for p in range(100)), "VOTES", "voter_id;vote;district", *votes]).encode()


def run(knapsack: Path, content: bytes, refusal: str = "") -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    times = []
    with tempfile.NamedTemporaryFile() as file:
        file.write(content)
        file.flush()
        for _ in range(3):
            before = spent()
            command = [str(knapsack), "decide", file.name, "--budget", "0", "--json"]
            done = subprocess.run(command, capture_output=True, text=True, check=False)
            times.append(spent() - before)
            if done.returncode != (1 if refusal else 0) or refusal not in done.stderr:
                sys.exit(f"expected {refusal or 'a result'}, but got status {done.returncode}: {done.stderr}")
    return min(times)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--knapsack", type=Path, default=ROOT / "target/release/knapsack")
    knapsack = parser.parse_args().knapsack

    print("| Input | Larger file, MB | Seconds | Against a tenth of it |\n|---|--:|--:|--:|")
    growing: list[tuple[str, Maker, int]] = [
        ("Wide CSV, 10,000 × 100", wide, 10_000),
        ("Long CSV, 10,000 × 100", long, 10_000),
        ("xlsx, 10,000 × 100", workbook, 10_000),
        ("Scenario file, 10,000 × 100", scenario, 10_000),
        ("Election, 2,000,000 voters", election, 2_000_000),
        ("Form export, 10,000 respondents × 100", form, 10_000),
    ]
    for name, make, size in growing:
        content = make(size, GROUPS)
        small, large = run(knapsack, make(size // 10, GROUPS)), run(knapsack, content)
        print(f"| {name} | {len(content) / 1e6:.1f} | {large:.2f} | {large / small:.1f} × |", flush=True)

    print("\n| Past a limit | Seconds to refuse |\n|---|--:|")
    refused: list[tuple[str, Callable[[], bytes], str]] = [
        ("A file of 101 MB", lambda: bytes(101_000_000), "100 MB"),
        ("xlsx that unpacks to 101 MB", lambda: workbook(1, 1, 101_000_000), "100 MB"),
        ("Wide CSV, 10,001 × 200", lambda: wide(10_001, 200), "10,000"),
        ("Wide CSV, 1,000 × 1,001", lambda: wide(1000, 1001), "1,000"),
        ("Wide CSV, 2,001 × 1,000", lambda: wide(2001, 1000), "2,000,000"),
        ("Long CSV, 2,001 × 1,000", lambda: long(2001, 1000), "2,000,000"),
        ("xlsx, 10,001 × 200", lambda: workbook(10_001, 200), "10,000"),
        ("Scenario file, 2,001 × 1,000", lambda: scenario(2001, 1000), "2,000,000"),
        ("Election, 2,000,001 voters", lambda: election(2_000_001, GROUPS), "2,000,000"),
    ]
    for name, content_of, limit in refused:
        print(f"| {name} | {run(knapsack, content_of(), limit):.2f} |", flush=True)


if __name__ == "__main__":
    main()
