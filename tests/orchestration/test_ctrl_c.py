"""One Ctrl-C, which a terminal sends to a whole process group, leaves a person's undo on the pages open."""

import os
import signal
import subprocess
import time

import pytest
from depot import ended
from support import FAOCTL, wait_until, write

from faoctl.engine.protocols import Answer, Reply
from faoctl.record import open_record, prompts
from faoctl.spec.project import Project

pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
CAMPAIGN = ("campaign", "own", "--item", "1", "--on", "train=T1", "--pages")


@pytest.fixture
def record(depot):
    site = (depot.root / "site.yaml").read_text(encoding="utf-8")
    write(depot.root, {"site.yaml": site.replace('{link: tcms, post: "/{train}/restore"}', "manual")})
    with open_record(Project(depot.root)) as opened:
        yield opened


def undo_prompts(record):
    waiting = prompts.waiting(record.database, [lease.id for lease in record.leases()])
    return [(lease, prompt.id) for lease, asked in waiting.items() for prompt in asked if prompt.kind == "undo"]


def confirm_after_a_while(record):
    ((lease, prompt),) = wait_until(lambda: undo_prompts(record), 240)
    time.sleep(3)  # for every stop that is on its way to arrive
    assert prompts.give(record.database, lease, Answer(prompt, Reply.DONE, "tester-1"))[0] is prompts.Receipt.TAKEN
    wait_until(lambda: not record.open_debts())


@pytest.mark.parametrize(("stopped", "in_test"), [("worker", True), ("worker", False), ("campaign", True)])
def test_one_ctrl_c_waits_for_the_person(depot, record, stopped, in_test):
    depot.slow |= {"T1"} if in_test else set()
    worker = depot.start("worker", "--pool", depot.tester)
    assert "Working for" in worker.stdout.readline()
    campaign = depot.start(*CAMPAIGN, "--pool", depot.tester)
    depot.wait_for_bypass("T1")
    wait_until(lambda: in_test or undo_prompts(record))
    process = worker if stopped == "worker" else campaign
    os.killpg(process.pid, signal.SIGINT)
    confirm_after_a_while(record)
    assert "Traceback" not in "".join(process.communicate(timeout=120))


def test_a_second_ctrl_c_on_a_worker_gives_up(depot, record):
    depot.slow.add("T1")
    worker = depot.start("worker", "--pool", depot.tester)
    assert "Working for" in worker.stdout.readline()
    depot.start(*CAMPAIGN, "--pool", depot.tester)
    depot.wait_for_bypass("T1")
    os.killpg(worker.pid, signal.SIGINT)
    wait_until(lambda: undo_prompts(record))
    worker.send_signal(signal.SIGINT)
    worker.communicate(timeout=120)
    assert len(record.open_debts()) == 1


def test_the_pages_stay_up_for_the_undo_of_another_process(depot, record):
    campaign = depot.start(*CAMPAIGN)
    command = [*FAOCTL, "serve", "--port", "0", "--no-prefect"]
    with subprocess.Popen(command, cwd=depot.root, stdout=subprocess.PIPE, encoding="utf-8") as serve:
        try:
            assert "The pages are at" in serve.stdout.readline()
            wait_until(lambda: undo_prompts(record), 240)
            for process in (serve, campaign):
                process.send_signal(signal.SIGINT)
            with pytest.raises(subprocess.TimeoutExpired):
                serve.wait(2)
            confirm_after_a_while(record)
            assert serve.wait(60) == 0
        finally:
            serve.kill()
    assert ended(campaign, 0)[0]["open_debts"] == []
