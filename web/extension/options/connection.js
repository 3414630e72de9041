// The settings' first and last steps: finding the server, and pairing with it.
import { pairingCode, pairingId } from "../../js/pairing/code.js";
import { byId } from "../controls.js";
import { extension } from "../messages.js";
import { askToPair, findServer, statusOf } from "../server.js";
import { loadSettings, saveSettings } from "../settings.js";
import { isGranted, release, siteOf } from "../sites.js";

/** @import {Status} from "../server.js" */

const PAUSE = 1500;
const form = /** @type {HTMLFormElement} */ (byId("address"));

/**
 * A screen reader would read a status out again at each check, if its text were replaced by the same.
 * @param {string} id
 * @param {string} state
 * @param {string} text
 */
function say(id, state, text) {
  byId(id).dataset.state = state;
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/**
 * @param {Status | undefined} status
 * @param {string} key
 */
async function describePairing(status, key) {
  if (!status) return "Saving needs the server.";
  if (status.readOnly) return "This server is read-only, so the pop-up cannot save words.";
  if (status.write === "off") return "This server takes no words from here until it is started with --token.";
  if (status.paired) return "Paired. Save in the pop-up adds a word to your list.";
  if (!key) return "Pair once, and Save in the pop-up adds a word to your list on the server.";
  return `Not paired yet. Allow it on the server’s page, which must show the code ${pairingCode(await pairingId(key))}.`;
}

/** Takes a server that is found, unless the user has named one. */
async function adoptServer() {
  const isUnnamed = async () => !(await extension.storage.local.get("server")).server;
  const server = (await isUnnamed()) && (await findServer());
  if (server && (await isUnnamed())) await saveSettings({ server });
}

let checks = 0;
async function check() {
  const mine = ++checks;
  await adoptServer();
  const { server, language, key } = await loadSettings();
  // An input shows its default value until the user types in it.
  form.server.defaultValue = server;
  form.language.defaultValue = language;
  const status = await statusOf({ server, key });
  const pairing = await describePairing(status, key);
  const isBarred = !status && !(await isGranted(siteOf(server) ?? ""));
  if (mine !== checks) return;
  if (status) {
    const lack = language && !status.languages.includes(language) ? `, but not ${language}` : "";
    say("status", "ready", `Found at ${server}. It has ${status.languages.join(", ") || "no language yet"}${lack}.`);
  } else if (isBarred) {
    say("status", "failed", `The browser does not let the extension reach ${server}. Press Save to allow it.`);
  } else {
    say("status", "failed", `No Glossator answers at ${server}.`);
  }
  byId("starting").hidden = Boolean(status) || isBarred;
  say("pairing", status?.paired && !status.readOnly ? "ready" : "waiting", pairing);
  byId("pair").hidden = !status || status.write === "off" || Boolean(status.paired);
}

async function save() {
  const address = new URL(form.server.value);
  const server = address.origin + address.pathname.replace(/\/?$/, "/");
  const language = form.language.value;
  // Firefox grants a request only before anything else is awaited.
  if (!(await extension.permissions.request({ origins: [siteOf(server)] }))) {
    return `Not saved: the extension was not allowed to reach ${address.hostname}.`;
  }
  const before = await loadSettings();
  const former = siteOf(before.server) ?? "";
  // Another host must not learn the key.
  await saveSettings({ server, language, key: former === siteOf(server) ? before.key : "" });
  if (!before.sites[former]) await release(former, { server });
  await check();
  return "Saved.";
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  byId("address-outcome").textContent = "Checking…";
  byId("address-outcome").textContent = await save().catch((error) => `Not saved: ${error.message}`);
});
byId("pair").addEventListener("click", () => askToPair().then(check));

async function keepChecking() {
  if (!document.hidden || !checks) await check().catch(console.error);
  setTimeout(keepChecking, PAUSE);
}
document.addEventListener("visibilitychange", () => document.hidden || check());
keepChecking();
