"""The Python client's side of src/peers.ts. Usage: python3 python_client.py word|batch|array CODE RADIUS COUNT

It decodes the words of src/suites/python.ts, one in each call or all in one, as lists or as an array of NumPy.
"""
import sys
from time import perf_counter

import agcodes

TURN_SECONDS = 0.05

mode, shorthand, radius, count = sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4])
start = perf_counter()
code = agcodes.code(shorthand)
sent = code.encode([1] * code.dimension)
words = code.corrupt_all([sent] * count, errors=radius, seed=1)


def decode_each():
    return [code.decode(word, radius=radius) for word in words]


def decode_all():
    return code.decode_all(words, radius=radius)


def correct():
    return code.correct(array, radius=radius)


work = {"word": decode_each, "batch": decode_all, "array": correct}[mode]
if mode == "array":
    import numpy

    array = numpy.array(words, dtype=numpy.uint8)
    is_right = (correct().words == sent).all()
else:
    is_right = all(sent in [found.codeword for found in result.candidates] for result in work())
if not is_right:
    raise RuntimeError("the client did not return the sent word")
print(1000 * (perf_counter() - start), flush=True)
for _ in sys.stdin:
    start = perf_counter()
    rounds = 0
    while perf_counter() - start < TURN_SECONDS:
        work()
        rounds += 1
    print(1000 * (perf_counter() - start) / (rounds * count), flush=True)
