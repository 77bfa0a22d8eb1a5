"""The classes that SageMath sees."""
from __future__ import annotations

import weakref
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from sage.all import matrix
from sage.coding.decoder import Decoder, DecodingError
from sage.coding.linear_code import AbstractLinearCode, LinearCode
from sage.rings.function_field.divisor import FunctionFieldDivisor
from sage.rings.function_field.element import FunctionFieldElement
from sage.rings.function_field.place import FunctionFieldPlace
from sage.structure.element import Vector

from .._codes import Code
from .._curves import Curve
from .._divisors import Divisor, Place
from .._errors import FieldMismatchError, InputError
from .._functions import CurveFunction
from .._results import Result
from .._specifications import Specification
from ._function_fields import FunctionFieldMap
from ._specifications import counterpart
from ._symbols import Alphabet, sage_field

# The function fields whose curves the child keeps.
KEPT_CURVES = 16

# By the identity of SageMath's code. Hashing one may compute its generator matrix, and an attribute is saved with it.
_COUNTERPARTS: dict[int, tuple[Code, Alphabet]] = {}


def decoder(code: Any, name: str = "auto", **options: Any) -> AgcodesDecoder:
    """A SageMath decoder of a SageMath code. The name and the options are those of ``agcodes.Code.decoder``.

    It takes vectors, lists with None for erasures, and the pairs of ``channels.ErrorErasureChannel``. A code from
    ``to_sage`` is decoded as it was, and the others by their class:

    - ``EvaluationAGCode`` and ``DifferentialAGCode`` as the code of the same places and divisor;
    - ``GeneralizedReedSolomonCode`` as a code on the line, with the same points and multipliers;
    - ``GoppaCode`` as the Goppa code, so that a binary one with a squarefree g corrects deg g errors;
    - ``BCHCode`` as an alternant code, for any root, offset and jump size;
    - any other from its matrix, which must be small.
    """
    return AgcodesDecoder(code, options.pop("decoder", name), **options)


def riemann_roch_basis(divisor: Any) -> list[Any]:
    """A basis of L(G) for a divisor or a place of SageMath, as functions of its function field.

    It spans the same space as ``G.basis_function_space()``, which is the basis in echelon form.
    """
    if not isinstance(divisor, (FunctionFieldDivisor, FunctionFieldPlace)):
        raise InputError(f"expected a divisor of a function field of SageMath, got a {type(divisor).__name__}")
    field = divisor.parent().function_field()
    functions, model = _map_of(_curve_of(field)), _model_of(field)
    basis = model._compute("divisor.riemannRochBasis", functions.value_of(divisor, Divisor))
    return functions.functions(list(map(model._function, basis)))


def to_sage(code: Code | Specification | Curve | Place | Divisor | CurveFunction, name: str = "a") -> Any:
    """Any code of agcodes as a ``LinearCode`` with the same messages and our decoder. ``name`` names the generator.

    A curve that came from SageMath gives its function field, and its places, divisors and functions give theirs.
    """
    if isinstance(code, Curve):
        return _map_of(code).field
    if isinstance(code, CurveFunction):
        return _map_of(code.curve).functions([code])[0]
    if isinstance(code, Place):
        return _map_of(code.curve).place(code)
    if isinstance(code, Divisor):
        return _map_of(code.curve).divisor(code)
    return AgcodesLinearCode(code if isinstance(code, Code) else Code(code), name)


def from_sage(code: Any) -> Any:
    """A SageMath code as a code of agcodes, with the same coordinates. Its messages may encode differently.

    The symbols of a BCH code are numbered by the default modulus, whatever that of its field is.
    A place, a divisor or a function of a function field gives that of agcodes.
    """
    if isinstance(code, FunctionFieldElement):
        return _curve_of(code.parent()).function(code)
    if isinstance(code, FunctionFieldPlace):
        return _curve_of(code.function_field()).place(code)
    if isinstance(code, FunctionFieldDivisor):
        return _curve_of(code.parent().function_field()).divisor(code)
    return _counterpart(code)[0]


@lru_cache(maxsize=KEPT_CURVES)
def _curve_of(field: Any) -> Curve:
    return Curve(field)


@lru_cache(maxsize=KEPT_CURVES)
def _model_of(field: Any) -> Curve:
    """The curve over SageMath's own line, whose functions SageMath takes in without any arithmetic."""
    curve = _curve_of(field)
    return curve if curve.separating_variable == curve.variables[0] else curve._derived("curve.overFirstVariable")


def _map_of(curve: Curve) -> FunctionFieldMap:
    if curve._sage is None:
        raise InputError(f"expected a curve that agcodes.curve took from SageMath, got {curve._description}")
    return curve._sage


def _counterpart(code: Any) -> tuple[Code, Alphabet]:
    if not isinstance(code, AbstractLinearCode):
        raise InputError(f"expected a linear code of SageMath, got a {type(code).__name__}; see agcodes.sage.to_sage")
    if isinstance(code, AgcodesLinearCode):
        return code._agcodes
    if id(code) not in _COUNTERPARTS:
        _COUNTERPARTS[id(code)] = counterpart(code)
        weakref.finalize(code, _COUNTERPARTS.__delitem__, id(code))
    return _COUNTERPARTS[id(code)]


class AgcodesDecoder(Decoder):
    """A word is a vector, a list with None for erasures, or the pair that an ``ErrorErasureChannel`` gives."""

    # To SageMath, "list-decoder" would mean that ``decode_to_code`` returns a list.
    _decoder_type = {"hard-decision", "error-erasure"}

    def __init__(self, code: Any, name: str = "auto", **options: Any) -> None:
        ours, self._alphabet = _counterpart(code)
        if name in ("soft", "osd") or options.get("lists"):
            raise InputError("a SageMath decoder takes vectors; for probabilities or lists use from_sage(code).decode")
        self._decoder = ours.decoder(name, **options)
        self._options = (name, options)
        super().__init__(code, code.ambient_space(), code._default_encoder_name)

    def _repr_(self) -> str:
        return f"agcodes {self._decoder}"

    def _latex_(self) -> str:
        return rf"\textnormal{{agcodes decoder for }}{self.code()._latex_()}"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, AgcodesDecoder) and self._options == other._options and self.code() == other.code()

    def __hash__(self) -> int:
        return hash((self._options[0], self.code().length()))

    def decoding_radius(self) -> int | None:
        """The most errors that are looked for in a word with no erasure."""
        return self._decoder.radius

    def decode_to_code(self, word: Any) -> Any:
        """The nearest codeword that is found. Raises ``DecodingError`` if there is none within the radius."""
        result = self._result(word)
        return self._vector(result.candidates[0].codeword)

    def decode_to_list(self, word: Any) -> list[Any]:
        """The codewords within the radius, the nearest first. The list is empty if there is none."""
        return self._vectors(self._decoder.decode(self._symbols(word)))

    def decode_all(self, words: Iterable[Any]) -> list[list[Any]]:
        """What ``decode_to_list`` gives for each word, in one call."""
        return [self._vectors(result) for result in self._decoder.decode_all(map(self._symbols, words))]

    def decode_to_message(self, word: Any) -> Any:
        """The message of the nearest codeword, for the code's default encoder."""
        return self.connected_encoder().unencode(self.decode_to_code(word), nocheck=True)

    def _result(self, word: Any) -> Result:
        result = self._decoder.decode(self._symbols(word))
        if result.candidates:
            return result
        doubt = "" if result.complete else f" was found ({result.shortfall})"
        raise DecodingError(f"no codeword within distance {result.radius} of the word{doubt}")

    def _symbols(self, word: Any) -> list[Any]:
        field = self._alphabet.field
        if isinstance(word, Vector) and word.base_ring() is field:
            return self._alphabet.symbols(word.list())
        if isinstance(word, tuple) and len(word) == 2 and isinstance(word[0], Vector):
            if len(word[0]) != len(word[1]):
                raise InputError(f"expected {len(word[0])} entries in the erasure vector, got {len(word[1])}")
            return [None if erased else symbol for symbol, erased in zip(self._symbols(word[0]), word[1])]
        try:
            return [None if entry is None else self._alphabet.symbols([field.coerce(entry)])[0] for entry in word]
        except TypeError as error:
            raise FieldMismatchError(f"expected a word over {field}: {error}") from None

    def _vector(self, symbols: list[int]) -> Any:
        space = self.input_space()
        return space.element_class(space, self._alphabet.elements(symbols), coerce=False, copy=False)

    def _vectors(self, result: Result) -> list[Any]:
        return [self._vector(candidate.codeword) for candidate in result.candidates]


class AgcodesLinearCode(LinearCode):
    """A ``LinearCode`` with the messages of a code of agcodes. Its default decoder is "agcodes"."""

    _registered_encoders = dict(LinearCode._registered_encoders)
    _registered_decoders = {**LinearCode._registered_decoders, "agcodes": AgcodesDecoder}

    def __init__(self, code: Code, name: str = "a") -> None:
        alphabet = Alphabet(sage_field(code.field_order, code.modulus, name))
        rows = [alphabet.elements(row) for row in code.generator_matrix()]
        super().__init__(matrix(alphabet.field, code.dimension, code.length, rows))
        self._default_decoder_name = "agcodes"
        self._agcodes = (code, alphabet)
