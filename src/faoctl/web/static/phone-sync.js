// Talks to the server whenever it can be reached: fetches new sheets, and hands in finished ones.
import * as store from "./phone-store.js";

const PATIENCE = 8000;
const KEPT_FOR = 14 * 24 * 3600 * 1000; // after it has landed, in case the record must be restored
const RETRY_REFUSED = 60_000;
const refusedAt = new Map();
const isBlank = (work) => [work.setup, ...work.pages].every(
  (page) => !page.answers.length && ![page.notes, page.values, page.photos].some((part) => Object.values(part).flat().some(Boolean)));

// `state`: "" before the first try, then "online", "offline" or "logged-out". `cached`: a reload needs no network.
// `name`: who is logged in. `full`: a sheet that was taken could not be stored.
export const link = { state: "", cached: false, name: "", full: false };

async function ask(url, options = {}, limit = PATIENCE) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), limit);
  try {
    const reply = await fetch(url, { ...options, headers: { "X-Faoctl": "form" }, signal: abort.signal });
    return { status: reply.status, data: await reply.json() };
  } catch {
    return { status: 0, data: {} };
  } finally {
    clearTimeout(timer);
  }
}

// The token is fetched anew for each try, since a new login changes it.
async function session() {
  const { status, data } = await ask("/phone/session");
  link.state = status === 200 ? "online" : [401, 403].includes(status) ? "logged-out" : "offline";
  link.name = data.name ?? link.name;
  return status === 200 ? data : null;
}

function post(url, csrf, name, value, limit) {
  const body = new FormData();
  body.set("csrf", csrf);
  body.set(name, value);
  return ask(url, { method: "POST", body }, limit);
}

// Sending twice does no harm, so a reply that was lost is simply asked for again. True if the record has it.
async function handIn(work, csrf) {
  if (performance.now() - (refusedAt.get(work.id) ?? -Infinity) < RETRY_REFUSED) return false;
  const file = await store.fileOf(await store.formOf(work.id), work);
  const { status, data } = await post("/sheets/hand-in", csrf, "files", file, 120_000 + file.size / 20);
  if (status === 200 && data.outcome?.sheet === work.id) {
    await store.change(work.id, (each) => Object.assign(each, { landed: data.outcome.new ? data : each.landed ?? data, refused: "" }));
    return true;
  }
  if (data.message && ![401, 403].includes(status)) {
    refusedAt.set(work.id, performance.now());
    await store.change(work.id, (each) => Object.assign(each, { landed: null, refused: data.message }));
  }
  return false;
}

export const waiting = async () => (await store.everyWork()).filter((work) => work.finished && !work.landed);

// For the site's other pages.
export async function handInWaiting() {
  const now = await session();
  for (const work of now ? await waiting() : []) await handIn(work, now.csrf).catch(console.warn);
}

async function follow(work, now, skew) {
  const gone = !now.out.includes(work.id);
  if (work.landed && gone) {
    // The record may have been restored from before this sheet, so the server must confirm once more that it has it.
    if (Date.now() + skew - work.finished > KEPT_FOR && await handIn(work, now.csrf)) await store.forget(work.id);
  } else if (work.finished) {
    await handIn(work, now.csrf); // also one that has landed, if the restored record has it as still out
  } else if (gone !== Boolean(work.gone)) {
    const fresh = await store.change(work.id, (each) => (each.gone = gone));
    if (gone && isBlank(fresh)) await store.forget(work.id);
  }
}

async function keepPage(version) {
  if (navigator.serviceWorker) {
    await navigator.serviceWorker.register(`/static/${version}/phone-worker.js`, { scope: "/phone" }).catch(() => null);
  } else if (version !== document.body.dataset.version && sessionStorage.version !== version) {
    sessionStorage.version = version;
    location.reload();
  }
}

export async function sync() {
  link.cached = Boolean(navigator.serviceWorker?.controller);
  const known = await store.everyWork();
  const now = await session();
  if (!now) return;
  const skew = Date.parse(now.now) - Date.now();
  let full = false;
  for (const id of now.own.filter((each) => !known.some((work) => work.id === each))) {
    const { status, data } = await ask(`/phone/form?sheet=${id}`, {}, 60_000);
    if (status === 200) await store.add(data, skew, now.limit).catch(() => (full = true));
    navigator.storage?.persist?.();
  }
  link.full = full;
  for (const work of known) await follow(work, now, skew).catch(console.warn); // one sheet's trouble holds up no other
  await keepPage(now.version);
}

// Returns why not, or null once it is given back. "" stands for no network.
export async function giveBack(id) {
  const now = await session();
  const { status, data } = now ? await post("/sheets/give-back", now.csrf, "sheet", id) : { data: {} };
  if (status !== 200) return data.message ?? "";
  await store.forget(id);
  return null;
}
