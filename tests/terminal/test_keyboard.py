import sys
from types import SimpleNamespace

import pytest
from support import wait_until

from faoctl.cli.terminal.keyboard import Keyboard


@pytest.mark.parametrize(("kind", "heard"), [("_WindowsConsoleIO", "done"), ("FileIO", "ended")])
def test_an_empty_read_ends_the_input_except_on_a_windows_console(monkeypatch, kind, heard):
    """A stand-in for that console, where Ctrl-C makes a read return nothing."""
    reads = iter([b"", b"done\r\n"])
    raw = type(kind, (), {"read": lambda *_: next(reads, None)})()
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(isatty=lambda: True, buffer=SimpleNamespace(raw=raw)))
    keyboard = Keyboard()
    assert wait_until(lambda: keyboard.line() or (keyboard.ended and "ended")) == heard
