"""Times the simulation against baseline.py, and prints the tables of docs/performance.md. bench/run starts it."""

import argparse
import functools
import json
import os
import platform
import re
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

import baseline
from tables import table, verdict

HERE = Path(__file__).resolve().parent
# A panel of Figure 6 has 12 rules at 21 values of beta.
KNAPSACKS_PER_SAMPLE = 12 * 21
SAMPLES = 50_000
REPEATS = 3


class Timing(NamedTuple):
    cpu: float
    wall: float


def output(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def machine() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    processor = named[1] if named else platform.machine()
    rust = " ".join(output("rustc", "--version").split()[:2])
    load = os.getloadavg()[0]
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, {rust}; load at the start {load:.1f}."


@functools.cache
def baseline_seconds(panel: str) -> float:
    return min(baseline.seconds_per_knapsack(panel) for _ in range(REPEATS))


def simulate(knapsack: str, flags: str, samples: int, threads: int = 1) -> Timing:
    """Seconds for each knapsack of a whole call, at best."""
    timings = []
    for _ in range(REPEATS):
        before, start = os.times(), time.perf_counter()
        output(knapsack, "simulate", "--csv", f"--samples={samples}", f"--threads={threads}", *flags.split())
        wall, after = time.perf_counter() - start, os.times()
        timings.append((after.children_user + after.children_system - before.children_user - before.children_system, wall))
    return Timing(*(min(seconds) / samples / KNAPSACKS_PER_SAMPLE for seconds in zip(*timings)))


def against_baseline(title: str, seconds: dict[str, float], target: int) -> None:
    rows = []
    for panel, ours in seconds.items():
        theirs = baseline_seconds(panel)
        whole_panel = ours * KNAPSACKS_PER_SAMPLE * 500_000
        found = [f"{theirs * 1e9:,.0f} ns", f"{ours * 1e9:.0f} ns", f"{whole_panel:.0f} s", f"{theirs / ours:.1f} ×"]
        rows.append([panel, *found, verdict(f"{target} ×", theirs / ours >= target)])
    table(title, ["Figure", "Baseline, a knapsack", "Ours", "Ours, 500,000 samples", "Ratio", "Target"], rows)


def command(knapsack: str) -> None:
    timings = {panel: simulate(knapsack, f"--figure {panel}", SAMPLES) for panel in baseline.PANELS}
    against_baseline("The command, one thread", {panel: timing.cpu for panel, timing in timings.items()}, 20)

    gain = timings["6d"].wall / simulate(knapsack, "--figure 6d", SAMPLES, threads=2).wall
    rows = [["Two threads against one, figure 6d", f"{gain:.2f} ×", verdict("1.8 ×", gain >= 1.8)]]
    for costs, samples in [("uniform", 2000), ("decreasing", 200), ("increasing", 200)]:
        at_30, at_29, at_300 = (
            simulate(knapsack, f"--costs {costs} --projects {projects}", count).cpu
            for projects, count in [(30, 20_000), (29, 20_000), (300, samples)]
        )
        target = verdict("at most 20 ×", at_300 / at_30 <= 20) if costs == "uniform" else "none"
        rows.append([f"29 projects against 30, {costs} costs", f"{at_29 / at_30:.2f} × the time", "about 1 ×"])
        rows.append([f"300 projects against 30, {costs} costs", f"{at_300 / at_30:.1f} × the time", target])
    table("The command, scaling", ["Measure", "Found", "Target"], rows)


def page() -> None:
    found: dict[str, Any] = json.loads(output("node", str(HERE / "page.js"), str(SAMPLES)))
    seconds = {panel: taken / SAMPLES / KNAPSACKS_PER_SAMPLE for panel, taken in found["seconds"].items()}
    against_baseline(f"The page in Chromium {found['version']}, one worker", seconds, 10)

    def delays(measure: str, times: list[float], target: int) -> list[str]:
        middle = sorted(times)[len(times) // 2]
        spread = f"{middle:.0f} ms; slowest of {len(times)}: {max(times):.0f} ms"
        return [measure, spread, verdict(f"{target} ms", middle <= target)]

    gain = found["seconds"]["6d"] / found["twoWorkers"]
    longest, cities = found["longestTask"], found["firstCityCurves"]
    early, late = (size / 2**20 for size in found["memory"])
    rows = [
        ["Two workers against one, figure 6d", f"{gain:.2f} ×", verdict("1.8 ×", gain >= 1.8)],
        delays("From a moved control to twelve new curves, figure 6d", found["controlToCurves"], 100),
        ["Longest task on the main thread during those runs", f"{longest:.0f} ms", verdict("50 ms", longest <= 50)],
        delays("From an edit to its result, 50 projects × 10 groups", found["editToResult"], 50),
        ["From a click to a first curve for Equal Shares", f"{cities:.0f} ms", verdict("1 s", cities <= 1000)],
        [
            "A worker's WebAssembly memory in figure 10, after 2,000 and 20,000 samples",
            f"{early:.1f} and {late:.1f} MB",
            verdict("flat, under 64 MB", late < 64 and late <= early + 0.5),
        ],
    ]
    table("The page, responsiveness", ["Measure", "Found", "Target"], rows)


def exact(knapsack: str) -> None:
    print("\n### Exact answers\n", flush=True)
    status = subprocess.run([sys.executable, "-B", HERE / "exact.py", "--knapsack", knapsack], check=False).returncode
    sys.exit(status)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--knapsack", required=True)
    parser.add_argument("parts", nargs="+", choices=["command", "page", "exact", "reading", "shares"])
    arguments = parser.parse_args()
    print(machine(), flush=True)
    if "command" in arguments.parts:
        command(arguments.knapsack)
    if "page" in arguments.parts:
        page()
    if "reading" in arguments.parts:
        print("\n### Reading files\n", flush=True)
        subprocess.run([sys.executable, "-B", HERE / "reading.py", "--knapsack", arguments.knapsack], check=True)
        subprocess.run(["node", HERE / "form.js"], check=True)
    if "shares" in arguments.parts:
        subprocess.run([sys.executable, "-B", HERE / "shares.py", "--knapsack", arguments.knapsack], check=True)
    if "exact" in arguments.parts:
        exact(arguments.knapsack)


if __name__ == "__main__":
    main()
