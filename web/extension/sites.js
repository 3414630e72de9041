// Where the pop-up is on. The browser's permissions say it; the settings hold only what a permission cannot: a site
// left out from all, and a server's own host, which is allowed for another reason.
import { extension } from "./messages.js";
import { loadSettings, saveSettings } from "./settings.js";

/** @import {Settings} from "./settings.js" */

const ALL_SITES = ["http://*/*", "https://*/*"];

/**
 * The match pattern of an address's site, or nothing if it is not on the web. Firefox's patterns take no port.
 * @param {string | undefined} address
 */
export function siteOf(address) {
  if (!address || !/^https?:/.test(address) || !URL.canParse(address)) return;
  const { protocol, hostname } = new URL(address);
  return `${protocol}//${hostname}/*`;
}

/** @param {string} site */
export const nameOf = (site) => site.replace(/^(https|\*):\/\/|\/\*$/g, "");

/**
 * @param {string} site
 * @param {Pick<Settings, "server">} settings
 */
function isNeededForServer(site, { server }) {
  return site === siteOf(server) || extension.runtime.getManifest().host_permissions.includes(site);
}

/** @type {(...origins: string[]) => Promise<boolean>} */
export const isGranted = (...origins) => extension.permissions.contains({ origins });

export const isOnAllSites = () => isGranted(...ALL_SITES);

/**
 * @param {string} site
 * @param {Settings} settings
 */
export async function isOnAt(site, settings) {
  if (settings.sites[site] === false) return false;
  return !settings.sites[site] && isNeededForServer(site, settings) ? isOnAllSites() : isGranted(site);
}

/** @returns {Promise<string[]>} the patterns of the pages that get the script */
export async function allowedSites() {
  const [settings, { origins = [] }] = await Promise.all([loadSettings(), extension.permissions.getAll()]);
  const granted = origins.filter((/** @type {string} */ site) => !isNeededForServer(site, settings));
  const chosen = Object.keys(settings.sites).filter((site) => origins.includes(site));
  return [...new Set([...granted, ...chosen])].filter((site) => settings.sites[site] !== false).sort();
}

/** The sites that are on by name. */
export async function chosenSites() {
  return (await allowedSites()).filter((site) => !ALL_SITES.includes(site));
}

/**
 * Call it straight from a click: Firefox grants a request only before anything else is awaited.
 * @param {string} site
 * @param {boolean} on
 * @returns {Promise<{granted?: Promise<boolean>}>} once the choice is stored; the browser may still be asking
 */
export async function chooseSite(site, on) {
  const granted = on ? extension.permissions.request({ origins: [site] }) : undefined;
  const settings = await loadSettings();
  const { sites } = settings;
  const isOnAll = await isOnAllSites();
  delete sites[site];
  if (on ? isNeededForServer(site, settings) : isOnAll) sites[site] = on;
  await saveSettings({ sites });
  if (!on && !isOnAll) await release(site, settings);
  return { granted };
}

/**
 * As `chooseSite`.
 * @param {boolean} on
 * @returns {Promise<{granted?: Promise<boolean>}>}
 */
export async function chooseAllSites(on) {
  if (on) return { granted: extension.permissions.request({ origins: ALL_SITES }) };
  const [{ server }, chosen] = await Promise.all([loadSettings(), chosenSites()]);
  await extension.permissions.remove({ origins: ALL_SITES });
  // Chromium takes every single host away with all. It gives the sites back at once, but asks about 127.0.0.1.
  const [sitesBack] = [chosen, [siteOf(server)]].map((origins) =>
    extension.permissions.request({ origins }).catch(() => {}),
  );
  await sitesBack;
  return {};
}

/**
 * Gives a site's permission back, unless the server needs it.
 * @param {string} site
 * @param {Pick<Settings, "server">} settings
 */
export async function release(site, settings) {
  if (!isNeededForServer(site, settings)) await extension.permissions.remove({ origins: [site] });
}
