// Keeps a page up to date, and sends its forms without leaving it.
const SETTLE = 500; // ms for which a button that has just appeared or moved takes no tap
const POLL = document.getElementById("cards") ? 500 : 2000;
const PATIENCE = 6000;
const page = document.body.dataset;
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const shown = new Map(all("[data-live]").map((region) => [region.id, region.innerHTML]));
const answered = new Set(); // a copy of the page from just before an answer still has its card
let latest = null; // the newest copy of this page that the server sent
let pressed = false;
let settled = 0;
let hurry = 0; // until then the next prompt is expected, and looked for more often

async function ask(url, options, limit) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), limit);
  try {
    const reply = await fetch(url, { ...options, signal: abort.signal });
    return { status: reply.status, text: await reply.text() };
  } catch {
    return { status: 0, text: "" };
  } finally {
    clearTimeout(timer);
  }
}

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function edited(root) {
  const fields = all("input:not([type=hidden]), textarea, select", root);
  return fields.filter((field) => !field.closest(".step-row.closed")).some((field) =>
    field.type === "checkbox" ? field.checked !== field.defaultChecked
    : field.options ? field.selectedIndex !== Math.max(0, [...field.options].findIndex((o) => o.defaultSelected))
    : field.value !== field.defaultValue);
}

function inUse(region) {
  const typing = region.contains(document.activeElement) && document.activeElement.matches("input, textarea, select");
  return typing || edited(region) || region.querySelector("form.sending, details[open]:is(.switch, #correct)");
}

function updateRegions() {
  const places = () => all("main button").map((each) => each.form.outerHTML + each.getBoundingClientRect().top).join();
  for (const region of all("[data-live]")) {
    const fresh = latest.getElementById(region.id);
    if (!fresh || fresh.innerHTML === shown.get(region.id) || inUse(region)) continue;
    const before = places();
    const opened = all("details[id]", region).map((each) => [each.id, each.open]);
    const scrolled = all(".scroll[id]", region).map((each) => [each.id, each.scrollLeft, each.scrollTop]);
    shown.set(region.id, fresh.innerHTML);
    region.replaceChildren(...document.importNode(fresh, true).childNodes);
    for (const [id, open] of opened) byId(id)?.toggleAttribute("open", open);
    for (const [id, left, top] of scrolled) byId(id)?.scrollTo(left, top);
    if (region.id === "main" && places() !== before) settled = performance.now() + SETTLE;
  }
}

function close(card) {
  if (card.matches(".closed")) return;
  card.classList.add("closed");
  card.dataset.closed = performance.now();
  for (const group of all("fieldset", card)) group.disabled = true;
}

function fateOf(element) {
  return all("#fates p", latest).find((each) => each.dataset.for === element.id);
}

// A row of a step that has an answer of its own, from whichever phone.
function updateRow(row, card) {
  const fate = fateOf(row);
  if (!fate?.matches("[data-own]") || row.querySelector(".sending")) return;
  row.querySelector(".said").textContent = fate.textContent;
  close(row);
  const whole = card.querySelector("[data-rest]");
  if (whole) whole.textContent = whole.dataset.rest;
}

// A card stays where it is for as long as any card can be answered; new ones come last, and take no tap at first.
function updateCards(list) {
  const fresh = all("#cards > .card", latest);
  for (const card of all(".card", list)) {
    for (const row of all(".step-row", card)) updateRow(row, card);
    if (fresh.some((each) => each.id === card.id) || card.querySelector(".sending")) continue;
    const fate = fateOf(card);
    const output = card.querySelector(":scope > form output");
    if (!fate) continue;
    if (output && !card.matches(".closed")) say(output, fate.textContent, false);
    if (!card.matches(".closed") && edited(card)) card.classList.add("held", "unsent");
    close(card);
  }
  if (!list.querySelector(".card:not(.closed)")) {
    const done = all(".card:not(.held)", list);
    // Whoever answered has seen their card close; the others get a moment to see who did.
    if (done.some((card) => !answered.has(card.id) && performance.now() - card.dataset.closed < SETTLE)) return;
    for (const card of done) card.remove();
    if (done.length && list.getBoundingClientRect().top < 0) scrollTo(0, 0);
  }
  for (const each of fresh.filter((card) => !byId(card.id) && !answered.has(card.id))) {
    const groups = all("fieldset", list.appendChild(document.importNode(each, true)));
    for (const group of groups) group.disabled = true;
    setTimeout(() => groups.forEach((group) => (group.disabled = group.closest(".closed") !== null)), SETTLE);
  }
}

function update() {
  if (!latest || pressed) return;
  if (byId("cards")) updateCards(byId("cards"));
  updateRegions();
}

async function watch() {
  let version = page.version;
  for (;;) {
    for (let waited = 0; waited < POLL && !(waited && performance.now() < hurry); waited += 100) await pause(100);
    if (document.hidden) continue;
    const { status, text } = await ask(location.href, { headers: { "X-Faoctl": version } }, PATIENCE);
    const trouble = status >= 400 && status !== 401 && parsed(text)?.message;
    byId("logged-out").hidden = status !== 401;
    byId("trouble").hidden = !trouble;
    byId("trouble").textContent = trouble || "";
    byId("offline").hidden = [200, 204, 401].includes(status) || Boolean(trouble);
    if (status === 200) {
      latest = new DOMParser().parseFromString(text, "text/html");
      ({ version, csrf: page.csrf } = latest.body.dataset);
    } else if (status !== 204) {
      version = "lost";
    }
    update();
  }
}

function say(output, message, refused) {
  output.textContent = message;
  output.classList.toggle("refused", refused);
}

// Nothing is ever sent again by itself: a consent that arrives minutes late could move a train.
async function send(form, button) {
  const output = form.querySelector("output");
  const card = form.closest(".step-row, .card");
  // A row stays unfolded until its answer has arrived, so a NOK that the network lost is not passed with the rest.
  const unsent = (row) => row.open || edited(row) || row.querySelector(".sending");
  if (button?.dataset.unsent && all(".step-row:not(.closed)", card).some(unsent)) {
    return say(output, button.dataset.unsent, true);
  }
  const body = new FormData(form);
  body.set("csrf", page.csrf);
  if (button?.name) body.set(button.name, button.value);
  const size = body.getAll("files").reduce((sum, file) => sum + file.size, 0);
  if (size > Number(page.maxUpload)) return say(output, page.tooLarge, true);
  form.classList.add("sending");
  say(output, page.sending, false);
  const url = button?.getAttribute("formaction") ?? form.getAttribute("action");
  const limit = (card || form.closest(".stop") ? PATIENCE : 60000) + size / 20;
  const { status, text } = await ask(url, { method: "POST", body, headers: { "X-Faoctl": "form" } }, limit);
  const reply = parsed(text) ?? { message: page.unconfirmed };
  if (status === 200 && reply.go && !card) return location.assign(reply.go);
  form.classList.remove("sending");
  say(output, reply.message ?? "✓", status !== 200);
  if (!card) return;
  card.classList.toggle("held", status !== 200 && (status !== 400 || card.matches(".closed")));
  if (status === 200 || reply.receipt) {
    answered.add(card.id);
    card.classList.remove("unsent");
    hurry = performance.now() + 2000;
    if (status === 200 && card.matches(".step-row")) card.open = false;
    close(card);
  } else if (status === 400) {
    form.elements[button.value === "value" ? "value" : "note"]?.focus({ preventScroll: true });
  }
}

addEventListener("submit", (event) => {
  if (event.target.method !== "post") return;
  event.preventDefault();
  if (!event.target.matches(".sending")) send(event.target, event.submitter);
});
addEventListener("click", (event) => {
  if (performance.now() < settled && event.target.closest("button")) event.preventDefault();
  if (event.target.matches("[data-dismiss]")) event.target.closest(".card").classList.remove("held");
  for (const menu of all(".menu[open]")) menu.open = menu.contains(event.target);
});
addEventListener("change", ({ target }) => {
  if (target.type === "file") target.previousElementSibling.textContent = [...target.files].map((f) => f.name).join(", ") || "＋";
  if (target.matches("[data-tick-all]")) for (const box of all("[name=ticked]:not([data-own])", target.form)) box.checked = target.checked;
  if (target.form?.method === "get" && target.form.matches(".filters")) target.form.submit();
});
addEventListener("pointerdown", () => (pressed = true));
for (const end of ["pointerup", "pointercancel", "blur"]) addEventListener(end, () => (pressed = false));
addEventListener("pageshow", () => all("form.sending").forEach((form) => form.classList.remove("sending")));
if (page.version) watch();
