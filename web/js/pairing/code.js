// What the extension and the server's page both show of a pairing.

/**
 * The name under which a server knows a key: its SHA-256, in hexadecimal.
 * @param {string} key
 */
export async function pairingId(key) {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key));
  return [...new Uint8Array(hash)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Enough of an id for a person to compare.
 * @param {string} id
 */
export function pairingCode(id) {
  return `${id.slice(0, 4)}-${id.slice(4, 8)}`.toUpperCase();
}
