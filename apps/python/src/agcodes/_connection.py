"""The connection that all objects share. It starts the child process, and builds their counterparts there."""
from __future__ import annotations

import atexit
import json
import os
import threading
from collections import deque
from typing import Any

from ._child import Child, ChildDied
from ._errors import ServerError, exception_of
from ._values import Frame, object_text, parts_of, to_json


class Remote:
    """A code, curve or decoder in the child, with the request that builds it again in another."""

    def __init__(self, method: str, params: dict[str, Any]) -> None:
        self.child: Child | None = None
        self.handle = 0
        self.method = method
        # A copy, since the caller may change a specification later.
        self.params = {
            name: value if isinstance(value, Remote) else json.loads(to_json(value)) for name, value in params.items()
        }

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "child": None}

    def release(self) -> None:
        """The child frees the object at the next call, since this may run in the middle of one."""
        child, self.child = self.child, None
        if child is not None and connection is not None:
            connection.unused.append((child, self.handle))

    __del__ = release


class Connection:
    def __init__(self) -> None:
        self.child: Child | None = None
        self.unused: deque[tuple[Child, int]] = deque()
        self._lock = threading.Lock()

    def call(self, method: str, params: dict[str, Any], remote: Remote | None = None) -> Any:
        """The result of a request. A ``Remote`` among the parameters stands for its handle.

        A ``Frame`` is sent as raw bytes, and frames that come back are members of the result.
        """
        with self._lock:
            try:
                return self._attempt(method, params, remote)
            except ChildDied:
                self._drop_child()
            # Requests have no effects, so one may be repeated.
            try:
                return self._attempt(method, params, remote)
            except ChildDied:
                assert self.child
                cause = self.child.last_words()
                self._drop_child()
                raise ServerError(f"agcodes serve died twice during {method!r}, with {cause}") from None

    def call_in_parts(
        self, method: str, params: dict[str, Any], name: str, vectors: list[Any], answer_characters: int = 0,
        depth: int = 1,
    ) -> list[Any]:
        """The results for a batch of any size, which is the parameter ``name``."""
        results: list[Any] = []
        for offset, part in parts_of(vectors, answer_characters, depth):
            results += self.call(method, {**params, name: part, "offset": offset})
        return results

    def build(self, remote: Remote) -> Any:
        """Builds an object for the first time, and returns its record."""
        return self.call(remote.method, remote.params, remote)

    def _attempt(self, method: str, params: dict[str, Any], remote: Remote | None) -> Any:
        if self.child is None or not self.child.is_usable:
            self._drop_child()
            self.child = Child()
        try:
            return self._ask(self.child, method, params, remote)
        except ChildDied:
            raise
        except BaseException:
            if not self.child.is_usable:
                self._drop_child()
            raise

    def _ask(self, child: Child, method: str, params: dict[str, Any], remote: Remote | None) -> Any:
        frames = {name: value.data for name, value in params.items() if isinstance(value, Frame)}
        plain = {name: value for name, value in params.items() if name not in frames}
        for name, value in params.items():
            if isinstance(value, Remote):
                if value.child is not child:
                    self._ask(child, value.method, value.params, value)
                plain[name] = value.handle
        line, raw_members = child.exchange(to_json(method), object_text(plain), frames, self._releases(child))
        answer = json.loads(line)
        if "error" in answer:
            raise exception_of(answer["error"])
        if remote is not None:
            remote.handle = answer["result"]["handle"]
            remote.child = child
        return {**answer["result"], **raw_members} if raw_members else answer["result"]

    def _releases(self, child: Child) -> bytes:
        if not self.unused:
            return b""
        unused = [self.unused.popleft() for _ in range(len(self.unused))]
        handles = [handle for owner, handle in unused if owner is child]
        return to_json({"jsonrpc": "2.0", "method": "release", "params": {"handles": handles}}) + b"\n"

    def _drop_child(self) -> None:
        child, self.child = self.child, None
        if child is not None:
            child.stop()

    def shutdown(self) -> None:
        with self._lock:
            self._drop_child()

    def at_exit(self) -> None:
        if self._lock.acquire(blocking=False):
            self._drop_child()
            self._lock.release()
        # Otherwise a daemon thread is in a call, and the child ends when its input closes.

    def after_fork(self) -> None:
        self._lock = threading.Lock()
        child, self.child = self.child, None
        if child is not None:
            child.disown()


connection = Connection()
atexit.register(connection.at_exit)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=connection.after_fork)
