"""Codes and decoders."""
from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Optional, SupportsIndex, Union

from ._buffers import Corrector
from ._connection import Remote, connection
from ._curves import Curve
from ._divisors import Divisor, Place, PlaceInput
from ._errors import InputError
from ._functions import CurveFunction, FunctionInput
from ._results import Correction, Recovery, RecoverySet, Result, recovery_of, result_of
from ._specifications import Built, Specification, argument_of, warn_of
from ._values import Packing, integers, parameters

Vector = Iterable[SupportsIndex]
#: Symbols with None for an erasure; or for each position a list of symbols, or of probabilities.
Received = Union[Iterable[Optional[SupportsIndex]], Iterable[Iterable[float]]]

# The decoders that ``Code.decode`` keeps for each code.
KEPT_DECODERS = 16


def code(specification: Specification) -> Code:
    """Builds a code from a shorthand such as "hermitian:q=4,m=15", a dict, or the path of a JSON file."""
    return Code(specification)


def evaluation_code(divisor: Divisor, points: Iterable[PlaceInput] | Divisor | int | None = None, **keys: Any) -> Code:
    """The code C_L(D, G) of a divisor G. D is a list of rational places, their sum, or their number.

    By default it has all rational places outside G. Any other key of a specification may follow, such as multipliers.
    """
    if not isinstance(divisor, Divisor):
        raise InputError(f"expected a divisor, as curve.divisor(terms) gives, got a {type(divisor).__name__}")
    curve = divisor.curve
    specification: dict[str, Any] = {**curve.specification, "divisor": divisor._value, **parameters(keys)}
    if isinstance(points, Divisor):
        if any(multiplicity != 1 for _, multiplicity in points.terms):
            raise InputError("the points must be a sum of distinct places, got a divisor with other multiplicities")
        points = points.support
    if isinstance(points, Iterable):
        specification["points"] = [curve._place_value(point) for point in points]
    elif points is not None:
        specification["points"] = points
    built = Code(specification)
    if curve._sage:
        built.curve = curve
    return built


def differential_code(
    divisor: Divisor, points: Iterable[PlaceInput] | Divisor | int | None = None, **keys: Any
) -> Code:
    """The code C_Ω(D, G), which is the dual of what ``evaluation_code`` gives."""
    return evaluation_code(divisor, points, dual=True, **keys)


class Code(Built):
    """A linear code. It may be shared among threads, and be pickled. Dicts have the keys of the commands' JSON.

    Its attributes are length, dimension, distance_bound, genus, kind, field_order, modulus and specification. The child
    frees a code or decoder at the first call after Python has collected it.
    """

    def __init__(self, specification: Specification) -> None:
        self._remote = Remote("code", {"code": argument_of(specification)})
        record = connection.build(self._remote)
        warn_of(record)
        self._description: str = record["description"]
        self._decoders: dict[str, Decoder] = {}
        self._packing = Packing(record["fieldOrder"], record["modulus"])
        for rows in specification.values() if isinstance(specification, Mapping) else []:
            # A matrix over another order may be that of a code from which this one is derived.
            if getattr(type(rows), "order", None) == record["fieldOrder"]:
                self._packing.check_field(rows)
        #: A dict from which ``agcodes.code`` builds the same code.
        self.specification: dict[str, Any] = record["specification"]
        self.kind: str = record["kind"]
        self.length: int = record["length"]
        self.dimension: int = record["dimension"]
        #: The best proven lower bound on the minimum distance.
        self.distance_bound: int = record["distanceBound"]
        #: None for a code without a curve of its own.
        self.genus: int | None = record["genus"]
        self.field_order: int = record["fieldOrder"]
        #: The ascending coefficients of the field's modulus.
        self.modulus: list[int] = record["modulus"]

    def __repr__(self) -> str:
        return self._description

    @property
    def designed_distance(self) -> int | None:
        """The Goppa bound, which may be negative. It and the other bounds are None without a curve of its own."""
        return self._bound("goppa")

    @property
    def order_bound(self) -> int | None:
        """Feng and Rao's bound."""
        return self._bound("fengRao")

    @property
    def beelen_bound(self) -> int | None:
        """Beelen's order bound, from two places."""
        return self._bound("beelen")

    @property
    def duursma_park_bound(self) -> int | None:
        """Duursma and Park's bound. It is the ``distance_bound``, and the default decoder reaches half of it."""
        return self._bound("duursmaPark")

    @property
    def duursma_kirov_bound(self) -> int | None:
        """Duursma and Kirov's bound. No decoder is known for it."""
        return self._bound("duursmaKirov")

    def _bound(self, name: str) -> int | None:
        bound: int | None = self._compute("code.bound", name)
        return bound

    @property
    def locality(self) -> int | None:
        """For a locally recoverable code: each symbol follows from at most so many others."""
        locality: int | None = self._compute("code.locality")
        return locality

    @cached_property
    def curve(self) -> Curve:
        """The curve of this code, or of the code that it is part of. Without one it raises ``InputError``."""
        return Curve(self)

    @property
    def divisor(self) -> Divisor | None:
        """G, or None for a code without a curve of its own."""
        terms = self._compute("code.divisor")
        return None if terms is None else self.curve._divisor(terms)

    @cached_property
    def points(self) -> tuple[Place, ...] | None:
        """The places of D in the order of the positions, or None for a code without a curve of its own."""
        records = self._compute("code.points")
        return None if records is None else tuple(map(self.curve._place, records))

    def _call(self, method: str, **options: Any) -> Any:
        return connection.call(method, {**parameters(options), "code": self._remote})

    def _call_all(self, method: str, name: str, vectors: Iterable[Any], **options: Any) -> list[Any]:
        symbols = self.length * (self.field_order if options.get("soft") else 1)
        params = {**parameters(options), "code": self._remote}
        return connection.call_in_parts(method, params, name, self._packing.pack_all(vectors), symbols)

    def _vectors(self, method: str, **options: Any) -> list[list[int]]:
        return list(map(self._packing.unpack, self._call(method, packed=True, **options)))

    def _vector(self, method: str, **options: Any) -> list[int]:
        return self._packing.unpack(self._call(method, packed=True, **options))

    def encode(self, message: Vector, *, systematic: bool = False) -> list[int]:
        """The codeword of a message. A systematic one has the message on the first information set."""
        return self._vector("encode", message=self._packing.pack(message), systematic=systematic)

    def encode_all(self, messages: Iterable[Vector], *, systematic: bool = False) -> list[list[int]]:
        """The codewords of many messages, in one call."""
        codewords = self._call_all("encode", "messages", messages, packed=True, systematic=systematic)
        return list(map(self._packing.unpack, codewords))

    def unencode(self, codeword: Vector, *, systematic: bool = False) -> list[int]:
        """The message of a codeword. Any other word raises ``InputError``."""
        return self._vector("unencode", word=self._packing.pack(codeword), systematic=systematic)

    def unencode_all(self, codewords: Iterable[Vector], *, systematic: bool = False) -> list[list[int]]:
        """The messages of many codewords, in one call."""
        messages = self._call_all("unencode", "words", codewords, packed=True, systematic=systematic)
        return list(map(self._packing.unpack, messages))

    def __contains__(self, word: Vector) -> bool:
        return bool(self._call("contains", word=self._packing.pack(word)))

    def syndrome(self, word: Vector) -> list[int]:
        """The parity-check matrix times a word."""
        return self._vector("syndrome", word=self._packing.pack(word))

    def corrupt(self, word: Vector, **channel: Any) -> list[Any]:
        """A damaged word. It takes errors, erasures, neighbour, probability or snr, and seed and soft."""
        return list(self._call("corrupt", word=self._packing.pack(word), **channel))

    def corrupt_all(self, words: Iterable[Vector], **channel: Any) -> list[list[Any]]:
        """Many damaged words, each with its own noise. With ``interleave=H``, each H share its positions."""
        return self._call_all("corrupt", "words", words, **channel)

    def decoder(self, name: str = "auto", **options: Any) -> Decoder:
        """A decoder, with the options of ``agcodes decode``: radius, s, ell, systematic, lists, cost and so on.

        The last 16 are kept. Those named "soft" and "osd" take probabilities, as ``corrupt(soft=True)`` gives them.
        """
        key = repr((name, options))
        found = self._decoders.get(key)
        if found is None:
            found = Decoder(self, name, **options)
            # Replacing the dict, and never changing it, keeps it safe among threads.
            self._decoders = dict([*self._decoders.items(), (key, found)][-KEPT_DECODERS:])
        return found

    def decode(self, word: Received, *, decoder: str = "auto", **options: Any) -> Result:
        """The codewords near a word, in which None is an erasure. The options are those of ``Code.decoder``."""
        return self.decoder(decoder, **options).decode(word)

    def decode_all(self, words: Iterable[Received], *, decoder: str = "auto", **options: Any) -> list[Result]:
        """What ``decode`` gives for each word, in one call. With ``interleave=H``, each H are decoded together."""
        return self.decoder(decoder, **options).decode_all(words)

    def correct(self, words: Any, erased: Any = None, *, decoder: str = "auto", **options: Any) -> Correction:
        """Corrects a NumPy array or packed bytes, as ``Decoder.correct`` does."""
        return self.decoder(decoder, **options).correct(words, erased)

    def recover(self, word: Iterable[SupportsIndex | None], *, check: bool = False) -> Recovery:
        """Fills in each erased symbol that the others determine. A local code reads only the fibres that it needs.

        With ``check`` it reads all symbols, and tests them against the code.
        """
        return recovery_of(self._call("recover", word=self._packing.pack(word), check=check))

    def recover_all(self, words: Iterable[Iterable[SupportsIndex | None]], *, check: bool = False) -> list[Recovery]:
        """What ``recover`` gives for each word, in one call."""
        return list(map(recovery_of, self._call_all("recover", "words", words, check=check)))

    def recovery_sets(self, position: int) -> list[RecoverySet]:
        """For a code with a locality: disjoint sets of other positions, of which each repairs this one."""
        records = self._call("recoverySets", position=position)
        return [RecoverySet(record["positions"], record["coefficients"]) for record in records]

    def generator_matrix(self, *, form: str = "basis") -> list[list[int]]:
        """The rows that ``encode`` multiplies by, or with ``form="rref"`` their reduced echelon form."""
        return self._vectors("matrix", form=form)

    def parity_check_matrix(self, *, form: str = "basis") -> list[list[int]]:
        """Independent rows that span the dual."""
        return self._vectors("matrix", form=form, parity=True)

    def dual(self) -> Code:
        """The code of all words that are orthogonal to this one's."""
        return Code({"code": self.specification, "dual": True})

    def info(self, **options: Any) -> dict[str, Any]:
        """The parameters, and what each decoder corrects. It takes interleave."""
        return dict(self._call("info", **options))

    def bounds(self) -> dict[str, int]:
        """The proven lower bounds on the distance, by name. A code without a curve of its own has none."""
        return dict(self._call("bounds"))

    def basis(self, *, notation: str = "sage") -> list[str]:
        """The function that each symbol of a message multiplies, as text."""
        record = self._call("basis", notation=notation, warnings=True)
        warn_of(record)
        return list(record["functions"])

    def message_basis(self) -> list[CurveFunction]:
        """The functions of ``basis``, as objects."""
        return [self.curve._function(terms) for terms in self._compute("code.messageBasis")]

    def function_of_message(self, message: Vector) -> CurveFunction:
        """The function that gives a message's codeword."""
        terms = self._compute("code.functionOfMessage", self._packing.pack(message))
        return self.curve._function(terms)

    def message_of_function(self, f: FunctionInput) -> list[int]:
        """The message whose codeword a function gives. A function outside the code's space raises ``InputError``."""
        return list(self._compute("code.messageOfFunction", self.curve._function_value(f)))

    def compare(self, other: Code | Specification) -> dict[str, bool]:
        """Whether the codes are equal, or one lies inside the other."""
        return dict(self._call("compare", other=argument_of(other)))

    def quantum(self, outer: Code | Specification | None = None, **options: Any) -> dict[str, Any]:
        """The quantum code of a self-orthogonal code or of a nested pair.

        It takes css and stabilisers, or distance with the options of that method.
        """
        record = dict(self._call("quantum", outer=None if outer is None else argument_of(outer), **options))
        for part in (record, record.get("x", {}), record.get("z", {})):
            if part.get("weights"):
                part["weights"] = integers(part["weights"])
        return record

    def distance(self, **options: Any) -> dict[str, Any]:
        """Proven bounds on the minimum distance, and a witness. It takes weights, time_limit and workers."""
        record = dict(self._call("distance", **options))
        if record.get("weights"):
            record["weights"] = integers(record["weights"])
        return record

    def simulate(self, **options: Any) -> list[dict[str, Any]]:
        """Failure rates, a row for each channel and decoder. It takes the options of ``agcodes simulate``."""
        if isinstance(options.get("decoder"), (list, tuple)):
            options["decoder"] = [parameters(one) if isinstance(one, Mapping) else one for one in options["decoder"]]
        record = self._call("simulate", **options)
        warn_of(record)
        return list(record["rows"])


class Decoder:
    """A decoder of one code. The child keeps its tables for as long as this object lives.

    Its attributes are name, parameters, radius, guaranteed_radius and expected_radius.
    """

    def __init__(self, code: Code, name: str = "auto", **options: Any) -> None:
        self._remote = Remote("decoder", {**parameters(options), "code": code._remote, "name": name})
        record = connection.build(self._remote)
        warn_of(record)
        self._description: str = record["description"]
        self._packing = code._packing
        self._shape = (code.length, code.field_order)
        self.name = name
        #: The parameters in use, given or chosen.
        self.parameters: dict[str, Any] = record["parameters"]
        #: The radius for words with no erasure. The three radii are None where they depend on the word.
        self.radius: int | None = record["radius"]
        #: Every codeword this near to a word is found.
        self.guaranteed_radius: int | None = record["guaranteedRadius"]
        #: This many random errors are usually corrected.
        self.expected_radius: int | None = record["expectedRadius"]

    def __repr__(self) -> str:
        return self._description

    def decode(self, word: Received) -> Result:
        """The codewords within the radius of a word."""
        record = connection.call("decode", {"decoder": self._remote, "word": self._packing.pack(word), "packed": True})
        return result_of(record, self._packing.unpack)

    def decode_all(self, words: Iterable[Received]) -> list[Result]:
        """What ``decode`` gives for each word, in one call."""
        params = {"decoder": self._remote, "packed": True}
        depth = self.parameters.get("interleave", 1)
        records = connection.call_in_parts("decode", params, "words", self._packing.pack_all(words), depth=depth)
        return [result_of(record, self._packing.unpack) for record in records]

    def correct(self, words: Any, erased: Any = None) -> Correction:
        """The nearest codeword of each word, with no Python object for any of them. It is the quickest way.

        ``words`` is a NumPy array whose last axis has the symbols, or bytes: eight bits in each for a binary code, as
        from ``numpy.packbits``, and else big-endian symbols. ``erased`` has the same form, and is not zero at the
        erasures. Masked entries are erasures too, and the result has no mask.
        """
        self._packing.check_field(words)
        return Corrector(self._remote, *self._shape).correct(words, erased)
