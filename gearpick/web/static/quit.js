// Quit stops the server, once it has every change.

import { isOwn } from "./key.js";
import { isAllSaved, settled } from "./project/keeping/saving.js";
import { byId, onPress, post, problem, whileBusy } from "./requests.js";

byId("quit").hidden = !isOwn;
onPress({
  quit: (button) => whileBusy(button, async () => {
    await settled();
    if (!isAllSaved() && !confirm("Your last changes are not saved. Quit all the same?")) return;
    const { error } = await post("quit", {});
    if (error) problem(error);
    else byId("stopped").showModal();
  }),
});
document.addEventListener("server-back", () => byId("stopped").close());
