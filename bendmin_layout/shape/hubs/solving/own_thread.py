"""HiGHS fixes its number of threads once for each thread that calls it, so the caller's is left alone."""

from __future__ import annotations

import threading
from collections.abc import Callable, Generator, Iterator
from queue import SimpleQueue

import highspy

from .highs import Step


def in_own_thread(steps: Iterator[Step], stop: Callable[[], None]) -> Generator[Step, None, None]:
    """Another thread works out each step when it is asked for. `stop` makes that work end soon.

    `concurrent.futures` would refuse once the main thread has ended.
    """
    is_wanted: SimpleQueue[bool] = SimpleQueue()
    answers: SimpleQueue[Step | BaseException | None] = SimpleQueue()

    def work() -> None:
        try:
            while is_wanted.get():
                answers.put(next(steps, None))
        except BaseException as error:
            answers.put(error)
        finally:
            highspy.Highs.resetGlobalScheduler(False)

    thread = threading.Thread(target=work)
    try:
        if not has_started(thread):
            yield from steps
            return
        while True:
            is_wanted.put(True)
            if (answer := answers.get()) is None:
                return
            if isinstance(answer, BaseException):
                raise answer
            yield answer
    finally:
        stop()
        is_wanted.put(False)
        if thread.is_alive():
            thread.join()


def has_started(thread: threading.Thread) -> bool:
    """Some releases of Python 3.12 start no thread once the main one has ended."""
    try:
        thread.start()
    except RuntimeError:
        return False
    return True
