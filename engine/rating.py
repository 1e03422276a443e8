"""The power of one belt, from a maker's table. Where the table ends, there is no rating."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass

from engine.curve import Curve, nearest

SMALLEST_ESTIMATE = 0.75  # of the table's smallest diameter


@dataclass(frozen=True, slots=True)
class Rating:
    base_kw: float
    addition_kw: float
    length_factor: float = 1.0
    arc_factor: float = 1.0

    @property
    def kw(self) -> float:
        return (self.base_kw + self.addition_kw) * self.length_factor * self.arc_factor


@dataclass(frozen=True, slots=True)
class RatingTable:
    """kW against rpm, a curve a diameter. Curves start at (0, 0), so slow drives are rated in proportion."""

    diameters: tuple[float, ...]
    rows: tuple[Curve, ...]
    ratios: tuple[float, ...]
    additions: tuple[Curve, ...]

    def base(self, pitch_mm: float, rpm: float) -> float | None:
        """kW at ratio 1, 180° and the reference length. Under the smallest diameter it is an estimate."""
        diameters = self.diameters
        if pitch_mm > diameters[-1]:  # the largest diameter at the same belt speed
            pitch_mm, rpm = diameters[-1], rpm * pitch_mm / diameters[-1]
        if pitch_mm < SMALLEST_ESTIMATE * diameters[0]:
            return None
        i = bisect_left(diameters, pitch_mm)
        if diameters[i] == pitch_mm:
            return self.rows[i].at(rpm) if rpm <= self.rows[i].xs[-1] else None
        i = max(i, 1)
        under, over = self.rows[i - 1], self.rows[i]
        if rpm > under.xs[-1] or rpm > over.xs[-1]:
            return None
        low = under.at(rpm)
        kw = low + (over.at(rpm) - low) * (pitch_mm - diameters[i - 1]) / (diameters[i] - diameters[i - 1])
        return kw if kw > 0 else None

    def addition(self, ratio: float, rpm: float) -> float:
        """kW that the speed ratio adds."""
        band = bisect_right(self.ratios, round(ratio, 2))
        return self.additions[band - 1].at(rpm) if band else 0.0

    def nearest_cell(self, pitch_mm: float, rpm: float, ratio: float) -> Rating:
        """Rexon's quick method. Off the table's edges the nearest cell would overrate, so `base` answers there."""
        row = self.rows[nearest(self.diameters, pitch_mm)]
        if pitch_mm < self.diameters[0] or rpm < row.xs[1]:
            return Rating(self.base(pitch_mm, rpm) or 0.0, self.addition(ratio, rpm))
        column = nearest(row.xs, rpm)
        return Rating(row.ys[column], self.addition(ratio, row.xs[column]))
