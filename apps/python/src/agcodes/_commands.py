"""The requests that need no code."""
from __future__ import annotations

from typing import Any

from ._codes import Code, Specification, argument_of, warn_of
from ._connection import connection
from ._values import integers, parameters


def request(method: str, /, **params: Any) -> Any:
    """Any request of the protocol. A ``Code`` among the parameters stands for its handle."""
    plain = {name: argument_of(value) if isinstance(value, Code) else value for name, value in params.items()}
    return connection.call(method, parameters(plain))


def families() -> list[dict[str, Any]]:
    """The named families, with the parameters of their shorthands."""
    return list(request("families"))


def curve(specification: Code | Specification, **options: Any) -> dict[str, Any]:
    """A curve's genus, semigroup and places. It takes zeta, degree, limit, at and standard_form."""
    record = dict(request("curve", code=argument_of(specification), **options))
    warn_of(record)
    del record["warnings"]
    for key in ("lPolynomial", "placeCounts"):
        if key in record:
            record[key] = integers(record[key])
    if "classNumber" in record:
        [record["classNumber"]] = integers([record["classNumber"]])
    return record


def design(
    field: int | str | None = None, length: int | None = None, dimension: int | None = None, **options: Any
) -> list[dict[str, Any]]:
    """The best codes of a length and a dimension or a distance, each with a specification for ``agcodes.code``.

    With ``curve`` in place of a field it searches that curve. With ``genus`` or ``points`` in place of a length it
    gives curves. It also takes distance, modulus, limit and time_limit.
    """
    if options.get("curve") is not None:
        options["curve"] = argument_of(options["curve"])
    return list(request("design", field=field, length=length, dimension=dimension, **options))


def shutdown() -> None:
    """Ends the child process and frees its memory. Codes and decoders stay usable: the next call starts another."""
    connection.shutdown()
