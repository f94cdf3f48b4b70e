// The page on which a tester fills in sheets, with or without a network. The sheet in hand is named after the #.
import { card } from "./phone-cards.js";
import { last, markOf, rowsOf, survey } from "./phone-flow.js";
import { BRIEFLY, button, capital, chinese, complain, dialog, el, say, settle, show, t } from "./phone-parts.js";
import { grid, inHand } from "./phone-round.js";
import * as store from "./phone-store.js";
import { giveBack, link, sync } from "./phone-sync.js";

const [bar, main] = ["bar", "sheet"].map((id) => document.getElementById(id));
const VERDICTS = { OK: ["ok", "✓ OK"], NOK: ["nok", "✕ NOK"], INCOMPLETE: ["declined", t("Incomplete", "未完成")] };
const forms = new Map();
const editsShown = new Map(); // by sheet, how many of its edits this tab has drawn or made
let sheets = []; // the work on each, as stored
let chosen = null; // the subject of a round that the tester has opened
let drawn = "";
let wake = () => {};

const current = () => sheets.find((work) => work.id === location.hash.slice(1));
const anchor = (href, label, classes = "") => el(`a.button.${classes}`, { href }, label);

async function load() {
  sheets = (await store.everyWork()).sort((a, b) => a.taken - b.taken);
  for (const { id } of sheets) forms.set(id, forms.get(id) ?? await store.formOf(id));
}

function notStored(error) {
  show(t("NOT saved", "未能保存"), el("p.alarm", t(
    "This browser cannot store the sheet. Free some space, or leave private mode, and try again. Until then, write on paper.",
    "浏览器无法保存测试单。请清理存储空间或退出无痕模式后重试；在此之前请用纸笔记录。")), el("p.sub", String(error)));
  throw error;
}

// Refused if another tab has changed the sheet: a tap on what this one still shows could undo a NOK that it does not.
async function change(id, edit) {
  let inStep;
  const work = await store.change(id, (each, photos) => {
    inStep = !each.finished && each.edits === editsShown.get(id);
    if (!inStep) return;
    edit(each, photos);
    editsShown.set(id, ++each.edits);
  }).catch((error) => {
    editsShown.set(id, sheets.find((each) => each.id === id).edits);
    notStored(error);
  });
  sheets = sheets.map((each) => (each.id === id ? work : each));
  if (inStep) return;
  draw(true);
  show(t("NOT saved", "未能保存"), el("p.alarm", t(
    "This sheet was changed in another tab. Look at it as it is now, and do that again. Use one tab only.",
    "该测试单已在另一个标签页中改动。请核对当前内容后重新操作，并只用一个标签页填写。")));
  await new Promise(() => {}); // whatever was to follow that edit must not happen
}

// One page of a sheet for the cards; without an index, the setup of a round.
function pageAt(form, index) {
  const pageOf = (work) => (index === undefined ? work.setup : work.pages[index]);
  const edit = (how) => change(form.id, (work, photos) => how(pageOf(work), work, photos));
  async function answer(key, fields, moveOn = true) {
    settle(moveOn ? undefined : BRIEFLY);
    await edit((page, work) => page.answers.push({ key, ...fields, at: work.at }));
    if (moveOn) settle();
    if (moveOn && index !== undefined) chosen = survey(form, current()).pages[index].whole ? null : index;
    draw(moveOn);
  }
  const name = form.round && index !== undefined ? capital(`${say(form.round)} ${form.pages[index].name}`) : "";
  const page = () => pageOf(sheets.find((work) => work.id === form.id));
  const entries = index === undefined ? form.setup : form.pages[index].entries;
  const stepDone = (row) => entries.some((entry) => rowsOf(entry).includes(row) && last(page(), entry.key)?.reply === "done");
  return { id: form.id, name, page, edit, answer, stepDone };
}

function marked(form, work) {
  const pages = [[form.setup, work.setup, ""], ...form.pages.map((page, index) => [page.entries, work.pages[index], page.name])];
  return pages.flatMap(([entries, page, name]) => entries.flatMap(rowsOf).filter((row) => markOf(page, row) === "nok").map(
    (row) => [name && `${say(form.round)} ${name}`, say(row.text), page.notes[row.key]?.trim() || t("no reason given", "未说明现象")].filter(Boolean).join(" · ")));
}

// The subjects that were not begun, as in "3, 5–48".
function spans(form, seen) {
  const open = (index) => seen.pages[index]?.begun === false;
  const name = ({ name }, index) => (!open(index) ? "" : !open(index + 1) ? `${name}, ` : !open(index - 1) ? `${name}–` : "");
  return form.pages.map(name).join("").slice(0, -2);
}

function finishDialog(form, work, seen) {
  const untested = seen.pages.filter((page) => !page.begun);
  const owed = seen.pages.flatMap((page) => page.slots).filter((slot) => slot.undo && slot.answer?.reply === "declined");
  const list = (title, lines) => lines.length && [el("b.bad", title), el("ul", lines.map((line) => el("li", line)))];
  show(t("Finish the sheet?", "结束并交回测试单？"),
    list(t("NOK", "NOK"), marked(form, work)),
    list(t("Not undone", "待恢复"), owed.map((slot) => say(slot.undo.text))),
    form.round && list(t("Not tested", "未测"), untested.length ? [spans(form, seen)] : []),
    el("p", t("After this nothing can be corrected. It is handed in as soon as there is a network.", "结束后不能再更正。一有网络即自动交回。")),
    el("div.big", button("primary", t("Finish", "确认结束"), async () => {
      settle();
      await change(form.id, (each) => (each.finished = each.at));
      dialog.close();
      scrollTo(0, 0);
      wake();
    })));
}

// Stopping counts the step in hand as begun, so that its undos are asked.
function stopDialog(form, work, seen) {
  const halfDone = seen.pages.findIndex((page) => page.begun && !page.whole);
  const index = !seen.setup.whole ? undefined : halfDone >= 0 ? halfDone : form.round ? inHand(work, seen, chosen) : 0;
  const [on, slot] = [pageAt(form, index), (index === undefined ? seen.setup : seen.pages[index])?.current];
  if (!slot) return finishDialog(form, work, seen);
  if (slot.undo) return show(t("Undo first", "请先恢复现场"), el("p", say(slot.undo.text)));
  const stop = () => on.answer(slot.key, { reply: "declined", skip: "stop", stop: true }).then(() => dialog.close());
  const between = form.round && index !== undefined && halfDone < 0;
  show(t("Stop the test?", "停止测试？"),
    el("p", t("This stops no train. You will be shown what must be undone.", "本操作不会使列车停车。停止后将列出须恢复的操作。")),
    between && el("div.big", button("primary", t(`${on.name} is not begun`, `${on.name} 尚未动手，直接结束`), () => finishDialog(form, work, seen))),
    el("div.big", button("bad", between ? t(`${on.name} is begun: undo it`, `${on.name} 已动手，先恢复`) : t("Stop here", "在此停止"), stop)));
}

function giveBackDialog(form) {
  show(t("Give the sheet back?", "退回测试单？"),
    el("p", t("Only if nothing on it was begun on the railway.", "仅限现场尚未进行任何操作时退回。")), el("output.refused"),
    el("div.big", button("primary", t("Nothing was begun", "尚未开始，退回"), async () => {
      await load();
      if (begun()) return dialog.close(); // in another tab
      const why = await giveBack(form.id);
      if (why === null) location.assign("/work");
      else complain(dialog, why || t("This needs the network and your login.", "退回须联网并登录。"));
    })));
}

function filling(form, work, seen) {
  const setup = seen.setup.slots.map((slot) => card(pageAt(form), slot));
  const halfDone = !seen.setup.whole || seen.pages.some((page) => page.begun && !page.whole);
  const ready = !halfDone && (seen.halted || seen.pages.every((page) => page.begun));
  const choose = (index) => ((chosen = index), settle(BRIEFLY), draw(true));
  let section = "";
  const titled = (slot) => [
    slot.entry && slot.entry.section !== section && form.sections[section = slot.entry.section] && el("h2.section", say(form.sections[section])),
    card(pageAt(form, 0), slot),
  ];
  return [
    work.gone && el("p.alarm", t(
      "This sheet was called back or handed in elsewhere, and holds its subjects no longer. Stop, undo and finish it: its NOKs are kept.",
      "该测试单已被收回或已在别处交回，不再占用测试对象。请停止测试、恢复现场后交回，其中的 NOK 仍会保留。")),
    link.name && link.name !== form.tester && el("p.alarm", t(
      `This is ${form.tester}'s sheet, and its answers go under that name. You are logged in as ${link.name}.`,
      `这是 ${form.tester} 的测试单，所填内容均记在其名下。当前登录的是 ${link.name}。`)),
    !seen.begun && offlineNote(),
    el("details.about", { open: !seen.begun }, el("summary", [form.tester, form.permit].filter(Boolean).join(" · ")),
      form.byHand && el("p", el("em", t("All by hand: the site's links are not used.", "全部人工完成，不使用现场链路。"))),
      el("p", say(form.note)),
      !seen.begun && button("", t("Give it back unused", "不测了，退回测试单"), () => giveBackDialog(form))),
    form.round ? [setup, grid(form, seen, inHand(work, seen, chosen), (index) => pageAt(form, index), choose)] : seen.pages[0].slots.map(titled),
    ready && el("div.big.finish", button("primary", t("Finish and hand in", "结束并交回"), () => finishDialog(form, work, seen))),
  ];
}

async function saveFile(form, work) {
  const file = await store.fileOf(form, work);
  el("a", { href: URL.createObjectURL(file), download: file.name }).click();
}

// So that a sheet which the server will not take can still be read, and typed in as a paper form.
function asWritten(form, work) {
  const seen = survey(form, work);
  const part = (index, { slots }) => {
    const on = pageAt(form, index);
    return [on.name && el("h2.section", on.name), slots.filter((slot) => slot.state !== "ahead" && slot.state !== "current").map((slot) => card(on, slot))];
  };
  return el("details", el("summary", t("What is written on it", "查看已填内容")),
    el("fieldset.written", { disabled: true }, part(undefined, seen.setup), seen.pages.map((page, index) => page.begun && part(index, page))));
}

function finished(form, work) {
  const save = button("", t("Save as a file", "保存为文件"), () => saveFile(form, work));
  const others = sheets.filter((each) => !each.finished).map(sheetLine);
  if (!work.landed) {
    return [
      el("section.panel.stack", el("h1", t("Finished, and saved on this phone", "已结束，保存在本机")),
        el("p", t("It is not in the record yet. It hands itself in when a page of this site is open and has a network.", "尚未录入。有网络时打开本站任一页面，即自动交回。")),
        work.refused && el("p.alarm", t("The server has not taken it: ", "服务器未接收："), work.refused), save),
      work.refused && asWritten(form, work),
      others,
    ];
  }
  const { go, outcome } = work.landed;
  const tone = (page) => (page.attempt ? VERDICTS[page.verdict] : ["", t("Not tested", "未测")]);
  const counts = new Map();
  for (const page of outcome.pages) counts.set(tone(page)[1], [tone(page)[0], (counts.get(tone(page)[1])?.[1] ?? 0) + 1]);
  return [
    el("section.panel.stack", el("h1", t("Handed in", "已交回并录入")),
      el("p.verdicts", [...counts].map(([label, [mark, n]]) => el(`b.${mark}`, label, form.round && t(`: ${n}`, `：${n}`)))),
      outcome.warnings.map((text) => el("p", el("em", say(text)))),
      [...new Set(outcome.pages.map((page) => say(page.reason)))].map((text) => text && el("p.sub", text)),
      form.round && el("p.results", outcome.pages.map((page) => el(`a.${tone(page)[0]}`, page.attempt ? { href: `/attempts/${page.attempt}` } : {}, page.name))),
      el("div.big", anchor(`/next?train=${encodeURIComponent(form.train)}`, t("Next case →", "下一个用例 →"), "primary")),
      el("div.pair", anchor(go, t("See the record", "查看记录")), save)),
    others,
  ];
}

function progress(form, seen) {
  const [parts, done] = form.round ? [seen.pages, (page) => page.begun && page.whole] : [seen.pages[0].slots, (slot) => slot.state === "answered"];
  return `${parts.filter(done).length} / ${parts.length}`;
}

function sheetLine(work) {
  const form = forms.get(work.id);
  const state = work.landed ? t("handed in", "已交回") : work.finished ? t("waits to be handed in", "待交回") : progress(form, survey(form, work));
  return el("a.panel.listed", { href: `#${work.id}` },
    el("span.what", el("b", form.scenario, " ", say(form.title)), el("span.sub", say(form.subjects), " · ", form.tester)), el(work.landed ? "small" : "em", state));
}

function offlineNote() {
  return link.cached ? el("p.notice.good", t("Ready for the tunnel: this page works, and reloads, with no network.", "可以离线使用：无网络也能填写和刷新。"))
    : el("p.notice", t(
      "You can fill this in with no network, but do not reload it there. If you do, go Back: your answers are kept on this phone.",
      "无网络时可以填写，但请勿刷新本页。若误刷新，请按“后退”；已填内容保存在本机，不会丢失。"));
}

function list() {
  const waited = location.hash && !link.state;
  return [
    link.full && el("p.alarm", t(
      "A sheet that you took could NOT be stored on this phone. Free some space, and wait here until it opens.",
      "已领取的测试单未能保存到本机。请清理存储空间，并在本页等到测试单出现。")),
    sheets.length ? [offlineNote(), [...sheets].sort((a, b) => Boolean(a.landed) - Boolean(b.landed)).map(sheetLine)]
      : el("p.empty", waited ? t("Fetching the sheet …", "正在下载测试单……") : t("There is no sheet on this phone.", "本机没有测试单。")),
    link.state === "online" && el("div.pair", anchor("/due", t("Take another", "领取测试单")), anchor("/work", t("Test", "测试"))),
    (link.cached || link.state === "online") && el("p", button("", t("中文", "English"), () => {
      document.cookie = `faoctl_lang=${t("zh", "en")}; path=/; max-age=31536000; samesite=lax`;
      location.reload();
    })),
  ];
}

function drawBar() {
  const work = current();
  const form = work && forms.get(work.id);
  const seen = work && !work.finished && survey(form, work);
  const waiting = sheets.filter((each) => each.finished && !each.landed).length;
  const state = { online: t("online", "在线"), offline: t("no network", "无网络") }[link.state];
  bar.replaceChildren(el("div",
    work && el("a.back", { href: "#", ariaLabel: t("My sheets", "我的测试单") }, "‹"),
    el("div.what", el("h1", work ? `${form.scenario} ${say(form.title)}` : t("My sheets", "我的测试单")),
      el("p.sub", [seen && progress(form, seen), form?.simulated && t("simulated", "仿真"), say(form?.subjects)].filter(Boolean).join(" · ")),
      el("p.sub", [state, seen?.begun && t("saved on this phone", "已存本机"), waiting && t(`${waiting} to hand in`, `${waiting} 份待交回`)].filter(Boolean).join(" · "),
        link.state === "logged-out" && el("a.log-in", { href: "/login?to=/phone" }, " ", t("Log in again", "请重新登录")))),
    seen?.begun && button("stop", t("Stop", "停止"), () => stopDialog(form, current(), survey(form, current())))));
}

// What the server can change. The sheet is drawn again for that only, since a tester may be typing.
const outside = () => JSON.stringify([link.cached, link.name, current() ? "" : [link.state, link.full], sheets.map((w) => [w.id, w.finished, w.gone, w.refused, Boolean(w.landed)])]);

function draw(scroll = false) {
  const work = current();
  const form = work && forms.get(work.id);
  drawn = outside();
  for (const each of sheets) editsShown.set(each.id, Math.max(each.edits, editsShown.get(each.id) ?? 0));
  drawBar();
  main.replaceChildren(el("div", !work ? list() : work.finished ? finished(form, work) : filling(form, work, survey(form, work))));
  const next = main.querySelector(".card.current") ?? main.querySelector(".in-hand + .card") ?? main.querySelector(".finish");
  if (scroll && next) {
    const tall = next.offsetHeight > innerHeight - 190;
    const named = next.previousElementSibling?.matches(".in-hand") ? next.previousElementSibling : next;
    (tall ? named : next).scrollIntoView({ block: tall ? "start" : "end" });
  }
}

async function keepInTouch() {
  for (;;) {
    await sync().then(load).catch(console.warn);
    const overtaken = current()?.edits > editsShown.get(current()?.id); // by another tab
    if (overtaken) (settle(), dialog.close());
    if (outside() === drawn && !overtaken) drawBar();
    else draw(overtaken);
    const waiting = sheets.some((each) => each.finished && !each.landed) || !current();
    await new Promise((resolve) => setTimeout((wake = resolve), waiting ? 3000 : 15_000));
  }
}

const begun = () => Boolean(current()) && survey(forms.get(current().id), current()).begun;
document.documentElement.lang = chinese ? "zh-CN" : "en";
document.title = `${t("My sheets", "我的测试单")} · faoctl`;
addEventListener("hashchange", () => ((chosen = null), dialog.close(), scrollTo(0, 0), draw(begun()), wake()));
// Without a service worker, a reload with no network leads to the browser's error page.
addEventListener("beforeunload", (event) => {
  const offline = link.state === "offline" || !navigator.onLine;
  const filling = begun() && !current().finished; // the network may have gone since it was last tried
  if (link.cached || !(filling || (offline && sheets.some((work) => !work.landed)))) return;
  event.preventDefault();
  event.returnValue = true;
});
for (const change of ["online", "offline"]) addEventListener(change, () => wake());
document.addEventListener("visibilitychange", () => document.hidden || wake());
navigator.serviceWorker?.addEventListener("controllerchange", () => ((link.cached = true), draw()));
dialog.addEventListener("close", () => (settle(BRIEFLY), draw()));
history.scrollRestoration = "manual";
// Without a service worker a reload with no network fails, and Back must then lead to this page again.
if (!navigator.serviceWorker && !history.state) {
  history.replaceState({}, "");
  history.pushState({}, "");
}
link.cached = Boolean(navigator.serviceWorker?.controller);
load().catch(notStored).then(() => (draw(begun()), keepInTouch()));
