// Keeps the script registered for the allowed sites, and does for it what a page's script may not.
import { askServer } from "../js/popup/ask.js";
import { answerMessages, enter, extension } from "./messages.js";
import { saveWord } from "./server.js";
import { loadSettings, watchSettings } from "./settings.js";
import { allowedSites, isOnAt, siteOf } from "./sites.js";

const ADVICE = "Start it, or change the address in the extension's settings.";
const ignore = () => {};

async function register() {
  const matches = await allowedSites();
  const [registered] = await extension.scripting.getRegisteredContentScripts();
  const isNew = String([...(registered?.matches ?? [])].sort()) !== String(matches);
  if (isNew && registered) await extension.scripting.unregisterContentScripts();
  if (isNew && matches.length) {
    await extension.scripting.registerContentScripts([
      // The fallback takes in frames with no address of their own, in which readers of e-books show their pages.
      { id: "popup", js: ["content.js"], matches, allFrames: true, matchOriginAsFallback: true, runAt: "document_end" },
    ]);
  }
  // The open pages need not be loaded again. Most refuse, and one that sleeps never answers.
  for (const { id } of await extension.tabs.query({})) {
    if (isNew && matches.length) enter(id).catch(ignore);
    extension.tabs.sendMessage(id, { type: "refresh" }).catch(ignore);
  }
}

let registering = Promise.resolve();
function registerInTurn() {
  registering = registering.then(register).catch(console.error);
}

/** @param {import("./messages.js").Sender} sender */
async function stateOf({ tab, origin, url }) {
  const settings = await loadSettings();
  const page = siteOf(tab.url);
  const site = siteOf(origin) ?? siteOf(url) ?? page;
  const isPageLeftOut = page !== undefined && settings.sites[page] === false;
  return { hold: settings.hold, on: site !== undefined && !isPageLeftOut && (await isOnAt(site, settings)) };
}

/** @param {import("../js/popup/ask.js").Place} place */
async function ask({ text, offset, lang }) {
  const { server, language } = await loadSettings();
  return askServer(server, { text, offset, lang: language || lang }, ADVICE);
}

/**
 * Where no script may run, as in the browser's viewer of PDF, the server's page explains the selection.
 * @param {{frameId?: number, selectionText: string}} click
 * @param {{id: number}} [tab]
 */
async function explainSelection({ frameId = 0, selectionText }, tab) {
  try {
    await enter(tab?.id ?? -1, frameId);
    if ((await extension.tabs.sendMessage(tab?.id, { type: "explainSelection" }, { frameId })) === true) return;
  } catch {
    // The page is closed to extensions.
  }
  const { server, language } = await loadSettings();
  const query = new URLSearchParams({ q: selectionText.trim().slice(0, 256), ...(language && { lang: language }) });
  await extension.tabs.create({ url: `${server}?${query}` });
}

async function setUp() {
  registerInTurn();
  await extension.contextMenus.removeAll();
  extension.contextMenus.create({ id: "explain", title: "Look up “%s” in Glossator", contexts: ["selection"] });
}

extension.runtime.onInstalled.addListener(async (/** @type {{reason: string}} */ { reason }) => {
  await setUp();
  if (reason === "install") await extension.runtime.openOptionsPage();
});
extension.runtime.onStartup.addListener(setUp);
extension.contextMenus.onClicked.addListener(explainSelection);
watchSettings(registerInTurn);
answerMessages({
  state: (_, sender) => stateOf(sender),
  ask: ({ place }) => ask(place),
  save: ({ word }) => saveWord(word),
  badge: ({ on }, { tab }) => extension.action.setBadgeText({ tabId: tab.id, text: on ? "on" : "" }),
  toTop: ({ message }, { tab }) => extension.tabs.sendMessage(tab.id, message, { frameId: 0 }),
});
