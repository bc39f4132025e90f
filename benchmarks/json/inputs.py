"""inputs.py FOLDER: writes three seeded JSON files of about 4 MB, too irregular for a branch predictor to learn."""
import json
import string
import sys
from pathlib import Path
from random import Random
from typing import Any, Callable

dice = Random(1)
WORDS = ["".join(dice.choices(string.ascii_lowercase, k=dice.randint(2, 10))) for _ in range(2000)]


def number() -> float:
    """Integers, prices, coordinates at full precision, and a few with exponents."""
    return dice.choices([dice.randrange(10 ** dice.randint(1, 9)), round(dice.uniform(0, 1000), 2),
                         dice.uniform(-180, 180), float(f"{dice.uniform(1, 10):.5f}e-{dice.randint(5, 30)}")],
                        [35, 25, 35, 5])[0]


def text() -> str:
    """About one in seven has an escape, and as many have characters beyond ASCII."""
    special = ["caf\u00e9 \u65e5\u672c", 'say "so"\n', "\x01"]
    return " ".join(dice.choices([dice.choice(WORDS), *special], [96, 2, 1.8, 0.2])[0]
                    for _ in range(1 + int(dice.expovariate(1 / 7))))


def anything() -> Any:
    makers: list[Callable[[], Any]] = [number, text, lambda: dice.choice(WORDS),
                                       lambda: dice.choice([True, False, None])]
    return dice.choices(makers, [3, 2, 3, 2])[0]()


def tree(leaf: Callable[[], Any], objects: float, depth: int) -> Any:
    if depth == 0 or dice.random() < 0.6:
        return leaf()
    items = [tree(leaf, objects, depth - 1) for _ in range(dice.randint(0, 10))]
    return {dice.choice(WORDS): item for item in items} if dice.random() < objects else items


def write(name: str, leaf: Callable[[], Any], objects: float, **style: Any) -> None:
    items, size = [], 0
    while size < 4_000_000:
        items.append(tree(leaf, objects, 4))
        size += len(json.dumps(items[-1:], **style))
    (Path(sys.argv[1]) / f"{name}.json").write_text(json.dumps(items, ensure_ascii=False, **style), encoding="utf-8")


write("numbers", number, 0.1, separators=(",", ":"))
write("strings", text, 0.7, separators=(",", ":"))
write("indented", anything, 0.7, indent=4)
