// Requests that change something or read what is private. The server may want a token for them, or take none at all.
import { ApiError, get, request } from "./api.js";
import { h } from "./dom.js";

const TOKEN = "glossator-token";

const WRITING_IS_OFF =
  "This server takes no changes and shows nothing private at this address. To allow both, start it with --token, " +
  "and with --allow-host if you reach it by a name.";

/**
 * @param {boolean} refused whether the last one was wrong
 * @returns {Promise<string>}
 */
function askForToken(refused) {
  // A header can carry nothing but visible ASCII.
  const input = h("input", { type: "password", required: true, pattern: "[!-~]+", autocomplete: "off" });
  const cancel = h("button", { type: "button", class: "button" }, "Cancel");
  const dialog = h(
    "dialog",
    { "aria-label": "Token" },
    h(
      "form",
      { method: "dialog" },
      h("h2", {}, "This needs a token"),
      h("p", {}, "Enter the token that this server was started with. It is kept until you close this tab."),
      refused && h("p", { class: "problem", role: "alert" }, "The server refused that token."),
      h("label", { class: "control" }, "Token", input),
      h("div", { class: "actions" }, h("button", { class: "button primary", value: "given" }, "Continue"), cancel),
    ),
  );
  cancel.addEventListener("click", () => dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve, reject) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      if (dialog.returnValue) resolve(input.value);
      else reject(new ApiError(401, "This needs the server’s token. Try again to enter it."));
    }),
  );
}

/**
 * @param {string} route
 * @param {import("./api.js").Parameters} parameters
 * @param {import("./api.js").Options} options
 */
async function guarded(route, parameters, options) {
  const needs = await get("access");
  const access = options.method ? needs.write : needs.read;
  if (options.method && needs.readOnly) throw new ApiError(403, "This server is read-only, and takes no changes.");
  if (access === "off") throw new ApiError(403, WRITING_IS_OFF);
  if (access === "open") return request(route, parameters, options);

  const headers = new Headers(options.headers);
  for (let refused = false; ; refused = true) {
    options.signal?.throwIfAborted();
    const token = sessionStorage.getItem(TOKEN) ?? (await askForToken(refused));
    sessionStorage.setItem(TOKEN, token);
    headers.set("Authorization", `Bearer ${token}`);
    try {
      return await request(route, parameters, { ...options, headers });
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 401)) throw error;
      sessionStorage.removeItem(TOKEN);
    }
  }
}

/**
 * Sends a change to a route under /api/v1/, asking the reader for the token if the server wants one.
 * @param {"PUT" | "POST" | "PATCH" | "DELETE"} method
 * @param {string} route
 * @param {import("./api.js").Parameters} [parameters]
 * @param {object} [content] a file is sent as it is, anything else as JSON
 */
export function write(method, route, parameters = {}, content = undefined) {
  if (!content || content instanceof Blob) return guarded(route, parameters, { method, body: content });
  const headers = { "Content-Type": "application/json" };
  return guarded(route, parameters, { method, headers, body: JSON.stringify(content) });
}

/**
 * Posts a file, telling what share of it has been sent.
 * @param {string} route
 * @param {import("./api.js").Parameters} parameters
 * @param {Blob} file
 * @param {(share: number) => void} onSent
 */
export function upload(route, parameters, file, onSent) {
  const headers = { "Content-Type": "application/octet-stream" };
  return guarded(route, parameters, { method: "POST", headers, body: file, onSent });
}

/**
 * Reads a route that the server guards as it does a change.
 * @param {string} route
 * @param {import("./api.js").Parameters} [parameters]
 * @param {AbortSignal} [signal]
 */
export function getPrivate(route, parameters = {}, signal = undefined) {
  return guarded(route, parameters, { signal });
}

/**
 * Reads a private route's answer as a file. A plain link could not carry the token.
 * @param {string} route
 * @param {import("./api.js").Parameters} parameters
 * @returns {Promise<Blob>}
 */
export function getPrivateFile(route, parameters) {
  return guarded(route, parameters, { asFile: true });
}

/**
 * Reads a private route for an extra that is not worth a question: where the token is not yet known, it gives nothing.
 * @param {string} route
 * @param {import("./api.js").Parameters} parameters
 */
export async function getIfAllowed(route, parameters) {
  const { read: access } = await get("access");
  if (access === "open") return get(route, parameters);
  const token = access === "token" && sessionStorage.getItem(TOKEN);
  if (!token) return undefined;
  return request(route, parameters, { headers: { Authorization: `Bearer ${token}` } }).catch((error) => {
    if (!(error instanceof ApiError && error.status === 401)) throw error;
  });
}
