"""What a person has said. A `Fact` is a typed key, and `Facts` holds their values, stored as plain JSON."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Generic, TypeVar

from pydantic_core import core_schema

from dialogs.measures import Measure

T = TypeVar("T")
DECLARED: dict[str, "Fact[Any]"] = {}  # by key, in the order in which they are said back


@dataclass(frozen=True, eq=False, repr=False)
class Fact(Generic[T]):
    key: str  # as stored, and as the engine and the corpus name it
    _: KW_ONLY
    echo: Callable[[T], str] | None = None  # how a value is said back
    measure: Measure | None = None  # the reader looks for a figure of every fact that has one

    def __post_init__(self) -> None:
        assert self.key not in DECLARED, f"{self.key} is declared twice"
        DECLARED[self.key] = self

    def __repr__(self) -> str:
        return self.key

    def of(self, value: T | None) -> "Facts":
        """None withdraws the fact from those that this is merged into."""
        return Facts({self.key: value})


class Facts:
    """Immutable. `facts[HOURS]` has the type that `HOURS` was declared with."""

    __slots__ = ("stored",)

    def __init__(self, stored: Mapping[str, Any]) -> None:
        self.stored = stored

    def __getitem__(self, fact: Fact[T]) -> T:
        value: T = self.stored[fact.key]
        return value

    def get(self, fact: Fact[T]) -> T | None:
        return self.stored.get(fact.key)

    def __contains__(self, fact: Fact[Any]) -> bool:
        return fact.key in self.stored

    def __iter__(self) -> Iterator[Fact[Any]]:
        return map(DECLARED.__getitem__, self.stored)

    def __len__(self) -> int:
        return len(self.stored)

    def __or__(self, other: "Facts") -> "Facts":
        return Facts({**self.stored, **other.stored})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Facts) and self.stored == other.stored

    def __le__(self, other: "Facts") -> bool:
        return self.stored.items() <= other.stored.items()

    def __hash__(self) -> int:
        return hash(frozenset(self.stored))

    def __repr__(self) -> str:
        return f"Facts({self.stored})"

    def has_all(self, *facts: Fact[Any]) -> bool:
        return all(fact.key in self.stored for fact in facts)

    def has_any(self, *facts: Fact[Any]) -> bool:
        return any(fact.key in self.stored for fact in facts)

    def only(self, *facts: Fact[Any]) -> "Facts":
        return Facts({fact.key: self[fact] for fact in self if fact in facts})

    def without(self, *facts: Fact[Any]) -> "Facts":
        return Facts({fact.key: self[fact] for fact in self if fact not in facts})

    def stated(self) -> "Facts":
        """Without its withdrawals."""
        return Facts({key: value for key, value in self.stored.items() if value is not None})

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: object) -> core_schema.CoreSchema:
        as_stored = core_schema.plain_serializer_function_ser_schema(lambda facts: facts.stored)
        return core_schema.no_info_after_validator_function(cls, core_schema.dict_schema(), serialization=as_stored)


NO_FACTS = Facts({})


def withdrawn(*facts: Fact[Any]) -> Facts:
    return Facts(dict.fromkeys(fact.key for fact in facts))
