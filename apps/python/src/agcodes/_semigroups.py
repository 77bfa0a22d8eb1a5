"""Weierstrass semigroups."""
from __future__ import annotations

import operator
from dataclasses import dataclass
from typing import SupportsIndex


@dataclass(frozen=True)
class Semigroup:
    """The pole orders of the functions with a pole at one place only. ``n in semigroup`` tests a number."""

    #: The minimal generators, ascending.
    generators: tuple[int, ...]
    #: The positive integers that are not elements, ascending.
    gaps: tuple[int, ...]
    #: The least element of each class modulo the multiplicity, ascending.
    apery_set: tuple[int, ...]
    #: The least positive element.
    multiplicity: int
    #: The least integer from which on there is no gap.
    conductor: int
    #: The number of gaps.
    genus: int

    def __contains__(self, n: SupportsIndex) -> bool:
        return operator.index(n) >= 0 and n not in self.gaps

    def __repr__(self) -> str:
        return f"<{', '.join(map(str, self.generators))}>"
