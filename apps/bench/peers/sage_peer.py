"""Times one workload in SageMath, and prints the milliseconds as JSON. Usage: sage -python sage_peer.py NAME ARGS..."""
import json
import sys
from statistics import median
from time import perf_counter

from sage.all import GF, AffineSpace, Curve, FunctionField, PolynomialRing, channels, codes, matrix, set_random_seed


def clock(call):
    before = perf_counter()
    value = call()
    return value, 1000 * (perf_counter() - before)


def word_time(code, decoder, errors):
    channel = channels.StaticErrorRateChannel(code.ambient_space(), errors)
    times = []
    for _ in range(3):
        sent = code.random_element()
        received = channel.transmit(sent)
        found, elapsed = clock(lambda: decoder.decode_to_code(received))
        if sent not in (found if isinstance(found, list) else [found]):
            raise RuntimeError("SageMath did not return the sent word")
        times.append(elapsed)
    return median(times)


def hermitian(q, m, errors):
    def build():
        space = AffineSpace(GF(q**2, "a"), 2, "x,y")
        x, y = space.gens()
        functions = Curve(y**q + y - x ** (q + 1), space).function_field()
        (infinity,) = functions.places_infinite(1)
        code = codes.EvaluationAGCode(functions.places_finite(1), m * infinity)
        return code, code.decoder("K")

    (code, decoder), setup = clock(build)
    return {"setup": setup, "run": word_time(code, decoder, errors)}


def reed_solomon(q, n, k, s, ell, errors):
    code = codes.GeneralizedReedSolomonCode(list(GF(q, "a"))[:n], k)
    return {"run": word_time(code, code.decoder("GuruswamiSudan", parameters=(s, ell)), errors)}


def popov(q, size, degree):
    ring = PolynomialRing(GF(q, "a"), "x")
    first = [ring.gen() ** degree] + [ring.random_element(degree - 1) for _ in range(size - 1)]
    basis = matrix(ring, size, size, lambda i, j: first[i] if j == 0 else int(i == j))
    return {"run": clock(basis.weak_popov_form)[1]}


def function_field(q, equation, m):
    constants = GF(q, "a")
    line = FunctionField(constants, "x")
    y = PolynomialRing(line, "y").gen()
    minimal = PolynomialRing(constants, "x,y")(equation)(line.gen(), y).monic()

    def study():
        functions = line.extension(minimal, "y")
        pole = functions.places_infinite(1)[0]
        return functions.genus(), functions.places(1), (m * pole).basis_function_space()

    return {"run": clock(study)[1]}


set_random_seed(1)
workload = {"hermitian": hermitian, "reed-solomon": reed_solomon, "popov": popov, "curve": function_field}[sys.argv[1]]
print(json.dumps(workload(*(int(word) if word.isdigit() else word for word in sys.argv[2:]))))
