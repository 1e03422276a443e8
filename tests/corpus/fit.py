"""`make fit`: rebuilds the reader's weights from `fit/`. With `--check`, fails if the shipped ones differ.

Each figure's sense and standing are fitted first, taken alone. The joint weights are then fitted on scores from
weights that never saw the message, so that the probabilities which the decision uses are honest ones.
"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from multiprocessing import get_context
from pathlib import Path

from dialogs.reading import data
from dialogs.reading.reading import Goal
from dialogs.reading.scoring import joint
from dialogs.reading.scoring.cues import FIGURE_CUES, fired
from dialogs.reading.scoring.intent import ANOTHER, MESSAGE_CUES
from dialogs.reading.scoring.meanings import Standing, senses
from dialogs.reading.scoring.spot import spots as every_spot
from dialogs.reading.scoring.weights import SCALE, WEIGHTS, Weights
from dialogs.wording.diagnosis import SYMPTOMS
from tests.corpus import cases, templates
from tests.corpus.logit import Choice, Settings, fit

PATH = Path(data.__file__).with_name("weights.tsv")
FOLDS = 4
RIVALS = 16
SETTINGS = {
    "sense": Settings(penalty=0.7, sparsity=0.12, fewest=4),
    "standing": Settings(penalty=0.7, sparsity=0.12, fewest=4),
    "joint": Settings(penalty=2, steps=120),
    "goal": Settings(penalty=0.4, sparsity=0.1, fewest=2, smallest=5),
    "flags": Settings(penalty=0.15, sparsity=0.04, fewest=2, smallest=5),
}
STRONG = {
    "hint": 3.0,
    "changes": 3.0,
    "question": 2.0,
    "known": 2.0,
    "manner": 3.0,
    "size": 2.0,
    "setting": 0.6,
    "sides": 1.5,
    "rivals": 1.5,
    "rival's words": 1.5,
}  # few examples, and no stray words
# Tidy descriptions are the commonest real message, and a mended example has to prevail alone.
EMPHASIS = {"descriptions": 2.0, "mended": 4.0}
# A `topic` file dwells on the hard cases, so how often each size has each meaning there is not how often it has in use.
# Its rows get a second copy of these cues, which takes up the difference and is not shipped.
PRIORS, OF_A_TOPIC = ("size", "question", "known", "message", "moment", "figures"), "of a topic/"
TOLERANCE = 8  # hundredths: another processor may round differently


def strength(cue):
    return STRONG.get(cue.partition(":")[0], 1.0)


@cache
def corpus():
    """Each example with its fold, and the cues of each of its figures. A fold is whole files, so whole writers."""
    found = [*cases.load("fit"), *(cases.parse(case, "templates") for case in templates.cases())]
    sources = sorted({case.source for case in found})
    return [
        (sources.index(case.source) % FOLDS, one, [(spot, fired(FIGURE_CUES, spot)) for spot in every_spot(one.scene)])
        for case in found
        for one in cases.examples(case)
    ]


def _fired(example, cues):
    skewed = example.case.source.startswith("topic")
    return dict.fromkeys([*cues, *(OF_A_TOPIC + cue for cue in cues if skewed and cue.startswith(PRIORS))], 1)


def _solve(name, rows, choices, names=None):
    names = names or sorted({aspect for choice in choices for option in choice.options for _, aspect in option})
    weights = fit(rows, choices, names, SETTINGS[name], strength)
    weights.rows = {cue: row for cue, row in weights.rows.items() if not cue.startswith(OF_A_TOPIC)}
    return weights


def figures(without=None):
    """The weights of senses and standings, from all but one fold."""
    rows, by_sense, by_standing = [], [], []
    for fold, example, spots in corpus():
        for (spot, cues), right in zip(spots, example.choice, strict=True):
            if fold == without or right is None or not example.final:
                continue
            row, options = len(rows), senses(spot.figure, spot.scene.manners)
            rows.append(_fired(example, cues))
            weight = EMPHASIS.get(example.case.source, 1.0)
            scored = [[(row, aspect) for aspect in spot.aspects(one)] for one in options]
            by_sense.append(Choice(scored, [options.index(right.sense)], weight))
            if right.sense.role:
                by_standing.append(
                    Choice([[(row, one)] for one in Standing], [list(Standing).index(right.standing)], weight)
                )
    return {"sense": _solve("sense", rows, by_sense), "standing": _solve("standing", rows, by_standing, list(Standing))}


def messages(without=None):
    """The weights of goals and flags, from all but one fold."""
    rows, goals, flags = [], [], []
    for fold, example, _ in corpus():
        if fold != without:
            _, message, scene, choice, final = example
            weight = EMPHASIS.get(example.case.source, 1.0)
            row, held = len(rows), {*message.symptoms, *[ANOTHER] * (not final)}
            rows.append(_fired(example, fired(MESSAGE_CUES, joint.Whole(scene, tuple(filter(None, choice))))))
            goals.append(
                Choice([[(row, goal)] for goal in Goal], [list(Goal).index(goal) for goal in message.goals], weight)
            )
            flags += [Choice([[], [(row, name)]], [int(name in held)], weight) for name in (*SYMPTOMS, ANOTHER)]
    return {"goal": _solve("goal", rows, goals, list(Goal)), "flags": _solve("flags", rows, flags)}


def _row(scene, choice):
    pairs = [
        joint.Pair(scene, old, new) for i, new in enumerate(choice) for old in choice[max(0, i - joint.WITHIN) : i]
    ]
    row = Counter(cue for pair in pairs for cue in fired(joint.PAIR_CUES, pair))
    row.update(fired(joint.WHOLE_CUES, joint.Whole(scene, choice)))
    return {**row, joint.OWN_SCORE: sum(one.score for one in choice)}


def rivals(fold):
    """For each of a fold's messages, the rows of its right joint choice and of the likeliest others."""
    weights, unfitted, lists = figures(without=fold), Weights(["all"]), []
    unfitted.add(joint.OWN_SCORE, [(0, SCALE)])
    for example, spots in ((example, spots) for own, example, spots in corpus() if own == fold and example.final):
        options = [joint.alone(spot, cues, weights) for spot, cues in spots]
        right = tuple(
            next((one for one in meanings if gold and (one.sense, one.standing) == (gold.sense, gold.standing)), None)
            for meanings, gold in zip(options, example.choice, strict=True)
        )
        if (
            all(right)
            and not example.case.source.startswith("topic")
            and any(len(meanings) > 1 for meanings in options)
        ):
            others = [one for _, one in joint.rank(example.scene, options, unfitted, RIVALS) if one != right]
            lists.append([_row(example.scene, one) for one in (right, *others)])
    return weights, lists


def together(lists):
    rows, choices = [], []
    for listed in lists:
        choices.append(Choice([[(len(rows) + i, "all")] for i in range(len(listed))], [0]))
        rows += listed
    return {"joint": _solve("joint", rows, choices)}


def in_parallel(*jobs):
    corpus()
    with ProcessPoolExecutor(2, get_context("fork")) as pool:
        return [job.result() for job in [pool.submit(*job) for job in jobs]]


def fit_all():
    *by_fold, whole, intents = in_parallel(*((rivals, fold) for fold in range(FOLDS)), (figures,), (messages,))
    return whole | together(one for _, lists in by_fold for one in lists) | intents


def as_text(weights):
    lines = []
    for name, one in weights.items():
        lines.append(f"# {name}\t{' '.join(one.aspects)}")
        for cue in one.rows:
            cells = (f"{column}:{weight}" for column, weight in enumerate(one.sums([cue])) if weight)
            lines.append(f"{cue}\t{' '.join(cells)}")
    return "".join(f"{line}\n" for line in lines)


def stale(weights):
    """The cues whose shipped weights are not these."""
    for name, fresh in weights.items():
        shipped = WEIGHTS[name]
        if list(shipped.aspects) != list(fresh.aspects):
            yield f"the aspects of {name}"
            continue
        for cue in sorted({*shipped.rows, *fresh.rows}):
            pairs = zip(shipped.sums([cue]), fresh.sums([cue]), strict=True)
            if any(abs(a - b) > TOLERANCE for a, b in pairs):
                yield cue


if __name__ == "__main__":
    fitted = fit_all()
    if sys.argv[1:] != ["--check"]:
        PATH.write_text(as_text(fitted), "utf-8")
    elif differing := list(stale(fitted)):
        sys.exit(f"{PATH.name} is out of date at {len(differing)} cues, such as «{differing[0]}». Run `make fit`.")
