// Serves the phone's page and its files from a cache, so that it opens and reloads with no network.
const FOLDER = new URL(".", location).pathname;
const CACHE = `faoctl-phone ${FOLDER}`;
const FILES = ["icon.svg", "frame.css", "phone.css", "phone.js", "phone-flow.js", "phone-store.js", "phone-sync.js", "phone-parts.js", "phone-cards.js", "phone-round.js", "phone-waiting.js"];

addEventListener("install", (event) => {
  const wanted = [new Request("/phone", { cache: "reload" }), ...FILES.map((name) => FOLDER + name)];
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(wanted)).then(() => skipWaiting()));
});

addEventListener("activate", (event) => {
  const older = (names) => names.filter((name) => name.startsWith("faoctl-phone") && name !== CACHE);
  event.waitUntil(caches.keys().then((names) => Promise.all(older(names).map((name) => caches.delete(name)))).then(() => clients.claim()));
});

addEventListener("fetch", (event) => {
  const path = new URL(event.request.url).pathname;
  if (path !== "/phone" && !path.startsWith(FOLDER)) return;
  event.respondWith(caches.match(path, { cacheName: CACHE, ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
});
