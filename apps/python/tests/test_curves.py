"""Curves and their objects. Theorems are the reference."""
import copy
import dataclasses
import json
import math
import pickle
import pprint

import agcodes
import pytest
from agcodes._connection import connection

KLEIN = {"field": {"order": 8}, "curve": "x^3*y + y^3 + x"}
CURVES = {
    "line": "rs:q=7",
    "Hermitian": "hermitian:q=3",
    "Klein": KLEIN,
    "node": {"field": {"order": 7}, "curve": "v^2 = u^2*(u^3 + u + 1)"},
    "over the y-line": {"field": {"order": 9, "modulus": [1, 0, 1]}, "curve": "x^2 = y^6 + a*y + 1"},
    "tower": "tower:q=2,level=3",
    "two equations": {"field": {"order": 5}, "curve": "y^2 = x^3 + x, z^2 = x^2 + 2"},
}


@pytest.fixture
def hermitian():
    return agcodes.curve("hermitian:q=2")


@pytest.mark.parametrize("name", CURVES)
def test_riemann_roch_and_the_residue_theorem(name):
    curve = agcodes.Curve(CURVES[name])
    places = [*curve.places(1), *curve.places(3, 1), *curve.places_at_infinity()]
    assert [curve.place(place.name) for place in places] == [curve.place(repr(place)) for place in places] == places
    G = (curve.genus + 2) * places[0] - places[1] + sum(set(places[-3:]))
    K = curve.canonical_divisor()
    assert curve.divisor(repr(G)) == curve.divisor(G.terms) == curve.divisor(dict(G.terms)) == G
    assert K.is_canonical() and K.degree == 2 * curve.genus - 2
    basis = G.riemann_roch_basis()
    assert len(set(basis)) == G.dimension() == G.degree + 1 - curve.genus + (K - G).dimension()
    assert len(G.differential_basis()) == G.index_of_speciality() == (K - G).dimension()
    assert all(f.divisor() + G >= 0 and curve.function(repr(f)) == f for f in basis)

    f, g = basis[0], basis[-1]
    assert (f + g) ** 2 / f - f - g - g == g * g / f
    assert (f / g).divisor() == f.divisor() - g.divisor()
    assert (f.divisor().principal_function() / f).divisor() == 0
    form = f * curve.function(curve.separating_variable).differential()
    assert (f * g).differential() == f * g.differential() + g * f.differential()
    assert (form.divisor() - K).is_principal()
    assert sum(curve.function(form.residue(place)) for place in form.divisor().support) == 0


def test_divisors_compare_and_print(hermitian):
    P, Q, infinity = hermitian.place([0, 0]), hermitian.place("(0, 1)"), hermitian.infinity
    x, y = hermitian.gens()
    assert x.divisor() == P + Q - 2 * infinity == hermitian.divisor("div(x)")
    assert repr([P, 3 * P - infinity, P - P]) == "[[0, 0], 3*[0, 0] - infinity, 0]"
    assert (P.coordinates, infinity.coordinates, y.divisor().multiplicity([0, 0])) == ([0, 0], None, 3)
    assert 0 < 1 * P < P + Q <= Q + P and P <= P + Q and not P + Q < P + Q
    assert not P - Q >= 0 and not P - Q <= 0 and not 0 * P
    assert len({P, 1 * P, P + Q - Q}) == len({0, P - P}) == len({P + Q, Q + P}) == 1
    assert hermitian.divisor([[0, 0], ([0, 1], 2)]) == P + 2 * Q and hermitian.divisor(3) == 3 * infinity
    assert not (P - Q).is_principal() and (P - Q).principal_function() is None
    assert (3 * infinity).apery_basis() == (x, [1, y], [-3, 0])
    assert hermitian.place({"zeroOf": [x, y + 1]}) == Q


def test_functions(hermitian):
    x, y = hermitian.gens()
    P = hermitian.place([1, 2])
    assert y**2 + y == x**3 and hash(y**2 + y) == hash(x**3) and x != y and x != 4
    assert (y(P), (y - y(P)).valuation(P), (x - x).valuation(P), (x / y).valuation("infinity")) == (2, 1, math.inf, 1)
    assert repr([2 * x, 1 / x, -x, x.differential()]) == "[a*x, 1/x, x, (1) dx]"
    assert {x / x, 1} == {1} and (1 / x).format("latex") == r"\frac{1}{x}"
    assert hermitian.local_parameter([0, 0]) == x and y.expand([0, 0], 4) == (3, [1, 0, 0, 1])
    assert y.differential() / x.differential() == x**2
    [t] = agcodes.Curve("rs:q=7").gens()
    assert (9 * t - 8)(1) == 1


def test_what_has_no_meaning_is_refused(hermitian):
    x, _ = hermitian.gens()
    P = hermitian.infinity
    other = agcodes.Curve({"field": {"order": 4}, "curve": "y^2 + y = x^5"})
    for error, cause, call in [
        (agcodes.InputError, "got one of", lambda: P + other.infinity),
        (agcodes.InputError, "got one of", lambda: x.valuation(other.infinity)),
        (agcodes.FieldMismatchError, "GF.8", lambda: x * agcodes.Curve(KLEIN).function("x")),
        (agcodes.InputError, "expected a Place, got a Divisor", lambda: x(2 * P)),
        (agcodes.InputError, "not on the curve", lambda: hermitian.place([1, 1])),
        (agcodes.InputError, "exponent", lambda: x**0.5),
        (agcodes.InputError, "distinct", lambda: agcodes.evaluation_code(3 * P, 2 * hermitian.place([0, 0]))),
        (agcodes.InputError, "no curve", lambda: agcodes.code({"field": {"order": 2}, "generatorMatrix": [[1]]}).curve),
        (agcodes.InputError, "expected a code, got a curve", lambda: agcodes.code(hermitian)),
        (agcodes.UndefinedError, "pole", lambda: x(P)),
        (agcodes.UndefinedError, "zero", lambda: x / 0),
        (agcodes.LimitError, "basis", lambda: (10**6 * P).riemann_roch_basis()),
        (TypeError, "unsupported", lambda: P + 1),
        (TypeError, "unsupported", lambda: P * P),
        (TypeError, "unsupported", lambda: x + P),
    ]:
        with pytest.raises(error, match=cause):
            call()
    assert P != other.infinity and x != other.function("x")


def test_a_curve_is_still_its_dict(hermitian):
    record = hermitian.info()
    assert isinstance(hermitian, dict) and hermitian == record == json.loads(json.dumps(hermitian)) == {**hermitian}
    assert (hermitian["genus"], hermitian["places"]) == (1, [place.name for place in hermitian.rational_places()])
    assert all(show(hermitian) == show(record) for show in (str, repr, format, pprint.pformat))
    assert repr(agcodes.Curve(hermitian)) == "y^2 + y = x^3 over GF(4)"
    row = dataclasses.make_dataclass("Row", ["curve"])(hermitian)
    assert dataclasses.asdict(row)["curve"] == copy.copy(hermitian) == copy.deepcopy(hermitian) == record
    with_zeta = agcodes.curve(hermitian, zeta=True, at=hermitian.place([0, 1]))
    assert with_zeta != hermitian and repr(with_zeta) == repr(dict(with_zeta))
    assert with_zeta["lPolynomial"] == hermitian.l_polynomial() == [1, 4, 4]
    assert (hermitian.class_number(), hermitian.count_places(3), hermitian.count_rational_places()) == (9, 24, 9)
    assert len({hermitian, agcodes.Curve("hermitian:q=2"), agcodes.code("hermitian:q=2,m=3").curve}) == 1


def test_the_child_keeps_no_curve_for_a_dict_and_warnings_name_the_caller():
    with pytest.warns(UserWarning) as caught:
        curve = agcodes.curve({"field": {"order": 4}, "curve": "y^2 + y = x^3 + 2"})
    assert [warning.filename for warning in caught] == [__file__]
    assert agcodes.request("release", handles=[curve._remote.handle]) == [False]
    assert len(curve.places()) == curve["rationalPlaces"]


def test_semigroups_and_other_models():
    klein = agcodes.Curve(KLEIN)
    P, Q = klein.places(1, 2)
    semigroup = klein.semigroup(P)
    assert (repr(semigroup), semigroup.gaps) == ("<3, 5, 7>", (1, 2, 4))
    assert [n for n in range(-1, 8) if n in semigroup] == [
        n for n in range(-1, 8) if (n * P).dimension() > (n * P - P).dimension()
    ]
    pair = klein.pair_semigroup(P, Q)
    dimension = {(a, b): (a * P + b * Q).dimension() for a in range(-1, 6) for b in range(-1, 6)}
    box = [(a, b) for a, b in dimension if a >= 0 and b >= 0]
    assert list(pair.pure_gaps) == [(a, b) for a, b in box if dimension[a, b] == dimension[a - 1, b - 1]]
    assert all(((a, b) in pair) == (dimension[a - 1, b] < dimension[a, b] > dimension[a, b - 1]) for a, b in box)
    assert klein.info(at=[P, Q])["pureGaps"] == list(map(list, pair.pure_gaps))
    form = klein.standard_form(P)
    assert [-f.valuation(P) for f in form.functions] == list(form.pole_orders.values()) == [3, 5, 7]
    assert form.place(P) == form.curve.infinity
    assert all(form.pullback(f).divisor() >= Q - 6 * P for f in form.divisor(6 * P - Q).riemann_roch_basis())

    extension = klein.extend_constants(2)
    [R] = klein.places(2, 1)
    assert [place.degree for place in extension.places_above(R)] == [1, 1]
    f = klein.function("a*x + y")
    assert extension.function(f).divisor() == extension.divisor(f.divisor())
    assert extension.function(f)(extension.places_above(Q)[0]) == extension.embedding(f(Q))


def test_codes_of_divisors_and_their_bounds():
    curve = agcodes.curve("hermitian:q=4")
    P, *points = curve.places()[:-1]
    G = 20 * curve.infinity - 3 * P
    code = agcodes.evaluation_code(G, points[::-1])
    assert (code.divisor, code.points, code.dimension) == (G, tuple(points[::-1]), G.dimension())
    message = list(range(code.dimension))
    f = sum(c * g for c, g in zip(message, code.message_basis()))
    assert code.encode(message) == [f(point) for point in code.points]
    assert (code.function_of_message(message), code.message_of_function(f)) == (f, message)
    assert agcodes.differential_code(G, sum(code.points)).compare(code.dual())["equal"]

    assert code.designed_distance == 63 - 17
    dual = agcodes.differential_code(12 * curve.infinity + P)
    assert dual.bounds() == {
        "goppa": dual.designed_distance,
        "fengRao": dual.order_bound,
        "beelen": dual.beelen_bound,
        "duursmaPark": dual.duursma_park_bound,
        "duursmaKirov": dual.duursma_kirov_bound,
    }
    assert dual.designed_distance < dual.order_bound
    binary = agcodes.code("bch:q=2,n=7,d=3")
    assert (binary.order_bound, binary.divisor, binary.points) == (None, None, None)


def test_objects_outlive_the_child_and_a_pickle():
    klein = agcodes.curve(KLEIN)
    extension = klein.extend_constants(2)
    G = extension.divisor(3 * klein.places(2, 1)[0])
    f = G.riemann_roch_basis()[-1]
    before = (repr(G), f.divisor(), f * f)
    connection.child.process.kill()
    assert (repr(G), f.divisor(), f * f) == before
    copies = pickle.loads(pickle.dumps((klein, G, f)))
    agcodes.shutdown()
    assert copies == (klein, G, f) and copies[2].divisor() == before[1] and copies[0].places() == klein.places()
