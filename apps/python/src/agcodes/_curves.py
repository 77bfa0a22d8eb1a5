"""Curves, and the maps to their other models."""
from __future__ import annotations

import importlib
import json
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from ._connection import Remote, connection
from ._divisors import Divisor, Place, PlaceInput
from ._errors import FieldMismatchError, InputError
from ._functions import CurveFunction, Differential, FunctionInput
from ._semigroups import PairSemigroup, Semigroup
from ._specifications import Built, Specification, argument_of, warn_of
from ._values import as_integer, integers, is_from_sage, parameters

if TYPE_CHECKING:
    from .sage._function_fields import FunctionFieldMap


def curve(specification: Built | Specification | Any, **options: Any) -> DescribedCurve:
    """The curve of a specification, a shorthand or a code, or of SageMath's curve or function field.

    It is also the dict of ``Curve.info(**options)``, and prints as that. ``Curve(specification)`` is the curve alone.
    """
    return DescribedCurve(specification, **options)


class Curve(Built):
    """A curve over a finite field, with its function field. It and its objects may be pickled, and shared by threads.

    Curves with one field and the same equations are equal, and their places, divisors and functions mix. Its attributes
    are genus, variables, separating_variable, equations, characteristic, field_order, modulus and specification.
    """

    #: For a curve from SageMath, the map between its function field and this one.
    _sage: FunctionFieldMap | None = None

    def __init__(self, specification: Built | Specification | Any) -> None:
        if is_from_sage(specification):
            self._sage = importlib.import_module("agcodes.sage._function_fields").FunctionFieldMap(specification)
        elif isinstance(specification, Curve):
            self._sage = specification._sage
        given = self._sage.specification if self._sage else argument_of(specification)
        warn_of(self._build(given, "curve.keep"))
        if isinstance(specification, Curve):
            self._key: str = specification._key

    def _build(self, given: Any, operation: str, *arguments: Any) -> dict[str, Any]:
        self._remote = Remote("compute", {"code": given, "operation": operation, "arguments": arguments})
        record: dict[str, Any] = connection.build(self._remote)
        self._description: str = record["description"]
        self._function_variables: list[str] = record["functionVariables"]
        self._key = json.dumps(record["specification"])
        #: The field and the curve, as the specification of a code has them.
        self.specification: dict[str, Any] = record["specification"]
        self.genus: int = record["genus"]
        self.characteristic: int = record["characteristic"]
        self.field_order: int = record["fieldOrder"]
        #: The ascending coefficients of the field's modulus.
        self.modulus: list[int] = record["modulus"]
        #: The names of a point's coordinates.
        self.variables: list[str] = record["variables"]
        #: The variable x in whose differential forms are written, and for which K is the divisor of dx.
        self.separating_variable: str = self._function_variables[0]
        self.equations: list[str] = record["equations"]
        return record

    def _derived(self, operation: str, *arguments: Any) -> Curve:
        derived = Curve.__new__(Curve)
        derived._build(self._remote, operation, *arguments)
        # Its places may have other names than on a curve that is built from the same equations.
        derived._key = json.dumps([self._key, operation, *arguments])
        return derived

    def __repr__(self) -> str:
        return self._description

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Curve):
            return NotImplemented
        return self._key == other._key

    def __hash__(self) -> int:
        # Two of ``DescribedCurve`` are equal where their dicts are, which says no more than this.
        return self.genus

    def info(self, **options: Any) -> dict[str, Any]:
        """What ``agcodes curve --json`` prints. It takes zeta, degree, limit, standard_form, and at: a place or two."""
        at = options.get("at")
        is_pair = isinstance(at, (list, tuple)) and any(isinstance(one, Place) for one in at)
        options["at"] = [self._place_value(one) for one in options["at"]] if is_pair else self._place_value(at)
        record = dict(connection.call("curve", {**parameters(options), "code": self._remote}))
        del record["warnings"]
        for key in ("lPolynomial", "placeCounts"):
            if key in record:
                record[key] = integers(record[key])
        if "classNumber" in record:
            [record["classNumber"]] = integers([record["classNumber"]])
        return record

    def place(self, name: PlaceInput) -> Place:
        """The one place with these coordinates, "infinity", {"zeroOf": functions}, or as another system prints it."""
        value = self._place_value(name)
        return name if isinstance(name, Place) else self._place(self._compute("curve.place", value))

    @property
    def infinity(self) -> Place | None:
        """The place at infinity, if there is just one or the curve's family singles one out."""
        record = self._compute("curve.infinity")
        return None if record is None else self._place(record)

    def places_at_infinity(self) -> list[Place]:
        """The poles of the coordinates, of any degree."""
        return list(map(self._place, self._compute("curve.placesAtInfinity")))

    def places(self, degree: int = 1, limit: int | None = None) -> list[Place]:
        """All places of a degree, or the first few."""
        return list(map(self._place, self._compute("curve.places", degree, limit)))

    def rational_places(self, limit: int | None = None) -> list[Place]:
        """The places of degree 1: affine ones by ascending coordinates, then those at infinity."""
        return self.places(1, limit)

    def count_rational_places(self) -> int:
        """The number of rational places. It is found without storing them."""
        return int(self._compute("curve.countRationalPlaces"))

    def count_places(self, degree: int) -> int:
        """The number of places of a degree, from the zeta function."""
        return integers([self._compute("curve.countPlaces", degree)])[0]

    def l_polynomial(self) -> list[int]:
        """The ascending coefficients of the numerator of the zeta function. It counts points over GF(q^g)."""
        return integers(self._compute("curve.lPolynomial"))

    def class_number(self) -> int:
        """The number of divisor classes of degree 0."""
        return integers([self._compute("curve.classNumber")])[0]

    def function(self, value: FunctionInput) -> CurveFunction:
        """A function from an expression in the variables and the field's generator a, or a constant."""
        return self._function(self._compute("curve.function", self._function_value(value)))

    def gens(self) -> list[CurveFunction]:
        """The variables as functions, for ``x, y = curve.gens()``."""
        return list(map(self.function, self.variables))

    def local_parameter(self, place: PlaceInput) -> CurveFunction:
        """The function of valuation 1 in which expansions at a rational place are given."""
        return self._function(self._compute("curve.localParameter", self._place_value(place)))

    def divisor(self, terms: Any = 0) -> Divisor:
        """A divisor from text such as "K + div(x) - 3*[0, 0]", or from its terms.

        These are a dict from places to multiplicities, or a list of pairs, of places, or of terms as a specification
        has them. A number stands for that multiple of the place at infinity.
        """
        return self._divisor(self._compute("curve.divisor", self._divisor_value(terms)))

    def canonical_divisor(self) -> Divisor:
        """The divisor of the differential of ``separating_variable``."""
        return self._divisor(self._compute("curve.canonicalDivisor"))

    def semigroup(self, place: PlaceInput | None = None) -> Semigroup:
        """The Weierstrass semigroup of a rational place, by default the one at infinity."""
        record = self._compute("curve.semigroup", self._place_value(place))
        generators, gaps, apery_set = (tuple(record[key]) for key in ("generators", "gaps", "aperySet"))
        return Semigroup(generators, gaps, apery_set, record["multiplicity"], record["conductor"], record["genus"])

    def pair_semigroup(self, first: PlaceInput, second: PlaceInput) -> PairSemigroup:
        """The Weierstrass semigroup of two rational places."""
        record = self._compute("curve.pairSemigroup", self._place_value(first), self._place_value(second))
        return PairSemigroup(*(tuple((a, b) for a, b in record[key]) for key in ("generators", "gaps", "pureGaps")))

    def standard_form(self, place: PlaceInput | None = None) -> StandardForm:
        """The model whose only place at infinity is a given rational one, by default the curve's own."""
        return StandardForm(self, place)

    def extend_constants(self, degree: int) -> ConstantExtension:
        """The same curve over the extension of a degree."""
        return ConstantExtension(self, degree)

    # Objects from the child's values.

    def _place(self, record: dict[str, Any]) -> Place:
        return Place(self, record["place"], record["degree"])

    def _divisor(self, terms: list[dict[str, Any]]) -> Divisor:
        return Divisor(self, {self._place(term): term["multiplicity"] for term in terms})

    def _function(self, terms: list[dict[str, Any]]) -> CurveFunction:
        return CurveFunction(self, terms)

    def _differential(self, terms: list[dict[str, Any]]) -> Differential:
        return Differential(self._function(terms))

    # Arguments as values for the child, which checks them.

    def _check_same(self, other: Curve) -> None:
        if other._key != self._key:
            is_same_field = (other.field_order, other.modulus) == (self.field_order, self.modulus)
            error = InputError if is_same_field else FieldMismatchError
            raise error(f"expected an object of the curve {self._description}, got one of {other._description}")

    def _value_of(self, given: Any, kind: type[Place | Divisor | CurveFunction]) -> Any:
        if isinstance(given, kind):
            self._check_same(given.curve)
            return given._value
        if isinstance(given, (Place, Divisor, CurveFunction, Differential)):
            raise InputError(f"expected a {kind.__name__}, got a {type(given).__name__}")
        return self._sage.value_of(given, kind) if self._sage and is_from_sage(given) else given

    def _place_value(self, place: Any) -> Any:
        if isinstance(place, Mapping) and isinstance(place.get("zeroOf"), (list, tuple)):
            return {**place, "zeroOf": [f if isinstance(f, str) else repr(self.function(f)) for f in place["zeroOf"]]}
        if self._sage and isinstance(place, (list, tuple)):
            return [self._value_of(coordinate, CurveFunction) for coordinate in place]
        return self._value_of(place, Place)

    def _function_value(self, f: Any) -> Any:
        if is_from_sage(f) and as_integer(f) is not None:
            self._check_sage_integer(f)
        value = self._value_of(f, CurveFunction)
        n = as_integer(value)
        return n % self.field_order if n is not None and self.field_order == self.characteristic else value

    def _check_sage_integer(self, n: Any) -> None:
        """SageMath takes an integer modulo p, and we take it for an element. Where the two differ, neither is safe."""
        p, q = self.characteristic, self.field_order
        if n.parent().characteristic() not in (0, p):
            raise FieldMismatchError(f"expected a constant of GF({q}), got an element of {n.parent()}")
        if q != p and abs(int(n)) >= p:
            raise InputError(
                f"over GF({q}) SageMath's integer {n} has two meanings: write {int(n) % p} for its residue modulo {p}, "
                f"or int({abs(n)}) for the element with the number {abs(n)}"
            )

    def _is_operand(self, value: Any) -> bool:
        """Whether a function can be added to it."""
        is_from_our_field = self._sage is not None and self._sage.has(value)
        return isinstance(value, CurveFunction) or as_integer(value) is not None or is_from_our_field

    def _divisor_value(self, terms: Any) -> Any:
        if as_integer(terms) == 0:
            return []
        if isinstance(terms, Place):
            terms = [terms]
        if isinstance(terms, str) or is_from_sage(terms) or not isinstance(terms, Iterable):
            return self._value_of(terms, Divisor)
        return [self._term_value(term) for term in (terms.items() if isinstance(terms, Mapping) else terms)]

    def _term_value(self, term: Any) -> dict[str, Any]:
        if isinstance(term, Mapping) and "place" in term:
            return {**term, "place": self._place_value(term["place"])}
        # A pair of numbers is a point, unless the curve has one coordinate.
        is_pair = isinstance(term, (list, tuple)) and len(term) == 2
        is_term = is_pair and (len(self.variables) == 1 or not self._is_operand(term[0]))
        place, multiplicity = term if is_term else (term, 1)
        return {"place": self._place_value(place), "multiplicity": multiplicity}


class DescribedCurve(Curve, dict[str, Any]):
    """A ``Curve`` that is also the dict of its ``info``. It prints as the dict."""

    def __new__(cls, specification: Any = None, **options: Any) -> Any:
        # ``dataclasses.asdict`` copies a dict by handing the pairs to its class.
        return dict(specification) if isinstance(specification, Iterator) else super().__new__(cls)

    def __init__(self, specification: Built | Specification | Any, **options: Any) -> None:
        Curve.__init__(self, specification)
        dict.__init__(self, self.info(**options))
        # A search may keep the dicts of more curves than the child could hold.
        self._remote.release()

    __repr__ = dict.__repr__

    def __eq__(self, other: object) -> bool:
        return dict.__eq__(self, other) if isinstance(other, dict) else Curve.__eq__(self, other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = Curve.__hash__  # type: ignore[assignment]


class _Map:
    """A map from a curve to another, which the child derives from it again after a restart."""

    def __init__(self, source: Curve, kind: str, argument: Any) -> None:
        self._source = source
        self._kind = kind
        self._argument = argument
        #: The curve that the map leads to.
        self.curve = source._derived(f"{kind}.curve", argument)

    def _compute(self, member: str, *arguments: Any) -> Any:
        return self._source._compute(f"{self._kind}.{member}", self._argument, *arguments)

    def divisor(self, divisor: Any) -> Divisor:
        """The image of a divisor of the original curve."""
        return self.curve._divisor(self._compute("divisor", self._source._divisor_value(divisor)))

    def __repr__(self) -> str:
        return f"the map from {self._source._description} to {self.curve}"


class StandardForm(_Map):
    """The isomorphism to the model whose only place at infinity is a chosen one. See ``Curve.standard_form``."""

    def __init__(self, source: Curve, place: PlaceInput | None) -> None:
        super().__init__(source, "standardForm", source.place("infinity" if place is None else place)._value)
        #: The pole order of each variable of the model.
        self.pole_orders: dict[str, int] = self._compute("poleOrders")
        #: The variables of the model, as functions on the original curve.
        self.functions = list(map(source._function, self._compute("functions")))

    def place(self, place: PlaceInput) -> Place:
        """The image of a place of the original curve."""
        return self.curve._place(self._compute("place", self._source._place_value(place)))

    def pullback(self, f: FunctionInput) -> CurveFunction:
        """A function on the model, as one on the original curve."""
        return self._source._function(self._compute("pullback", self.curve._function_value(f)))


class ConstantExtension(_Map):
    """A curve over an extension of its field of constants, with the maps into it. See ``Curve.extend_constants``."""

    def __init__(self, source: Curve, degree: int) -> None:
        super().__init__(source, "extendConstants", as_integer(degree) or degree)

    def embedding(self, element: int) -> int:
        """A constant of the original curve, in the larger field."""
        return int(self._compute("embedding", element))

    def function(self, f: FunctionInput) -> CurveFunction:
        """A function of the original curve, over the larger field."""
        return self.curve._function(self._compute("function", self._source._function_value(f)))

    def places_above(self, place: PlaceInput) -> list[Place]:
        """A place of degree d splits into gcd(d, degree of the extension) places."""
        return list(map(self.curve._place, self._compute("placesAbove", self._source._place_value(place))))
