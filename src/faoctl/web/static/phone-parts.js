// What all views of the phone's page share: words, elements, the dialog, and the guard against a double tap.

const SETTLE = 700; // ms after an answer in which no button takes a tap
export const BRIEFLY = 350; // the same after a dialog has opened, changed or closed
const wanted = `${document.cookie.match(/faoctl_lang=(\w+)/)?.[1]},${navigator.languages}`.toLowerCase();
export const chinese = wanted.match(/\b(zh|en)\b/)?.[1] !== "en";
export const t = (en, zh) => (chinese ? zh : en);
export const say = (text) => (!text ? "" : Array.isArray(text) ? t(...text) : t(text.en, text.zh));
export const capital = (text) => text.replace(/^./, (first) => first.toUpperCase());
export const clock = (at) => new Date(at).toTimeString().slice(0, 5);
export const dialog = document.getElementById("dialog");
let settled = 0;

// `el("p.sub", {id: "x"}, "text", child)`. Text stays text, and children that are false or empty are left out.
export function el(name, ...rest) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  if (rest[0]?.constructor === Object) Object.assign(node, rest.shift());
  node.append(...rest.flat(Infinity).filter(Boolean));
  return node;
}

export const button = (classes, label, onclick) => el(`button.${classes}`, { type: "button", onclick }, label);

// The second half of a double tap would land on whatever has come under the finger.
export function settle(time = SETTLE) {
  settled = Math.max(settled, performance.now() + time);
  document.body.classList.add("settling");
  setTimeout(() => document.body.classList.toggle("settling", performance.now() < settled - 20), time);
}

addEventListener("click", (event) => {
  if (performance.now() > settled - 20 || !event.target.closest(":is(main, dialog) button")) return;
  event.preventDefault();
  event.stopPropagation();
}, true);

export function show(title, ...content) {
  const close = button("close", t("Close", "关闭"), () => dialog.close());
  dialog.replaceChildren(el("header", el("h2", { tabIndex: -1, autofocus: true }, title), close), el("div.stack", content));
  settle(BRIEFLY);
  if (!dialog.open) dialog.showModal();
}

export function complain(where, message) {
  where.querySelector("output").textContent = message;
}
