// The toolbar's menu. Opening it turns the pop-up on for the page, which needs no permission but that press.
import { h } from "../js/dom.js";
import { byId, checkbox, holdControl, redraw } from "./controls.js";
import { enter, extension } from "./messages.js";
import { statusOf } from "./server.js";
import { loadSettings, watchSettings } from "./settings.js";
import { chooseAllSites, chooseSite, isOnAllSites, isOnAt, nameOf, siteOf } from "./sites.js";

const MOST_SITES = 5;

/** Runs in the page. A browser enters a frame of another site only if that site is allowed too. */
function addressesOfFrames() {
  return [...document.querySelectorAll("iframe")]
    .filter((frame) => frame.clientWidth > 50 && frame.clientHeight > 20)
    .sort((one, other) => other.clientWidth * other.clientHeight - one.clientWidth * one.clientHeight)
    .map((frame) => frame.src);
}

/**
 * @param {number} tabId
 * @param {boolean} on
 */
async function turnPage(tabId, on) {
  await enter(tabId);
  await extension.tabs.sendMessage(tabId, { type: "turn", on });
  redraw(byId("page"), [checkbox("this-page", "On for this page", on, (now) => turnPage(tabId, now))]);
}

/**
 * @param {{id: number, url?: string}} tab
 * @param {string[]} sites the page's own first
 */
async function showSites(tab, sites) {
  const settings = await loadSettings();
  const own = siteOf(tab.url);
  /** @type {(choice: ReturnType<typeof chooseSite>, on: boolean, isForThisPage: boolean) => Promise<void>} */
  const follow = async (choice, on, isForThisPage) => {
    const { granted } = await choice;
    await granted;
    if (own && isForThisPage) await turnPage(tab.id, on || (await isOnAt(own, await loadSettings()))).catch(() => {});
    await showSites(tab, sites);
  };
  const boxes = sites.map(async (site, place) => {
    const label = `Always on ${nameOf(site)}${site === own ? "" : ", a frame in this page"}`;
    return checkbox(`site-${place}`, label, await isOnAt(site, settings), (on) =>
      follow(chooseSite(site, on), on, site === own),
    );
  });
  const all = checkbox("all-sites", "Always on all sites", await isOnAllSites(), (on) =>
    follow(chooseAllSites(on), on, true),
  );
  redraw(byId("sites"), [...(await Promise.all(boxes)), all]);
}

async function showPage() {
  const [tab] = await extension.tabs.query({ active: true, currentWindow: true });
  const addresses = [tab.url];
  try {
    await turnPage(tab.id, (await loadSettings()).sites[siteOf(tab.url) ?? ""] !== false);
    const [{ result }] = await extension.scripting.executeScript({
      target: { tabId: tab.id },
      func: addressesOfFrames,
    });
    addresses.push(...result);
  } catch {
    byId("page").replaceChildren(h("p", { class: "problem" }, "The browser lets no extension into this page."));
  }
  const sites = [...new Set(addresses.flatMap((address) => siteOf(address) ?? []))].slice(0, MOST_SITES);
  watchSettings(() => showSites(tab, sites));
  await showSites(tab, sites);
}

async function showServer() {
  const status = await statusOf(await loadSettings());
  const saving = status?.paired || status?.write === "off" ? "" : " To save words, pair it in the settings.";
  byId("server").dataset.state = status ? "ready" : "failed";
  byId("server").textContent = status
    ? `The server answers.${saving}`
    : "The server does not answer. See the settings.";
}

byId("settings").addEventListener("click", () => extension.runtime.openOptionsPage().then(() => close()));
holdControl().then((control) => byId("gesture").append(control));
showPage();
showServer();
