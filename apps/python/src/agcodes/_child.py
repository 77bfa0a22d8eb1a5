"""One process of ``agcodes serve``, and the lines that go to and from it."""
from __future__ import annotations

import contextlib
import errno
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from typing import Any

from ._errors import NodeNotFoundError, ServerError

BUNDLE = Path(__file__).parent / "_cli" / "agcodes.js"
LEAST_NODE = (20, 19)
READ_BYTES = 2**16
# Most answers are shorter, and the rest of a frame is read straight to its place.
FIRST_READ_BYTES = 2**12
# With room for a whole request or answer, the two processes need not wake each other in its middle.
PIPE_BYTES = 2**19
# The time that an interrupted call has to stop by itself, which saves the codes and decoders from being built again.
CANCEL_SECONDS = 1.0
SHOWN_ERROR_BYTES = 2000
# What a write to a pipe with no reader gives. The second is that of Windows.
CLOSED_PIPE = (errno.EPIPE, errno.EINVAL)


class ChildDied(Exception):
    """The process has closed its pipes."""


def find_node() -> str:
    needed = "agcodes needs Node.js {}.{} or later".format(*LEAST_NODE)
    advice = "Install it from https://nodejs.org, or set AGCODES_NODE to its path."
    name = os.environ.get("AGCODES_NODE") or "node"
    node = shutil.which(name)
    if node is None:
        raise NodeNotFoundError(f"{needed}, and found no program {name!r} on the path. {advice}")
    try:
        version = subprocess.run([node, "--version"], stdin=subprocess.DEVNULL, capture_output=True, text=True).stdout
    except OSError as error:
        raise NodeNotFoundError(f"{needed}, and could not run {node}: {error}. {advice}") from None
    if tuple(int(part) for part in re.findall(r"\d+", version)[:2]) < LEAST_NODE:
        raise NodeNotFoundError(f"{needed}, and {node} is {version.strip() or 'something else'}. {advice}")
    return node


def own_group() -> dict[str, Any]:
    """The arguments of ``Popen`` for a process that does not hear the terminal's Ctrl-C."""
    if sys.platform == "win32":
        return {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
    # Linux shares out time by session, so a new one is the second choice.
    return {"process_group": 0} if sys.version_info >= (3, 11) else {"start_new_session": True}


def widen(pipe: io.FileIO) -> None:
    """Only Linux lets a pipe grow, and it may refuse."""
    if sys.platform == "linux":
        import fcntl

        with contextlib.suppress(OSError, AttributeError):
            fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, PIPE_BYTES)


class Child:
    """The pipes have no buffers of Python's, whose locks and contents a fork would copy."""

    def __init__(self) -> None:
        node = find_node()
        if not BUNDLE.exists():
            raise ServerError(f"{BUNDLE} is missing. Install the package with `pip install ./apps/python`.")
        self._errors = tempfile.TemporaryFile(buffering=0)
        self.process = subprocess.Popen(
            [node, str(BUNDLE), "serve", "--attached"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            bufsize=0,
            **own_group(),
        )
        assert isinstance(self.process.stdin, io.FileIO) and isinstance(self.process.stdout, io.FileIO)
        self._requests = self.process.stdin
        self._answers = self.process.stdout
        widen(self._requests)
        widen(self._answers)
        self._last_id = 0
        self.is_usable = True

    def exchange(
        self, method: bytes, params: bytes, frames: dict[str, memoryview], notifications: bytes = b""
    ) -> tuple[bytearray, dict[str, bytearray]]:
        """Sends a request behind its frames, and returns the line that answers it, with that line's frames."""
        self._last_id += 1
        line = b'{"jsonrpc":"2.0","id":%d,"method":%s,"params":%s}\n' % (self._last_id, method, params)
        # Wherever an exception strikes, the process counts as usable only once the pipes are known to be empty.
        self.is_usable = False
        self._write(notifications)
        for name, data in frames.items():
            self._write(b"@%s %d\n" % (name.encode(), len(data)))
            self._write(data)
        self._write(line)
        try:
            answer = self._read_answer()
        except ChildDied:
            raise
        except BaseException:
            self._cancel()
            raise
        self.is_usable = True
        return answer

    def _write(self, data: bytes | memoryview) -> None:
        rest = memoryview(data)
        try:
            while rest:
                rest = rest[os.write(self._requests.fileno(), rest):]
        except ValueError:
            raise ChildDied from None
        except OSError as error:
            # Any other may come from a signal's handler, as a TimeoutError does.
            if error.errno not in CLOSED_PIPE:
                raise
            raise ChildDied from None

    def _read(self, size: int = READ_BYTES) -> bytes:
        chunk = os.read(self._answers.fileno(), size)
        if not chunk:
            raise ChildDied
        return chunk

    def _read_through(self, ending: bytes, data: bytearray) -> bytearray:
        while not data.endswith(ending):
            data += self._read()
        return data

    def _read_answer(self) -> tuple[bytearray, dict[str, bytearray]]:
        frames = {}
        data = bytearray(self._read(FIRST_READ_BYTES))
        while data.startswith(b"@"):
            while b"\n" not in data:
                data += self._read(FIRST_READ_BYTES)
            header, _, data = data.partition(b"\n")
            name, size = header[1:].decode().split()
            frames[name] = self._read_frame(int(size), data)
            data = data[int(size):] or bytearray(self._read(FIRST_READ_BYTES))
        return self._read_through(b"\n", data), frames

    def _read_frame(self, size: int, start: bytearray) -> bytearray:
        frame = bytearray(size)
        filled = min(size, len(start))
        frame[:filled] = start[:filled]
        while filled < size:
            count = self._answers.readinto(memoryview(frame)[filled:])
            if not count:
                raise ChildDied
            filled += count
        return frame

    def _cancel(self) -> None:
        """Cancels the last request, and drops all output up to the answer to the cancellation."""
        deadline = threading.Timer(CANCEL_SECONDS, self.process.kill)
        deadline.daemon = True
        deadline.start()
        try:
            # The frames that are dropped may hold any text, but not this.
            mark = b'"id":"%s"' % os.urandom(16).hex().encode()
            self._write(b'{"jsonrpc":"2.0",%s,"method":"cancel","params":{"id":%d}}\n' % (mark, self._last_id))
            self._read_through(b'%s,"result":null}\n' % mark, bytearray())
            self.is_usable = True
        except ChildDied:
            pass
        finally:
            deadline.cancel()

    def last_words(self) -> str:
        """Ends the process, and tells its exit status and the start of its standard error."""
        self.process.kill()
        status = self.process.wait()
        self._errors.seek(0)
        text = self._errors.read(SHOWN_ERROR_BYTES).decode(errors="replace").strip()
        return (f"signal {-status}" if status < 0 else f"status {status}") + (f":\n{text}" if text else "")

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        self._close()

    def disown(self) -> None:
        """After a fork: leaves the process to the parent, with which it must still end."""
        self.process.returncode = 0
        self._close()

    def _close(self) -> None:
        self.is_usable = False
        for file in (self._requests, self._answers, self._errors):
            file.close()
