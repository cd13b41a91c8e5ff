"""The Markdown that the benchmarks print."""


def table(title: str, header: list[str], rows: list[list[str]]) -> None:
    lines = ["| " + " | ".join(row) + " |" for row in [header, *rows]]
    print(f"\n### {title}\n", lines[0], "|" + "---|" * len(header), *lines[1:], sep="\n", flush=True)


def verdict(target: str, is_met: bool) -> str:
    return f"{target}: {'met' if is_met else '**missed**'}"
