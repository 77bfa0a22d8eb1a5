"""The ways to name a code or a curve."""
from __future__ import annotations

import inspect
import os
import re
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Union

from ._connection import Remote, connection
from ._errors import InputError

#: A shorthand, a specification as a dict or as JSON, or the path of its file.
Specification = Union[str, Mapping[str, Any], "os.PathLike[str]"]


class Built:
    """A code or a curve, which has its counterpart in the child."""

    _remote: Remote

    def _compute(self, operation: str, *arguments: Any) -> Any:
        return connection.call("compute", {"code": self._remote, "operation": operation, "arguments": arguments})


def text_of(path: Path) -> str:
    """A file as the CLI reads it: UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends."""
    data = path.read_bytes()
    encoding = "utf-8"
    if re.match(rb"\xff\xfe|[^\0]\0", data):
        encoding = "utf-16-le"
    elif re.match(rb"\xfe\xff|\0[^\0]", data):
        encoding = "utf-16-be"
    text = data.decode(encoding, errors="replace").removeprefix("\ufeff")
    if "\0" in text:
        raise InputError(f"{path}: expected text in UTF-8 or UTF-16, got other data")
    return re.sub("\r\n?", "\n", text)


def argument_of(given: Built | Specification) -> Any:
    """A code or a curve as the parameter of a request."""
    if isinstance(given, Built):
        return given._remote
    if isinstance(given, os.PathLike):
        return text_of(Path(given))
    if isinstance(given, str) and given.endswith(".json"):
        return argument_of(Path(given))
    if isinstance(given, (str, Mapping)):
        return given
    raise InputError(f"expected a shorthand, a dict or a path for the code, got a {type(given).__name__}")


def warn_of(record: dict[str, Any]) -> None:
    """A warning names the line that called this package."""
    for warning in record["warnings"]:
        warnings.warn(warning.removeprefix("warning: "), stacklevel=_own_frames() + 1)


def _own_frames() -> int:
    """The depth of the caller within this package."""
    frame, depth = inspect.currentframe(), -1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    return depth
