"""The life of the child process."""
import contextlib
import errno
import gc
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import agcodes
import pytest
from agcodes._connection import connection

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

# Voting this far beyond half the distance takes years.
ENDLESS = {"decoder": "voting", "radius": 38, "work_limit": 10**15}
FAR_WORD = [i * i // 7 % 16 for i in range(64)]


@pytest.fixture(autouse=True)
def interruptible():
    """A shell starts a background job with Ctrl-C ignored, and Python leaves it so. The endless calls would not end."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.fixture
def code():
    return agcodes.code("hermitian:q=4,m=15")


def child():
    return connection.child.process


def round_trip(code, seed=1):
    message = [(seed + i) % 16 for i in range(10)]
    word = code.corrupt(code.encode(message), errors=24, seed=seed)
    return code.decode(word).candidates[0].message == message


@contextlib.contextmanager
def soon(action):
    timer = threading.Timer(0.4, action)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()


def ctrl_c():
    signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def python(source, **environment):
    return subprocess.Popen(
        [sys.executable, "-c", source], stdout=subprocess.PIPE, text=True, env={**os.environ, **environment}
    )


@pytest.mark.parametrize(
    "call",
    [
        lambda code: code.decode(FAR_WORD, **ENDLESS),
        lambda code: code.simulate(errors=20, trials=10**12, workers=1),
        lambda _: agcodes.code("goppa:q=512,g=x^20+x^3+a").distance(workers=1),
    ],
    ids=["decode", "simulate", "distance"],
)
def test_ctrl_c_stops_a_call_and_keeps_the_child(code, call, monkeypatch):
    monkeypatch.setattr("agcodes._child.CANCEL_SECONDS", 60)
    before = child()
    with soon(ctrl_c), pytest.raises(KeyboardInterrupt):
        call(code)
    assert round_trip(code)
    assert child() is before


@pytest.mark.parametrize("count", [1, 5000], ids=["while reading", "while writing"])
def test_ctrl_c_replaces_a_child_that_does_not_listen(code, count, monkeypatch):
    monkeypatch.setattr("agcodes._child.CANCEL_SECONDS", 0.1)
    decoder = code.decoder()
    before = child()
    before.send_signal(signal.SIGSTOP)
    with soon(ctrl_c), pytest.raises(KeyboardInterrupt):
        decoder.decode_all([[0] * 64] * count)
    assert before.poll() is not None
    assert decoder.decode([1] * 64).candidates[0].codeword == [1] * 64


def test_objects_are_built_again_as_they_were():
    specification = {"curve": {"family": "rs", "q": 7}, "divisor": 1, "points": [3, 1, 2]}
    code = agcodes.code(specification)
    specification["points"].reverse()
    child().kill()
    assert code.encode([0, 1]) == [3, 1, 2]
    agcodes.shutdown()
    assert code.decode([3, None, 2]).candidates[0].message == [0, 1]


def test_a_write_that_fails_as_on_windows_starts_another_child(code, monkeypatch):
    before = child()

    def write(*_):
        monkeypatch.undo()
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(os, "write", write)
    assert round_trip(code)
    assert child() is not before


def test_a_batch_may_be_longer_than_a_line(monkeypatch):
    agcodes.shutdown()
    monkeypatch.setenv("NODE_OPTIONS", "--max-old-space-size=64")
    code = agcodes.code("rs:q=65537,n=500,k=498")
    words = [[i] * 500 for i in range(1100)]
    try:
        with pytest.raises(agcodes.LimitError, match="a request may have"):
            agcodes.request("contains", code=code, words=["00000001" * 500] * len(words))
        assert [result.candidates[0].codeword for result in code.decode_all(words)] == words
    finally:
        agcodes.shutdown()


def test_a_child_that_keeps_dying_is_reported(code, tmp_path, monkeypatch):
    node = tmp_path / "node"
    node.write_text('#!/bin/sh\n[ "$1" = --version ] && echo v22.1.0 && exit\necho out of memory >&2\nexit 3\n')
    node.chmod(0o755)
    agcodes.shutdown()
    with monkeypatch.context() as patch, pytest.raises(agcodes.ServerError, match="died twice(.|\n)*out of memory"):
        patch.setenv("AGCODES_NODE", str(node))
        code.info()
    assert round_trip(code)


def test_a_missing_or_old_node_is_named(tmp_path, monkeypatch):
    agcodes.shutdown()
    monkeypatch.delenv("AGCODES_NODE", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(agcodes.NodeNotFoundError, match="needs Node.js 20.19 or later, and found no program 'node'"):
        agcodes.families()
    (tmp_path / "node").write_text("#!/bin/sh\necho v18.19.0\n")
    (tmp_path / "node").chmod(0o755)
    with pytest.raises(agcodes.NodeNotFoundError, match="is v18.19.0"):
        agcodes.families()


def test_threads_get_their_own_answers(code):
    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(lambda seed: round_trip(code, seed), range(200)))


def test_a_fork_starts_its_own_child(code):
    before = child()
    # Another thread may be in a call at the time of the fork.
    with connection._lock:
        pid = os.fork()
        if pid == 0:
            try:
                os._exit(0 if round_trip(code) and child().pid != before.pid else 1)
            finally:
                os._exit(2)
    assert os.waitpid(pid, 0)[1] == 0
    assert round_trip(code)
    assert child() is before


def test_unused_objects_are_released():
    code = agcodes.code("rs:q=7,k=2")
    handles = [code._remote.handle, code.decoder()._remote.handle]
    del code
    gc.collect()
    assert agcodes.request("release", handles=handles) == [False, False]


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("ending", ["pass", "os._exit(0)", f"signal.alarm(1); code.decode({FAR_WORD}, **{ENDLESS})"])
def test_the_child_ends_with_python(ending):
    source = f"""
import agcodes, os, signal
code = agcodes.code("hermitian:q=4,m=15")
print(agcodes._connection.connection.child.process.pid, flush=True)
{ending}"""
    with python(source, PYTHONWARNINGS="ignore") as process:
        pid = int(process.stdout.read())
    deadline = time.monotonic() + 60
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not is_running(pid)
