"""The twin of examples/tally/Tally.cp, with Python's json module."""

import json
import sys
from collections import Counter
from collections.abc import Iterator


def values(field: str, path: str) -> Iterator[str]:
    # Quicker than json.loads, which looks for blanks at both ends of each line.
    decode = json.JSONDecoder().raw_decode
    with open(path, encoding="utf-8") as lines:
        for line in lines:
            value = decode(line)[0].get(field)
            if isinstance(value, str):
                yield value


def main(field: str, *paths: str) -> None:
    counts: Counter[str] = Counter()
    for path in paths:
        counts.update(values(field, path))
    for value, count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        print(count, value)


main(*sys.argv[1:])
