import faulty_driver


def test_a_run_logs_under_prefect_and_ends_with_its_undo_though_nobody_reads_standard_error(depot):
    site = faulty_driver.install(depot.root) / "site.yaml"
    text = site.read_text(encoding="utf-8").replace("links:\n", "links:\n  own: {driver: faulty, fails: at-length}\n")
    site.write_text(text.replace('{link: tcms, get: "/{train}/status", pick: /alarm}', "{link: own, tag: A}"), "utf-8")
    scenario = depot.root / "scenarios" / "bypass.yaml"
    scenario.write_text(scenario.read_text(encoding="utf-8").replace("300 s", "2 s"), encoding="utf-8")
    process = depot.start("run", "bypass", "--on", "train=T1", "--unattended", "--verbose", as_json=False)
    assert process.wait(timeout=240) == 3
    assert depot.commands["T1"] == ["bypass", "restore"]
    assert "RuntimeError: read 0 " in process.stderr.read()
    assert "RuntimeError: read 3 " in (depot.root / ".faoctl" / "faoctl.log").read_text(encoding="utf-8")
