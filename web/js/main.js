import { noticeReadOnly } from "./read-only.js";
import { startRouter } from "./router.js";
import { VIEWS } from "./views.js";

const nav = document.querySelector("nav");
const main = document.querySelector("main");
noticeReadOnly();
if (nav && main) startRouter(VIEWS, nav, main);
