"""Many words in one buffer, for the method ``correct``. NumPy is imported only for its own arrays."""
from __future__ import annotations

import importlib
import struct
from typing import Any

from ._connection import Remote, connection
from ._errors import InputError
from ._results import Correction
from ._values import Frame

# The bytes of a request. Parts of this size stay in the processor's cache.
PART_BYTES = 2**18
# How the errors of a word come back.
COUNT_FORMAT = ">i"
BUFFERS = (bytes, bytearray, memoryview)


class Corrector:
    def __init__(self, decoder: Remote, length: int, order: int) -> None:
        self._decoder = decoder
        self._length = length
        self._order = order
        self._bits = next(bits for bits in (1, 8, 16, 32) if order <= 2**bits)
        self._word_bytes = (length * self._bits + 7) // 8

    def correct(self, words: Any, erased: Any) -> Correction:
        if hasattr(words, "__array__"):
            return self._of_array(words, erased)
        if not isinstance(words, BUFFERS):
            raise InputError(f"the words must be a NumPy array or bytes, got a {type(words).__name__}")
        if erased is not None and not isinstance(erased, BUFFERS):
            raise InputError(f"erased must be bytes, as the words are, got a {type(erased).__name__}")
        marks = None if erased is None else memoryview(bytes(erased))
        corrected, errors = self._of_bytes(memoryview(bytes(words)), marks)
        return Correction(bytes(corrected), [count for count, in struct.iter_unpack(COUNT_FORMAT, errors)])

    def _of_bytes(self, data: memoryview, erased: memoryview | None) -> tuple[bytearray, bytearray]:
        if len(data) % self._word_bytes:
            raise InputError(f"a word takes {self._word_bytes} bytes, got {len(data)} bytes in all")
        if erased is not None and len(erased) != len(data):
            raise InputError(f"erased must have the {len(data)} bytes of the words, got {len(erased)}")
        step = self._word_bytes * max(1, PART_BYTES // self._word_bytes)
        parts: list[bytearray] = []
        errors = bytearray()
        for start in range(0, len(data), step):
            part = slice(start, start + step)
            params = {"decoder": self._decoder, "bytes": Frame(data[part]), "offset": start // self._word_bytes}
            if erased is not None:
                params["erased"] = Frame(erased[part])
            record = connection.call("correct", params)
            parts.append(record["bytes"])
            errors += record["errors"]
        return parts[0] if len(parts) == 1 else bytearray().join(parts), errors

    def _of_array(self, words: Any, erased: Any) -> Correction:
        numpy: Any = importlib.import_module("numpy")
        symbols = numpy.asarray(words)
        if symbols.dtype.kind not in "biu" or symbols.shape[-1:] != (self._length,):
            raise InputError(
                f"expected integers with {self._length} symbols on the last axis, got {symbols.dtype} in the shape "
                f"{symbols.shape}"
            )
        if erased is not None and numpy.shape(erased) != symbols.shape:
            raise InputError(f"erased must have the shape {symbols.shape} of the words, got {numpy.shape(erased)}")
        if numpy.ma.isMaskedArray(words):
            erased = numpy.logical_or(numpy.ma.getmaskarray(words), False if erased is None else erased)
        known = symbols
        if erased is not None:
            erased = numpy.asarray(erased, dtype=bool)
            known = numpy.where(erased, 0, symbols)
        fits = symbols.dtype.kind == "u" and 256**symbols.itemsize <= self._order
        if known.size and not fits and not 0 <= int(known.min()) <= int(known.max()) < self._order:
            raise InputError(f"expected symbols from 0 to {self._order - 1}, got {known.min()} to {known.max()}")

        stored = numpy.dtype(f">u{max(1, self._bits // 8)}")

        def packed(array: Any) -> memoryview:
            array = array.astype(stored, copy=False)
            return memoryview((numpy.packbits(array, axis=-1) if self._bits == 1 else array).ravel().view("u1"))

        data, counts = self._of_bytes(packed(known), None if erased is None else packed(erased))
        corrected = numpy.frombuffer(data, stored)
        if self._bits == 1:
            corrected = numpy.unpackbits(corrected.reshape(-1, self._word_bytes), axis=-1, count=self._length)
        holds_all = self._order <= (2 if symbols.dtype.kind == "b" else numpy.iinfo(symbols.dtype).max + 1)
        corrected = corrected.astype(symbols.dtype if holds_all else numpy.int64, copy=False).reshape(symbols.shape)
        errors = numpy.frombuffer(counts, COUNT_FORMAT).astype(numpy.int32).reshape(symbols.shape[:-1])
        if erased is not None:
            corrected[errors < 0] = symbols[errors < 0]
        return Correction(corrected, errors)
