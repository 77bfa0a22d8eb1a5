"""Algebraic geometry codes for Python. All algebra is done by one child process, ``agcodes serve``.

>>> import agcodes
>>> code = agcodes.code("hermitian:q=2,m=3")
>>> code.decode([1, 2, None, 0, 1, 3, 0, 0]).complete
True

The element c0 + c1 a + c2 a^2 + ... of GF(p^m) is the integer c0 + c1 p + c2 p^2 + ...
``agcodes.sage`` has decoders for SageMath's codes, and Riemann-Roch bases for its divisors.
"""
from ._codes import Code, Decoder, code, differential_code, evaluation_code
from ._commands import design, families, request, shutdown
from ._curves import ConstantExtension, Curve, DescribedCurve, StandardForm, curve
from ._divisors import AperyBasis, Divisor, Place
from ._errors import (
    AgcodesError,
    FieldMismatchError,
    InputError,
    LimitError,
    NodeNotFoundError,
    ServerError,
    UndefinedError,
)
from ._functions import CurveFunction, Differential, LaurentSeries
from ._results import Candidate, Correction, Recovery, RecoverySet, Result
from ._semigroups import PairSemigroup, Semigroup
from ._specifications import Specification

__all__ = [
    "AgcodesError",
    "AperyBasis",
    "Candidate",
    "Code",
    "ConstantExtension",
    "Correction",
    "Curve",
    "CurveFunction",
    "Decoder",
    "DescribedCurve",
    "Differential",
    "Divisor",
    "FieldMismatchError",
    "InputError",
    "LaurentSeries",
    "LimitError",
    "NodeNotFoundError",
    "PairSemigroup",
    "Place",
    "Recovery",
    "RecoverySet",
    "Result",
    "Semigroup",
    "ServerError",
    "Specification",
    "StandardForm",
    "UndefinedError",
    "code",
    "curve",
    "design",
    "differential_code",
    "evaluation_code",
    "families",
    "request",
    "shutdown",
]
