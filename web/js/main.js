import { noticeReadOnly } from "./read-only.js";
import { startRouter } from "./router.js";

/** @type {import("./router.js").View[]} */
const views = [
  { id: "search", label: "Look up", load: () => import("./views/search.js") },
  { id: "read", label: "Read", load: () => import("./views/read.js"), styles: "css/read.css" },
  { id: "tag", label: "Tag", load: () => import("./views/tag.js"), styles: "css/tag.css" },
  { id: "corpora", label: "Corpora", load: () => import("./views/corpora.js"), styles: "css/corpora.css" },
  { id: "report", label: "Report", load: () => import("./views/report.js"), styles: "css/report.css" },
  { id: "expand", label: "Expand", load: () => import("./views/expand.js"), styles: "css/expand.css" },
  { id: "compounds", label: "Compounds", load: () => import("./views/compounds.js"), styles: "css/compounds.css" },
  { id: "words", label: "My words", load: () => import("./views/words.js"), styles: "css/words.css" },
  {
    id: "dictionaries",
    label: "Dictionaries",
    load: () => import("./views/dictionaries.js"),
    styles: "css/dictionaries.css",
  },
  { id: "embedding", label: "Pop-up", load: () => import("./views/embedding.js"), styles: "css/embedding.css" },
];

const nav = document.querySelector("nav");
const main = document.querySelector("main");
noticeReadOnly();
if (nav && main) startRouter(views, nav, main);
