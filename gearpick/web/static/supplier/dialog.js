// The dialog's elements, and how it reports what went wrong.

export const dialog = document.getElementById("supplier");
export const part = (name) => document.getElementById(`supplier-${name}`);
export const withKey = (kind, key) => dialog.querySelector(`[data-sup-${kind}="${CSS.escape(key)}"]`);

export function made(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(words, onclick, ariaLabel = null, className = "") {
  return made("button", { type: "button", onclick, ariaLabel, className }, words);
}

export function complain(error) {
  part("problem").replaceChildren(made("b", {}, error.message), made("small", {}, error.where ?? ""));
  part("problem").scrollIntoView({ block: "nearest" });
}

export const guarded = (work) => async (event) => {
  event?.preventDefault();
  part("problem").replaceChildren();
  try {
    await work(event);
  } catch (error) {
    complain(error);
  }
};

export function download(blob, name = blob.name) {
  const href = URL.createObjectURL(blob);
  made("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const fileOf = ({ name, base64 }) => new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name);
