// The shelf as the reader sees it.
import { confirmRemoval } from "../confirm.js";
import { fill, h } from "../dom.js";
import { placeIn } from "./places.js";
import { spines, unshelve } from "./shelf.js";

const ONLY_COPY = "You pasted this text, so the browser may hold its only copy. Your saved words stay.";
const FILE_STAYS = "The browser forgets the book and your place in it. Your own file and your saved words stay.";

/**
 * @param {(id: string) => void} onOpen
 * @param {(error: unknown) => void} onFault
 */
export function createBookcase(onOpen, onFault) {
  const list = h("ul");
  const element = h("section", { class: "bookcase", hidden: true }, h("h2", {}, "Your shelf"), list);

  /** @param {import("./shelf.js").Spine & {offset?: number}} spine */
  function renderBook({ id, title, pasted, length, offset = 0 }) {
    const share = offset ? `${Math.max(1, Math.floor((100 * offset) / length))}% read` : "At the start";
    const open = h(
      "button",
      { type: "button", class: "spine" },
      h("b", {}, title),
      h("span", { class: "size" }, pasted && "Pasted text · ", share),
    );
    const remove = h("button", { type: "button", class: "button", "aria-label": `Remove ${title}` }, "Remove");
    open.addEventListener("click", () => onOpen(id));
    remove.addEventListener("click", async () => {
      if (await confirmRemoval(`“${title}”`, pasted ? ONLY_COPY : FILE_STAYS)) unshelve(id).then(refresh, onFault);
    });
    return h("li", {}, open, remove);
  }

  async function refresh() {
    const books = (await spines().catch(() => [])).map((spine) => ({ ...spine, ...placeIn(spine.id) }));
    fill(list, books.sort((one, other) => (other.time ?? 0) - (one.time ?? 0)).map(renderBook));
    element.hidden = !books.length;
  }

  return { element, refresh };
}
