// On the site's other pages: hands in the finished sheets that wait on this phone, and says so.
import { handInWaiting, waiting } from "./phone-sync.js";

const RETRY = 15_000;
const notice = document.getElementById("sheets-waiting");

function tell(state, work) {
  notice.hidden = false;
  notice.classList.toggle("good", state === "landed");
  Object.assign(notice.firstElementChild, { textContent: notice.dataset[state], href: `/phone#${work.id}` });
}

async function watch() {
  const [first] = await waiting();
  if (!first) return;
  tell("waiting", first);
  await handInWaiting();
  const [left] = await waiting();
  tell(!left ? "landed" : left.refused ? "refused" : "waiting", left ?? first);
  if (left) setTimeout(watch, RETRY);
}

watch().catch(console.warn);
