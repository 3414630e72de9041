import { h } from "../dom.js";
import { createPairings } from "../pairing/pairings.js";

/** @param {string} text */
const code = (text) => h("code", {}, text);

/** @returns {import("../router.js").Screen} */
export function create() {
  const server = new URL(".", location.href).href;
  const pairings = createPairings();
  const element = h(
    "div",
    { class: "embedding" },
    h("h1", {}, "The pop-up on other pages"),
    pairings.request,
    h("p", { class: "lead" }, "Once it is set up, point at a word, tap it, or press Alt+G."),
    h("h2", {}, "In your browser"),
    h("p", {}, h("a", { class: "button", href: "glossator-extension.zip", download: true }, "Download the extension")),
    h(
      "ol",
      {},
      h(
        "li",
        {},
        "Chromium: unzip it, open ",
        code("chrome://extensions"),
        ", turn on Developer mode and choose Load unpacked. ",
        h("br"),
        "Firefox ESR: in ",
        code("about:config"),
        " set ",
        code("xpinstall.signatures.required"),
        " to false, then in ",
        code("about:addons"),
        " choose Install Add-on From File. Other editions load it from ",
        code("about:debugging"),
        ", until they quit.",
      ),
      h("li", {}, "Its settings open and look for this server, whose address is ", code(server), "."),
      h("li", {}, "There, choose the sites on which it is on, and press Pair to save words from them."),
    ),
    pairings.list,
    h("h2", {}, "On your site"),
    h("p", {}, "Add one tag to its pages:"),
    h("pre", {}, code(`<script src="${server}glossator.js"></script>`)),
    h("p", {}, "Then let the site ask this server:"),
    h("pre", {}, code("glossator serve --allow-origin https://example.org")),
  );
  return { element, show: pairings.show };
}
