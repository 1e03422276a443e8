"""Fits a linear scorer to choices among options: a conditional logit, by L-BFGS. It uses no randomness."""

from collections import Counter
from typing import NamedTuple

import numpy as np
from scipy import optimize, sparse

from dialogs.reading.scoring.weights import SCALE, Weights

ROUNDED = 0.01  # the size penalty is made smooth within this of zero


class Choice(NamedTuple):
    options: list[list[tuple[int, str]]]  # an option's score is the sum of these (row, aspect) scores
    right: list[int]  # any of these options will do
    weight: float = 1.0


class Settings(NamedTuple):
    penalty: float  # on the square of each weight
    sparsity: float = 0.0  # a penalty on its size too, which lets the weights that do little fall away
    fewest: int = 3  # rows that a cue must fire in
    common: int = 40  # rows from which a cue may weigh on aspects that it was never right for
    smallest: int = 3  # hundredths, under which a weight is dropped
    steps: int = 50


def _matrix(rows, width):
    starts = np.cumsum([0, *map(len, rows)], dtype=np.int32)
    columns = np.fromiter((column for row in rows for column in row), np.int32, starts[-1])
    values = np.fromiter((value for row in rows for value in row.values()), np.float32, starts[-1])
    return sparse.csr_array((values, columns, starts), shape=(len(rows), width))


def fit(rows, choices, aspects, settings, strength=lambda cue: 1.0):
    """A row maps each cue that fired to its value. A cue of more `strength` is held back less."""
    emphasis = {row: choice.weight for choice in choices for option in choice.options for row, _ in option}
    counts = Counter()
    for index, row in enumerate(rows):
        counts.update(dict.fromkeys(row, emphasis.get(index, 1)))
    cues = sorted(cue for cue, count in counts.items() if count >= settings.fewest)
    place, column = {cue: i for i, cue in enumerate(cues)}, {aspect: i for i, aspect in enumerate(aspects)}
    fired = _matrix([{place[cue]: value for cue, value in row.items() if cue in place} for row in rows], len(cues))
    options = [{row * len(aspects) + column[name]: 1 for row, name in one} for c in choices for one in c.options]
    parts = _matrix(options, len(rows) * len(aspects))
    sizes = np.array([len(choice.options) for choice in choices])
    starts = np.cumsum(sizes) - sizes
    counted = np.array([choice.weight for choice in choices])
    right = np.zeros(len(options))
    right[[start + one for start, choice in zip(starts, choices, strict=True) for one in choice.right]] = 1

    def to_weights(by_option, matrix=fired.T.tocsr()):  # noqa: B008
        return matrix @ (parts.T @ by_option.astype(np.float32)).reshape(len(rows), len(aspects))

    seen = to_weights(right, abs(fired).T)
    offered = to_weights(np.ones(len(options)), abs(fired).T)
    common = np.array([counts[cue] >= settings.common for cue in cues])[:, None]
    free = np.flatnonzero((seen > 0) | (common & (offered > 0)) | (len(aspects) == 1))
    strengths = np.array([strength(cue) for cue in cues])[free // len(aspects)]
    penalty, sparsity = settings.penalty / strengths**2, settings.sparsity / strengths
    scale = 1 / np.sqrt(
        penalty + sparsity / ROUNDED / 4 + 0.02 * seen.ravel()[free]
    )  # evens out the curvature, for fewer steps
    weights = np.zeros((len(cues), len(aspects)), np.float32)

    def loss(point):
        weights.ravel()[free] = held = point * scale
        scores = (parts @ (fired @ weights).ravel()).astype(float)
        odds = np.exp(scores - np.repeat(np.maximum.reduceat(scores, starts), sizes)) + 1e-300
        whole, good = np.add.reduceat(odds, starts), np.add.reduceat(odds * right, starts)
        slope = odds * (np.repeat(counted / whole, sizes) - right * np.repeat(counted / good, sizes))
        size = np.sqrt(held**2 + ROUNDED**2)
        value = (counted * np.log(whole / good)).sum() + (penalty * held**2 / 2 + sparsity * size).sum()
        return value, (to_weights(slope).ravel()[free] + penalty * held + sparsity * held / size) * scale

    limits = {"maxiter": settings.steps, "maxcor": 6}
    weights.ravel()[free] = (
        scale * optimize.minimize(loss, np.zeros(len(free)), jac=True, method="L-BFGS-B", options=limits).x
    )
    rounded = np.rint(weights * SCALE).astype(int)
    rounded[abs(rounded) < settings.smallest] = 0
    fitted = Weights(aspects)
    for cue, row in zip(cues, rounded.tolist(), strict=True):
        if any(row):
            fitted.add(cue, enumerate(row))
    return fitted
