"""SageMath's function fields with their places, divisors and functions, as values of the protocol and back."""
from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from sage.all import lcm
from sage.rings.function_field.divisor import FunctionFieldDivisor
from sage.rings.function_field.function_field import FunctionField
from sage.rings.function_field.place import FunctionFieldPlace
from sage.schemes.curves.curve import Curve_generic
from sage.schemes.generic.morphism import SchemeMorphism_point

from .._divisors import Divisor, Place
from .._errors import FieldMismatchError, InputError
from .._functions import CurveFunction
from .._values import as_integer
from ._symbols import Alphabet, Memo, digits_of, field_specification


def _sum_text(coefficients: Iterable[str], variable: str) -> str:
    """A polynomial from the texts of its ascending coefficients."""
    terms = [f"({text})*{variable}^{i}" if i else f"({text})" for i, text in enumerate(coefficients) if text != "0"]
    return " + ".join(terms) or "0"


def _checked_field(given: Any) -> Any:
    if isinstance(given, Curve_generic) and not hasattr(given, "function_field"):
        raise InputError(f"expected an irreducible curve over a finite field, got the {given}")
    field = given.function_field() if isinstance(given, Curve_generic) else given
    if not isinstance(field, FunctionField):
        raise InputError(f"expected a curve or a function field of SageMath, got a {type(given).__name__}")
    if field.base_field() is not field.rational_function_field():
        raise InputError("the function field must be a simple extension of a rational one; see its simple_model()")
    if not field.constant_base_field().is_finite():
        raise InputError(f"expected a finite field of constants, got {field.constant_base_field()}")
    return field


class FunctionFieldMap:
    """The function field F(x), or F(x, y) with a minimal polynomial for y. A curve stands for its function field."""

    def __init__(self, given: Any) -> None:
        self.field = _checked_field(given)
        self._line = self.field.base_field()
        self._is_line = self._line is self.field
        self._constants = self.field.constant_base_field()
        self._alphabet = Alphabet(self._constants)
        self._element_texts = Memo(lambda c: _sum_text(map(str, digits_of(c)), "a"))
        self._place_names = Memo(self._place_name)
        self._names = ["x", "y"]
        if not self._is_line:
            own = [self._line.variable_name(), self.field.variable_name()]
            if own[0] != own[1] and all(re.fullmatch(r"(?!a$)[A-Za-z][A-Za-z0-9_]*", name) for name in own):
                self._names = own

    def __reduce__(self) -> tuple[Any, ...]:
        return FunctionFieldMap, (self.field,)

    @property
    def specification(self) -> dict[str, Any]:
        """The curve has SageMath's variables, where they can be told from the generator a."""
        field = field_specification(self._constants)
        if self._is_line:
            return {"field": field, "curve": {"family": "rs", "q": field["order"]}}
        equation, _ = self._quotient_texts(self.field.polynomial().list(), *self._names)
        return {"field": field, "curve": equation, "variables": self._names}

    # From SageMath.

    def has(self, value: Any) -> bool:
        """Whether a value is a function or a constant."""
        parent = getattr(value, "parent", None)
        return callable(parent) and bool(self.field.has_coerce_map_from(parent()))

    def value_of(self, given: Any, kind: type) -> Any:
        """A value for the child, where a ``Place``, a ``Divisor`` or a ``CurveFunction`` is expected."""
        if isinstance(given, SchemeMorphism_point):
            given = self._place_at(given)
        if isinstance(given, FunctionFieldPlace) and kind is not CurveFunction:
            return self.place_name(given) if kind is Place else self.divisor_terms(given.divisor())
        if isinstance(given, FunctionFieldDivisor) and kind is Divisor:
            return self.divisor_terms(given)
        if given.parent() is self._constants:
            return self._alphabet.symbols([given])[0]
        if as_integer(given) is not None and given.parent().characteristic() == 0:
            return int(given)
        if kind is CurveFunction and self.has(given):
            return self._function_text(self.field(given), *self._names)
        error = FieldMismatchError if kind is CurveFunction else InputError
        raise error(f"expected a {kind.__name__} of the {self.field}, got an element of {given.parent()}")

    def _place_at(self, point: Any) -> Any:
        places = point.places() if hasattr(point, "places") else []
        if len(places) != 1:
            raise InputError(f"expected a point of the curve with one place, and {point} has {len(places)}")
        return places[0]

    def divisor_terms(self, divisor: Any) -> list[dict[str, Any]]:
        self._check_own(divisor.parent().function_field())
        return [{"place": self._place_names[place], "multiplicity": int(m)} for place, m in divisor.dict().items()]

    def place_name(self, place: Any) -> Any:
        self._check_own(place.function_field())
        return self._place_names[place]

    def _check_own(self, field: Any) -> None:
        if field is not self.field:
            raise InputError(f"expected a place or divisor of the {self.field}, got one of the {field}")

    def _place_name(self, place: Any) -> dict[str, list[str]]:
        """The generators of its prime ideal over F[x] or F[1/x]. The first lies there, and keeps the two kinds apart.

        They stay sums of products for the child to multiply out, which takes SageMath's ``gens`` many times as long.
        """
        ideal = place.prime_ideal()
        x, y = self._names
        if self._is_line:
            return {"zeroOf": [self._function_text(ideal.gen(), x, y)]}
        is_infinite = place.is_infinite_place()
        if is_infinite:
            ideal, x = ideal._ideal, f"(1/{x})"
        # The only place of a fibre needs just the first. SageMath may not have noted these two numbers.
        is_alone = (ideal._ramification_index or 0) * (ideal._relative_degree or 0) == self.field.degree()
        if is_alone:
            return {"zeroOf": [self._polynomial_text(ideal.hnf()[0, 0], x)]}
        basis = self._infinite_basis if is_infinite else self._finite_basis
        products = (
            [f"({self._polynomial_text(entry, x)})*({w})" for entry, w in zip(row, basis) if entry]
            for row in ideal.hnf().rows()
        )
        return {"zeroOf": [" + ".join(row) for row in products]}

    @cached_property
    def _finite_basis(self) -> list[str]:
        return [self._function_text(w, *self._names) for w in self.field.maximal_order().basis()]

    @cached_property
    def _infinite_basis(self) -> list[str]:
        """SageMath holds the order at infinity as the finite one of another model, in 1/x and a multiple of y."""
        model, from_model, _ = self.field._inversion_isomorphism()
        x, y = f"(1/{self._names[0]})", self._names[1]
        # The map goes through the field in 1/x and y. Applying it would take longer than a Riemann-Roch basis.
        ordinate = self._function_text(from_model[0]._im_gen, x, y)
        return [self._function_text(w, x, f"({ordinate})") for w in model.maximal_order().basis()]

    def _polynomial_text(self, polynomial: Any, x: str) -> str:
        return _sum_text(map(self._element_texts.__getitem__, polynomial.list()), x)

    def _quotient_texts(self, coefficients: list[Any], x: str, y: str) -> tuple[str, str]:
        """The numerator and the denominator of a polynomial in y over F(x)."""
        denominator = lcm([self._line.one().denominator(), *(c.denominator() for c in coefficients if c)])
        numerators = (c.numerator() * denominator // c.denominator() if c else None for c in coefficients)
        texts = ("0" if numerator is None else self._polynomial_text(numerator, x) for numerator in numerators)
        return _sum_text(texts, y), self._polynomial_text(denominator, x)

    def _function_text(self, function: Any, x: str, y: str) -> str:
        return "({}) / ({})".format(*self._quotient_texts(function.list(), x, y))

    # To SageMath.

    def functions(self, functions: list[CurveFunction]) -> list[Any]:
        return list(map(_FunctionWriter(self.field, self._alphabet, self._names[0]).function, functions))

    def place(self, place: Place) -> Any:
        curve, name = place.curve, place.name
        if name == "infinity":
            vanishing = [1 / curve.gens()[0]]
        elif isinstance(name, list):
            vanishing = [variable - value for variable, value in zip(curve.gens(), name)]
        else:
            vanishing = list(map(curve.function, name["zeroOf"]))
        first, *others = self.functions([f for f in vanishing if f])
        return next(zero for zero in first.zeros() if all(f.valuation(zero) > 0 for f in others))

    def divisor(self, divisor: Divisor) -> Any:
        return sum((self.place(place).divisor(m) for place, m in divisor.terms), self.field.divisor_group().zero())


class _FunctionWriter:
    """The members of a Riemann-Roch basis share most of their parts, which it converts once."""

    def __init__(self, field: Any, alphabet: Alphabet, abscissa: str) -> None:
        self._field = field
        self._line = field.base_field()
        self._alphabet = alphabet
        self._abscissa = abscissa
        self._ratios = Memo(self._ratio)
        self._polynomials = Memo(self._polynomial)

    def function(self, f: CurveFunction) -> Any:
        ratios = {sum(t["monomial"]): self._ratios[tuple(t["numerator"]), tuple(t["denominator"])] for t in f._value}
        coefficients = [ratios.get(power, self._line.zero()) for power in range(max(ratios, default=0) + 1)]
        if self._line is self._field:
            return coefficients[0]
        if f.curve.separating_variable == self._abscissa:
            polynomial = self._field.polynomial_ring()(coefficients, check=False)
            return self._field.element_class(self._field, polynomial, reduce=False)
        # The curve is a cover of the y-line, so the two variables have changed places.
        x, y = self._field(self._line.gen()), self._field.gen()
        terms = (c.numerator()(y) / c.denominator()(y) * x**power for power, c in ratios.items())
        return sum(terms, self._field.zero())

    def _ratio(self, parts: tuple[tuple[int, ...], tuple[int, ...]]) -> Any:
        """The child has put it in lowest terms."""
        fractions = self._line.field()
        numerator, denominator = map(self._polynomials.__getitem__, parts)
        ratio = fractions._element_class(fractions, numerator, denominator, coerce=False, reduce=False)
        return self._line.element_class(self._line, ratio)

    def _polynomial(self, symbols: tuple[int, ...]) -> Any:
        """Over an extension field, shifts and sums are many times quicker than a list of coefficients."""
        if len(symbols) <= 1 or self._alphabet.field.degree() == 1:
            return self._line._ring(self._alphabet.elements(symbols))
        zeros = next((i for i, symbol in enumerate(symbols) if symbol), len(symbols))
        if zeros > 0:
            return self._polynomials[symbols[zeros:]].shift(zeros)
        half = len(symbols) // 2
        return self._polynomials[symbols[:half]] + self._polynomials[symbols[half:]].shift(half)
