"""The elements of SageMath's finite fields as the integers of agcodes, and back."""
from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Callable

from sage.all import GF, ZZ, PolynomialRing, matrix, vector

# The conversions that are remembered in each direction.
KEPT_SYMBOLS = 2**16


class Memo(dict[Any, Any]):
    """A dict that computes its values."""

    def __init__(self, compute: Callable[[Any], Any]) -> None:
        self._compute = compute

    def __missing__(self, key: Any) -> Any:
        value = self._compute(key)
        if len(self) < KEPT_SYMBOLS:
            self[key] = value
        return value


def digits_of(element: Any) -> list[int]:
    """The coefficients of an element in the powers of its field's generator."""
    degree = element.parent().degree()
    return [int(element)] if degree == 1 else [int(c) for c in element.polynomial().padded_list(degree)]


def field_specification(field: Any) -> dict[str, Any]:
    if field.degree() == 1:
        return {"order": int(field.order())}
    return {"order": int(field.order()), "modulus": [int(c) for c in field.modulus()]}


def sage_field(order: int, modulus: list[int], name: str) -> Any:
    """With Conway's modulus it is the very field that ``GF(order, name)`` gives."""
    if ZZ(order).is_prime():
        return GF(order)
    return GF(order, name, modulus=PolynomialRing(GF(ZZ(order).radical()), "x")(modulus))


class Alphabet:
    """Numbers the elements of a field by their digits in the powers of a generator, by default the field's own."""

    def __init__(self, field: Any, generator: Any = None) -> None:
        self.field = field
        self._generator = field.gen() if generator is None else generator
        self._powers = [self._generator**i for i in range(field.degree())]
        self._to_digits = matrix(field.prime_subfield(), [digits_of(power) for power in self._powers]).inverse()
        self._symbols = Memo(self._symbol)
        self._elements = Memo(self._element)

    def __reduce__(self) -> tuple[Any, ...]:
        return Alphabet, (self.field, self._generator)

    def _symbol(self, element: Any) -> int:
        digits = vector(self._to_digits.base_ring(), digits_of(element)) * self._to_digits
        return int(ZZ([int(digit) for digit in digits], self.field.characteristic()))

    def _element(self, symbol: int) -> Any:
        digits = ZZ(symbol).digits(self.field.characteristic())
        return sum((digit * power for digit, power in zip(digits, self._powers)), self.field.zero())

    def symbols(self, elements: Any) -> list[int]:
        """The elements must be the field's own."""
        return list(map(self._symbols.__getitem__, elements))

    def elements(self, symbols: Iterable[int]) -> list[Any]:
        return list(map(self._elements.__getitem__, symbols))
