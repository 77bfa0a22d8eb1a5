"""Curves and Riemann-Roch spaces, beside SageMath's own."""
import random

import agcodes
import agcodes.sage
import pytest
from sage.all import GF, QQ, ZZ, AffineSpace, Curve, FunctionField, ProjectiveSpace, dumps, loads, matrix

FIELDS = [GF(2), GF(3), GF(4, "c"), GF(5), GF(9, "t", modulus=[1, 0, 1])]


def assert_same_space(divisor):
    """SageMath's coordinates of our basis are an invertible matrix, and give our functions back."""
    basis = agcodes.sage.riemann_roch_basis(divisor)
    theirs = divisor.basis_function_space()
    _, _, coordinates = divisor.function_space()
    rows = [coordinates(f) for f in basis]
    assert len(basis) == len(theirs) == (matrix(rows).rank() if rows else 0)
    assert [sum(c * g for c, g in zip(row, theirs)) for row in rows] == basis
    assert all(f.parent() is divisor.parent().function_field() for f in basis)


def random_singular_curve(constants, source):
    """It has no terms of degree below 2, so the origin is singular. Its degrees in the two variables are random."""
    u, v = AffineSpace(constants, 2, "u,v").gens()
    while True:
        most_u, most_v = source.choice([(4, 2), (2, 3), (3, 3), (5, 2)])
        terms = [u**i * v**j for i in range(most_u + 1) for j in range(most_v + 1) if 2 <= i + j <= 5]
        equation = sum(source.choice(constants.list()) * term for term in source.sample(terms, 5))
        # One factor and a smooth rational point make it absolutely irreducible.
        is_smooth = [equation(*point) == 0 and any(d(*point) for d in equation.gradient()) for point in constants**2]
        if equation.derivative(v) and any(is_smooth) and [power for _, power in equation.factor()] == [1]:
            return Curve(equation)


@pytest.mark.parametrize("seed", range(8))
def test_random_curves(seed):
    source = random.Random(seed)
    theirs = random_singular_curve(FIELDS[seed % len(FIELDS)], source)
    functions = theirs.function_field()
    line = functions.base_field()
    ours = agcodes.curve(theirs)
    assert (ours.genus, ours["rationalPlaces"]) == (functions.genus(), len(functions.places(1)))

    higher = line.maximal_order().ideal(line._ring.irreducible_element(2)).place()
    fibres = [functions.places_above(below) for below in (line.place_infinite(), *line.gen().zeros(), higher)]
    divisor = sum(place.divisor(source.choice([-1, 1, 2, 3])) for fibre in fibres for place in fibre)
    divisor += fibres[0][0].divisor(max(1, ours.genus + 1 - divisor.degree()))
    assert_same_space(divisor)
    G = ours.divisor(divisor)
    assert sorted(place.degree for place in G.support) == sorted(place.degree() for place in divisor.support())
    assert agcodes.sage.to_sage(G) == divisor
    f = functions.gen() + 1 / line.gen()
    assert ours.function(f).divisor() == ours.divisor(f.divisor())
    assert agcodes.sage.to_sage(ours.function(f) ** -2) == f**-2


def test_other_kinds_of_curve():
    x, y, z = ProjectiveSpace(GF(2), 2, "x,y,z").gens()
    u, v, w = AffineSpace(GF(3), 3, "u,v,w").gens()
    s, t = AffineSpace(GF(2), 2, "s,t").gens()
    line = FunctionField(GF(5), "a")
    for given in [
        Curve(x**3 * y + y**3 * z + z**3 * x),
        Curve([v**2 - u**3 - u, w - u * v]),
        Curve(t**2 + s**3 + s * t**4),
        Curve(s**2 + s + t**3),
        FunctionField(FIELDS[-1], "z"),
        line.extension(line["b"]([-1 / (line.gen() ** 3 + 1), 0, 1]), "b"),
    ]:
        ours = agcodes.curve(given)
        functions = agcodes.sage.to_sage(ours)
        places = functions.places(1)
        assert {agcodes.sage.to_sage(place) for place in ours.places()} == set(places)
        assert_same_space((ours.genus + 1) * places[0].divisor() - places[-1] + functions.get_place(2))
    assert agcodes.sage.riemann_roch_basis(-places[0].divisor()) == []
    assert agcodes.sage.riemann_roch_basis(places[0]) == [1]


def test_sagemaths_values_mix_with_ours():
    constants = FIELDS[2]
    c = constants.gen()
    u, v = AffineSpace(constants, 2, "u,v").gens()
    theirs = Curve(v**2 + v + u**3)
    functions = theirs.function_field()
    ours = agcodes.curve(theirs)
    x, y = ours.gens()
    P = ours.place(theirs(1, c))
    assert ours.variables == ["u", "v"] and P == ours.place([ZZ(1), c]) == agcodes.sage.from_sage(theirs(1, c).place())
    assert ZZ(3) * P == P * ZZ(3) == P + P + P and (c * x + y ** ZZ(2) - c)(P) == 3 and ZZ(1) / x == x**-1
    assert agcodes.sage.from_sage(functions.gen()) == y == ours.function(functions.gen())
    code = agcodes.evaluation_code(ZZ(3) * P, functions.places_infinite(1) + ours.places(1, 2))
    assert agcodes.sage.to_sage(code.divisor) == 3 * theirs(1, c).place()
    assert agcodes.sage.to_sage(loads(dumps(y))) == functions.gen()

    other = FunctionField(constants, "x")
    for call in [
        lambda: ours.place(other.places()[0]),
        lambda: ours.function(GF(8, "b").gen()),
        lambda: agcodes.curve(FunctionField(QQ, "x")),
        lambda: agcodes.curve(constants),
        lambda: agcodes.sage.riemann_roch_basis(3 * P),
        lambda: agcodes.sage.to_sage(agcodes.curve("hermitian:q=2").infinity),
    ]:
        with pytest.raises(agcodes.InputError, match="expected"):
            call()


def test_an_integer_of_sagemath_never_means_another_element():
    for given, p in [(FunctionField(FIELDS[2], "x"), 2), ("hermitian:q=3", 3)]:
        curve = agcodes.Curve(given)
        x = curve.gens()[0]
        for call in [lambda: ZZ(p) * x, lambda: x - ZZ(-p), lambda: curve.function(QQ(p)), lambda: x / ZZ(p + 1)]:
            with pytest.raises(agcodes.InputError, match="two meanings"):
                call()
        with pytest.raises(agcodes.FieldMismatchError):
            x * GF(5)(2)
        assert ZZ(p - 1) * x == ZZ(-1) * x == GF(p)(-1) * x == -x and p * x == curve.function("a*x")
    [t] = agcodes.Curve("rs:q=7").gens()
    assert ZZ(9) * t == t + t
