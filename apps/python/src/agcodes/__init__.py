"""Algebraic geometry codes for Python. All algebra is done by one child process, ``agcodes serve``.

>>> import agcodes
>>> code = agcodes.code("hermitian:q=2,m=3")
>>> code.decode([1, 2, None, 0, 1, 3, 0, 0]).complete
True

The element c0 + c1 a + c2 a^2 + ... of GF(p^m) is the integer c0 + c1 p + c2 p^2 + ...
``agcodes.sage`` has decoders for SageMath's codes.
"""
from ._codes import Code, Decoder, Specification, code
from ._commands import curve, design, families, request, shutdown
from ._errors import (
    AgcodesError,
    FieldMismatchError,
    InputError,
    LimitError,
    NodeNotFoundError,
    ServerError,
    UndefinedError,
)
from ._results import Candidate, Correction, Result

__all__ = [
    "AgcodesError",
    "Candidate",
    "Code",
    "Correction",
    "Decoder",
    "FieldMismatchError",
    "InputError",
    "LimitError",
    "NodeNotFoundError",
    "Result",
    "ServerError",
    "Specification",
    "UndefinedError",
    "code",
    "curve",
    "design",
    "families",
    "request",
    "shutdown",
]
