"""Spreading a batch over an executor, in input order and with only a few chunks under way."""

import gc
import itertools
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager, suppress
from typing import Any

from configurator.batches.rows import Item, Task, answer_all
from configurator.errors import InputError, missing_extra
from configurator.words import quoted

_CHUNK_ROWS = 20
_CHUNKS_A_WORKER = 3
_CONNECT_S = 10
Line = tuple[str, str]  # a status and its line of output


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def lines_of(items: Iterable[Item], task: Task, executor: Executor | None, workers: int) -> Iterator[Line]:
    items = iter(items)
    if executor is None:
        for item in items:
            yield from answer_all([item], task)
        return
    under_way: deque[Future[list[Line]]] = deque()
    try:
        while chunk := list(itertools.islice(items, _CHUNK_ROWS)):
            under_way.append(executor.submit(answer_all, chunk, task))
            if len(under_way) >= _CHUNKS_A_WORKER * workers:
                yield from under_way.popleft().result()
        while under_way:
            yield from under_way.popleft().result()
    except BrokenExecutor:
        raise InputError(
            "a worker process died, perhaps for want of memory. Run again with --resume.", key="batch"
        ) from None
    finally:
        for future in under_way:
            future.cancel()


def _follow_parent(gc_threshold: int, parent: int) -> None:
    """A worker collects garbage as rarely as its parent, leaves Ctrl-C to it, and ends with it, even by a kill."""
    gc.set_threshold(gc_threshold)
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def wait() -> None:
        import psutil

        with suppress(psutil.NoSuchProcess):
            process = psutil.Process(parent)
            while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


@contextmanager
def local_pool(workers: int) -> Iterator[tuple[Executor | None, int]]:
    if workers == 1:
        yield None, 1
        return
    from loky import ProcessPoolExecutor  # unlike Python's own pool, it can be stopped in the middle of a reply

    pool = ProcessPoolExecutor(workers, initializer=_follow_parent, initargs=(gc.get_threshold()[0], os.getpid()))
    try:
        yield pool, workers
    finally:
        pool.shutdown(kill_workers=True)


@contextmanager
def cluster(address: str) -> Iterator[tuple[Executor | None, int]]:
    """A Dask cluster. Its scheduler runs a lost worker's chunks again on the others."""
    try:
        from distributed import Client
    except ImportError:
        raise missing_extra("--scheduler", "cluster") from None
    try:
        client: Any = Client(address, timeout=_CONNECT_S, set_as_default=False)
    except (OSError, ValueError):
        raise InputError(
            f"no Dask scheduler answers at {quoted(address)}. Check the address.", key="--scheduler"
        ) from None
    with client:
        yield client.get_executor(pure=False), max(2, sum(client.nthreads().values()))
