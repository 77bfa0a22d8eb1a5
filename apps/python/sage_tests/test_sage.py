"""Run with ``sage -python -m pytest``. SageMath's own codes are the reference."""
import itertools

import agcodes
import agcodes.sage
import pytest
import sage.all
from cysignals.alarm import AlarmInterrupt, alarm
from manual import check_example, examples
from sage.all import GF, AffineSpace, Curve, FunctionField, ProjectiveSpace, channels, codes, dumps, loads, vector
from sage.coding.decoder import Decoder, DecodingError
from sage.coding.linear_code import LinearCode
from sage.misc.prandom import sample
from sage.repl.preparse import preparse

EXAMPLES = examples("sage")


@pytest.fixture(autouse=True)
def seeded():
    sage.all.set_random_seed(1)


def field(order, modulus, **options):
    """The moduli are not Conway's, and those of GF(9) and GF(16) are not primitive."""
    return GF(order, "t", modulus=modulus, **options)


F8 = field(8, [1, 0, 1, 1])
F9 = field(9, [1, 0, 1])
F16 = field(16, [1, 1, 1, 1, 1])


def shuffled_places(functions, divisor):
    places = [place for place in functions.places(1) if place not in divisor.support()]
    return sample(places, len(places))


def hermitian():
    u, v = AffineSpace(F9, 2, "u,v").gens()
    functions = Curve(v**3 + v - u**4).function_field()
    divisor = 9 * functions.places_infinite(1)[0]
    return shuffled_places(functions, divisor)[:18], divisor


def klein():
    """The places at infinity are points, and G has a place of degree 2 and a negative part."""
    x, y, z = ProjectiveSpace(F8, 2, "x,y,z").gens()
    functions = Curve(x**3 * y + y**3 * z + z**3 * x).function_field()
    first, second = functions.places_finite(1)[3:5]
    divisor = 4 * first - second + functions.get_place(2)
    affine = [place for place in shuffled_places(functions, divisor) if not place.is_infinite_place()]
    return affine[:5] + functions.places_infinite(1) + affine[5:10], divisor


def singular():
    """Two of the points lie above a node, and the equation has a denominator."""
    line = FunctionField(GF(7), "s")
    s, w = line.gen(), line["w"].gen()
    functions = line.extension(w**2 - s**2 * (s**3 + s + 1) / (s + 1), "w")
    divisor = 3 * functions.get_place(2) - functions.places_finite(1)[-1] * 2
    return shuffled_places(functions, divisor), divisor


def line():
    functions = FunctionField(F8, "z")
    divisor = 2 * functions.get_place(2)
    return shuffled_places(functions, divisor), divisor


def reed_solomon(symbols, n, k):
    points = list({symbols.random_element() for _ in range(40 * n)})[:n]
    multipliers = [symbols.random_element() or symbols.one() for _ in range(n)]
    return codes.GeneralizedReedSolomonCode(sample(points, n), k, multipliers)


def goppa(symbols, degree, n):
    g = symbols["x"].irreducible_element(degree, algorithm="random")
    return codes.GoppaCode(g, sample(list(symbols), n))


def assert_same_code_and_decodes(code, least_radius):
    decoder = agcodes.sage.decoder(code)
    assert isinstance(decoder, Decoder) and decoder.code() is code
    assert agcodes.sage.from_sage(code).dimension == code.dimension()
    rows = list(code.generator_matrix())
    assert decoder.decode_all(rows) == [[row] for row in rows]
    assert decoder.decoding_radius() >= least_radius
    channel = channels.StaticErrorRateChannel(code.ambient_space(), decoder.decoding_radius())
    for _ in range(3):
        sent = sum(code.base_field().random_element() * row for row in rows)
        found = decoder.decode_to_code(channel.transmit(sent))
        assert found == sent and found.parent() is code.ambient_space()


# SageMath takes long over the residues on the larger curves.
@pytest.mark.parametrize(
    "geometry, kind",
    [(geometry, codes.EvaluationAGCode) for geometry in (hermitian, klein, singular, line)]
    + [(geometry, codes.DifferentialAGCode) for geometry in (singular, line)],
)
def test_codes_on_curves(geometry, kind):
    code = kind(*geometry())
    assert_same_code_and_decodes(code, int(code.designed_distance() - 1) // 2)


CLASSICAL = {
    "all points": (lambda: reed_solomon(F16, 16, 5), 5),
    "prime field": (lambda: reed_solomon(GF(65537), 20, 8), 6),
    "large prime field": (lambda: reed_solomon(GF(2**31 - 1), 10, 4), 3),
    "NTL": (lambda: reed_solomon(GF(2**20, "b", modulus="minimal_weight"), 12, 4), 4),
    "PARI": (lambda: reed_solomon(GF(3**11, "b", modulus="random"), 12, 4), 4),
    "binary Goppa": (lambda: goppa(field(32, [1, 0, 0, 1, 0, 1]), 3, 30), 3),
    "ternary Goppa": (lambda: goppa(field(27, [2, 2, 0, 1]), 4, 25), 2),
    "binary BCH": (lambda: codes.BCHCode(GF(2), 63, 11), 5),
    "BCH with a root": (lambda: codes.BCHCode(GF(2), 15, 5, primitive_root=F16.gen() + 1), 2),
    "BCH with jumps": (lambda: codes.BCHCode(GF(3), 26, 5, offset=2, jump_size=5), 2),
    "BCH over GF(4)": (lambda: codes.BCHCode(GF(4, "w"), 21, 5, offset=0), 2),
    "BCH over GF(8)": (lambda: codes.BCHCode(F8, 21, 6), 2),
    "BCH over GF(9)": (lambda: codes.BCHCode(F9, 20, 5), 2),
    "BCH in its own field": (lambda: codes.BCHCode(F16, 15, 7), 3),
    "Golay": (lambda: codes.GolayCode(GF(3), extended=False), 2),
}


@pytest.mark.parametrize("name", CLASSICAL)
def test_classical_codes(name):
    build, radius = CLASSICAL[name]
    assert_same_code_and_decodes(build(), radius)


def test_messages_are_those_of_sagemaths_encoder():
    for code in (codes.EvaluationAGCode(*line()), reed_solomon(F9, 9, 3), codes.BCHCode(GF(2), 15, 5)):
        sent = sum(code.generator_matrix().rows())
        received = channels.StaticErrorRateChannel(code.ambient_space(), 1).transmit(sent)
        assert code.encode(agcodes.sage.decoder(code).decode_to_message(received)) == sent


def test_lists_and_failures_agree_with_exhaustive_search():
    code = reed_solomon(F8, 7, 2)
    decoder = agcodes.sage.decoder(code, radius=3)
    codewords = [code.encode(vector(F8, message)) for message in itertools.product(F8, repeat=2)]
    sizes = set()
    for _ in range(80):
        word = code.ambient_space().random_element()
        near = [codeword for codeword in codewords if (codeword - word).hamming_weight() <= 3]
        sizes.add(len(near))
        assert sorted(decoder.decode_to_list(word)) == sorted(near)
        if near:
            assert decoder.decode_to_code(word) in near
        else:
            with pytest.raises(DecodingError, match="within distance 3"):
                decoder.decode_to_code(word)
    assert sizes >= {0, 1}


def test_erasures_and_wrong_words():
    code = reed_solomon(F16, 15, 5)
    decoder = agcodes.sage.decoder(code)
    sent = code.random_element()
    assert decoder.decode_to_code(channels.ErrorErasureChannel(code.ambient_space(), 3, 4).transmit(sent)) == sent
    assert decoder.decode_to_code([None] * 10 + list(sent[10:])) == sent
    assert decoder.decode_to_code([0] * 14 + [1]) == 0
    with pytest.raises(agcodes.FieldMismatchError):
        decoder.decode_to_code(vector(GF(16, "a"), 15))
    with pytest.raises(agcodes.InputError, match="15"):
        decoder.decode_to_code(sent[1:])
    with pytest.raises(agcodes.InputError, match="agcodes.sage"):
        agcodes.sage.from_sage(code).decode(vector([F16.gen()] * 15))
    assert loads(dumps(decoder)).decode_to_code(sent) == sent


def test_sages_decoders_wrap_ours():
    code = codes.GeneralizedReedSolomonCode(F8.list()[1:], 3)
    ours = agcodes.sage.decoder(code)
    for outer, wrapper in [
        (codes.ExtendedCode(code), codes.decoders.ExtendedCodeOriginalCodeDecoder),
        (codes.PuncturedCode(code, 2), codes.decoders.PuncturedCodeOriginalCodeDecoder),
    ]:
        sent = sum(outer.generator_matrix().rows())
        received = sent + vector(F8, outer.length(), {0: 1}).dense_vector()
        assert wrapper(outer, original_decoder=ours).decode_to_code(received) == sent


def test_a_code_that_we_have_decoded_is_saved_without_us():
    code = codes.GeneralizedReedSolomonCode(F8.list(), 3)
    agcodes.sage.decoder(code).decode_to_message(code.zero())
    assert agcodes.sage.from_sage(code) is agcodes.sage.from_sage(code)
    assert b"agcodes" not in dumps(code, compress=False)


@pytest.mark.parametrize(
    "shorthand",
    ["hermitian:q=3,m=9", "rs:q=16,k=4,modulus=31", "bch:q=2,n=31,d=7", "rs:q=7,k=2", "hermitian:q=2,m=20,dual=true"],
)
def test_our_codes_in_sage(shorthand):
    ours = agcodes.code(shorthand)
    code = agcodes.sage.to_sage(ours)
    assert isinstance(code, LinearCode) and (code.length(), code.dimension()) == (ours.length, ours.dimension)
    assert code.dual_code() == agcodes.sage.to_sage(ours.dual())
    message = code.encoder().message_space().random_element()
    channel = channels.StaticErrorRateChannel(code.ambient_space(), (ours.distance_bound - 1) // 2)
    assert code.decode_to_message(channel.transmit(code.encode(message))) == message


def test_the_default_field_is_sagemaths():
    assert agcodes.sage.to_sage("rs:q=16,k=2").base_field() is GF(16, "a")


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_an_alarm_stops_a_call():
    code = agcodes.sage.to_sage("hermitian:q=4,m=15")
    endless = agcodes.sage.decoder(code, "voting", radius=38, work_limit=10**15)
    word = code.ambient_space().random_element()
    with pytest.raises(AlarmInterrupt):
        alarm(0.3)
        endless.decode_to_list(word)
    assert code.decode_to_code(code.zero()) == 0


@pytest.mark.parametrize("place", EXAMPLES)
def test_example(place):
    check_example(preparse(EXAMPLES[place]), dict(vars(sage.all)))
