"""The one linear scorer: an option's score is the sum of its aspects' weights over the cues that fired.

`data/weights.tsv` has a section for each choice. Its heading names the choice and its aspects. Each other line is a
cue, then `column:weight` pairs, in hundredths.
"""

import math
import struct
from collections import defaultdict
from collections.abc import Iterable, Sequence
from importlib.resources import files

SCALE = 100
_BITS = 32


class Weights:
    """A cue's row is held as one integer, with 32 bits to an aspect, so that a single addition adds a whole row."""

    def __init__(self, aspects: Sequence[str]) -> None:
        self.aspects = aspects
        self.rows: dict[str, int] = {}
        self._signs = sum(1 << (_BITS * column + _BITS - 1) for column in range(len(aspects)))

    def add(self, cue: str, cells: Iterable[tuple[int, int]]) -> None:
        """Each cell is a column and its weight."""
        self.rows[cue] = sum(weight << (_BITS * column) for column, weight in cells)

    def sums(self, cues: Iterable[str]) -> tuple[int, ...]:
        total = sum(filter(None, map(self.rows.get, cues)))
        # Raising each aspect's share above zero undoes the borrows; flipping that bit back leaves two's complement.
        packed = ((total + self._signs) ^ self._signs).to_bytes(len(self.aspects) * _BITS // 8, "little")
        return struct.unpack(f"<{len(self.aspects)}i", packed)

    def scores(self, cues: Iterable[str]) -> dict[str, float]:
        """By aspect. One that was never fitted scores 0.

        >>> weights = Weights(["a", "b"])
        >>> weights.add("x", [(0, -150), (1, 20)]), weights.add("y", [(1, -70)])
        (None, None)
        >>> dict(weights.scores(["x", "y", "z"]))
        {'a': -1.5, 'b': -0.5}
        """
        return defaultdict(float, zip(self.aspects, [total / SCALE for total in self.sums(cues)], strict=True))

    def total(self, cues: Iterable[str]) -> float:
        """Of a choice with one aspect."""
        return sum(filter(None, map(self.rows.get, cues))) / SCALE


def log_shares(scores: Sequence[float]) -> list[float]:
    """Scores as the logarithms of probabilities."""
    top = max(scores)
    whole = top + math.log(sum([math.exp(score - top) for score in scores]))
    return [score - whole for score in scores]


def parse(lines: Iterable[str]) -> dict[str, Weights]:
    found: dict[str, Weights] = {}
    for line in lines:
        name, _, cells = line.partition("\t")
        if name.startswith("# "):
            weights = found[name[2:]] = Weights(cells.split())
        else:
            numbers = map(int, cells.replace(":", " ").split())
            weights.add(name, zip(numbers, numbers, strict=True))
    return found


with files("dialogs.reading.data").joinpath("weights.tsv").open(encoding="utf-8") as _file:
    WEIGHTS = parse(_file)
