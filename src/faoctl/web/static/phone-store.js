// Keeps sheets in IndexedDB. Nothing is shown as answered until it is stored.
import { blank, filled } from "./phone-flow.js";

const PHOTO_SIDE = 1600; // pixels; enough to read a screen or a label
const result = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});
let opened = null;

function open() {
  const request = indexedDB.open("faoctl-sheets", 1);
  request.onupgradeneeded = () => ["forms", "work", "photos"].forEach((name) => request.result.createObjectStore(name));
  return result(request);
}

async function transaction(mode, use) {
  let turn;
  const begin = async () => (await (opened ??= open())).transaction(["forms", "work", "photos"], mode, { durability: "strict" });
  try {
    turn = await begin();
  } catch {
    opened = null; // a phone closes the connection of a page that has been in the background
    turn = await begin();
  }
  const committed = new Promise((resolve, reject) => {
    turn.oncomplete = resolve;
    turn.onabort = () => reject(turn.error ?? new Error("not stored"));
  });
  const [value] = await Promise.all([use((name) => turn.objectStore(name)), committed]);
  return value;
}

export const everyWork = () => transaction("readonly", (store) => result(store("work").getAll()));
export const formOf = (id) => transaction("readonly", (store) => result(store("forms").get(id)));
export const photo = (id, name) => transaction("readonly", (store) => result(store("photos").get([id, name])));

export function add(form, skew, limit) {
  return transaction("readwrite", async (store) => {
    if (await result(store("work").get(form.id))) return;
    const at = Date.now() + skew;
    store("forms").put(form, form.id);
    store("work").put({ id: form.id, taken: at, at, skew, limit, bytes: 0, edits: 0, setup: blank(), pages: form.pages.map(blank) }, form.id);
  });
}

// Reads, changes and writes in one transaction, so a second tab loses nothing. `work.at` is the server's time, and only goes forward.
export function change(id, edit) {
  return transaction("readwrite", async (store) => {
    const work = await result(store("work").get(id));
    work.at = Math.max(work.at + 1, Date.now() + work.skew);
    edit(work, store("photos"));
    store("work").put(work, id);
    return work;
  });
}

export function forget(id) {
  return transaction("readwrite", (store) => {
    store("forms").delete(id);
    store("work").delete(id);
    store("photos").delete(IDBKeyRange.bound([id], [id, []]));
  });
}

// Upright and smaller. A picture that this browser cannot draw is kept as it is.
export async function downsized(file) {
  try {
    const picture = await createImageBitmap(file);
    const scale = Math.min(1, PHOTO_SIDE / Math.max(picture.width, picture.height));
    const size = { width: Math.round(picture.width * scale), height: Math.round(picture.height * scale) };
    const canvas = Object.assign(document.createElement("canvas"), size);
    canvas.getContext("2d").drawImage(picture, 0, 0, size.width, size.height);
    const small = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", 0.75));
    return { ending: "jpg", bytes: await small.arrayBuffer() };
  } catch {
    return { ending: file.name.match(/\.(\w{1,4})$/)?.[1].toLowerCase() ?? "jpg", bytes: await file.arrayBuffer() };
  }
}

function base64(bytes) {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([bytes]));
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result.slice(reader.result.indexOf(",") + 1));
    reader.onerror = () => reject(reader.error);
  });
}

function crc32(bytes) {
  const table = Uint32Array.from({ length: 256 }, (_, n) => {
    for (let bit = 0; bit < 8; bit++) n = n & 1 ? 0xedb88320 ^ (n >>> 1) : n >>> 1;
    return n;
  });
  return (~bytes.reduce((crc, byte) => table[(crc ^ byte) & 255] ^ (crc >>> 8), -1) >>> 0).toString(16).padStart(8, "0");
}

// The file that `sheets.phone_file` reads.
export async function fileOf(form, work) {
  const photos = {};
  for (const name of [work.setup, ...work.pages].flatMap((page) => Object.values(page.photos).flat())) {
    photos[name] = await base64(await photo(form.id, name));
  }
  const pages = form.pages.map((page, index) => filled(page.entries, work.pages[index], work.finished));
  const sent = { sheet: form.id, setup: filled(form.setup, work.setup, work.finished), pages, photos, clock: new Date(Date.now() + work.skew) };
  const body = new TextEncoder().encode(JSON.stringify(sent));
  const name = [form.scenario, form.train, form.id.slice(0, 8)].filter(Boolean).join("_");
  return new File([`faoctl-sheet 1 ${crc32(body)}\n`, body], `${name}.sheet`, { type: "application/octet-stream" });
}
