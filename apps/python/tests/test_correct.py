import agcodes
import pytest

numpy = pytest.importorskip("numpy")


@pytest.mark.parametrize("shorthand", ["cyclic-rs:q=256,k=223", "bch:q=2,n=255,t=4", "rs:q=1024,n=40,k=30"])
def test_arrays_get_what_decode_finds(shorthand, monkeypatch):
    monkeypatch.setattr("agcodes._buffers.PART_BYTES", 600)
    code = agcodes.code(shorthand)
    radius = code.decoder().radius
    source = numpy.random.default_rng(1)
    sent = code.encode_all(source.integers(code.field_order, size=(20, code.dimension)))
    words = numpy.array(code.corrupt_all(sent[:12], errors=radius - 1) + code.corrupt_all(sent[12:], errors=radius + 2))
    masked = numpy.ma.array(words, mask=numpy.broadcast_to(numpy.arange(code.length) < 2, words.shape))
    before = words.copy()
    for given, answer in [
        (words, code.correct(words)),
        (masked, code.correct(masked)),
        (masked, code.correct(words, masked.mask)),
    ]:
        found = [result.candidates for result in code.decode_all(given)]
        assert answer.errors.tolist() == [one[0].distance if one else -1 for one in found]
        assert answer.words.tolist() == [one[0].codeword if one else row for one, row in zip(found, words.tolist())]
        assert answer.words[:12].tolist() == sent[:12]
        assert answer.words.dtype == words.dtype
    assert (words == before).all()
    assert (code.correct(numpy.asfortranarray(words.astype("u2"))[::2]).words == code.correct(words).words[::2]).all()
    assert code.correct(masked[0]).words.tolist() == sent[0]
    assert code.correct(words[:0]).words.shape == (0, code.length)


def test_frames_of_any_content_and_size():
    code = agcodes.code("rs:q=256,n=255,k=251")
    sent = numpy.repeat(numpy.arange(1500).astype("u1"), 255).reshape(-1, 255)
    words = sent.copy()
    words[:, 3] ^= 1
    assert (code.correct(words).words == sent).all()


def test_bytes_come_back_as_bytes():
    code = agcodes.code("bch:q=2,n=15,t=2")
    assert code.correct(b"\xdf\xf6\xf0\x00", b"\x00\x00\xf0\x00") == (b"\xff\xfe\x00\x00", [2, 0])


@pytest.mark.parametrize("words", [b"123", [[0] * 15], numpy.zeros(15), numpy.zeros(14, int), numpy.full(15, 256)])
def test_other_input_is_refused(words):
    with pytest.raises(agcodes.InputError):
        agcodes.code("bch:q=2,n=15,t=2").correct(words)
