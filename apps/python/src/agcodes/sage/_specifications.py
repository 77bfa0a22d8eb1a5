"""SageMath's codes as specifications, with the same coordinates in the same order."""
from __future__ import annotations

from typing import Any

from sage.all import PolynomialRing
from sage.coding.ag_code import DifferentialAGCode, EvaluationAGCode
from sage.coding.bch_code import BCHCode
from sage.coding.goppa_code import GoppaCode
from sage.coding.grs_code import GeneralizedReedSolomonCode

from .._codes import Code
from ._function_fields import FunctionFieldMap
from ._symbols import Alphabet, field_specification


def _on_curve(code: Any) -> dict[str, Any]:
    functions = FunctionFieldMap(code.base_function_field())
    # SageMath has no accessors for a code's places and divisor.
    return {
        **functions.specification,
        "divisor": functions.divisor_terms(code._G),
        "points": list(map(functions.place_name, code._pls)),
        "dual": isinstance(code, DifferentialAGCode),
    }


def _reed_solomon(code: Any) -> dict[str, Any]:
    field = code.base_field()
    alphabet = Alphabet(field)
    return {
        "field": field_specification(field),
        "curve": {"family": "rs", "q": int(field.order())},
        "divisor": int(code.dimension()) - 1,
        "points": alphabet.symbols(code.evaluation_points()),
        "multipliers": alphabet.symbols(code.column_multipliers()),
    }


def _goppa(code: Any) -> dict[str, Any]:
    field = code._generating_pol.base_ring()
    alphabet = Alphabet(field)
    points = alphabet.symbols(map(field, code._defining_set))
    return {
        "field": field_specification(field),
        "goppa": {"g": alphabet.symbols(code._generating_pol.list()), "points": points},
    }


def _bch(code: Any) -> dict[str, Any]:
    root = code.primitive_root()
    alphabet = Alphabet(root.parent())
    checks = {
        "r": int(code.designed_distance()) - 1,
        "subfield": int(code.base_field().order()),
        "points": alphabet.symbols((root ** code.jump_size()).powers(code.length())),
        "multipliers": alphabet.symbols((root ** code.offset()).powers(code.length())),
    }
    return {"field": field_specification(root.parent()), "alternant": checks}


def _from_matrix(code: Any) -> dict[str, Any]:
    alphabet = Alphabet(code.base_field())
    rows = [alphabet.symbols(row) for row in code.generator_matrix()]
    return {"field": field_specification(code.base_field()), "generatorMatrix": rows or [[0] * code.length()]}


def _bch_alphabet(code: Any, ours: Code) -> Alphabet:
    """Each system has its own modulus for the symbols, and its own way into the splitting field.

    The root of our modulus that reconciles them is one under which the generator polynomial is a codeword.
    """
    field = code.base_field()
    if field.degree() == 1 or code.dimension() == 0:
        return Alphabet(field)
    word = code.generator_polynomial().padded_list(code.length())
    roots = PolynomialRing(field, "x")(ours.modulus).roots(multiplicities=False)
    return next(alphabet for alphabet in (Alphabet(field, root) for root in roots) if alphabet.symbols(word) in ours)


def counterpart(code: Any) -> tuple[Code, Alphabet]:
    """The same code in agcodes, and the numbering of the symbols under which it is the same."""
    if isinstance(code, BCHCode) and code.designed_distance() > 1:
        ours = Code(_bch(code))
        return ours, _bch_alphabet(code, ours)
    if isinstance(code, (EvaluationAGCode, DifferentialAGCode)):
        specification = _on_curve(code)
    elif isinstance(code, GeneralizedReedSolomonCode):
        specification = _reed_solomon(code)
    elif isinstance(code, GoppaCode):
        specification = _goppa(code)
    else:
        specification = _from_matrix(code)
    return Code(specification), Alphabet(code.base_field())
