"""What a campaign takes to be over. Its cases are run here one by one, without Prefect."""

import io

from recorded import desk, fleet
from support import write

from faoctl.cli.progress import Progress
from faoctl.cli.terminal import Terminal
from faoctl.drivers.network import SIMULATOR
from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.orchestration.campaign import Campaign
from faoctl.orchestration.interfaces import CaseEnd, RunState, pay_for
from faoctl.orchestration.request import Request
from faoctl.record import Record
from faoctl.running.attempts import Order, run_attempt
from faoctl.text import Text

__all__ = ["desk", "fleet"]

ON = {"train": "0101"}


class InTurn:
    busy = False

    def __init__(self, campaign):
        self._campaign, self._record, self._ends = campaign, campaign.record, []

    def start(self, case, order, seen):
        report = run_attempt(self._record.project, self._record, order, operator=Nobody(), display=None, stop=Stop())
        self._ends.append(CaseEnd(case, RunState.RUN, report.outcome.verdict, report.id, counts=report.counts))

    def pay(self, debts, area):
        pay_for(self._record, [debt.id for debt in debts], "", "", self._campaign.audience, Stop(), False)

    def news(self, time_left):
        ends, self._ends = self._ends, []
        return ends

    def close(self):
        pass


def lead(desk, request=None, **options):
    write(desk.root, {"flows/own.yaml": "{flow: own, checklist: own, stages: [{items: [1]}]}"})
    with desk.record() as record:
        audience = Progress(record.project, Terminal("", "en", io.StringIO()), attended=False)
        campaign = Campaign(record, request or Request("own", **options), audience, Stop())
        report = campaign.run(InTurn(campaign))
    return report.verdict, [end.run_state for end in report.ends]


def test_a_case_that_passes_while_the_plan_is_being_made_is_not_run_again(desk):
    class Slow(Request):
        def plan(self, project, record):
            plan = super().plan(project, record)
            desk.run("bypass")
            return plan

    desk.run("bypass", stop=stopped())
    assert lead(desk, Slow("own", on=ON)) == ("OK", ["earlier"])
    assert len(desk.ask(Record.attempts)) == 2


def test_the_last_look_at_the_record_is_taken_with_the_train_held(desk):
    with desk.record() as record:
        seen = []
        options = {"operator": Nobody(), "display": None, "stop": Stop()}
        run_attempt(
            record.project, record, Order("bypass", ON), last_check=lambda: seen.extend(record.leases()), **options
        )
    assert [lease.resources for lease in seen] == [{"train=0101"}]


def test_a_cycle_that_failed_and_was_stopped_is_not_run_until_it_passes(desk):
    desk.fleet.speed, stop = 5, Stop()
    desk.fleet.at["horn"] = lambda: stop.request(Text.of("Ctrl-C"))
    write(desk.root, {"scenarios/bypass.yaml": scenario(desk) + "  - {action: Again, do: {command: rig.horn}}\n"})
    assert desk.run("bypass", stop=stop, campaign="own #1", cycle=1).outcome.ending == "stopped"
    desk.fleet.speed = 0
    assert lead(desk, on=ON, cycles=1) == ("NOK", ["earlier"])
    assert desk.state("bypass").verdict == "NOK"


def test_a_cycle_that_passed_under_another_limit_is_no_pass(desk):
    desk.fleet.speed = 2
    assert lead(desk, on=ON, cycles=1) == ("OK", ["run"])
    desk.site(more="params: {rig_speed: 1 km/h}")
    assert lead(desk, on=ON, cycles=1) == ("NOK", ["run"])


def test_results_that_do_not_count_finish_no_campaign(desk):
    desk.fleet.calls_itself = SIMULATOR
    assert lead(desk, on=ON) == ("INCOMPLETE", ["run"])


def test_the_debt_of_a_case_on_no_subject_is_paid_on_resuming(desk):
    files = {
        "adapters/centre.yaml": """
            adapter: centre
            discipline: vehicle
            points: {alarm: {type: bool, text: Alarm}}
            commands: {cut: {text: Cut the link, undo: mend}, mend: {text: Mend the link}}
        """,
        "scenarios/cut.yaml": """
            id: cut
            family: fault
            title: Cut
            steps: [{action: Cut, do: {command: centre.cut}, expect: [{id: a, text: A, point: centre.alarm, is: true}]}]
        """,
        "checklists/own.yaml": "{checklist: own, items: [{id: 1, scenarios: [cut]}]}",
    }
    bind = """\
  centre.alarm: {link: centre, get: /status, pick: /alarm}
  centre.cut: {link: centre, post: /bypass}
  centre.mend: {link: centre, post: /restore}"""
    desk.site(more=bind)
    url = f"http://127.0.0.1:{desk.fleet.server_port}/occ"
    link = f'links:\n  centre: {{driver: http, url: "{url}", timeout: 120 s, commands: true}}'
    files["site.yaml"] = (desk.root / "site.yaml").read_text(encoding="utf-8").replace("links:", link)
    write(desk.root, files)
    desk.fleet.refused.add("restore")
    assert lead(desk) == ("INCOMPLETE", ["run"])
    desk.fleet.refused.clear()
    assert lead(desk) == ("OK", ["run"])
    assert (desk.fleet.bypassed, desk.ask(Record.open_debts)) == (set(), [])


def stopped():
    stop = Stop()
    stop.request(Text.of("Ctrl-C"))
    return stop


def scenario(desk):
    return (desk.root / "scenarios" / "bypass.yaml").read_text(encoding="utf-8")
