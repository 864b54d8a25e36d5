// An error stands at its field.

import { all, fileKey, finder, form, make } from "./fields.js";
import { reveal } from "./in-sight.js";
import { listed } from "../project/store.js";

export function clearErrors(within = form) {
  for (const error of within.querySelectorAll(".error")) error.remove();
  within.querySelectorAll("[aria-invalid]").forEach((input) => {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
  });
}

// A table's cell and a sweep's range have no room for a message, which goes under them.
export function showErrorAt(input, text, ...others) {
  const message = make("p", { className: "error", id: `${input.id}-error`, role: "alert" }, text);
  const holder = input.closest(".range") ?? input.closest(".field");
  if (holder) holder.append(message);
  else (input.closest("table") ?? input).after(message);
  for (const one of [input, ...others]) {
    one.setAttribute("aria-invalid", "true");
    one.setAttribute("aria-errormessage", message.id);
  }
  reveal(input);
}

// An error in an uploaded file is shown at that file's field, with its line.
export function showError(error) {
  const upload = all("[data-file]").find((input) => listed(fileKey(input.dataset.file)).some((name) => error.file?.startsWith(name)));
  const input = upload ?? finder()(error.key ?? "");
  const needed = error.hint ? `Needed: ${error.hint}` : "This is needed.";
  if (input) showErrorAt(input, upload ? error.error : error.code === "missing" ? needed : error.message);
  return Boolean(input);
}
