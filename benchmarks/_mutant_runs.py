"""Runs tests against mutants, each in a forked process. A mutant exists only in that process's memory."""

from __future__ import annotations

import gc
import importlib
import os
import pickle
import shutil
import signal
import sys
import tempfile
import threading
import time
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from enum import StrEnum
from functools import partial
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType, FrameType, FunctionType
from typing import NamedTuple, NoReturn, TypeVar

import hypothesis
import pytest
from _mutants import Mutant

# A test has run away when it takes this many times its processor time without the mutant, and this many seconds more.
SLOWER, SPARE_SECONDS = 10, 2
STALLED_SECONDS = 120  # on the wall clock, and beyond that limit. A busy machine can cause this, so it kills no mutant.

_FAILED = 10  # an exit code that nothing else gives

T = TypeVar("T")
Line = tuple[str, int]


class Result(StrEnum):
    """What became of a mutant."""

    FAILED = "a test failed"
    RAN_AWAY = "a test ran out of processor time"
    PASSED = "the tests pass"
    NOT_REACHED = "no test reaches it"
    STALLED = "a test stalled"

    @property
    def killed(self) -> bool:
        return self in (Result.FAILED, Result.RAN_AWAY)


class Trace(NamedTuple):
    """What a test, or the import of all tests, does without a mutant."""

    lines: set[Line]
    seconds: float  # of processor time


class Baseline(NamedTuple):
    """The run without a mutant."""

    imports: Trace
    tests: dict[str, Trace]  # the quickest first
    libraries: list[str]  # the modules that were loaded, but for the project's own


class Runs:
    """Tries mutants against one set of tests. The calling process must not have imported the code under test."""

    def __init__(self, root: Path, tests: Sequence[Path], scratch: Path, jobs: int) -> None:
        self._root, self._tests, self._scratch, self._jobs = root, tests, scratch, jobs
        self._kills: defaultdict[Line, Counter[str]] = defaultdict(Counter)

    def results(self, mutants: Sequence[Mutant]) -> list[Result]:
        """Most mutants are swapped into tests that were collected once. Code that runs on import is imported anew."""
        self._baseline = self._in_child(partial(self._measure, {str(mutant.path) for mutant in mutants}))
        for name in self._baseline.libraries:
            with suppress(ImportError):
                importlib.import_module(name)
        anew = [mutant for mutant in mutants if self._runs_on_import(mutant)]
        swapped = [mutant for mutant in mutants if mutant not in anew]
        found = self._in_child(lambda: self._collected(partial(self._try_swapped, swapped)))
        found += self._try_each(anew, self._import_and_test)
        results = dict(zip([*swapped, *anew], found, strict=True))
        return [results[mutant] for mutant in mutants]

    def _measure(self, files: Collection[str]) -> Baseline:
        lines: set[Line] = set()

        def note(frame: FrameType, event: str, _: object) -> object:
            if frame.f_code.co_filename not in files:
                return None
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return note

        def traced(since: float) -> Trace:
            trace = Trace(set(lines), time.process_time() - since)
            lines.clear()
            return trace

        def run(items: dict[str, pytest.Item]) -> Baseline:
            imports, tests = traced(0), {}
            for name, item in items.items():
                began = time.process_time()
                sys.settrace(note)
                item.ihook.pytest_runtest_protocol(item=item, nextitem=None)
                tests[name] = traced(began)
            own = (str(self._root / "src"), str(self._root / "tests"))
            paths = {name: vars(module).get("__file__") for name, module in list(sys.modules.items()) if module}
            libraries = [name for name, path in paths.items() if path and not path.startswith(own)]
            return Baseline(imports, dict(sorted(tests.items(), key=lambda test: test[1].seconds)), libraries)

        threading.settrace(note)
        sys.settrace(note)
        return self._collected(run)

    def _runs_on_import(self, mutant: Mutant) -> bool:
        if (function := mutant.function) is None:
            return True
        body = range(function.body[0].lineno, function.end_lineno + 1)
        return any((str(mutant.path), line) in self._baseline.imports.lines for line in body)

    def _tests_for(self, mutant: Mutant) -> list[str]:
        """Those that reach it: first those that killed a mutant of the same statement, then the quickest."""
        lines, everything = {(str(mutant.path), line) for line in mutant.lines}, self._runs_on_import(mutant)
        names = [name for name, trace in self._baseline.tests.items() if everything or lines & trace.lines]
        kills = self._kills[_statement(mutant)]
        return sorted(names, key=lambda name: -kills[name])

    def _try_swapped(self, mutants: Sequence[Mutant], items: dict[str, pytest.Item]) -> list[Result]:
        functions = [each for each in gc.get_objects() if type(each) is FunctionType]
        by_file = {path: [f for f in functions if f.__code__.co_filename == str(path)] for path in _paths(mutants)}
        gc.freeze()

        def swap_and_test(mutant: Mutant, names: list[str], note: Path) -> None:
            _swap(mutant, by_file[mutant.path])
            self._test(names, note, items)

        # A test that fails in this order, or only now and then, would kill mutants that it does not notice.
        self._in_child(lambda: self._test(list(self._baseline.tests), self._scratch / "test", items))
        return self._try_each(mutants, swap_and_test)

    def _import_and_test(self, mutant: Mutant, names: list[str], note: Path) -> None:
        code, usual = mutant.code(), SourceFileLoader.get_code
        SourceFileLoader.get_code = lambda self, name: code if self.path == str(mutant.path) else usual(self, name)
        _limit(self._baseline.imports)
        self._collected(partial(self._test, names, note))

    def _test(self, names: list[str], note: Path, items: dict[str, pytest.Item]) -> None:
        for name, following in zip(names, [*names[1:], ""], strict=True):
            if name not in items:  # the mutant changed a test's parameters, and so its name
                continue
            note.write_text(name, encoding="utf-8")
            _limit(self._baseline.tests[name])
            items[name].ihook.pytest_runtest_protocol(item=items[name], nextitem=items.get(following))

    def _try_each(self, mutants: Sequence[Mutant], test: Callable[[Mutant, list[str], Path], None]) -> list[Result]:
        results = dict.fromkeys(mutants, Result.NOT_REACHED)
        running: dict[int, tuple[Mutant, Path]] = {}

        def quietly(mutant: Mutant, names: list[str], folder: Path) -> None:
            tempfile.tempdir = str(folder)
            _Session.quiet = True
            test(mutant, names, folder / "test")

        def wait_for_one() -> None:
            pid, status = os.wait()
            mutant, folder = running.pop(pid)
            results[mutant] = _result(mutant, os.waitstatus_to_exitcode(status))
            if results[mutant].killed and (folder / "test").exists():
                self._kills[_statement(mutant)][(folder / "test").read_text("utf-8")] += 1
            shutil.rmtree(folder)

        for mutant in mutants:
            if len(running) == self._jobs:
                wait_for_one()
            if names := self._tests_for(mutant):
                folder = Path(tempfile.mkdtemp(dir=self._scratch))
                running[_fork(partial(quietly, mutant, names, folder))] = mutant, folder
        while running:
            wait_for_one()
        return list(results.values())

    def _collected(self, use: Callable[[dict[str, pytest.Item]], T]) -> T:
        session = _Session(use)
        options = ["-qq", "-s", "--tb=line", "--timeout=0", "--disable-warnings", "-p", "no:cacheprovider"]
        with Path(os.devnull).open("w", encoding="utf-8") as sys.stdout:
            pytest.main([*options, *map(str, self._tests)], [session])
        if not session.returned:
            session.fail("the tests could not be collected")
        return session.returned[0]

    def _in_child(self, work: Callable[[], T]) -> T:
        """For work that must leave this process as it is, and in which no test may fail."""
        with tempfile.TemporaryFile(dir=self._scratch) as file:
            _, status = os.waitpid(_fork(lambda: (pickle.dump(work(), file), file.flush())), 0)
            if os.waitstatus_to_exitcode(status) == _FAILED:
                sys.exit("The tests must pass without a mutant first.")
            if status:
                sys.exit("The mutants could not be tried.")
            file.seek(0)
            return pickle.load(file)


class _Session:
    """A pytest plug-in that hands the collected tests to a function, and ends the process at the first failure."""

    quiet = False

    def __init__(self, use: Callable[[dict[str, pytest.Item]], object]) -> None:
        self._use = use
        self.returned: list = []

    def pytest_sessionstart(self) -> None:
        phases = (hypothesis.Phase.explicit, hypothesis.Phase.generate)  # a failing example need not be made small
        hypothesis.settings.register_profile("mutation", hypothesis.settings(), phases=phases)
        hypothesis.settings.load_profile("mutation")

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        try:
            if session.items:
                self.returned.append(self._use({item.nodeid: item for item in session.items}))
        except BaseException as error:  # pytest would swallow it
            _die(error)
        return True

    def pytest_runtest_logreport(self, report: pytest.TestReport | pytest.CollectReport) -> None:
        if report.failed:
            self.fail(f"{report.nodeid}\n{report.longreprtext}")

    pytest_collectreport = pytest_runtest_logreport

    def fail(self, why: str) -> NoReturn:
        if not self.quiet:
            print(why, file=sys.stderr, flush=True)
        os._exit(_FAILED)


def _swap(mutant: Mutant, functions: Sequence[FunctionType]) -> None:
    """Give the mutant's code to the function, wherever it has been imported or wrapped."""
    node = mutant.function
    place = node.name, min(each.lineno for each in (node, *node.decorator_list))
    codes = [mutant.code()]
    for code in codes:
        codes += [each for each in code.co_consts if isinstance(each, CodeType)]
    [new] = [code for code in codes if (code.co_name, code.co_firstlineno) == place]
    for function in functions:
        if (function.__code__.co_name, function.__code__.co_firstlineno) == place:
            function.__code__ = new.replace(co_freevars=function.__code__.co_freevars)


def _limit(usual: Trace) -> None:
    """Either signal ends the process."""
    seconds = SLOWER * usual.seconds + SPARE_SECONDS
    signal.setitimer(signal.ITIMER_PROF, seconds)
    signal.setitimer(signal.ITIMER_REAL, seconds + STALLED_SECONDS)


def _result(mutant: Mutant, code: int) -> Result:
    known = {
        0: Result.PASSED,
        _FAILED: Result.FAILED,
        -signal.SIGPROF: Result.RAN_AWAY,
        -signal.SIGALRM: Result.STALLED,
    }
    if code not in known:
        sys.exit(f"{mutant.path}:{mutant.line}: {mutant}: the process ended with {code}")
    return known[code]


def _fork(work: Callable[[], object]) -> int:
    if pid := os.fork():
        return pid
    try:
        work()
    except BaseException as error:
        _die(error)
    os._exit(0)


def _die(error: BaseException) -> NoReturn:
    if isinstance(error, SystemExit):
        print(error, file=sys.stderr, flush=True)
    elif not isinstance(error, KeyboardInterrupt):
        traceback.print_exception(error)
    os._exit(1)


def _statement(mutant: Mutant) -> Line:
    return str(mutant.path), mutant.lines[0]


def _paths(mutants: Sequence[Mutant]) -> set[Path]:
    return {mutant.path for mutant in mutants}
