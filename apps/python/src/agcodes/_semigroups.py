"""Weierstrass semigroups."""
from __future__ import annotations

import operator
from collections.abc import Iterable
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


@dataclass(frozen=True)
class PairSemigroup:
    """The pairs (a, b) for which a function has just the poles a P + b Q. ``(a, b) in semigroup`` tests one."""

    #: For each gap a at P, the element (a, b) with the least b. This is Matthews' minimal generating set.
    generators: tuple[tuple[int, int], ...]
    #: The pairs that are not elements, ascending.
    gaps: tuple[tuple[int, int], ...]
    #: The pairs for which L(a P + b Q) is L((a - 1) P + (b - 1) Q), ascending.
    pure_gaps: tuple[tuple[int, int], ...]

    def __contains__(self, pair: Iterable[SupportsIndex]) -> bool:
        a, b = map(operator.index, pair)
        return a >= 0 and b >= 0 and (a, b) not in self.gaps
