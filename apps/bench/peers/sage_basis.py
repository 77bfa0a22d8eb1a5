"""A Riemann-Roch basis from agcodes.sage beside SageMath's own. Usage: sage -python sage_basis.py Q EQUATION M

Each side gets SageMath's divisor M P, for a place P at infinity, and gives SageMath's functions. It prints as JSON the
milliseconds of each side for the first divisor of a function field, and for a further one, and our very first call.
Before the further one, the field has seen only (M - 1) P, so that neither side can have kept the answer.
"""
import json
import sys
from statistics import median
from time import perf_counter

import agcodes.sage
from sage.all import GF, FunctionField, PolynomialRing

ROUNDS = 5
# Calls that are not counted, while Node optimises.
WARM_UP_CALLS = 300

q, equation, m = int(sys.argv[1]), sys.argv[2], int(sys.argv[3])
constants = GF(q, "a")
SIDES = {"ours": agcodes.sage.riemann_roch_basis, "theirs": lambda divisor: divisor.basis_function_space()}


def pole_of_new_field(name):
    """SageMath remembers a function field by its variable's name."""
    line = FunctionField(constants, name)
    minimal = PolynomialRing(constants, "x,y")(equation)(line.gen(), line["y"].gen()).monic()
    return line.extension(minimal, "y").places_infinite(1)[0]


def clock(side, divisor):
    start = perf_counter()
    basis = SIDES[side](divisor)
    return 1000 * (perf_counter() - start), len(basis)


pole = pole_of_new_field("x")
very_first, dimension = clock("ours", m * pole)
for _ in range(WARM_UP_CALLS):
    agcodes.Curve(pole.function_field()).divisor(m * pole).riemann_roch_basis()

times = {kind: {side: [] for side in SIDES} for kind in ("first", "further")}
for index in range(ROUNDS):
    for side in SIDES:
        for kind in times:
            pole = pole_of_new_field(f"{kind}{side}{index}")
            if kind == "further":
                SIDES[side]((m - 1) * pole)
            milliseconds, size = clock(side, m * pole)
            if size != dimension:
                raise RuntimeError("the bases differ in size")
            times[kind][side].append(milliseconds)
figures = {kind: {side: median(values) for side, values in sides.items()} for kind, sides in times.items()}
print(json.dumps({**figures, "veryFirst": very_first}))
