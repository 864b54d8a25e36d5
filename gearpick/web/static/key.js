// What shows the server that this is its user's own page. It is kept for this address and port, and sent nowhere else.

const KEPT = "gearpick.key";
let key = localStorage.getItem(KEPT);

export const withKey = (request = {}) => ({ ...request, headers: { ...request.headers, ...(key && { "X-Gearpick-Key": key }) } });

// The address that gearpick prints has a ticket, which is good for the key.
async function enter() {
  const query = new URLSearchParams(location.hash.slice(1));
  const body = JSON.stringify({ ticket: query.get("key") ?? "" });
  const reply = await fetch("/view/key", withKey({ method: "POST", headers: { "Content-Type": "application/json" }, body })).catch(() => null);
  if (!reply?.ok) return { isOwn: Boolean(key), isShared: false };
  const answer = await reply.json();
  key = answer.key;
  try {
    if (key) localStorage.setItem(KEPT, key);
  } catch {
    // With no room for it, the key serves this tab alone.
  }
  return { isOwn: Boolean(key), isShared: answer.is_shared, handed: answer.handed && JSON.parse(answer.handed) };
}

// `handed` is the project that gearpick was started with.
export const { isOwn, isShared, handed } = await enter();
