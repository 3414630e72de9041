import { h } from "../dom.js";
import { address } from "../router.js";
import { VIEWS } from "../views.js";

/** @returns {import("../router.js").Screen} */
export function create() {
  const items = VIEWS.filter(({ under }) => under === "tools").map(({ id, label, about }) =>
    h("li", {}, h("a", { href: address({ view: id }) }, h("b", {}, label), h("span", {}, about))),
  );
  return { element: h("div", { class: "tools" }, h("h1", {}, "Tools"), h("ul", {}, items)), show() {} };
}
