"""A run's side of the web pages: it is answered and stopped through the record, wherever it runs."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress

from faoctl.engine.protocols import Answer, Operator, Prompt, Reply
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.log import logged
from faoctl.record import Record, RecordError, prompts
from faoctl.record.attachments import add_note, notes
from faoctl.text import Text

_ANSWERS_EVERY = 0.05  # seconds between two looks into the record
_STOPS_EVERY = 0.3


class Pages:
    """The Operator of one run at a time: whoever has its page open."""

    attended = True

    def __init__(self, record: Record, on_first_prompt: Callable[[str], object] | None = None) -> None:
        """`on_first_prompt` gets the lease under which the run's page is found."""
        self._record, self._database, self._on_first_prompt = record, record.database, on_first_prompt
        self._lease, self._stop = "", Stop()
        self._checks: dict[str, str] = {}  # by prompt
        self._withdrawn: set[str] = set()
        self._read = 0
        self._next_look = 0.0

    def ask(self, prompt: Prompt) -> None:
        self._checks |= {each.id: each.check for each in (prompt, *prompt.rows)}
        self._database.persisting(lambda: prompts.put(self._database, self._lease, prompt))
        if tell := self._on_first_prompt:
            self._on_first_prompt = None
            tell(self._lease)

    def withdraw(self, prompt_id: str) -> None:
        self._withdrawn.add(prompt_id)
        with logged("a prompt was not withdrawn", RecordError):  # the undo must go on
            prompts.withdraw(self._database, self._lease, prompt_id)

    def answers(self, timeout: float) -> Sequence[Answer]:
        time.sleep(max(0.0, min(timeout, self._next_look - time.monotonic())))
        if time.monotonic() < self._next_look:
            return ()
        # One at a time: an answer can end the run, and those behind it must then still be found here.
        answer = self._next()
        if answer is None:
            self._next_look = time.monotonic() + _ANSWERS_EVERY
            return ()
        with logged("a stop was not looked for", RecordError):  # a consent must not overtake an earlier stop
            heed_pages(self._record, [self._lease], self._stop)
        return [answer]

    @contextmanager
    def serving(self, lease: str, stop: Stop) -> Iterator[None]:
        self._lease, self._stop = lease, stop
        try:
            yield
        finally:
            if self._checks:
                self._withdrawn.update(self._checks)
                with logged("the prompts were not withdrawn", RecordError):
                    prompts.withdraw(self._database, lease)
                    self._next()

    def _next(self) -> Answer | None:
        database = self._database
        while given := database.persisting(lambda: prompts.next_answer(database, self._lease, self._read)):
            self._read, answer = given
            if answer.prompt not in self._withdrawn:
                return answer
            with suppress(InputError):
                keep_uncounted(self._record, self._lease, self._checks[answer.prompt], answer)
        return None


def keep_uncounted(record: Record, attempt: str, check: str, answer: Answer) -> None:
    """What someone saw is not lost for having come second, or too late."""
    said = answer.value if answer.reply is Reply.VALUE else answer.reply.upper()
    note_once(record, attempt, check, answer.by, f"[not counted 未计入] {said} {answer.note}".strip())


def note_once(
    record: Record, attempt: str, check: str, by: str, text: str, files: Collection[tuple[str, bytes]] = ()
) -> None:
    """A phone that never got the reply sends the same again."""
    steps = (step for section in record.attempt(attempt).snapshot["sections"] for step in section["steps"])
    if check and all(each["id"] != check for step in steps for each in step["checks"]):
        check = ""  # a precondition has no row of its own
    sent = (check, by, text.strip(), [len(content) for _, content in files])
    for note in notes(record, attempt):
        if (note.check, note.by, note.text, [file.size for file in note.files]) == sent and all(
            record.file(file.digest) == content for file, (_, content) in zip(note.files, files, strict=True)
        ):
            return
    add_note(record, attempt, check, by=by, text=text, files=files)


def heed_pages(record: Record, leases: Collection[str], stop: Stop) -> None:
    """Stop if that was asked of any of these. It is never a second request, which would give up on a person's undo."""
    by = record.database.persisting(lambda: prompts.stopper(record.database, leases))
    if by and not stop.requested:
        stop.request(Text("stopped by {name}", "被 {name} 停止").format(name=by))


@contextmanager
def reachable(record: Record, lease: str, stop: Stop, operator: Operator | None = None) -> Iterator[None]:
    """While inside, a page can stop whatever holds the lease; and answer it, if its operator is `Pages`."""
    over = threading.Event()

    def watch() -> None:
        while not over.wait(_STOPS_EVERY):
            with logged("a stop was not looked for", RecordError):
                heed_pages(record, [lease], stop)

    watcher = threading.Thread(target=watch, name="faoctl-stops", daemon=True)
    watcher.start()
    try:
        if isinstance(operator, Pages):
            with operator.serving(lease, stop):
                yield
        else:
            yield
    finally:
        over.set()
        watcher.join(1)  # so that its connection is back before the record is closed
        with logged("a stop was not looked for", RecordError):  # it also ends the round or campaign that would go on
            heed_pages(record, [lease], stop)
