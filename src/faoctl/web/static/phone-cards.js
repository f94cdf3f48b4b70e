// The cards of a sheet's entries, and the dialogs behind them.
// `on` is one page: `on.page()` as stored, `on.edit(change)` to store a change, and `on.answer(key, fields)`.
// `on.stepDone(row)` says that the row is OK with its step unless it has a mark of its own.
import { last, markOf, measured, rowsOf } from "./phone-flow.js";
import { button, capital, clock, complain, dialog, el, say, show, t } from "./phone-parts.js";
import * as store from "./phone-store.js";

const ROOM = 0.7; // of one upload that photos may fill, since base64 adds a third
const MARKS = { ok: "✓ OK", nok: "✕ NOK", na: t("NA", "不适用"), declined: t("Not seen", "未能查看") };
const NOT_A_NUMBER = t("Type the value as a number, in the unit shown.", "请按所示单位填写数值。");
const warning = () => el("p.warning", "⚠ ", t("This moves a train or switches high voltage. Is everybody clear?", "涉及动车或高压，请先确认人员安全"));
const noteOf = (on, key) => (on.page().notes[key] ?? "").trim();
const acts = (entry) => entry.parts.some((part) => part.actions.length);

function thumbnail(on, key, name) {
  const canvas = el("canvas", { width: 128, height: 128 });
  store.photo(on.id, name).then((bytes) => createImageBitmap(new Blob([bytes]))).then((picture) => {
    const side = Math.min(picture.width, picture.height);
    canvas.getContext("2d").drawImage(picture, (picture.width - side) / 2, (picture.height - side) / 2, side, side, 0, 0, 128, 128);
  }, () => canvas.replaceWith(name));
  const remove = button("", "✕", async () => {
    const size = (await store.photo(on.id, name)).byteLength;
    await on.edit((page, work, photos) => {
      page.photos[key] = page.photos[key].filter((each) => each !== name);
      work.bytes -= size;
      photos.delete([on.id, name]);
    });
    remove.parentNode.remove();
  });
  remove.ariaLabel = t("Remove this photo", "删除这张照片");
  return el("figure", canvas, remove);
}

// Both are stored as they come: a phone may close the page while its camera is open.
function noteAndPhotos(on, key, hint) {
  const oninput = ({ target: { value } }) => on.edit((page) => (page.notes[key] = value));
  const pictures = el("div.pictures", (on.page().photos[key] ?? []).map((name) => thumbnail(on, key, name)));
  async function onchange({ target }) {
    for (const file of [...target.files]) {
      const { ending, bytes } = await store.downsized(file);
      let name = "";
      await on.edit((page, work, photos) => {
        if (work.bytes + bytes.byteLength > work.limit * ROOM) return;
        name = `photo-${work.at}.${ending}`;
        work.bytes += bytes.byteLength;
        (page.photos[key] ??= []).push(name);
        photos.put(bytes, [on.id, name]);
      });
      if (name) pictures.append(thumbnail(on, key, name));
      else complain(dialog, t("This sheet has no room for more photos. Add them to the attempt later.", "本单照片已满，请在交回后到测试记录中补传。"));
    }
    target.value = "";
  }
  return [
    el("label", hint, el("textarea", { rows: 2, maxLength: 2000, value: on.page().notes[key] ?? "", oninput })),
    el("label.button.file", "＋ ", t("Photo", "照片"), el("input", { type: "file", accept: "image/*", multiple: true, onchange })),
    pictures,
    el("output.refused"),
  ];
}

// A question's value is a draft, under another key, until OK or NOK is pressed.
function valueField(on, row, key = row.key) {
  const said = el("b.bad");
  const tell = (typed) => (said.textContent = { bad: NOT_A_NUMBER, outside: t("Outside the limit, so NOK", "超出限值，判为 NOK") }[measured(row, typed)] ?? "");
  const oninput = ({ target: { value } }) => (tell(value), on.edit((page) => (page.values[key] = value)));
  const value = on.page().values[key] ?? "";
  tell(value);
  const input = el("input", { value, oninput, inputMode: row.limit.marks[0] < 0 ? "text" : "decimal", autocomplete: "off", maxLength: 20 });
  const label = row.needsValue ? t("Measured value", "实测值") : t("Measured value, if you have one", "实测值（可不填）");
  return el("label", label, el("span.measure", input, row.limit.unit), said);
}

// A NOK is stored at once, and only then is its reason asked.
export function rowDialog(on, row, question = false) {
  const mark = last(on.page(), row.key)?.reply;
  const again = () => rowDialog(on, row, question);
  const needingWhy = (reply, label) => button("", label, async () => {
    const note = dialog.querySelector("textarea").value.trim();
    if (!note) return complain(dialog, t("Say why first.", "请先填写原因。"));
    await on.answer(row.key, { reply, note });
    dialog.close();
  });
  const nok = button("bad", MARKS.nok, async () => {
    await on.answer(row.key, { reply: "nok" }, false);
    if (noteOf(on, row.key)) return dialog.close();
    again();
    dialog.querySelector("textarea").focus();
  });
  const takeBack = button("", on.stepDone(row) ? t("Change to OK", "改为 OK") : t("Take it back", "撤销此标记"), () => on.answer(row.key, { reply: null }, false).then(again));
  show(
    [on.name && el("small", on.name, " "), say(row.text)],
    el("p.sub", [say(row.place), say(row.detail)].filter(Boolean).join(" · ")),
    mark && mark !== "ok" && el(`p.said.${mark}`, t("Recorded: ", "已记录："), MARKS[mark], !question && takeBack),
    !question && mark !== "nok" && el("div.big", nok),
    !question && row.limit && valueField(on, row),
    noteAndPhotos(on, row.key, mark === "nok" ? t("What did you see?", "请说明现象") : t("Note or reason", "备注或原因")),
    el("div.pair",
      mark !== "na" && needingWhy("na", t("Does not apply", "不适用")),
      mark !== "declined" && needingWhy("declined", t("Could not look", "未能查看"))),
    el("div.big", button("primary", t("Back to the sheet", "返回测试单"), () => dialog.close())),
  );
}

function cannotDialog(on, slot) {
  const skips = slot.undo ? { stop: ["leave it to be undone later", "暂不恢复，记为待恢复"] } : slot.entry.skips;
  const way = ([skip, label]) => button(skip === "stop" ? "bad" : "", capital(say(label)), async () => {
    const note = dialog.querySelector("textarea").value.trim();
    if (!note) return complain(dialog, t("Say why first.", "请先填写原因。"));
    await on.answer(slot.key, { reply: "declined", skip, note });
    dialog.close();
  });
  show(t("Cannot do this", "无法完成"), noteAndPhotos(on, slot.key, t("Why?", "原因")), Object.entries(skips).map(way));
}

export function rowButton(on, row, onclick = () => rowDialog(on, row)) {
  const page = on.page();
  const [mark, value, photos] = [markOf(page, row), page.values[row.key], page.photos[row.key]?.length];
  const written = [MARKS[mark], value && `${value} ${row.limit.unit}`, noteOf(on, row.key), photos && t(`photos: ${photos}`, `照片 ${photos} 张`)];
  return button(`line.${mark}`, [
    el("span.number", row.number && String(row.number)),
    el("span.what", say(row.text), el("span.sub", say(row.detail)), el("b", written.filter(Boolean).join(" · "))),
    el("span.open-it", mark ? t("Change", "修改") : t("NOK…", "有问题")),
  ], onclick);
}

export function partOf(part, rows) {
  const actions = part.actions.map(say);
  return [
    el("h2", part.step && el("span.order", String(part.step)), say(part.text)),
    actions.length && actions.join() !== say(part.text) && el("ul", actions.map((text) => el("li", text))),
    rows,
    part.others.map((text) => el("p.sub.other", t("Watch for this too; it is asked next: ", "同时注意，随后单独作答："), say(text))),
  ];
}

function stepButtons(on, slot, card) {
  const { entry } = slot;
  const rows = rowsOf(entry);
  const marked = rows.some((row) => markOf(on.page(), row));
  const seen = marked ? t("other rows seen", "其余符合") : t("all seen", "各项符合");
  const label = !rows.length ? t("done", "已完成") : acts(entry) ? t("done, ", "已完成，") + seen : seen;
  const done = () => rows.some((row) => measured(row, on.page().values[row.key]) === "bad")
    ? complain(card(), NOT_A_NUMBER) : on.answer(slot.key, { reply: "done" });
  return [el("div.big", button("good", ["✓ ", on.name ? on.name + t(": ", "：") + label : capital(label)], done)), otherButtons(on, slot)];
}

function otherButtons(on, slot) {
  const note = () => show(t("Note and photos", "备注与照片"), noteAndPhotos(on, slot.key, t("Note", "备注")));
  return el("div.pair", button("", t("Cannot do this", "无法完成"), () => cannotDialog(on, slot)), button("", t("Note, photo", "备注、照片"), note));
}

function questionBody(on, slot, card) {
  const [row] = rowsOf(slot.entry);
  async function judge(reply) {
    const value = (card().querySelector("input")?.value ?? "").normalize("NFKC").trim();
    const found = measured(row, value);
    if (found === "bad" || (reply === "ok" && row.needsValue && !found)) return complain(card(), NOT_A_NUMBER);
    if (found === "outside") reply = "nok";
    await on.answer(row.key, { reply, value });
    if (reply === "nok") rowDialog(on, row, true);
  }
  return [
    row.critical && el("p.critical", t("Critical: a NOK ends the test", "关键检查项：NOK 即终止测试")),
    el("h2", say(row.text)),
    el("p.sub", [say(row.place), say(row.detail)].filter(Boolean).join(" · ")),
    slot.state === "current" && [
      row.limit && valueField(on, row, `draft ${row.key}`),
      el("div.big", button("good", MARKS.ok, () => judge("ok")), button("bad", MARKS.nok, () => judge("nok"))),
      el("div.pair", button("", t("NA, cannot look, note, photo", "不适用、未能查看、备注、照片"), () => rowDialog(on, row, true))),
    ],
  ];
}

function answeredLine(on, slot) {
  const { answer, entry } = slot;
  if (!answer) return el("footer.nok", t("A precondition is not met", "前提条件不满足"));
  const question = entry?.kind === "question";
  const what = answer.stop ? t("Stopped here", "在此停止") : question ? MARKS[answer.reply]
    : answer.reply === "done" ? `✓ ${slot.undo ? t("Undone", "已恢复") : t("Done", "已完成")}`
    : slot.undo ? t("NOT undone", "未恢复") : t("Not done", "未执行");
  const value = answer.value && `${answer.value} ${rowsOf(entry)[0].limit.unit}`;
  const note = () => rowDialog(on, rowsOf(entry)[0], true);
  return el(`footer.${answer.reply}`,
    el("span.what", el("b", what), " ", [value, noteOf(on, slot.key)].filter(Boolean).join(" · "), " ", el("small", clock(answer.at))),
    question && button("", t("Note", "备注"), note),
    button("", t("Correct", "更正"), () => on.answer(slot.key, { reply: null })));
}

// `body` replaces the steps and rows of a step's card, for the grid of a round.
export function card(on, slot, body) {
  const { entry, undo, state } = slot;
  const node = el(`section.card.${state}.${undo ? "undo" : entry.kind}`);
  const live = state !== "ahead" && (state !== "left" || slot.answer);
  const rows = (part) => part.rows.map((row) => Object.assign(rowButton(on, row), { disabled: !live }));
  const hazard = undo ? undo.hazard : entry.kind !== "question" && entry.parts.some((part) => part.hazard);
  const content = [hazard && ["current", "ahead"].includes(state) && warning()];
  if (undo) {
    content.push(el("p.kind", t("Undo", "恢复现场")), el("h2", say(undo.text)), state === "current" && [
      el("p.sub", t("Take back only what this test did. If it was so before the test, leave it and confirm.", "只恢复本次测试所做的改动。若测试前即为该状态，请保持原状并确认。")),
      el("div.big", button("undo", t("✓ Undone", "✓ 已恢复"), () => on.answer(slot.key, { reply: "done" }))),
      otherButtons(on, slot),
    ]);
  } else if (entry.kind === "question") {
    content.push(questionBody(on, slot, () => node));
  } else {
    content.push(body ?? entry.parts.map((part) => partOf(part, rows(part))), state === "current" && stepButtons(on, slot, () => node));
  }
  if (state === "left") content.push(el("footer", t("Left out: no OK of this counts", "已跳过：此处的 OK 不予计入")));
  if (state === "answered") content.push(answeredLine(on, slot));
  node.append(el("div", content, el("output.refused")));
  return node;
}
