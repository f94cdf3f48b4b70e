"""A workbook is fetched and handed in on the pages, and a paper form is typed in there from the keyboard."""

import re

import pytest
from workbook_rig import LAST_NIGHT, Book

SCAN = {"name": "扫描.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}


def attempts(client):
    names = dict.fromkeys(re.findall(r'href="(/attempts/\w+)"', client.get("/work").text))
    return [client.get(f"/api{name}").json() for name in names]


def test_a_workbook_is_downloaded_and_uploaded_and_counts_once(site):
    tester = site.client("测试员乙")
    page = tester.get(tester.post("/workbooks", scenario="gap", on="train=0101").json()["go"]).text
    book = Book(tester.get(re.search(r'id="workbook" href="([^"]+)"', page)[1]).content)
    book.write("Tester", "<b>甲</b>").write("Work permit", "WP-7").write("Date", f"{LAST_NIGHT:%Y-%m-%d}")
    book.write("Start time", "01:30").write("Isolate", "maybe").write("Needs its own mark", "12", "Value")

    def upload():
        return tester.post("/workbooks/hand-in", files={"files": ("night.xlsx", book.content)})

    refused = upload()
    assert refused.status_code == 400 and f"{book.cell('Isolate').coordinate}: 'maybe'" in refused.json()["message"]
    book.write("Isolate", "OK")
    landed = tester.get(upload().json()["go"]).text
    assert "Still to be undone" in landed and "in the record already" in tester.get(upload().json()["go"]).text
    shown = tester.get(re.search(r'href="(/attempts/\w+)"', landed.partition('id="landed"')[2])[1]).text
    assert "workbook, entered later by 测试员乙" in shown and "&lt;b&gt;甲" in shown and "night.xlsx" in shown
    assert [each["verdict"] for each in attempts(tester)] == ["NOK"]


@pytest.mark.slow
def test_a_paper_form_is_typed_in_from_the_keyboard(site, chromium):
    faults = []
    with chromium.new_context(base_url=site.url, locale="zh-CN") as context:
        context.set_default_timeout(60_000)
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.goto("/paper?scenario=doors&on=train=0101")
        page.fill("[name=name]", "tester-1")
        page.fill("[name=password]", site.password)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="补录纸质记录").click()
        page.get_by_text("空白 3").wait_for()
        page.focus("[name=tester]")
        page.keyboard.type(f"测试员丙\nWP-7\n{LAST_NIGHT:%Y.%m.%d}\n1点半\n12不亮\n ")
        assert page.inner_text("#tally") == "合格 1，不合格 1，不适用 0，空白 1"
        page.check("[name=put_back][value=some]")
        page.get_by_role("button", name="补录").click()
        page.get_by_text("请附上纸质记录的扫描件").wait_for()
        page.set_input_files("[name=files]", SCAN)
        page.get_by_role("button", name="补录").click()
        assert "待恢复" in page.inner_text("#landed")
    [attempt] = attempts(site.client("viewer-1"))
    assert [check["verdict"] for check in attempt["checks"]] == ["OK", "NOK", "NOT_RUN"]
    assert (attempt["tester"], attempt["sheet"]["by"], faults) == ("测试员丙", "tester-1", [])
