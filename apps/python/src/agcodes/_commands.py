"""The requests that need no code."""
from __future__ import annotations

from typing import Any

from ._connection import connection
from ._specifications import Built, argument_of
from ._values import parameters


def request(method: str, /, **params: Any) -> Any:
    """Any request of the protocol. A code or curve among the parameters stands for its handle."""
    plain = {name: argument_of(value) if isinstance(value, Built) else value for name, value in params.items()}
    return connection.call(method, parameters(plain))


def families() -> list[dict[str, Any]]:
    """The named families, with the parameters of their shorthands."""
    return list(request("families"))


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
    """Ends the child process and frees its memory. All objects stay usable: the next call starts another."""
    connection.shutdown()
