/** @type {import("./router.js").View[]} */
export const VIEWS = [
  { id: "search", label: "Look up", load: () => import("./views/search.js") },
  { id: "read", label: "Read", load: () => import("./views/read.js"), styles: "css/read.css" },
  { id: "saved", label: "Words", load: () => import("./views/saved.js"), styles: "css/saved.css" },
  {
    id: "words",
    label: "Words I added",
    under: "saved",
    load: () => import("./views/words.js"),
    styles: "css/words.css",
  },
  {
    id: "dictionaries",
    label: "Dictionaries",
    load: () => import("./views/dictionaries.js"),
    styles: "css/dictionaries.css",
  },
  { id: "tools", label: "Tools", load: () => import("./views/tools.js"), styles: "css/tools.css" },
  ...[
    {
      id: "embedding",
      label: "The pop-up on other pages",
      about: "Get the browser extension, or put the pop-up on your own site.",
      load: () => import("./views/embedding.js"),
    },
    {
      id: "tag",
      label: "Grammar of a text",
      about: "See each word’s part of speech, dictionary form and grammar in its sentence.",
      load: () => import("./views/tag.js"),
    },
    {
      id: "corpora",
      label: "Search your texts",
      about: "Add texts of your own, and find every sentence that has a word, in any of its forms.",
      load: () => import("./views/corpora.js"),
    },
    {
      id: "report",
      label: "Unknown words",
      about: "List the words of a text that the dictionaries lack, and see what they are.",
      load: () => import("./views/report.js"),
    },
    {
      id: "compounds",
      label: "How languages build words",
      about: "Compare the parts from which languages make a word such as “hospital”, and coin one.",
      load: () => import("./views/compounds.js"),
    },
    {
      id: "expand",
      label: "Grow a word list",
      about: "From a text in any language, generate the likely words that it lacks, as for a spelling checker.",
      load: () => import("./views/expand.js"),
    },
  ].map((tool) => ({ ...tool, under: "tools", styles: `css/${tool.id}.css` })),
];
