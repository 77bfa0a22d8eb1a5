"""Functions and differentials on a curve. Each holds the terms in which the child wrote it, and nothing else."""
from __future__ import annotations

import json
import math
from typing import TYPE_CHECKING, Any, NamedTuple, SupportsIndex, Union

from ._errors import InputError
from ._values import as_integer

if TYPE_CHECKING:
    from ._curves import Curve
    from ._divisors import Divisor, PlaceInput

#: A function, its text, or the element that is a constant.
FunctionInput = Union["CurveFunction", str, SupportsIndex]


class LaurentSeries(NamedTuple):
    """The sum of coefficients[k] s^(valuation + k), in a local parameter s."""

    valuation: int
    coefficients: list[int]


class CurveFunction:
    """An element of a curve's function field, from ``Curve.function``. It has ``+``, ``-``, ``*``, ``/`` and ``**``.

    An integer beside it is an element of the field, as in a word: over GF(4), ``2 * f`` is a f. So ``f - f(P)`` has a
    zero at P. Over a prime field any integer is taken modulo p. Over another, an integer of SageMath from p on is
    refused, since SageMath would take it modulo p.
    """

    # NumPy's integers then leave their products to ``__rmul__``.
    __array_ufunc__ = None

    def __init__(self, curve: Curve, terms: list[dict[str, Any]]) -> None:
        #: The curve that the function is defined on.
        self.curve = curve
        self._value = terms

    def _compute(self, member: str, *arguments: Any) -> Any:
        return self.curve._compute(f"function.{member}", self._value, *arguments)

    @property
    def is_zero(self) -> bool:
        """Whether this is the constant 0."""
        return not self._value

    def valuation(self, place: PlaceInput) -> int | float:
        """The order of the zero at a place, negative at a pole. It is ``math.inf`` for the zero function."""
        return _order(self._compute("valuation", self.curve._place_value(place)))

    def evaluate(self, place: PlaceInput) -> int:
        """The value at a rational place, as ``f(place)`` gives too. At a pole it raises ``UndefinedError``."""
        return int(self._compute("evaluate", self.curve._place_value(place)))

    __call__ = evaluate

    def expand(self, place: PlaceInput, precision: int) -> LaurentSeries:
        """So many terms of the expansion at a rational place, in ``curve.local_parameter(place)``."""
        record = self._compute("expand", self.curve._place_value(place), precision)
        return LaurentSeries(record["valuation"], record["coefficients"])

    def divisor(self) -> Divisor:
        """The zeros minus the poles."""
        return self.curve._divisor(self._compute("divisor"))

    def differential(self) -> Differential:
        """The differential df."""
        return self.curve._differential(self._compute("differential"))

    def format(self, notation: str = "sage") -> str:
        """The function as text for sage, magma, gap, singular, latex or python. ``Curve.function`` reads it back."""
        return str(self._compute("format", notation))

    def _combined(self, member: str, left: Any, right: Any) -> CurveFunction:
        if not (self.curve._is_operand(left) and self.curve._is_operand(right)):
            return NotImplemented
        values = map(self.curve._function_value, (left, right))
        return self.curve._function(self.curve._compute(f"function.{member}", *values))

    def __add__(self, other: CurveFunction | SupportsIndex) -> CurveFunction:
        return self._combined("add", self, other)

    def __radd__(self, other: SupportsIndex) -> CurveFunction:
        return self._combined("add", other, self)

    def __sub__(self, other: CurveFunction | SupportsIndex) -> CurveFunction:
        return self._combined("sub", self, other)

    def __rsub__(self, other: SupportsIndex) -> CurveFunction:
        return self._combined("sub", other, self)

    def __mul__(self, other: CurveFunction | SupportsIndex) -> CurveFunction:
        return self._combined("mul", self, other)

    def __rmul__(self, other: SupportsIndex) -> CurveFunction:
        return self._combined("mul", other, self)

    def __truediv__(self, other: CurveFunction | SupportsIndex) -> CurveFunction:
        return self._combined("div", self, other)

    def __rtruediv__(self, other: SupportsIndex) -> CurveFunction:
        return self._combined("div", other, self)

    def __neg__(self) -> CurveFunction:
        return 0 - self

    def __pow__(self, exponent: SupportsIndex) -> CurveFunction:
        return self.curve._function(self._compute("pow", exponent))

    def __bool__(self) -> bool:
        return not self.is_zero

    def _constant(self) -> int | None:
        if self.is_zero:
            return 0
        first, *others = self._value
        varies = others or any(first["monomial"]) or len(first["numerator"]) > 1 or len(first["denominator"]) > 1
        return None if varies else int(first["numerator"][0])

    def __eq__(self, other: object) -> bool:
        if isinstance(other, CurveFunction):
            return self.curve._key == other.curve._key and self._value == other._value
        if not self.curve._is_operand(other):
            return NotImplemented
        try:
            return self == self.curve.function(other)  # type: ignore[arg-type]
        except InputError:
            return False

    def __hash__(self) -> int:
        constant = self._constant()
        return hash(json.dumps(self._value) if constant is None else constant)

    def __repr__(self) -> str:
        return self.format()

    def _repr_latex_(self) -> str:
        return f"${self.format('latex')}$"


def _order(valuation: int | None) -> int | float:
    return math.inf if valuation is None else valuation


class Differential:
    """A differential form, from ``f.differential()``. Forms add, functions multiply them, and two have a quotient."""

    __array_ufunc__ = None

    def __init__(self, coefficient: CurveFunction) -> None:
        #: The curve that the form is defined on.
        self.curve = coefficient.curve
        #: The form is this function times the differential of the curve's ``separating_variable``.
        self.coefficient = coefficient

    def _compute(self, member: str, *arguments: Any) -> Any:
        return self.curve._compute(f"differential.{member}", self.coefficient._value, *arguments)

    @property
    def is_zero(self) -> bool:
        """Whether this is the zero form."""
        return self.coefficient.is_zero

    def valuation(self, place: PlaceInput) -> int | float:
        """The order of the zero at a place, negative at a pole. It is ``math.inf`` for the zero form."""
        return _order(self._compute("valuation", self.curve._place_value(place)))

    def residue(self, place: PlaceInput) -> int:
        """The residue, or at a place of higher degree its trace."""
        return int(self._compute("residue", self.curve._place_value(place)))

    def divisor(self) -> Divisor:
        """The zeros minus the poles, which is a canonical divisor."""
        return self.curve._divisor(self._compute("divisor"))

    def __add__(self, other: Differential) -> Differential:
        if not isinstance(other, Differential):
            return NotImplemented
        return Differential(self.coefficient + other.coefficient)

    def __radd__(self, other: int) -> Differential:
        if as_integer(other) != 0:
            return NotImplemented
        return self

    def __sub__(self, other: Differential) -> Differential:
        return self + -other

    def __neg__(self) -> Differential:
        return Differential(-self.coefficient)

    def __mul__(self, f: CurveFunction | SupportsIndex) -> Differential:
        if not self.curve._is_operand(f):
            return NotImplemented
        return Differential(self.coefficient * f)

    __rmul__ = __mul__

    def __truediv__(self, other: Differential | CurveFunction | SupportsIndex) -> Any:
        if isinstance(other, Differential):
            return self.coefficient / other.coefficient
        return Differential(self.coefficient / other)

    def __bool__(self) -> bool:
        return not self.is_zero

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Differential):
            return self.coefficient == other.coefficient
        if as_integer(other) != 0:
            return NotImplemented
        return self.is_zero

    def __hash__(self) -> int:
        return hash(self.coefficient)

    def __repr__(self) -> str:
        return str(self._compute("toString"))
