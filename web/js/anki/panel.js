import { errorNotice, fill, h } from "../dom.js";
import { ankiSettings, deckNames, setAnki } from "./connect.js";

/** Where cards go: the deck, and how AnkiConnect is reached. */
export function ankiPanel() {
  const settings = ankiSettings();
  const deck = h("select", { id: "anki-deck" });
  const address = h("input", { id: "anki-address", type: "url", required: true, value: settings.address });
  const key = h("input", { id: "anki-key", type: "password", autocomplete: "off", value: settings.key });
  const status = h("div", { role: "status" });
  const form = h(
    "form",
    {},
    h("p", { class: "size" }, "“Add to Anki” needs Anki running on this machine, with the AnkiConnect add-on."),
    h("label", { class: "control" }, "Deck", deck),
    h("label", { class: "control" }, "AnkiConnect’s address", address),
    h("label", { class: "control" }, "API key, if you set one", key),
    h("div", {}, h("button", { class: "button" }, "Connect and list my decks")),
    status,
  );

  /** @param {string[]} names */
  function offer(names) {
    const chosen = ankiSettings().deck;
    const options = [...new Set([chosen, ...names])].sort();
    fill(
      deck,
      options.map((value) => h("option", { value, selected: value === chosen }, value)),
    );
  }

  form.addEventListener("input", () => setAnki({ address: address.value.trim(), key: key.value }));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    fill(status, h("p", { class: "size" }, "Asking Anki…"));
    try {
      offer(await deckNames());
      fill(status, h("p", { class: "done" }, "Anki answers. Choose a deck."));
    } catch (error) {
      fill(status, errorNotice(error));
    }
  });
  deck.addEventListener("change", () => setAnki({ deck: deck.value }));
  offer([]);
  return h("details", { class: "anki" }, h("summary", {}, "Anki settings"), form);
}
