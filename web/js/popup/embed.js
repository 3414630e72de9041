// The build joins this and its imports into /glossator.js, which other sites load.
import { attach } from "./popup.js";

Object.assign(globalThis, { glossator: { attach } });

const script = document.currentScript;
if (script instanceof HTMLScriptElement) {
  const { lang, root = "body", server = new URL(".", script.src), manual } = script.dataset;
  const start = () => {
    const element = document.querySelector(root);
    if (!element) throw new Error(`Glossator: data-root "${root}" matches no element`);
    attach({ root: element, server, language: () => lang });
  };
  if (manual === undefined) {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
    else start();
  }
}
