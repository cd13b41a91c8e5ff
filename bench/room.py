"""Five thousand phones vote within ten seconds, on loopback, while a facilitator reads the feed."""

import argparse
import hashlib
import json
import os
import random
import re
import resource
import secrets
import socket
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tables import table, verdict

PHONES = 5000
SECONDS = 10
# About the form and a ballot for fifty projects. Random digits compress less than words do.
FORM = secrets.token_hex(5000).encode()
BALLOT = secrets.token_hex(250).encode()
GIVE_UP_SECONDS = 90
LENGTH = re.compile(rb"content-length: (\d+)")
COOKIE = re.compile(rb"set-cookie: ([^;]+)")


class Client:
    """Like a browser, it keeps its cookie, and its connection for as long as the server allows.

    It uses a bare socket: with asyncio the phones took more processor time than the server, and timed themselves.
    """

    def __init__(self, port: int, key: str = "") -> None:
        self.port = port
        self.headers = "Host: localhost\r\nAccept-Encoding: gzip\r\n"
        if key:
            self.headers += f"Authorization: Bearer {key}\r\n"
        self.connection: socket.socket | None = None

    def ask(self, method: str, path: str, body: bytes = b"") -> bytes:
        if not self.connection:
            self.connection = socket.socket()
            self.connection.connect(("127.0.0.1", self.port))
        request = f"{method} {path} HTTP/1.1\r\n{self.headers}Content-Length: {len(body)}\r\n\r\n"
        self.connection.sendall(request.encode() + body)
        received = receive(self.connection)
        while b"\r\n\r\n" not in received:
            received += receive(self.connection)
        head, answer = received.split(b"\r\n\r\n", 1)
        length = LENGTH.search(head)
        while length and len(answer) < int(length[1]):
            answer += receive(self.connection)
        if not head.startswith(b"HTTP/1.1 2"):
            raise RuntimeError(answer)
        if cookie := COOKIE.search(head):
            self.headers += f"Cookie: {cookie[1].decode()}\r\n"
        if b"connection: close" in head:
            self.close()
        return answer

    def close(self) -> None:
        if self.connection:
            self.connection.close()
        self.connection = None


def receive(connection: socket.socket) -> bytes:
    if received := connection.recv(1 << 16):
        return received
    raise ConnectionError("The server hung up")


def vote(port: int, host_key: str) -> tuple[list[float], list[float], float]:
    """Each phone's wait, each ballot's delay in the feed, and the length of the whole vote, in seconds."""
    host = Client(port, host_key)
    made = json.loads(host.ask("POST", "/api/rooms"))
    room, facilitator = f"/api/rooms/{made['room']}", Client(port, made["key"])
    facilitator.ask("PUT", f"{room}/form", FORM)
    confirmed: dict[str, float] = {}
    seen: dict[str, float] = {}

    def read_feed() -> None:
        after = 0
        while len(seen) < PHONES:
            page = json.loads(facilitator.ask("GET", f"{room}/ballots?after={after}"))
            after = page["next"]
            for ballot in page["ballots"]:
                if ballot["voter"] in seen or ballot["body"] != BALLOT.decode():
                    raise RuntimeError("A ballot was repeated or changed")
                seen[ballot["voter"]] = time.monotonic()

    def send(phone: Client, secret: str, due: float) -> float:
        phone.ask("GET", f"{room}/state")
        phone.ask("GET", f"{room}/form")
        phone.ask("PUT", f"{room}/ballots/{secret}?revision=0", BALLOT)
        now = confirmed[hashlib.sha256(f"{made['room']}:{secret}".encode()).hexdigest()[:32]] = time.monotonic()
        # From when it was due, so that a stall counts against every phone that it holds up.
        return now - due

    phones, start, lot = [Client(port) for _ in range(PHONES)], time.monotonic() + 1, random.Random(1)
    with ThreadPoolExecutor(PHONES + 1) as threads:
        reading, sending = threads.submit(read_feed), []
        for phone, due in zip(phones, sorted(start + lot.uniform(0, SECONDS) for _ in phones), strict=True):
            time.sleep(max(0, due - time.monotonic()))
            sending.append(threads.submit(send, phone, lot.randbytes(16).hex(), due))
        waits = [sent.result() for sent in sending]
        reading.result()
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
            watchdog = threading.Timer(GIVE_UP_SECONDS, server.kill)
            watchdog.start()
            try:
                links = (re.match(r"http://localhost:(\d+)/#/decide\?host=(.+)", line) for line in server.stdout or [])
                link = next(filter(None, links), None) or sys.exit("The server did not start")
                waits, delays, taken = vote(int(link[1]), link[2])
                peak = peak_megabytes(server.pid)
            finally:
                watchdog.cancel()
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
