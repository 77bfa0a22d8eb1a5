"""Places and divisors. A sum only collects the terms of each place; whatever needs the curve is asked of the child."""
from __future__ import annotations

import copy
import json
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, SupportsIndex, Union

from ._values import as_integer

if TYPE_CHECKING:
    from ._curves import Curve
    from ._functions import CurveFunction, Differential

#: A place, its coordinates, "infinity", {"zeroOf": functions}, or its text as agcodes, SageMath or Magma prints it.
PlaceInput = Union["Place", str, SupportsIndex, Iterable[Any], Mapping[str, Any]]


class _Summand:
    """What places and divisors share: sums and integer multiples, in which 0 is the zero divisor."""

    #: The curve that it lies on.
    curve: Curve
    # NumPy's integers then leave their products to ``__rmul__``.
    __array_ufunc__ = None

    def _as_divisor(self) -> Divisor:
        raise NotImplementedError

    def _plus(self, other: object, sign: int) -> Divisor | None:
        """None if the other is no divisor."""
        if not isinstance(other, _Summand):
            return self._as_divisor() if as_integer(other) == 0 else None
        self.curve._check_same(other.curve)
        terms = self._as_divisor()._terms.copy()
        for place, multiplicity in other._as_divisor()._terms.items():
            terms[place] = terms.get(place, 0) + sign * multiplicity
            if terms[place] == 0:
                del terms[place]
        return Divisor(self.curve, terms)

    def __add__(self, other: Place | Divisor | int) -> Divisor:
        total = self._plus(other, 1)
        if total is None:
            return NotImplemented
        return total

    def __radd__(self, other: int) -> Divisor:
        return self.__add__(other)

    def __sub__(self, other: Place | Divisor | int) -> Divisor:
        difference = self._plus(other, -1)
        if difference is None:
            return NotImplemented
        return difference

    def __rsub__(self, other: int) -> Divisor:
        return (-self).__add__(other)

    def __neg__(self) -> Divisor:
        return self * -1

    def __mul__(self, factor: SupportsIndex) -> Divisor:
        n = as_integer(factor)
        if n is None:
            return NotImplemented
        return Divisor(self.curve, {place: n * m for place, m in self._as_divisor()._terms.items() if n != 0})

    def __rmul__(self, factor: SupportsIndex) -> Divisor:
        return self.__mul__(factor)


def _hash_of(terms: Iterable[tuple[str, int]]) -> int:
    """It agrees with ``P == 1 * P`` and ``P - P == 0``."""
    return hash(frozenset(terms) or 0)


class Place(_Summand):
    """A place of a curve, from ``Curve.place`` or ``Curve.places``. Sums and multiples of places are divisors."""

    def __init__(self, curve: Curve, name: Any, degree: int) -> None:
        self.curve = curve
        #: The degree of the residue field over the constants. A rational place has degree 1.
        self.degree = degree
        self._value = name
        self._key = json.dumps(name)

    @property
    def name(self) -> Any:
        """The simplest name that fits this place alone, as a specification takes it."""
        return copy.deepcopy(self._value)

    @property
    def coordinates(self) -> list[int] | None:
        """The values of the curve's variables, if the place is rational and none has a pole there."""
        if isinstance(self._value, list):
            return list(self._value)
        coordinates: list[int] | None = self.curve._compute("place.coordinates", self._value)
        return coordinates

    def _as_divisor(self) -> Divisor:
        return Divisor(self.curve, {self: 1})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Place):
            return NotImplemented
        return self._key == other._key and self.curve._key == other.curve._key

    def __hash__(self) -> int:
        return _hash_of([(self._key, 1)])

    def __repr__(self) -> str:
        return str(self.curve._compute("place.toString", self._value))


class AperyBasis(NamedTuple):
    """The functions of L(A + m P) for all m are a free module over F[x], and this is a basis of it."""

    #: A function whose only pole is P, of the least order.
    x: CurveFunction
    functions: list[CurveFunction]
    #: For each function, the least m.
    weights: list[int]


class Divisor(_Summand):
    """A sum of places with integer multiplicities, such as ``3 * P - Q``, or from ``Curve.divisor``.

    ``A <= B`` says that B - A is effective, so two divisors may be neither smaller nor larger than each other.
    """

    def __init__(self, curve: Curve, terms: dict[Place, int]) -> None:
        self.curve = curve
        self._terms = terms

    @property
    def _value(self) -> list[dict[str, Any]]:
        return [{"place": place._value, "multiplicity": multiplicity} for place, multiplicity in self._terms.items()]

    def _compute(self, member: str, *arguments: Any) -> Any:
        return self.curve._compute(f"divisor.{member}", self._value, *arguments)

    def _as_divisor(self) -> Divisor:
        return self

    @property
    def terms(self) -> list[tuple[Place, int]]:
        """Each place of the support with its multiplicity, in the order in which they came."""
        return list(self._terms.items())

    @property
    def support(self) -> list[Place]:
        """The places whose multiplicity is not 0."""
        return list(self._terms)

    @property
    def degree(self) -> int:
        """The sum of the multiplicities, each times the degree of its place."""
        return int(self._compute("degree"))

    @property
    def is_effective(self) -> bool:
        """Whether no multiplicity is negative."""
        return bool(self._compute("isEffective"))

    def multiplicity(self, place: PlaceInput) -> int:
        """The multiplicity of a place, which is 0 outside the support."""
        return self._terms.get(self.curve.place(place), 0)

    def dimension(self) -> int:
        """The dimension of the Riemann-Roch space."""
        return int(self._compute("dimension"))

    def index_of_speciality(self) -> int:
        """The dimension of the space of K minus this divisor."""
        return int(self._compute("indexOfSpeciality"))

    def is_canonical(self) -> bool:
        """Whether this is the divisor of a differential."""
        return bool(self._compute("isCanonical"))

    def is_principal(self) -> bool:
        """Whether this is the divisor of a function. A and B are linearly equivalent if ``(A - B).is_principal()``."""
        return bool(self._compute("isPrincipal"))

    def principal_function(self) -> CurveFunction | None:
        """A function of which this is the divisor, if there is one."""
        terms = self._compute("principalFunction")
        return None if terms is None else self.curve._function(terms)

    def riemann_roch_basis(self) -> list[CurveFunction]:
        """A basis of the functions f for which div(f) plus this divisor is effective."""
        return list(map(self.curve._function, self._compute("riemannRochBasis")))

    def differential_basis(self) -> list[Differential]:
        """A basis of the differentials whose divisors are at least this one."""
        return list(map(self.curve._differential, self._compute("differentialBasis")))

    def apery_basis(self, place: PlaceInput | None = None) -> AperyBasis:
        """The Apery basis at a rational place, by default the one at infinity."""
        record = self._compute("aperyBasis", self.curve._place_value(place))
        function = self.curve._function
        return AperyBasis(function(record["x"]), list(map(function, record["functions"])), record["weights"])

    def __bool__(self) -> bool:
        return bool(self._terms)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, _Summand):
            return self.curve._key == other.curve._key and self._terms == other._as_divisor()._terms
        if as_integer(other) != 0:
            return NotImplemented
        return not self

    def __hash__(self) -> int:
        return _hash_of((place._key, multiplicity) for place, multiplicity in self._terms.items())

    def __ge__(self, other: Place | Divisor | int) -> bool:
        return (self - other).is_effective

    def __le__(self, other: Place | Divisor | int) -> bool:
        return (-self + other).is_effective

    def __gt__(self, other: Place | Divisor | int) -> bool:
        return self >= other and self != other

    def __lt__(self, other: Place | Divisor | int) -> bool:
        return self <= other and self != other

    def __repr__(self) -> str:
        return str(self._compute("toString"))
