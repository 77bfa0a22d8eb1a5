"""One process of ``agcodes serve``, and the lines that go to and from it."""
from __future__ import annotations

import errno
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
        assert self.process.stdin and self.process.stdout
        self._requests = self.process.stdin
        self._answers = self.process.stdout
        self._last_id = 0
        self.is_usable = True

    def exchange(self, method: bytes, params: bytes, notifications: bytes = b"") -> bytes:
        """Sends a request, and returns the line that answers it."""
        self._last_id += 1
        line = b'{"jsonrpc":"2.0","id":%d,"method":%s,"params":%s}\n' % (self._last_id, method, params)
        # Wherever an exception strikes, the process counts as usable only once the pipes are known to be empty.
        self.is_usable = False
        self._write(notifications + line)
        try:
            answer = self._read_through(b"\n")
        except ChildDied:
            raise
        except BaseException:
            self._cancel()
            raise
        self.is_usable = True
        return answer

    def _write(self, data: bytes) -> None:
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

    def _read_through(self, ending: bytes) -> bytes:
        data = bytearray()
        while not data.endswith(ending):
            chunk = os.read(self._answers.fileno(), READ_BYTES)
            if not chunk:
                raise ChildDied
            data += chunk
        return bytes(data)

    def _cancel(self) -> None:
        """Cancels the last request, and drops all output up to the answer to the cancellation."""
        deadline = threading.Timer(CANCEL_SECONDS, self.process.kill)
        deadline.daemon = True
        deadline.start()
        try:
            self._write(b'{"jsonrpc":"2.0","id":"cancel","method":"cancel","params":{"id":%d}}\n' % self._last_id)
            self._read_through(b'"id":"cancel","result":null}\n')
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
