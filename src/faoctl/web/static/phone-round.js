// A round: a grid of subjects against the routine's columns. The subject in hand is opened up in its place.
import { card, partOf, rowButton, rowDialog } from "./phone-cards.js";
import { last, markOf, rowsOf } from "./phone-flow.js";
import { button, el, say, show, t } from "./phone-parts.js";

const SIGNS = { ok: "✓", nok: "✕", na: "–", declined: "?", "": "" };
const worst = (marks) => ["nok", "declined", "na", ""].find((mark) => marks.includes(mark)) ?? (marks.length ? "ok" : "");
let stepsOpen = null; // until the tester chooses, they are shown for the first subject only

function markIn(on, entries, column) {
  return worst(entries.flatMap((entry) => rowsOf(entry).filter((row) => row.number === column).map(
    (row) => markOf(on.page(), row) || (last(on.page(), entry.key)?.reply === "done" ? "ok" : ""))));
}

function openColumn(form, on, entry, column) {
  const rows = rowsOf(entry).filter((row) => row.number === column);
  if (rows.length === 1) return rowDialog(on, rows[0]);
  show([el("small", on.name, " "), say(form.columns[column - 1])], el("div", rows.map((row) => rowButton(on, row))));
}

function stepBody(form, on, entry, first) {
  const rows = rowsOf(entry);
  const steps = el("details", { open: stepsOpen ?? first },
    el("summary", { onclick: () => (stepsOpen = !steps.open) }, t("What to do and to see", "操作步骤与预期结果")),
    entry.parts.map((part) => partOf(part, part.rows.map((row) => rowButton(on, row)))));
  const cell = (column) => {
    const mark = markIn(on, [entry], column);
    return button(mark, [el("span.number", SIGNS[mark] || String(column)), say(form.columns[column - 1])], () => openColumn(form, on, entry, column));
  };
  const columns = [...new Set(rows.map((row) => row.number).filter(Boolean))].sort((a, b) => a - b);
  return [
    steps,
    columns.length && [el("p.sub", t("Tap whatever is not as it should be", "哪一项有问题，就点哪一项")), el("div.cells", columns.map(cell))],
    rows.filter((row) => !row.number).map((row) => rowButton(on, row)),
  ];
}

// The one that was chosen; else one that is half done; else the next in walking order after the last that was tested.
export function inHand(work, seen, chosen) {
  if (!seen.setup.whole) return -1;
  if (chosen !== null) return chosen;
  const halfDone = seen.pages.findIndex((page) => page.begun && !page.whole);
  if (halfDone >= 0 || seen.halted) return halfDone;
  const times = work.pages.map((page, index) => (seen.pages[index].begun ? page.answers[0]?.at ?? 0 : -1));
  const after = seen.pages.findIndex((page, index) => index >= times.indexOf(Math.max(...times)) && !page.begun);
  return after >= 0 ? after : seen.pages.findIndex((page) => !page.begun);
}

// A subject that did not pass may have left the train in another state.
function setupReminder(form, seen, pageAt) {
  const lastAt = (index) => pageAt(index).page().answers.at(-1)?.at ?? 0;
  const [index] = [...seen.pages.keys()].filter((each) => seen.pages[each].begun).sort((a, b) => lastAt(b) - lastAt(a));
  const failed = ({ answer, entry }) => answer?.reply === "declined" || (entry && rowsOf(entry).some((row) => markOf(pageAt(index).page(), row) === "nok"));
  const texts = form.setup.flatMap((entry) => entry.parts).flatMap((part) => [...part.actions, ...part.rows.map((row) => row.text)]);
  return texts.length && seen.pages[index]?.slots.some(failed) && el("div.notice",
    el("b", t("The last one did not pass. First make sure that the setup still holds:", "上一个未通过。请先确认准备条件仍然满足：")),
    el("ul", texts.map((text) => el("li", say(text)))));
}

export function grid(form, seen, current, pageAt, choose) {
  const columns = form.columns.map((_, index) => index + 1);
  const legend = () => show(t("Columns", "各列含义"), el("ol", form.columns.map((text) => el("li", say(text)))));
  const lines = form.pages.map((page, index) => {
    const [on, walked] = [pageAt(index), seen.pages[index]];
    const marks = columns.map((column) => markIn(on, page.entries, column));
    const skipped = walked.slots.some((slot) => slot.answer?.reply === "declined");
    const line = button(`subject.${index === current ? "in-hand" : ""}`, [
      el("b", page.name),
      skipped && !marks.some(Boolean) ? el("em", t("not done", "未执行")) : marks.map((mark) => el(`span.cell.${mark}`, SIGNS[mark])),
    ], () => choose(index === current ? null : index));
    line.disabled = !seen.setup.whole || (seen.halted && !walked.begun);
    line.ariaLabel = on.name;
    const first = !seen.pages.some((each) => each.begun && each.whole);
    const body = (slot) => (slot.entry?.kind === "step" && ["current", "answered"].includes(slot.state)
      ? [!walked.begun && setupReminder(form, seen, pageAt), stepBody(form, on, slot.entry, first)] : undefined);
    return [
      page.car && say(page.car) !== say(form.pages[index - 1]?.car) && el("h3", say(page.car)),
      line,
      index === current && walked.slots.map((slot) => card(on, slot, body(slot))),
    ];
  });
  return el(`div.grid.${columns.length > 12 ? "many" : ""}`, button("subject.heads", [el("b", say(form.round)), columns.map((n) => el("span.cell", String(n)))], legend), lines);
}
