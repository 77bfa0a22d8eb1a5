"""Python's values as the protocol writes them. NumPy's and SageMath's are known by their methods, not imported."""
from __future__ import annotations

import json
import numbers
import operator
import re
import struct
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from decimal import Decimal
from typing import Any

from ._errors import FieldMismatchError, InputError

# A batch goes in parts of this many characters, which fit a line of the protocol even where Node's heap is small.
PART_CHARACTERS = 2**21


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, (Sequence, Set, Iterator)):
        return list(value)
    try:
        return operator.index(value)
    except TypeError:
        if isinstance(value, numbers.Real):
            return float(value)
    advice = "; agcodes.sage takes SageMath's own objects" if is_from_sage(value) else ""
    raise InputError(f"expected numbers, text, lists or dicts, got a {type(value).__name__}{advice}")


_encode = json.JSONEncoder(separators=(",", ":"), allow_nan=False, default=_plain).encode


def to_json(value: Any) -> bytes:
    try:
        return _encode(value).encode()
    except InputError:
        raise
    except (TypeError, ValueError) as error:
        raise InputError(f"expected values that JSON can hold, with None for an erasure: {error}") from None


class JsonText(bytes):
    """A parameter that is already written as JSON."""


class Frame:
    """A parameter that is sent as raw bytes."""

    def __init__(self, data: memoryview) -> None:
        self.data = data


def object_text(members: Mapping[str, Any]) -> bytes:
    texts = {name: value for name, value in members.items() if isinstance(value, JsonText)}
    if not texts:
        return to_json(members)
    texts.update({name: JsonText(to_json(value)) for name, value in members.items() if name not in texts})
    return b"{%s}" % b",".join(b"%s:%s" % (to_json(name), text) for name, text in texts.items())


def parts_of(vectors: Iterable[Any], answer_characters: int, depth: int = 1) -> Iterator[tuple[int, JsonText]]:
    """A batch as arrays of JSON, each with its offset and with whole groups of ``depth`` vectors.

    A vector counts as no shorter than its answer.
    """
    part: list[bytes] = []
    offset = characters = 0
    for text in map(to_json, vectors):
        size = max(len(text), answer_characters) + 1
        if part and len(part) % depth == 0 and characters + size > PART_CHARACTERS:
            yield offset, JsonText(b"[%s]" % b",".join(part))
            offset += len(part)
            part, characters = [], 0
        part.append(text)
        characters += size
    yield offset, JsonText(b"[%s]" % b",".join(part))


def parameters(options: Mapping[str, Any]) -> dict[str, Any]:
    """Keyword arguments under the protocol's names, such as workLimit for work_limit."""
    return {re.sub("_([a-z])", lambda match: match[1].upper(), name): value for name, value in options.items()}


def integers(texts: list[str]) -> list[int]:
    """Decimal strings of any length, which ``int`` alone limits."""
    return [int(Decimal(text)) for text in texts]


def as_integer(value: Any) -> int | None:
    try:
        return operator.index(value)
    except TypeError:
        return None


def is_from_sage(value: Any) -> bool:
    return type(value).__module__.startswith("sage.")


def as_list(what: str, values: Any) -> list[Any]:
    if hasattr(values, "tolist"):
        values = values.tolist()
    if isinstance(values, list):
        return values
    if isinstance(values, (str, Mapping, Set)) or not (hasattr(values, "__iter__") or hasattr(values, "__len__")):
        raise InputError(f"{what} must be a list or an array, got a {type(values).__name__}")
    return list(values)


class Packing:
    """The packed vectors over a field."""

    # A pickle may lack the field.
    _order = 0

    def __init__(self, order: int, modulus: list[int]) -> None:
        self._format = next(letter for letter in "BHI" if order <= 256 ** struct.calcsize(">" + letter))
        self._order = order
        self._modulus = modulus

    def check_field(self, values: Any) -> None:
        """An array of galois knows its field, and under another modulus the same integers are other elements."""
        field: Any = type(values)
        if not (self._order and hasattr(field, "irreducible_poly")):
            return
        if field.degree == 1 and self._order % field.order == 0:
            return
        modulus = field.irreducible_poly.coeffs.tolist()[::-1]
        if (field.order, modulus) != (self._order, self._modulus):
            raise FieldMismatchError(
                f"expected symbols of GF({self._order}) with the modulus {self._modulus}, got a galois array over "
                f"GF({field.order}) with the modulus {modulus}; build both with one modulus (these are ascending)"
            )

    def pack(self, vector: Any) -> str | list[Any]:
        """A vector with erasures, lists or wrong entries stays a list, for the child to read or refuse."""
        symbols: list[Any] = vector
        if type(vector) is not list:
            self.check_field(vector)
            symbols = as_list("a word or message", vector)
        if symbols and type(symbols[0]) is not int:
            self.check_field(next((symbol for symbol in symbols if symbol is not None), None))
        try:
            if self._format == "B":
                return bytes(symbols).hex()
            return struct.pack(f">{len(symbols)}{self._format}", *symbols).hex()
        except (TypeError, ValueError, struct.error):
            return symbols

    def pack_all(self, vectors: Any) -> list[str | list[Any]]:
        self.check_field(vectors)
        return list(map(self.pack, as_list("a batch", vectors)))

    def unpack(self, text: str) -> list[int]:
        data = bytes.fromhex(text)
        if self._format == "B":
            return list(data)
        return list(struct.unpack(f">{len(data) // struct.calcsize('>' + self._format)}{self._format}", data))
