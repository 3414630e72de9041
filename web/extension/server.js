// The extension's own requests to the server. A page's would need --allow-origin, and could never save.
import { pairingId } from "../js/pairing/code.js";
import { extension } from "./messages.js";
import { DEFAULT_SERVER, loadSettings, saveSettings } from "./settings.js";

/** @import {Settings} from "./settings.js" */

/** @typedef {{languages: string[], write: "open" | "token" | "off", readOnly?: boolean, paired?: boolean}} Status */

const KEY_HEADER = "Glossator-Key";

/**
 * @param {string} server
 * @param {string} route
 * @param {string} key
 * @param {RequestInit} [options]
 */
function call(server, route, key, options) {
  const headers = { ...options?.headers, ...(key && { [KEY_HEADER]: key }) };
  // A redirect would take the key along.
  return fetch(`${server}api/v1/${route}`, {
    signal: AbortSignal.timeout(4000),
    redirect: "error",
    ...options,
    headers,
  });
}

/**
 * @param {Pick<Settings, "server" | "key">} settings
 * @returns {Promise<Status | undefined>} nothing if no Glossator answers there
 */
export async function statusOf({ server, key }) {
  try {
    /** @type {{language: string}[]} */
    const languages = await (await call(server, "languages", "")).json();
    const codes = languages.map(({ language }) => language);
    return { ...(await (await call(server, "access", key)).json()), languages: codes };
  } catch {
    return undefined;
  }
}

/**
 * Looks for a server at the default address, and behind any of Glossator's pages on this machine that is open in a
 * tab, as the one that offered the extension may be. No ports are scanned.
 */
export async function findServer() {
  /** @type {{url: string, title?: string}[]} */
  const tabs = await extension.tabs.query({ url: extension.runtime.getManifest().host_permissions });
  const pages = tabs.filter(({ title }) => title?.endsWith("Glossator")).map(({ url }) => new URL(".", url).href);
  for (const server of new Set([...pages, DEFAULT_SERVER])) {
    if (await statusOf({ server, key: "" })) return server;
  }
}

/** Opens the server's page, where the user lets this extension in. That page learns only the key's hash. */
export async function askToPair() {
  const settings = await loadSettings();
  const bytes = crypto.getRandomValues(new Uint8Array(32));
  const key = settings.key || btoa(String.fromCharCode(...bytes));
  await saveSettings({ key });
  const name = extension.runtime.getURL("").startsWith("moz") ? "Firefox" : "Chromium";
  const query = new URLSearchParams({ view: "embedding", pair: await pairingId(key), name });
  await extension.tabs.create({ url: `${settings.server}?${query}` });
}

/** @param {{language: string}} word */
export async function saveWord(word) {
  const { server, key } = await loadSettings();
  const route = `saved?${new URLSearchParams({ lang: word.language })}`;
  const request = {
    method: "PUT",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(word),
    signal: AbortSignal.timeout(15000),
  };
  // Without a key, the server would answer that the origin is wrong, which helps nobody.
  const response = await call(server, route, key || "none", request).catch(() => {
    throw new Error(`Glossator does not answer at ${server}.`);
  });
  if (response.status === 401) {
    await extension.runtime.openOptionsPage();
    throw new Error("Pair the extension with the server in its settings, then press Save again.");
  }
  if (!response.ok) {
    const { detail = `status ${response.status}` } = await response.json().catch(() => ({}));
    throw new Error(`The server says: ${detail}.`);
  }
}
