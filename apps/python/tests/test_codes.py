import copy
import itertools
import json
import pickle
import random
import subprocess
from types import SimpleNamespace

import agcodes
import pytest
from agcodes._child import BUNDLE

HERMITIAN = "hermitian:q=4,m=15"


def command(*arguments, given=""):
    return subprocess.run(["node", BUNDLE, *arguments], input=given, capture_output=True, text=True)


def test_lists_agree_with_exhaustive_search():
    code = agcodes.code("hermitian:q=2,m=3")
    messages = [list(message) for message in itertools.product(range(4), repeat=3)]
    codewords = code.encode_all(messages)
    source = random.Random(1)
    words = [[source.choice([0, 1, 2, 3] * 4 + [None]) for _ in range(8)] for _ in range(60)]
    results = code.decode_all(words, radius=3)
    assert results == [code.decode(word, radius=3) for word in words]
    for word, result in zip(words, results):
        distances = [sum(r not in (None, c) for r, c in zip(word, codeword)) for codeword in codewords]
        near = sorted(found for found in zip(distances, codewords, messages) if found[0] <= 3)
        assert result.complete
        assert [(found.distance, found.codeword, found.message) for found in result.candidates] == near


@pytest.mark.parametrize("p", [2, 251, 257, 65521, 65537, 2**31 - 1])
def test_symbols_of_every_width(p):
    n = min(p, 7)
    code = agcodes.code(f"rs:q={p},n={n},k=2")
    codeword = [(p - 1 + (p // 2) * x) % p for x in range(n)]
    assert code.encode([p - 1, p // 2]) == codeword
    assert code.unencode(codeword) == [p - 1, p // 2]
    assert code.decode(codeword).candidates[0].codeword == codeword
    assert code.generator_matrix() == [[1] * n, list(range(n))]
    for wrong in (p, -1, 2**40, 0.5, "1"):
        with pytest.raises(agcodes.InputError, match="message"):
            code.encode([wrong, 0])


@pytest.mark.parametrize("name", "auto gs power voting ehrhard syndrome wu enumeration table isd".split())
def test_every_decoder(name):
    code = agcodes.code("rs:q=7,n=7,k=3")
    word = code.corrupt(code.encode([1, 2, 3], systematic=True), errors=2, seed=1)
    assert code.decode(word, decoder=name, systematic=True).candidates[0].message == [1, 2, 3]


def test_soft_decisions_and_lists():
    code = agcodes.code("hermitian:q=2,m=3")
    codeword = code.encode([1, 2, 3])
    [best, *_] = code.decode(code.corrupt(codeword, snr=8, soft=True, seed=1), decoder="soft").candidates
    assert best.codeword == codeword and best.log_likelihood < 0
    ordered = code.decode(code.corrupt(codeword, snr=8, soft=True, seed=1), decoder="osd", effort=6)
    assert ordered.candidates[0].codeword == codeword and ordered.proven
    result = code.decode([{symbol, symbol ^ 1} for symbol in codeword], lists=True, radius=0)
    assert [found.message for found in result.candidates] == [[0, 2, 3], [1, 2, 3]]


def test_numpy():
    numpy = pytest.importorskip("numpy")
    code = agcodes.code(HERMITIAN)
    messages = numpy.arange(30).reshape(3, 10) % 16
    words = numpy.array(code.corrupt_all(code.encode_all(messages), errors=numpy.int64(20), seed=1), dtype=numpy.uint16)
    for batch in (words, list(words), words.astype(float), numpy.ma.masked_where(numpy.eye(3, 64), words)):
        assert [result.candidates[0].message for result in code.decode_all(batch)] == messages.tolist()
    assert code.decode([None, *words[0][1:]]).candidates[0].message == list(range(10))
    with pytest.raises(agcodes.InputError, match="None for an erasure"):
        code.decode(numpy.full(64, numpy.nan))


def test_specifications(tmp_path):
    specification = {"field": {"order": 16}, "curve": "y^4 + y = x^5", "divisor": 15}
    path = tmp_path / "code.json"
    path.write_text("// A comment\n" + json.dumps(specification))
    code = agcodes.code(HERMITIAN)
    for given in (specification, json.dumps(specification), path, str(path), code.specification):
        assert agcodes.code(given).generator_matrix() == code.generator_matrix()
    assert code.dual().compare("hermitian:q=4,m=59")["equal"]
    assert all(row in code.dual() for row in code.parity_check_matrix()[:3])
    assert not any(code.syndrome(code.encode(range(10))))


def test_answers_and_messages_are_those_of_the_commands():
    code = agcodes.code(HERMITIAN)
    assert code.info() == json.loads(command("info", HERMITIAN, "--json").stdout)
    assert code.bounds() == code.info()["bounds"]
    with pytest.raises(agcodes.InputError) as raised:
        agcodes.code("hermitian:q=6,m=3")
    assert f"agcodes: {raised.value}\n" == command("info", "hermitian:q=6,m=3").stderr


def test_errors_leave_all_usable():
    code = agcodes.code(HERMITIAN)
    for call, message in [
        (lambda: code.decode([1, 2, 3]), "64"),
        (lambda: code.decode("0" * 128), "got a str"),
        (lambda: code.decode(64), "got a int"),
        (lambda: code.decode([0] * 64, radios=3), "radios"),
        (lambda: code.decode_all([[0] * 64, [16] * 64]), "word 2"),
        (lambda: code.unencode([1] + [0] * 63), "codeword"),
        (lambda: code.encode([object()] * 10), "object"),
        (lambda: agcodes.code(1), "shorthand"),
        (lambda: agcodes.request("nothing"), "nothing"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    with pytest.raises(agcodes.LimitError):
        agcodes.code("rs:q=65537,k=30000").generator_matrix()
    assert code.decode_all([]) == []
    assert code.decode([0] * 64).complete


def test_copies_and_pickles():
    code = agcodes.code(HERMITIAN)
    decoder = code.decoder("gs", radius=22)
    for other in (pickle.loads(pickle.dumps(decoder)), copy.deepcopy(decoder), copy.copy(decoder)):
        assert other.decode([1] * 60 + [0] * 4).candidates[0].distance == 4
    del other
    assert decoder.decode([0] * 64).radius == 22


def test_curves_and_simulation():
    curve = agcodes.curve({"field": {"order": 4}, "curve": "y^2 + y = x^3"}, zeta=True)
    assert (curve["genus"], curve["lPolynomial"], curve["classNumber"]) == (1, [1, 4, 4], 9)
    code = agcodes.code("rs:q=7,n=7,k=3")
    with pytest.warns(UserWarning, match="radius 2"):
        rows = code.simulate(errors=range(2, 4), trials=20, workers=1, decoder=[{"name": "voting", "work_limit": 999}])
    assert [(row["errors"], row["successes"]) for row in rows] == [(2, 20), (3, 0)]


def test_the_parts_of_a_batch_give_the_results_and_errors_of_the_whole(monkeypatch):
    code = agcodes.code("hermitian:q=2,m=3")
    messages = [list(message) for message in itertools.product(range(4), repeat=3)]

    def results():
        codewords = code.encode_all(messages)
        words = code.corrupt_all(codewords, errors=1, erasures=1, seed=3)
        return codewords, words, code.decode_all(words), code.unencode_all(codewords), code.decode_all([])

    whole = results()
    monkeypatch.setattr("agcodes._values.PART_CHARACTERS", 100)
    assert results() == whole
    with pytest.raises(agcodes.InputError, match="word 65"):
        code.decode_all([*whole[0], [0]])
    with pytest.raises(agcodes.InputError, match="message 65"):
        code.encode_all([*messages, [0]])


def test_interleaved_words_stay_in_their_groups(monkeypatch):
    monkeypatch.setattr("agcodes._values.PART_CHARACTERS", 100)
    code = agcodes.code("rs:q=251,n=20,k=8")
    sent = code.encode_all([[i] * 8 for i in range(9)])
    received = code.corrupt_all(sent, errors=9, interleave=3, seed=1)
    assert [result.candidates[0].codeword for result in code.decode_all(received, interleave=3)] == sent
    assert code.info(interleave=3)["decoders"][0]["expectedRadius"] == 9


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_a_specification_is_read_in_the_encodings_of_the_cli(encoding, mark, tmp_path):
    path = tmp_path / "code.json"
    path.write_bytes(f'{mark}// ℓ\r{{"field": {{"order": 4}},\r\n"curve": "y^2+y−x^3", "divisor": 3}}'.encode(encoding))
    assert agcodes.code(path).dimension == 3


def test_other_encodings_are_read_or_refused_as_by_the_cli(tmp_path):
    path = tmp_path / "code.json"
    text = '{"curve": {"family": "rs", "q": 7}, "divisor": 1} // Apéry'
    path.write_bytes(text.encode("latin-1"))
    assert agcodes.code(path).dimension == 2
    path.write_bytes(text.encode("utf-32"))
    with pytest.raises(agcodes.InputError, match="UTF-8 or UTF-16"):
        agcodes.code(path)


def galois_field(order, descending_modulus):
    """A class with the attributes of ``galois.GF``, which is too large to install for one test."""
    numpy = pytest.importorskip("numpy")
    modulus = SimpleNamespace(coeffs=numpy.array(descending_modulus))
    attributes = {"order": order, "degree": len(descending_modulus) - 1, "irreducible_poly": modulus}
    field = type("FieldArray", (numpy.ndarray,), attributes)
    return lambda values: numpy.array(values).view(field)


def test_a_galois_array_must_have_the_modulus_of_the_code():
    code = agcodes.code("rs:q=8,n=3,k=2")
    same, other = galois_field(8, [1, 0, 1, 1]), galois_field(8, [1, 1, 0, 1])
    assert code.encode(same([2, 7])) == code.encode([2, 7])
    assert code.encode(galois_field(2, [1, 1])([1, 1])) == code.encode([1, 1])
    assert agcodes.code("rs:q=8,n=3,k=2,modulus=13").encode_all(other([[1, 0]])) == [[1, 1, 1]]
    for call in [
        lambda: code.encode(other([2, 7])),
        lambda: code.encode(galois_field(7, [1, 4])([2, 3])),
        lambda: code.decode([None, other(1), other(1)]),
        lambda: code.decode_all(other([[1, 1, 1]])),
        lambda: code.decode_all([other([1, 1, 1])]),
        lambda: agcodes.code({"field": {"order": 8}, "generatorMatrix": other([[1, 2, 3]])}),
    ]:
        with pytest.raises(agcodes.FieldMismatchError, match="modulus"):
            call()


def test_a_basis_that_leaves_out_functions_warns():
    with pytest.warns(UserWarning, match="8 of the 12 dimensions"):
        assert len(agcodes.code("hermitian:q=2,m=12").basis()) == 8


def test_quantum_distance():
    found = agcodes.code("rs:q=7,k=2").quantum("rs:q=7,k=3", distance=True, weights=True, time_limit=60)
    assert (found["distance"], found["x"]["distance"], found["z"]["distance"]) == (3, 5, 3)
    assert sum(found["x"]["weights"]) == 7**3 - 7**2


def test_a_lost_symbol_is_repaired_from_its_fibre():
    code = agcodes.code("rs:q=13,n=12,k=6,locality=3")
    codeword = code.encode(range(6))
    [(positions, coefficients)] = code.recovery_sets(5)
    assert code.locality == len(positions) == 3
    assert sum(c * codeword[position] for position, c in zip(positions, coefficients)) % 13 == codeword[5]
    word = codeword[:5] + [None] + codeword[6:]
    expected = agcodes.Recovery(codeword, recovered=1, missing=0, read=positions, consistent=True, complete=True)
    assert code.recover(word) == expected
    wrong = [(word[0] + 1) % 13] + word[1:]
    found = code.recover_all([word, wrong, [None] * 12], check=True)
    assert [(one.consistent, one.missing) for one in found] == [(True, 0), (False, 1), (True, 12)]
    assert agcodes.code("rs:q=13,k=6").locality is None
