// Typing in a paper form. Boxes are buttons, so that a Chinese input method takes none of the keys.
const form = document.querySelector("form.paper");
const all = (selector, root = form) => [...root.querySelectorAll(selector)];
const SIGNS = { "": "", ok: "√", nok: "×", na: "NA" };
const KEYS = { 1: "ok", 2: "nok", 3: "na", 0: "", " ": "" };
const boxes = all(".box");
const stops = all(".box, [data-kind=value], [name=put_back][value=all], [type=file]");
const follows = (one, other) => one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
const after = (element, among = stops) => among.find((each) => follows(element, each));
let resume = null; // where to go on, once the reason for a box is typed

function mark(box, value) {
  box.value = value;
  box.textContent = SIGNS[value];
}

function count() {
  const tally = document.getElementById("tally");
  const of = (name) => boxes.filter((box) => (box.value || "blank") === name).length;
  tally.textContent = tally.dataset.words.replace(/%(\w+)/g, (_, name) => of(name));
  const begun = new Set(boxes.filter((box) => box.value).map((box) => box.dataset.page));
  for (const list of all("[data-undos]")) list.hidden = !begun.has(list.dataset.undos);
}

function beside(box, rows) {
  const row = box.closest("tbody").rows[box.closest("tr").sectionRowIndex + rows];
  return row?.cells[box.closest("td").cellIndex]?.querySelector(".box");
}

// Returns where to go next, or nothing for a key that means nothing here.
function press(box, key) {
  const row = box.closest("tr");
  const before = boxes[boxes.indexOf(box) - 1] ?? box;
  if (key in KEYS) {
    mark(box, KEYS[key]);
    resume = ["nok", "na"].includes(box.value) ? after(box) : null;
    return resume ? row.querySelector("[data-kind=note]") : after(box);
  }
  if ((key === "+" || key === "=") && row.matches("[data-subject]")) {
    const rest = all(".box", row).filter((each) => each === box || follows(box, each));
    for (const each of rest) mark(each, each.value || "ok");
    return after(rest.at(-1));
  }
  if (key === "Backspace" || key === "Delete") {
    const target = key === "Backspace" && !box.value ? before : box;
    mark(target, "");
    return target;
  }
  const moves = { ArrowLeft: before, ArrowRight: after(box), Enter: after(box) };
  return { ...moves, ArrowUp: beside(box, -1) ?? box, ArrowDown: beside(box, 1) ?? box }[key];
}

form.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (event.ctrlKey || event.altKey || event.metaKey || event.isComposing) return;
  let next;
  if (target.matches(".box")) {
    next = press(target, key);
    count();
  } else if (key === "Enter" && target.matches("input:not([type=file]), select")) {
    // Enter never sends the form: nothing can be taken out of the record again.
    const fields = target.closest("table") ? stops : all("input:not([type=hidden]), select, .box");
    next = (target.dataset.kind === "note" && resume) || after(target, fields.filter((each) => each.offsetParent)) || target;
    resume = null;
  }
  if (!next) return;
  event.preventDefault();
  next.focus();
});
form.addEventListener("keyup", (event) => event.target.matches(".box") && event.preventDefault()); // or a space clicks
form.addEventListener("click", ({ target }) => {
  resume = null;
  if (!target.matches(".box")) return;
  const values = Object.keys(SIGNS);
  mark(target, values[(values.indexOf(target.value) + 1) % values.length]);
  count();
});
form.addEventListener("formdata", ({ formData }) => {
  const given = all("[data-kind]").filter((each) => (each.type === "checkbox" ? each.checked : each.value));
  const cells = given.map(({ dataset, value }) => [Number(dataset.page), dataset.kind, dataset.name, value]);
  formData.set("cells", JSON.stringify(cells));
});
count();
