"""A table's row, read between its points."""

from bisect import bisect_right
from collections.abc import Iterable
from typing import NamedTuple


class Curve(NamedTuple):
    xs: tuple[float, ...]
    ys: tuple[float, ...]

    @classmethod
    def through(cls, points: Iterable[tuple[float, float]]) -> "Curve":
        xs, ys = zip(*sorted(points), strict=True)
        return cls(xs, ys)

    def at(self, x: float) -> float:
        """Linear between points, flat past the ends.

        >>> curve = Curve.through([(10, 1.0), (20, 3.0)])
        >>> curve.at(15), curve.at(99)
        (2.0, 3.0)
        """
        xs, ys = self
        i = bisect_right(xs, x)
        if i == 0:
            return ys[0]
        if i == len(xs):
            return ys[-1]
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])


def nearest(values: tuple[float, ...], x: float) -> int:
    """Index of the sorted value closest to `x`.

    >>> nearest((71, 80, 90), 82.3)
    1
    """
    i = bisect_right(values, x)
    if i == len(values) or (i > 0 and x - values[i - 1] <= values[i] - x):
        return i - 1
    return i
