"""What a decoder finds."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, NamedTuple


@dataclass
class Candidate:
    """A codeword that a decoder has found."""

    codeword: list[int]
    message: list[int]
    #: The positions, erasures apart, at which it differs from the word, or from its likeliest symbols.
    distance: int | None
    #: Only from the decoders "soft" and "osd".
    log_likelihood: float | None = None


@dataclass
class Result:
    """The answer for one word. A failure to decode is an empty list of candidates."""

    #: The codewords within the radius, the nearest or the likeliest first.
    candidates: list[Candidate]
    #: Whether it is proven that no other codeword lies within the radius.
    complete: bool
    #: The radius for this word, which erasures may lower. None for probabilities.
    radius: int | None
    #: The algorithm that gave the result.
    decoder: str
    #: Why the list is not known to be complete, such as "beyond-guarantee".
    shortfall: str | None = None
    #: From the decoder "ehrhard" with ``trace=True``.
    trace: dict[str, Any] | None = None
    #: From any decoder with ``trace=True``: the steps that ``agcodes decode --trace --json`` gives.
    steps: list[dict[str, Any]] | None = None
    #: From the decoder "osd": whether it is proven that no codeword is likelier.
    proven: bool | None = None


class Correction(NamedTuple):
    """What ``correct`` gives: arrays for an array, and bytes and a list for bytes."""

    #: The nearest codewords, in the form of the words. A word that is not corrected is as it was.
    words: Any
    #: For each word, the errors that were corrected, erasures apart; or -1.
    errors: Any


@dataclass
class Recovery:
    """What ``Code.recover`` makes of a word with erasures."""

    #: The word with every symbol that the others determine, and None for the rest.
    word: list[int | None]
    #: The number of erased symbols that are filled in.
    recovered: int
    #: The number that are left.
    missing: int
    #: The positions whose symbols were used or checked, ascending from 0.
    read: list[int]
    #: False if the symbols that were read contradict the code. Then nothing is filled in.
    consistent: bool
    #: False if only fibres were used, since the whole code is past a limit. It may determine or contradict more.
    complete: bool


class RecoverySet(NamedTuple):
    """A lost symbol is the sum of the symbols at these positions, each times its coefficient."""

    positions: list[int]
    coefficients: list[int]


def recovery_of(record: dict[str, Any]) -> Recovery:
    return Recovery(
        record["word"], record["recovered"], record["missing"], record["read"], record["consistent"], record["complete"]
    )


def result_of(record: dict[str, Any], unpack: Callable[[str], list[int]]) -> Result:
    candidates = [
        Candidate(unpack(one["codeword"]), unpack(one["message"]), one.get("distance"), one.get("logLikelihood"))
        for one in record["candidates"]
    ]
    get = record.get
    return Result(
        candidates,
        get("complete", False),
        get("radius"),
        get("decoder", "soft"),
        get("shortfall"),
        get("trace"),
        get("steps"),
        get("proven"),
    )
