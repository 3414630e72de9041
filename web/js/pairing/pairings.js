// The server's side of pairing: an extension's request, and the list of those that were let in.
import { errorNotice, fill, h } from "../dom.js";
import { address, navigate } from "../router.js";
import { getIfAllowed, getPrivate, write } from "../write.js";
import { pairingCode } from "./code.js";

/** @typedef {{id: string, name: string, since: string}} Pairing */

const BROWSERS = ["Chromium", "Firefox"];

export function createPairings() {
  const request = h("div", { "aria-live": "polite" });
  const list = h("div", { class: "pairings", "aria-live": "polite" });

  /**
   * @param {string} label
   * @param {HTMLElement} place shows a failure
   * @param {() => Promise<unknown>} action
   */
  function button(label, place, action) {
    const element = h("button", { type: "button", class: "button" }, label);
    element.addEventListener("click", () => {
      place.querySelector(".error")?.remove();
      action().catch((error) => place.append(errorNotice(error)));
    });
    return element;
  }

  /** @param {Pairing} pairing */
  function renderPairing({ id, name, since }) {
    const unpair = button("Unpair", list, () => write("DELETE", "pairings", { id }).then(() => showList(getPrivate)));
    return h("li", {}, h("span", {}, `${name}, code ${pairingCode(id)}, since ${since}`), unpair);
  }

  /** @param {typeof getIfAllowed} read */
  async function showList(read) {
    /** @type {{pairings: Pairing[]} | undefined} */
    const answer = await read("pairings", {});
    if (!answer) {
      const show = button("Show the paired extensions", list, () => showList(getPrivate));
      fill(list, show);
    } else if (answer.pairings.length) {
      fill(list, h("p", {}, "These extensions may save words:"), h("ul", {}, answer.pairings.map(renderPairing)));
    } else {
      fill(list);
    }
  }

  /**
   * @param {string} id
   * @param {string} name
   */
  function renderRequest(id, name) {
    const allow = button("Allow", request, async () => {
      await write("PUT", "pairings", { id, name });
      history.replaceState(null, "", address({ view: "embedding" }));
      fill(request, h("p", { class: "done" }, "Paired. You can close this tab, and press Save in the pop-up."));
      await showList(getPrivate);
    });
    allow.classList.add("primary");
    const cancel = button("Cancel", request, async () => navigate(address({ view: "embedding" })));
    return h(
      "section",
      { class: "pair-request" },
      h("h2", {}, "Let the extension save words here?"),
      h("p", {}, "Allow it only if you have just pressed Pair in the extension’s settings, and they show this code:"),
      h("p", { class: "pair-code" }, pairingCode(id)),
      h("div", { class: "actions" }, allow, cancel),
    );
  }

  return {
    request,
    list,
    /** @param {URLSearchParams} parameters any page can link here, so they are not trusted */
    show(parameters) {
      const id = parameters.get("pair") ?? "";
      const name = BROWSERS.find((known) => known === parameters.get("name")) ?? "A browser";
      fill(request, /^[0-9a-f]{64}$/.test(id) && renderRequest(id, name));
      showList(getIfAllowed).catch((error) => fill(list, errorNotice(error)));
    },
  };
}
