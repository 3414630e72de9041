import { extension } from "./messages.js";

export const DEFAULT_SERVER = "http://127.0.0.1:8080/";

/**
 * @typedef {object} Settings
 * @property {string} server its address, with its last slash
 * @property {string} language empty to detect it
 * @property {string} hold the key to hold while pointing; empty for plain hovering
 * @property {Record<string, boolean>} sites those that the user turned on or off by name, by their match patterns
 * @property {string} key the secret by which a paired server knows this extension
 */

/** @returns {Promise<Settings>} */
export function loadSettings() {
  return extension.storage.local.get({ server: DEFAULT_SERVER, language: "", hold: "", sites: {}, key: "" });
}

/** @param {Partial<Settings>} changes */
export function saveSettings(changes) {
  return extension.storage.local.set(changes);
}

/**
 * Calls back when a setting or a permission changes, which the browser's own pages can do too.
 * @param {() => unknown} listener
 */
export function watchSettings(listener) {
  for (const event of [extension.storage.onChanged, extension.permissions.onAdded, extension.permissions.onRemoved]) {
    event.addListener(() => void listener());
  }
}
