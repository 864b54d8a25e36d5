// The dialog's requests. A long one shows how far it has got, and can be stopped.

import { withKey } from "../key.js";
import { dialog, part } from "./dialog.js";

export const limits = { keeps: false, megabytes: Number.POSITIVE_INFINITY };
let running = null;

export const isBusy = () => running !== null;
export const stop = () => running?.abort();

export async function ask(route, body, signal) {
  const sent = body && { method: "POST", body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const reply = await fetch(`/view/supplier/${route}`, withKey({ ...sent, signal })).catch((error) => {
    throw signal?.aborted ? error : new Error("gearpick does not answer. Is it still running?");
  });
  if (reply.ok) return reply;
  const refusal = await reply.json().catch(() => ({ message: "gearpick failed on this file." }));
  throw Object.assign(new Error(refusal.message ?? refusal.error), { where: refusal.file, status: reply.status });
}

export const json = async (...request) => (await ask(...request)).json();

// The server takes few long jobs at a time, and one that was stopped ends only with its page.
async function inTurn(route, body, signal) {
  for (;;) {
    try {
      return await json(route, body, signal);
    } catch (error) {
      if (error.status !== 429) throw error;
      await new Promise((done) => setTimeout(done, 1500));
    }
  }
}

// One request runs at a time, and a new one stops the last. Gives null if it was stopped.
export async function busily(words, route, body, mayStop = true) {
  stop();
  const [own, started, ticket] = [new AbortController(), Date.now(), crypto.getRandomValues(new Uint32Array(4)).join("-")];
  const [bar, status] = part("busy").children;
  const show = (isOn) => {
    running = isOn ? own : null;
    dialog.ariaBusy = isOn;
    part("busy").hidden = !isOn;
    part("actions").inert = isOn && !mayStop;
  };
  const clock = setInterval(async () => {
    part("clock").textContent = `${Math.round((Date.now() - started) / 1000)} s`;
    const far = await json(`progress?ticket=${ticket}`).catch(() => ({}));
    if (running !== own || !far.words) return;
    bar.value = far.share;
    if (status.textContent !== far.words) status.textContent = far.words;
  }, 1000);
  show(true);
  part("cancel").hidden = !mayStop;
  part("clock").textContent = "";
  bar.removeAttribute("value");
  status.textContent = words;
  try {
    return await inTurn(route, { ...body, ticket }, own.signal);
  } catch (error) {
    if (own.signal.aborted) return null;
    throw error;
  } finally {
    clearInterval(clock);
    if (running === own) show(false);
  }
}
