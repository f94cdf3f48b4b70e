"""Sheets in Chromium at the width of a phone, with the network and the server coming and going."""

import base64
import json
import re
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect
from sheet_rig import ROUND, Line
from support import faoctl, faoctl_json, free_port, wait_until

from faoctl import codec
from faoctl.engine.stop import Stop
from faoctl.record.attachments import notes
from faoctl.record.exchange import export
from faoctl.record.restore import restore
from faoctl.record.sheets import Draft
from faoctl.record.verify import verify
from faoctl.results.entries import Medium
from faoctl.running.attempts import Order
from faoctl.sheets.issuing import now, prepare
from faoctl.sheets.model import FilledPage
from faoctl.sheets.phone_form import phone_form
from faoctl.sheets.replay import Replay
from faoctl.spec.project import Project
from faoctl.web import accounts
from faoctl.web.accounts import AccountRole, Accounts
from faoctl.web.rendering import STATIC
from faoctl.web.server import Listening, serving

pytestmark = pytest.mark.slow
expect.set_options(timeout=60_000)

PASSWORD = "correct horse"
SCRIPT = "<img src=x onerror=alert(1)> 门卡滞"
PLAIN_HOST = "line.test"  # which the browser takes for another machine, though it leads to this one


class Night:
    """A line, its server on one port, and phones."""

    def __init__(self, root, browser, stack, doors=3, host="127.0.0.1"):
        self.line, self.faults, self.port = Line(root, doors), [], free_port()
        self.url, self._browser, self._stack = f"http://{host}:{self.port}", browser, stack
        self._server = stack.enter_context(ExitStack())
        self.accounts = Accounts(root)
        self.accounts.add("测试员乙", AccountRole.TESTER, PASSWORD)
        self.accounts.add("supervisor-1", AccountRole.SUPERVISOR, PASSWORD)
        self.start_server()

    def start_server(self):
        where = Listening(port=self.port, names=[PLAIN_HOST])
        self._server.enter_context(serving(self.line.root, where, lambda text: None, "zh", Stop()))

    def stop_server(self):
        self._server.close()

    def phone(self, name="测试员乙", locale="zh-CN", **options):
        size = {"width": 360, "height": 740}
        context = self._browser.new_context(base_url=self.url, viewport=size, locale=locale, **options)
        self._stack.enter_context(context).set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", self.faults.append)
        page.on("console", lambda message: "Content Security" in message.text and self.faults.append(message.text))
        page.goto("/work")
        self.log_in(page, name)
        page.wait_for_url(f"{self.url}/work")
        return page

    def log_in(self, page, name="测试员乙"):
        page.fill("[name=name]", name)
        page.fill("[name=password]", PASSWORD)
        page.keyboard.press("Enter")

    def take(self, page, scenario, ready="可以离线使用"):
        page.goto(f"/start?scenario={scenario}&on=train=0101&on=section=S1")
        page.fill("[name=permit]", "WP-7")
        page.locator("[formaction='/sheets']").click()
        expect(page.locator(".card.current")).to_be_visible()
        expect(page.locator(".notice")).to_contain_text(ready)

    def attempts(self):
        return self.line.ask(lambda record: record.attempts())


@pytest.fixture
def night(tmp_path, chromium, monkeypatch):
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    monkeypatch.setattr(accounts, "_COST", (16, 1, 1))
    nights = []
    with ExitStack() as stack:

        def begin(**options):
            nights.append(Night(tmp_path / "project", chromium, stack, **options))
            return nights[-1]

        yield begin
    assert not nights[0].faults


def press(where, name):
    where.get_by_role("button", name=name).first.click()


def answer(page, name, then):
    """On the card in hand; and waits for the next."""
    press(page.locator(".card.current"), name)
    expect(page.locator(".card.current, .finish")).to_contain_text(then)


def finish(page):
    press(page, "结束并交回")
    press(page, "确认结束")
    expect(page.locator("main h1")).to_contain_text("已")


def big_photo(page):
    url = page.evaluate("Object.assign(document.createElement('canvas'), {width: 4000, height: 3000}).toDataURL()")
    return {"name": "IMG_1.png", "mimeType": "image/png", "buffer": base64.b64decode(url.partition(",")[2])}


def test_a_round_of_48_doors_is_finished_offline_and_lands_once(night):
    night = night(doors=48)
    page = night.phone()
    page.clock.install()  # so that the pause after each tap need not be waited for
    night.take(page, ROUND)
    page.context.set_offline(True)
    night.stop_server()
    answer(page, "已完成", "车门 1：")
    for door in range(1, 49):
        page.clock.run_for(800)
        if door == 7:
            press(page.locator(".cells"), "视频及水印")
            press(page.locator("dialog"), "NOK")
            expect(page.locator("dialog .said")).to_be_visible()
            page.locator("dialog textarea").fill(SCRIPT)
            page.locator("dialog [type=file]").set_input_files(big_photo(page))
            expect(page.locator("dialog canvas")).to_be_visible()
            page.reload()
            expect(page.locator(".cell.nok")).to_have_count(1)
        expect(page.locator(".card .notice")).to_have_count(int(door == 8))
        answer(page, f"车门 {door}：已完成", f"车门 {door + 1}：" if door < 48 else "结束并交回")
    finish(page)
    page.reload()
    expect(page.locator("#bar")).to_contain_text("1 份待交回")

    night.accounts.set_password("测试员乙", PASSWORD)  # which ends the session
    night.start_server()
    assert (night.attempts(), len(night.line.ask(lambda record: record.leases()))) == ([], 1)
    lost = []
    page.context.route("**/sheets/hand-in", lambda route: (lost.append(route.fetch().status), route.abort()), times=1)
    page.context.set_offline(False)
    page.get_by_role("link", name="请重新登录").click()
    night.log_in(page)
    page.locator(".listed", has_text="已交回").click()
    expect(page.locator(".verdicts b")).to_have_text(["✓ OK：47", "✕ NOK：1"])

    attempts = night.attempts()
    assert lost == [200] and [each.subjects["door"] for each in attempts] == [str(n) for n in range(1, 49)]
    [failed] = [each for each in attempts if each.verdict != "OK"]
    [(_, nok)] = [e[-1] for e in night.line.ask(lambda r: r.attempt(failed.id)).answers.values() if e[-1].result.reason]
    assert (failed.subjects["door"], failed.tester, nok.verdict, nok.reason.zh) == ("7", "测试员乙", "NOK", SCRIPT)
    [note] = night.line.ask(notes)
    page.goto(f"/attempts/{failed.id}/check?id={nok.check}")
    expect(page.locator(".files img")).to_have_js_property("naturalWidth", 1600)
    assert (note.attempt, note.check) == (failed.id, nok.check)
    assert night.line.debts() == [] and night.line.ask(verify).problems == []


def test_a_phone_that_never_comes_back_leaves_its_debts_in_view_and_no_ok(night):
    night = night()
    page, root = night.phone(), night.line.root
    night.take(page, "creep")
    answer(page, "各项符合", "旁路回路")
    answer(page, "已完成", "动车")
    page.close()
    night.stop_server()
    night.start_server()
    status = faoctl("status", "--lang", "zh", cwd=root).stdout
    assert all(word in status for word in ("测试员乙", "断开旁路", "解除车门隔离")) and night.attempts() == []
    assert faoctl_json("recover", cwd=root)["settled"] == []
    boss = night.phone("supervisor-1")
    boss.goto("/")
    boss.locator(".row", has_text="断开旁路").click()
    boss.get_by_text("无法交回").click()
    boss.fill("[name=reason]", "手机丢失")
    press(boss, "收回测试单")
    expect(boss.locator("#debts")).to_contain_text("2 项")
    assert (night.line.state().verdict, [running for _, running in night.line.debts()]) == ("INCOMPLETE", [False] * 2)


def test_a_critical_nok_leads_to_the_undos_and_the_saved_file_lands(night, tmp_path):
    night = night()
    page, root = night.phone(), night.line.root
    night.take(page, "creep")
    page.context.set_offline(True)
    page.locator(".card.current .good").dblclick(delay=60)
    expect(page.locator(".card.current")).to_contain_text("旁路回路")
    answer(page, "已完成", "涉及动车或高压")
    press(page.locator(".card.current"), "The train is slow")
    page.locator("dialog .measure input").fill("４.５")
    press(page, "返回测试单")
    answer(page, "其余符合", "关键检查项")
    press(page.locator(".card.current"), "NOK")
    page.locator("dialog textarea").fill("未停车")
    press(page, "返回测试单")
    expect(page.locator(".card.undo")).to_have_text([re.compile("断开旁路")])
    answer(page, "已恢复", "结束并交回")
    finish(page)
    with page.expect_download() as saving:
        press(page, "保存为文件")
    saving.value.save_as(file := tmp_path / "night.sheet")
    (edited := tmp_path / "edited.sheet").write_bytes(file.read_bytes().replace(b'"nok"', b'"ok"'))
    refused = faoctl("sheet", "hand-in", edited, "--by", "typist-1", cwd=root)
    assert (refused.returncode, "edited or cut short" in refused.stderr) == (2, True)
    [landed] = faoctl_json("sheet", "hand-in", file, "--by", "typist-1", cwd=root, code=1)["pages"]
    found = night.line.verdicts(landed["attempt"])
    assert list(found.values()) == ["OK", "OK", "NOK", "NOK", "NOT_RUN", "NOT_RUN"] and night.line.debts() == []
    page.context.set_offline(False)
    expect(page.locator("main")).to_contain_text("不会重复计入")
    assert len(night.attempts()) == 1


def test_over_plain_http_two_sheets_open_offline_and_a_skip_and_a_stop_ask_what_the_engine_does(night):
    night = night(host=PLAIN_HOST)
    page = night.phone()
    for scenario in ("creep", "blocks"):
        night.take(page, scenario, ready="请勿刷新")
    night.stop_server()
    press(page, "无法完成")
    page.locator("dialog textarea").fill("没有钥匙")
    press(page, "跳过本组步骤")
    answer(page, "已恢复", "Bypass b")
    warned = []
    page.once("dialog", lambda dialog: (warned.append(dialog.type), dialog.accept()))
    with pytest.raises(Exception, match="ERR_CONNECTION_REFUSED"):
        page.reload()
    assert warned == ["beforeunload"]
    page.wait_for_url("chrome-error://*/")
    page.go_back()
    answer(page, "已完成", "Restore b")
    press(page.locator("#bar"), "停止")
    press(page, "在此停止")
    answer(page, "已恢复", "结束并交回")
    finish(page)
    again = page.context.new_page()
    again.goto("/phone")
    again.locator(".listed", has_text="creep").click()
    night.start_server()
    [attempt] = wait_until(lambda: (again.wait_for_timeout(100), night.attempts())[1])
    assert [check for check, verdict in night.line.verdicts(attempt.id).items() if verdict == "OK"] == ["on-b"]
    assert (attempt.state, [running for _, running in night.line.debts()]) == ("stopped", [True, True])
    press(again, "退回测试单")
    press(again, "尚未开始，退回")
    again.wait_for_url("**/work")
    assert night.line.debts() == []


def fill_in_survey(page):
    """As far as a stop at its critical check."""
    press(page.locator(".card.current"), "It is clean")
    press(page.locator("dialog"), "NOK")
    page.locator("dialog textarea").fill(SCRIPT)
    press(page, "返回测试单")
    answer(page, "其余符合", "It is wide")
    press(page.locator("#bar"), "停止")
    press(page, "在此停止")
    finish(page)


def test_a_tab_that_is_behind_neither_answers_nor_gives_the_sheet_back(night):
    night = night()
    page = night.phone()
    night.take(page, "creep")
    tabs = [page.context.new_page() for _ in range(2)]
    for tab in tabs:
        tab.add_init_script("const later = setTimeout; setTimeout = (run, ms) => ms === 15000 || later(run, ms)")
        tab.goto(page.url)
        expect(tab.locator("#bar")).to_contain_text("在线")  # and it will not look again
    answer(page, "各项符合", "旁路回路")
    answer(page, "已完成", "动车")
    press(tabs[0].locator(".card.current"), "各项符合")
    expect(tabs[0].locator("dialog")).to_contain_text("另一个标签页")
    press(tabs[1], "退回测试单")
    press(tabs[1], "尚未开始，退回")
    for tab in tabs:
        expect(tab.locator(".card.current")).to_contain_text("动车")
    assert [running for _, running in night.line.debts()] == [True, True]
    press(page.locator(".card.answered"), "指示灯亮")
    press(page.locator("dialog"), "NOK")
    expect(page.locator("dialog .said button")).to_have_text("改为 OK")


def test_any_page_hands_in_a_sheet_that_waits_and_says_so(night):
    night = night(host=PLAIN_HOST)
    page = night.phone()
    night.take(page, "survey", ready="请勿刷新")
    page.context.route("**/sheets/hand-in", lambda route: route.abort())
    fill_in_survey(page)
    night.accounts.set_password("测试员乙", PASSWORD)  # which ends the session
    page.goto("/matrix")
    page.context.unroute("**/sheets/hand-in")
    expect(page.locator("#sheets-waiting")).to_contain_text("尚未交回")
    night.log_in(page)
    page.get_by_role("link", name="已交回，查看结果").click()
    expect(page.locator(".verdicts b")).to_have_text(["✕ NOK"])
    assert len(night.attempts()) == 1


NO_ROOM = """const put = IDBObjectStore.prototype.put;
IDBObjectStore.prototype.put = function (...given) {
  const request = put.apply(this, given);
  if (this.name === "forms") this.transaction.abort();
  return request;
}"""


def test_a_full_phone_says_so_and_still_hands_in_what_it_has(night):
    night = night()
    page = night.phone()
    night.take(page, "survey")
    page.context.set_offline(True)
    fill_in_survey(page)
    page.close()
    night.line.sheet(tester="测试员乙", train="0102")
    page.context.set_offline(False)
    page = page.context.new_page()
    page.add_init_script(NO_ROOM)
    page.goto("/phone")
    expect(page.locator(".alarm")).to_contain_text("未能保存到本机")
    expect(page.locator(".listed")).to_contain_text("已交回")


def test_the_phone_keeps_and_shows_a_sheet_that_a_restored_record_has_lost(night, tmp_path):
    night = night()
    night.line.ask(export, tmp_path / "backup.faoctl")
    page = night.phone()
    night.take(page, "survey")
    fill_in_survey(page)
    expect(page.locator(".verdicts")).to_be_visible()
    night.stop_server()
    restore(Project(night.line.root), tmp_path / "backup.faoctl", replace=True)
    night.start_server()
    page.evaluate("""async () => {
      const store = await import("/static/1/phone-store.js");
      await store.change(location.hash.slice(1), (work) => (work.finished -= 15 * 24 * 3600 * 1000));
    }""")
    page.reload()
    page.get_by_text("查看已填内容").click()
    expect(page.locator(".line.nok")).to_contain_text(SCRIPT)


def test_the_worker_keeps_every_file_of_the_page():
    kept = re.findall(r'"([\w-]+\.\w+)"', (STATIC / "phone-worker.js").read_text("utf-8"))
    assert {path.name for path in STATIC.glob("phone*")} - set(kept) == {"phone-worker.js"}


# A careless tester who does what the page asks: now and then a NOK, a skip, a stop, or a correction further up.
WANDER = """async ([form, seed]) => {
  const flow = await import("/static/1/phone-flow.js");
  const random = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const [{ entries, undos }] = form.pages, page = flow.blank();
  let at = Date.now() - 60000;
  const write = (key, reply, more) => page.answers.push({ key, reply, at: ++at, ...more });
  const good = (row) => row.limit?.marks.flatMap((m) => [m, m + 1, m - 1]).map(String)
    .find((v) => flow.measured(row, v) === "inside");
  const odds = 3 * entries.length;
  for (let slot; (slot = flow.walk(entries, undos, page).current); ) {
    const { entry } = slot, dice = random(odds), rows = entry ? flow.rowsOf(entry) : [];
    const earlier = entries.filter((each) => each.kind === "question" && flow.last(page, each.key)?.reply === "ok");
    if (dice === 0 && earlier.length) write(earlier[random(earlier.length)].key, "nok");
    else if (!entry) write(slot.key, "done");
    else if (dice === 1) write(slot.key, "declined", { skip: "stop", stop: true });
    else if (dice < 4 && rows.length) write(rows[random(rows.length)].key, "nok");
    else if (entry.kind === "question") write(slot.key, "ok", { value: good(rows[0]) ?? "" });
    else if (dice < 8) write(slot.key, "declined", { note: "no", skip: Object.keys(entry.skips)[random(2)] ?? "stop" });
    else write(slot.key, "done");
  }
  const counted = flow.walk(entries, undos, page).slots.filter((slot) => slot.entry?.step && slot.state === "answered");
  const keys = (slots, test) =>
    slots.flatMap((slot) => flow.rowsOf(slot.entry).filter((row) => test(slot, row)).map((row) => row.key));
  const ok = keys(counted, (slot, row) =>
    (flow.markOf(page, row) || slot.answer?.reply.replace("done", "ok")) === "ok");
  const nok = keys(entries.filter((entry) => entry.step).map((entry) => ({ entry })),
    (_, row) => flow.markOf(page, row) === "nok");
  return [JSON.stringify(flow.filled(entries, page, at)), ok, nok];
}"""


def disagreements(record, page, order, seeds):
    """Where the page leads a tester otherwise than the engine then judges."""
    sheet = prepare(record, order, Medium.PHONE)
    form, [only] = json.loads(codec.dumps(phone_form(sheet))), sheet.pages
    for seed in seeds:
        text, ok, nok = page.evaluate(WANDER, [form, 7919 * seed + 104729])
        replay = Replay(Draft(only.heading, only.case, now()), only, codec.loads(FilledPage, text).answers)
        outcome = replay.run(None)
        found = [{name for name, each in outcome.results.items() if each.verdict == v} for v in ("OK", "NOK")]
        if outcome.open_debts or found != [{key.partition("/check/")[2] for key in keys} for keys in (ok, nok)]:
            yield order.scenario, seed, outcome.ending, [str(debt.undo) for debt in outcome.open_debts]


def test_whoever_follows_the_page_leaves_no_debt_and_gets_the_verdicts_that_it_showed(night):
    night = night()
    page = night.phone()
    with night.line.record() as record:
        for scenario in ("creep", "blocks", "survey"):
            assert not list(disagreements(record, page, Order(scenario, {"train": "0101"}, "a", "b"), range(60)))
