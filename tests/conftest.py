import os

import pytest
from hypothesis import HealthCheck, settings

os.environ.update(DO_NOT_TRACK="1", PREFECT_SERVER_ANALYTICS_ENABLED="false", FAOCTL_LANG="en", PYTHONUTF8="1")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# What `make quick` leaves out, as the beginnings of test ids, and every test on PostgreSQL.
# A single test can also be marked `slow`.
SLOW = (
    "docs/test_docs.py::test_a_walk_through",
    "docs/test_docs.py::test_commands_that_run_no_flow",
    "docs/test_docs.py::test_the_examples_of_checklists",
    "drivers/test_contract.py",
    "drivers/test_replay.py::test_the_recorded_interval",
    "drivers/test_ssh.py",
    "drivers/test_wiring.py::test_probe",
    "drivers/test_wiring.py::test_the_manuals_example",
    "drivers/test_wiring.py::test_validate_refuses",
    "engine/test_mutation_benchmark.py",
    "faults/test_kills.py",
    "faults/test_one_run.py",
    "fuzz/test_parsers.py",
    "importers/test_importing.py::test_the_command",
    "library/test_blocks.py",
    "library/test_guided.py",
    "library/test_library.py::test_defect_is_caught",
    "library/test_plain_words.py",
    "library/test_shared_line.py",
    "log/test_command_log.py",
    "orchestration/test_campaign.py",
    "orchestration/test_ctrl_c.py",
    "orchestration/test_first_steps.py",
    "orchestration/test_log.py",
    "orchestration/test_own_server.py",
    "orchestration/test_resume.py",
    "orchestration/test_run.py",
    "orchestration/test_workers.py",
    "planning/test_cover.py::test_no_smaller_set",
    "planning/test_cover.py::test_the_scope_is_covered",
    "planning/test_files.py::test_every_routine_of_the_library",
    "planning/test_files.py::test_the_line_of_forty_trains",
    "planning/test_routines.py::test_the_number_of_a_summary_table",
    "record/test_database.py::test_forty_threads",
    "record/test_deviations.py",
    "record/test_exchange.py::test_a_backup_taken_during_a_run",
    "record/test_format_1.py",
    "record/test_logs.py",
    "record/test_model.py",
    "record/test_restore_debts.py",
    "record/test_sign_and_verify.py::test_a_supervisor_at_the_command_line",
    "record/test_sites.py",
    "record/test_standing.py",
    "record/test_upgrade.py",
    "reports/test_before_signing.py",
    "reports/test_forms.py",
    "reports/test_header.py",
    "reports/test_indicators.py::test_a_kept_log",
    "reports/test_procedure.py",
    "reports/test_reports.py::test_a_simulated_attempt",
    "reports/test_reports.py::test_the_commands",
    "running/test_debt_addresses.py",
    "running/test_faults.py",
    "running/test_leases.py",
    "running/test_lost_holder.py",
    "running/test_pulses.py",
    "running/test_resuming.py",
    "served/test_served.py",
    "sheets/test_checking_out.py",
    "sheets/test_entered_later.py",
    "sheets/test_paper.py",
    "sheets/test_workbook.py",
    "spec/test_loading.py::test_all_errors_come_at_once",
    "spec/test_loading.py::test_list_follows_an_edit",
    "spec/test_loading.py::test_the_catalogue_lists",
    "terminal/test_by_step.py",
    "terminal/test_guided.py::test_keys_typed",
    "web/test_access.py::test_accounts_from_the_command_line",
    "web/test_answering.py",
    "web/test_browser.py",
    "web/test_deviations.py",
    "web/test_nothing_stale.py",
    "web/test_paper.py",
    "web/test_punch.py",
    "web/test_supervising.py",
    "web/test_with_prefect.py",
    "web/test_witnessing.py",
)


def pytest_itemcollected(item):
    if item.nodeid.removeprefix("tests/").startswith(SLOW) or "postgresql" in item.name.partition("[")[2]:
        item.add_marker("slow")


@pytest.fixture(scope="session", autouse=True)
def _own_cache_folder(tmp_path_factory):
    os.environ["XDG_CACHE_HOME"] = str(tmp_path_factory.mktemp("cache"))
