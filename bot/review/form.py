"""The form in which a message's reading is corrected."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from itertools import count, takewhile

from bot.review import labelling
from bot.review.labelling import Figure, LabelError
from dialogs.reading import labels
from dialogs.reading.labels import Label
from dialogs.turn import Heard
from dialogs.wording import desk

Errors = dict[int | None, str]  # by a figure's place in the form; None for the goal


@dataclass(frozen=True)
class Form:
    figures: list[Figure]
    goal: str
    symptoms: tuple[str, ...]
    another: bool

    @classmethod
    def of(cls, heard: Heard) -> "Form":
        text, found = labels.parse(heard.text)
        return cls([labelling.shown(text, label) for label in found], heard.goal, heard.symptoms, heard.another)

    @classmethod
    def typed(cls, sent: Mapping[str, str]) -> "Form":
        names = [field.name for field in fields(Figure)]
        numbers = takewhile(lambda number: f"words{number}" in sent, count())
        figures = (Figure(**{name: sent.get(f"{name}{number}", "") for name in names}) for number in numbers)
        return cls(
            [figure for figure in figures if not figure.is_blank],
            sent.get("goal", ""),
            tuple(symptom for symptom in desk.SYMPTOMS if symptom in sent),
            "another" in sent,
        )

    def applied_to(self, heard: Heard) -> tuple[Heard, Errors]:
        """The corrected reading, which holds only if there are no errors."""
        text, _ = labels.parse(heard.text)
        found: list[Label] = []
        errors: Errors = {} if self.goal in desk.GOALS else {None: desk.NO_GOAL}
        for number, figure in enumerate(self.figures):
            try:
                found += [] if figure.removed else [_apart(text, labelling.labelled(text, figure), found)]
            except LabelError as error:
                errors[number] = str(error)
        return Heard(labels.write(text, found), self.goal, self.symptoms, heard.asked, self.another), errors


def _apart(text: str, label: Label, others: list[Label]) -> Label:
    for other in others:
        if label.start < other.end and other.start < label.end:
            raise LabelError(desk.overlap(text[label.start : label.end], text[other.start : other.end]))
    return label
