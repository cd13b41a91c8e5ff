"""Five thousand phones vote within ten seconds, on loopback, while a facilitator reads the feed."""

import argparse
import asyncio
import hashlib
import json
import os
import random
import re
import resource
import secrets
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tables import table, verdict

PHONES = 5000
SECONDS = 10
# About the form and a ballot for fifty projects. Random digits compress less than words do.
FORM = secrets.token_hex(5000).encode()
BALLOT = secrets.token_hex(250).encode()
GIVE_UP_SECONDS = 90


class Client:
    """Like a browser, it keeps its cookie, and its connection for as long as the server allows."""

    def __init__(self, port: int, key: str = "") -> None:
        self.port = port
        self.headers = "Host: localhost\r\nAccept-Encoding: gzip\r\n" + (
            f"Authorization: Bearer {key}\r\n" if key else ""
        )
        self.connection: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def ask(self, method: str, path: str, body: bytes = b"") -> bytes:
        self.connection = self.connection or await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.connection
        writer.write(f"{method} {path} HTTP/1.1\r\n{self.headers}Content-Length: {len(body)}\r\n\r\n".encode() + body)
        status, *lines = (await reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
        headers = dict(line.split(": ", 1) for line in lines)
        answer = await reader.readexactly(int(headers.get("content-length", 0)))
        if not status.startswith("HTTP/1.1 2"):
            raise RuntimeError(f"{status}: {answer!r}")
        if "set-cookie" in headers:
            self.headers += f"Cookie: {headers['set-cookie'].split(';')[0]}\r\n"
        if headers.get("connection") == "close":
            self.close()
        return answer

    def close(self) -> None:
        if self.connection:
            self.connection[1].close()
        self.connection = None


async def vote(port: int, host_key: str) -> tuple[list[float], list[float], float]:
    """Each phone's wait, each ballot's delay in the feed, and the length of the whole vote, in seconds."""
    host = Client(port, host_key)
    made = json.loads(await host.ask("POST", "/api/rooms"))
    room, facilitator = f"/api/rooms/{made['room']}", Client(port, made["key"])
    await facilitator.ask("PUT", f"{room}/form", FORM)
    confirmed: dict[str, float] = {}
    seen: dict[str, float] = {}

    async def read_feed() -> None:
        after = 0
        while len(seen) < PHONES:
            page = json.loads(await facilitator.ask("GET", f"{room}/ballots?after={after}"))
            after = page["next"]
            for ballot in page["ballots"]:
                if ballot["voter"] in seen or ballot["body"] != BALLOT.decode():
                    raise RuntimeError("A ballot was repeated or changed")
                seen[ballot["voter"]] = time.monotonic()

    async def send(phone: Client, due: float) -> float:
        await asyncio.sleep(due - time.monotonic())
        secret = secrets.token_hex(16)
        await phone.ask("GET", f"{room}/state")
        await phone.ask("GET", f"{room}/form")
        await phone.ask("PUT", f"{room}/ballots/{secret}?revision=0", BALLOT)
        now = confirmed[hashlib.sha256(f"{made['room']}:{secret}".encode()).hexdigest()[:32]] = time.monotonic()
        # From when it was due, so that a stall counts against every phone that it holds up.
        return now - due

    phones, start, lot = [Client(port) for _ in range(PHONES)], time.monotonic() + 1, random.Random(1)
    sending = asyncio.gather(*(send(phone, start + lot.uniform(0, SECONDS)) for phone in phones))
    waits, _ = await asyncio.gather(sending, read_feed())
    for client in [host, facilitator, *phones]:
        client.close()
    # The feed may have a ballot before its phone has the answer.
    return waits, [max(0, seen[voter] - at) for voter, at in confirmed.items()], max(confirmed.values()) - start


def peak_megabytes(process: int) -> float | None:
    """Only Linux tells this apart from the memory of the Python that started the process."""
    status = Path(f"/proc/{process}/status")
    found = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
    return int(found[1]) / 1024 if found else None


def spread(seconds: list[float]) -> tuple[str, float]:
    ordered = sorted(1000 * taken for taken in seconds)
    median, high = ordered[len(ordered) // 2], ordered[len(ordered) * 99 // 100]
    return f"99th percentile {high:.0f} ms; median {median:.0f} ms; slowest {ordered[-1]:.0f} ms", high


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--server", required=True, type=Path)
    program = parser.parse_args().server.resolve()
    resource.setrlimit(resource.RLIMIT_NOFILE, (PHONES + 100, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    load = os.getloadavg()[0]

    # Beside the program, because /tmp may be in memory, where a commit costs nothing.
    with tempfile.TemporaryDirectory(dir=program.parent) as folder:
        Path(folder, "index.html").write_text("<head></head>")
        command = [str(program), "--listen", "127.0.0.1:0", "--site", "."]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
            try:
                links = (re.match(r"http://localhost:(\d+)/#/decide\?host=(.+)", line) for line in server.stdout or [])
                link = next(filter(None, links), None) or sys.exit("The server did not start")
                waits, delays, taken = asyncio.run(asyncio.wait_for(vote(int(link[1]), link[2]), GIVE_UP_SECONDS))
                peak = peak_megabytes(server.pid)
            finally:
                server.terminate()

    (wait, high_wait), (delay, _) = spread(waits), spread(delays)
    rows = [
        [
            "Ballots confirmed, and in the feed once",
            f"{len(delays):,} in {taken:.1f} s",
            verdict("all", len(delays) == PHONES),
        ],
        ["A phone's three requests together", wait, verdict("250 ms", high_wait <= 250)],
        ["From the confirmation to the feed", delay, verdict("1 s", max(delays) <= 1)],
        [
            "The server's peak memory",
            f"{peak:.0f} MB" if peak else "unknown",
            verdict("100 MB", peak < 100) if peak else "",
        ],
        ["Load average before the run", f"{load:.1f} on {os.cpu_count()} cores", "none"],
    ]
    table("The room's server", ["Measure", "Found", "Target"], rows)


if __name__ == "__main__":
    main()
