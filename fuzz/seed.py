"""Adds the repository's fixtures to a target's corpus, both as they are and unpacked: seed.py TARGET."""

import base64
import hashlib
import re
import sys
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["examples", "tests/released", "crates/formats/tests", "crates/workshop/tests"]


def files(*suffixes: str) -> list[Path]:
    return [path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.suffix in suffixes]


def found(pattern: bytes) -> list[bytes]:
    return [match for path in files(".json", ".link", ".txt") for match in re.findall(pattern, path.read_bytes())]


def table() -> Iterator[bytes]:
    tables = filter(Path.is_file, (ROOT / "crates/formats/tests/tables").rglob("*"))
    for path in {*files(".csv", ".tsv", ".xlsx", ".xls", ".ods"), *tables}:
        yield path.read_bytes()
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                for name in archive.namelist():
                    # The target knows a sheet by its first tag.
                    yield from re.findall(rb"(?s)<(?:worksheet|office:document-content)\b.*", archive.read(name))


def pabulib() -> Iterator[bytes]:
    yield from map(Path.read_bytes, files(".pb"))
    # No fixture has the other kinds of vote.
    for kind in [b"approval", b"choose-1", b"cumulative", b"ordinal", b"scoring"]:
        yield (
            b"META\nkey;value\nbudget;9\nrule;greedy\nvote_type;%s\nPROJECTS\nproject_id;cost;selected\n1;5;1\n2;6;0\n"
            b"VOTES\nvoter_id;vote;points;district\n1;1,2;3,4;X\n2;2;1;Y\n" % kind
        )


def link() -> Iterator[bytes]:
    yield from map(Path.read_bytes, files(".json"))
    for text in found(rb"scenario=([\w-]+)"):
        yield from (text, zlib.decompress(base64.urlsafe_b64decode(text + b"==")))


def ballot() -> Iterator[bytes]:
    def content(envelope: bytes) -> bytes:
        return zlib.decompress(envelope[1:-4], -zlib.MAX_WBITS)

    yield (ROOT / "crates/workshop/tests/format-1/draft.json").read_bytes()
    for text in found(rb"#/ballot\?form=([\w-]+)z"):
        yield from (b"#/ballot?form=%sz" % text, content(base64.urlsafe_b64decode(text + b"==")))
    for text in found(rb"KNAP-([A-Z2-7]+)"):
        yield from (b"KNAP-" + text, content(base64.b32decode(text + b"=" * (-len(text) % 8))))


if __name__ == "__main__":
    target = sys.argv[1]
    corpus = ROOT / "fuzz/corpus" / target
    corpus.mkdir(parents=True, exist_ok=True)
    for seed in {"table": table, "pabulib": pabulib, "link": link, "ballot": ballot}[target]():
        # As libFuzzer names them, so that none is kept twice.
        (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
