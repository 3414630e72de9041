// The part of ZIP that books use. The browser inflates; this only finds the entries.
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;
const MAX_UNPACKED_MB = 50;

const damaged = () => new Error("The archive is damaged or incomplete.");

/** @param {Uint8Array} bytes */
export function isZip([first, second, third, fourth]) {
  return first === 0x50 && second === 0x4b && third === 3 && fourth === 4;
}

/**
 * Where the header of each entry of the central directory starts, by the entry's name.
 * @param {DataView} view
 * @param {Uint8Array} bytes
 */
function readDirectory(view, bytes) {
  let end = bytes.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw damaged();
  /** @type {Map<string, number>} */
  const headers = new Map();
  let at = view.getUint32(end + 16, true);
  if (at === 0xffffffff) throw new Error("ZIP64 archives are not supported.");
  for (let left = view.getUint16(end + 10, true); left > 0; left--) {
    if (at + 46 > end || view.getUint32(at, true) !== DIRECTORY_ENTRY) throw damaged();
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    headers.set(new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)), at);
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return headers;
}

/** @param {Uint8Array<ArrayBuffer>} bytes */
export function openZip(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const headers = readDirectory(view, bytes);
  let allowance = MAX_UNPACKED_MB * 2 ** 20;

  /** @param {string} name */
  async function read(name) {
    const header = headers.get(name);
    if (header === undefined) throw new Error(`The archive lacks ${name}.`);
    if (view.getUint16(header + 8, true) & 1) throw new Error("The archive is protected by a password.");
    const method = view.getUint16(header + 10, true);
    if (method !== STORED && method !== DEFLATED)
      throw new Error("The archive is packed by a method other than Deflate.");
    const size = view.getUint32(header + 24, true);
    allowance -= size;
    if (allowance < 0) throw new Error(`The text unpacks to more than ${MAX_UNPACKED_MB} MB.`);
    const local = view.getUint32(header + 42, true);
    if (local + 30 > bytes.length) throw damaged();
    const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    const packed = new Blob([bytes.subarray(start, start + view.getUint32(header + 20, true))]).stream();
    const reader = (
      method === STORED ? packed : packed.pipeThrough(new DecompressionStream("deflate-raw"))
    ).getReader();
    const content = new Uint8Array(size);
    let filled = 0;
    try {
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        // Throws as soon as an entry outgrows the size that it declared.
        content.set(chunk.value, filled);
        filled += chunk.value.length;
      }
    } catch {
      throw damaged();
    }
    if (filled < size) throw damaged();
    return content;
  }

  return { names: [...headers.keys()], read };
}
