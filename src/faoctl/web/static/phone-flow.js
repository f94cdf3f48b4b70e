// What a sheet asks next. It follows the engine, which judges the sheet again when it is handed in: whatever is wrong
// here can cost a result or leave a debt open, but cannot make an OK.

export const blank = () => ({ answers: [], notes: {}, values: {}, photos: {} });
export const rowsOf = (entry) => entry.parts.flatMap((part) => part.rows);

export function last(page, key) {
  const answer = page.answers.filter((each) => each.key === key).pop();
  return answer?.reply ? answer : null;
}

// "" if nothing is typed, else "bad", "inside" or "outside".
export function measured(row, typed = "") {
  const text = typed.normalize("NFKC").trim();
  if (!row.limit || !text) return "";
  const value = Number(text);
  if (!/^[-+]?\d+(\.\d+)?$/.test(text) || (row.limit.whole && !Number.isInteger(value))) return "bad";
  const { marks, at, between } = row.limit;
  const met = marks.includes(value) ? at[marks.indexOf(value)] : between[marks.filter((mark) => mark < value).length];
  return met ? "inside" : "outside";
}

// A row's own verdict. A value outside its limit is a NOK as soon as it is typed.
export function markOf(page, row) {
  const reply = last(page, row.key)?.reply ?? "";
  return measured(row, page.values[row.key]) === "outside" && reply !== "na" ? "nok" : reply;
}

export const touched = (page, entry) => Boolean(last(page, entry.key)) || rowsOf(entry).some((row) => markOf(page, row));

// How far an entry's answer leaves out what follows: "", "step", "block" or "stop".
function consequence(page, entry) {
  const answer = last(page, entry.key);
  const failed = rowsOf(entry).filter((row) => ["nok", "declined"].includes(markOf(page, row)));
  if (answer?.stop || (entry.step && failed.some((row) => row.critical))) return "stop";
  const skip = entry.kind !== "question" && answer?.reply === "declined" ? answer.skip : "";
  if (!entry.step && failed.length) return skip || "block";
  return skip === "step" && !entry.parts.some((part) => part.actions.length) ? "" : skip;
}

// The slots of one page in order. Each is "answered", "current", "ahead", or "left" out. `over`: the test ends here.
export function walk(entries, undos, page) {
  const slots = [];
  const owed = new Map(); // the key of each undo, and since when
  const undoKeys = new Set();
  let [waiting, over, sectionOut, blockOut, stepOut, skipped, before] = [false, false, false, false, null, false, null];

  function add(slot, answered) {
    slots.push({ ...slot, state: answered ? "answered" : waiting ? "ahead" : "current" });
    waiting ||= !answered;
  }

  function pay(keys, suffix) {
    for (const key of keys.reverse()) {
      const tick = last(page, key + suffix);
      const answer = tick && tick.at >= owed.get(key) ? tick : null;
      add({ key: key + suffix, undo: undos[key], answer }, answer);
      over ||= answer?.reply === "declined";
      owed.delete(key);
    }
  }

  function owe(entry, done) {
    const since = last(page, entry.key)?.at ?? 0;
    const paid = new Set();
    for (const [key, undo] of entry.calls) {
      if (owed.has(key) && !paid.has(key)) {
        paid.add(key);
      } else if (undo && !undoKeys.has(key.replace(/^.*?\/undo\//, ""))) {
        undoKeys.add(undo.replace(/^.*?\/undo\//, ""));
        paid.delete(undo);
        owed.set(undo, since);
      }
    }
    if (done) for (const key of paid) owed.delete(key);
  }

  entries.forEach((entry, index) => {
    const [previous, next] = [entries[index - 1], entries[index + 1]];
    const answer = last(page, entry.key);
    if (entry.block !== previous?.block) [blockOut, skipped, before] = [false, false, new Map(owed)];
    if (over || sectionOut || blockOut || stepOut === entry.step) {
      slots.push({ key: entry.key, entry, answer, state: "left" });
      if (touched(page, entry)) owe(entry, false);
    } else {
      const follows = consequence(page, entry);
      const answered = Boolean(answer || follows);
      add({ key: entry.key, entry, answer }, answered);
      owe(entry, !answered || (answer?.reply === "done" && !follows));
      over ||= follows === "stop";
      skipped ||= follows !== "";
      if (follows === "step") stepOut = entry.step;
      if (follows === "block") [blockOut, sectionOut] = entry.block ? [true, false] : [false, true];
    }
    if (entry.block && entry.block !== next?.block && skipped && !over) {
      pay([...owed.keys()].filter((key) => before.get(key) !== owed.get(key)), `#${entry.block}`);
      sectionOut ||= [...before.keys()].some((key) => !owed.has(key)); // what the next block rests on was undone too
    }
    if (entry.section !== next?.section) {
      pay([...owed.keys()], "");
      [sectionOut, stepOut] = [false, null];
    }
  });
  return { slots, over, whole: !waiting, current: slots.find((slot) => slot.state === "current") };
}

// The whole sheet. In a round, `halted` says that no further subject may be begun.
export function survey(form, work) {
  const setup = walk(form.setup, {}, work.setup);
  const pages = form.pages.map((page, index) => ({
    ...walk(page.entries, page.undos, work.pages[index]),
    begun: page.entries.some((entry) => touched(work.pages[index], entry)),
  }));
  const setupFailed = form.setup.some((entry) => consequence(work.setup, entry));
  const begun = pages.some((page) => page.begun) || form.setup.some((entry) => touched(work.setup, entry));
  return { setup, pages, begun, halted: setupFailed || pages.some((page) => page.over) };
}

// One page as `sheets.model.FilledPage`.
export function filled(entries, page, finished) {
  const answers = page.answers.map((each) => ({ ...each }));
  const notes = { ...page.notes };
  const lastOf = (key) => last({ answers }, key);
  for (const entry of entries.filter((each) => each.kind !== "question")) {
    const step = lastOf(entry.key);
    for (const row of rowsOf(entry)) {
      const [value, own] = [(page.values[row.key] ?? "").normalize("NFKC").trim(), lastOf(row.key)];
      const reply = markOf(page, row) || (step?.reply === "done" ? "ok" : "");
      if (own) Object.assign(own, { reply, value });
      else if (value && reply) answers.push({ key: row.key, reply, value, at: step?.at ?? finished });
    }
  }
  for (const [key, text] of Object.entries(notes)) {
    const answer = lastOf(key);
    if (text.trim() && ["nok", "na", "declined"].includes(answer?.reply) && !answer.stop) [answer.note, notes[key]] = [text, ""];
  }
  const time = (at) => new Date(at).toISOString();
  const remarks = [...new Set([...Object.keys(notes), ...Object.keys(page.photos)])]
    .map((key) => ({ key, text: notes[key] ?? "", files: page.photos[key] ?? [], at: time(lastOf(key)?.at ?? finished) }))
    .filter((remark) => remark.text.trim() || remark.files.length);
  return { answers: answers.map(({ stop, ...each }) => ({ ...each, at: time(each.at) })), remarks };
}
