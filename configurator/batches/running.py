"""Spreading a batch over an executor, in input order and with only a few chunks under way."""

import gc
import itertools
import logging
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from configurator.batches.rows import Item, Task, answer_all
from configurator.notes.errors import InputError, missing_extra
from configurator.notes.words import quoted

_CHUNK_ROWS = 20
_CHUNKS_A_WORKER = 3
_CONNECT_S = 10
_POLL_S = 1
_CLOSE_S = 2
_SILENT_S = 60  # a scheduler that takes longer to answer counts as lost
_WINDOWS_WORKERS = 61  # Windows waits on at most 63 handles, and the pool needs two of its own
_RESUME = "Finished rows are kept, and --resume completes an --output file."
Line = tuple[str, str]  # a status and its line of output


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def lines_of(
    items: Iterable[Item], task: Task, executor: Executor | None, workers: int, *, cancel: bool = True
) -> Iterator[Line]:
    """`cancel` is false for an executor that is shut down next: loky's shutdown fails on a cancelled future."""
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
        raise InputError(f"a worker process died, perhaps for want of memory. {_RESUME}", key="batch") from None
    except CancelledError:
        raise InputError("the executor cancelled the work, or lost its scheduler.", key="batch") from None
    finally:
        for future in under_way if cancel else ():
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

    if sys.platform == "win32":
        workers = min(workers, _WINDOWS_WORKERS)
    pool = ProcessPoolExecutor(workers, initializer=_follow_parent, initargs=(gc.get_threshold()[0], os.getpid()))
    try:
        yield pool, workers
    finally:
        pool.shutdown(kill_workers=True)


class _Cluster(Executor):
    """Dask's own executor waits for ever on a cluster that has no workers or has gone silent."""

    def __init__(self, client: Any, address: str, wait_s: float, say: Callable[[str], None]) -> None:
        self.client = client
        self.address = quoted(address)
        self.wait_s = wait_s
        self.say = say

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        try:
            return _Chunk(self, self.client.submit(fn, *args, pure=False, **kwargs))
        except Exception:
            self.threads()  # a closed client raises one of several types
            raise

    def lost(self) -> InputError:
        problem = f"the Dask scheduler at {self.address} was lost or cancelled the work. {_RESUME}"
        return InputError(problem, key="--scheduler")

    def threads(self) -> int:
        if self.client.status != "running":
            raise self.lost() from None
        try:
            return sum(self.client.sync(self.client.scheduler.ncores, callback_timeout=_SILENT_S).values())
        except (OSError, RuntimeError, AttributeError, CancelledError):  # or the client closed meanwhile
            raise self.lost() from None

    def answer(self, future: Any) -> Any:
        from distributed import KilledWorker

        empty_since = None
        while True:
            try:
                return future.result(timeout=_CONNECT_S if future.done() else _POLL_S)
            except CancelledError:
                raise self.lost() from None
            except KilledWorker:
                raise InputError(
                    f"several workers died on the same rows, perhaps for want of memory. {_RESUME}", key="--scheduler"
                ) from None
            except InputError:
                raise
            except Exception as error:
                if future.status == "error":
                    problem = (
                        f"the cluster cannot solve the rows ({type(error).__name__}: {error}). Its scheduler and"
                        f" workers need this release of the package. {_RESUME}"
                    )
                    raise InputError(problem, key="--scheduler") from None
                if not isinstance(error, TimeoutError):
                    raise self.lost() from None
            if self.threads():
                empty_since = None
            elif empty_since is None:
                empty_since = time.monotonic()
                self.say(f"The Dask cluster has no workers. Waiting up to {self.wait_s:g} s for one.")
            elif time.monotonic() - empty_since >= self.wait_s:
                problem = (
                    f"the Dask cluster at {self.address} has no workers. Start some, or raise --worker-wait. {_RESUME}"
                )
                raise InputError(problem, key="--scheduler")


class _Chunk(Future[Any]):
    """As much of a future as `lines_of` needs. Closing the client cancels what is under way."""

    def __init__(self, cluster: _Cluster, future: Any) -> None:
        super().__init__()
        self.cluster, self.future = cluster, future

    def result(self, timeout: float | None = None) -> Any:
        return self.cluster.answer(self.future)


@contextmanager
def cluster(address: str, wait_s: float, say: Callable[[str], None]) -> Iterator[tuple[Executor | None, int]]:
    """A Dask cluster. Its scheduler runs a lost worker's chunks again on the others.

    It may be without workers for `wait_s`, as one that scales with its load starts them only once there is work.
    """
    try:
        from distributed import Client
    except ImportError:
        raise missing_extra("--scheduler", "cluster") from None
    with ExitStack() as stack:
        stack.callback(logging.disable, logging.root.manager.disable)
        logging.disable(logging.ERROR)  # Dask logs a traceback for each broken connection
        try:
            client: Any = Client(address, timeout=_CONNECT_S, set_as_default=False)
        except (OSError, ValueError):
            raise InputError(
                f"no Dask scheduler answers at {quoted(address)}. Check the address.", key="--scheduler"
            ) from None
        try:
            executor = _Cluster(client, address, wait_s, say)
            yield executor, max(2, executor.threads())
        finally:
            with suppress(OSError, AssertionError, CancelledError):  # it may be halfway through reconnecting
                client.close(timeout=_CLOSE_S)
