// The books that the browser keeps. They are too large for localStorage, and so are in IndexedDB.
import { recall, remember } from "../settings.js";
import { fingerprint, lengthOf, paginate, titleOfPasted } from "./pages.js";
import { forgetPlace, placeIn, rememberPlace } from "./places.js";

/** @typedef {import("./books.js").Opened & {file?: File}} Kept with its file, if another encoding may be tried */
/** @typedef {{id: string, title: string, pasted?: boolean, length: number}} Spine what the shelf shows of a book */

const SHELF = { name: "glossator.reader.shelf.v1", stores: ["books", "spines"] };
/** The first release kept one book, under the key "open". */
const ONE_BOOK = { name: "glossator.reader.book.v1", stores: ["books"] };
const OPEN_KEY = "glossator.reader.open.v1";

/**
 * Gives the result of the request, once all that the action did is stored.
 * @param {{name: string, stores: string[]}} database
 * @param {(...stores: IDBObjectStore[]) => IDBRequest} action
 * @returns {Promise<any>}
 */
async function transact({ name, stores }, action) {
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open(name);
    opening.onupgradeneeded = () => stores.forEach((store) => opening.result.createObjectStore(store));
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => resolve(opening.result);
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(stores, "readwrite");
    const request = action(...stores.map((store) => transaction.objectStore(store)));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/**
 * @param {string} id the book's fingerprint
 * @param {Kept} kept
 */
export function shelve(id, kept) {
  const { title, pasted, blocks } = kept.book;
  return transact(SHELF, (books, row) => {
    books.put(kept, id);
    return row.put({ id, title, pasted, length: lengthOf(blocks) }, id);
  });
}

/** @param {string} id */
export async function unshelve(id) {
  await transact(SHELF, (books, row) => {
    books.delete(id);
    return row.delete(id);
  });
  forgetPlace(id);
}

/**
 * @param {string} id
 * @returns {Promise<Kept | undefined>}
 */
export function shelvedBook(id) {
  return transact(SHELF, (books) => books.get(id));
}

/** @returns {Promise<Spine[]>} */
export function spines() {
  return transact(SHELF, (_, row) => row.getAll());
}

/** @param {string | undefined} id nothing, when the shelf is shown */
export function rememberOpen(id) {
  remember(OPEN_KEY, id);
}

/**
 * It leaves its old store only once it is on the shelf.
 * @param {Kept} kept
 */
async function moveToShelf(kept) {
  const { book } = kept;
  if (book.title === "Pasted text") Object.assign(book, { pasted: true, title: titleOfPasted(book.blocks) });
  const id = fingerprint(book);
  await shelve(id, kept);
  const place = placeIn(id, paginate(book.blocks));
  if (place) rememberPlace(id, place);
  await transact(ONE_BOOK, (books) => books.delete("open"));
}

/**
 * The book that was open when the reader left.
 * @returns {Promise<Kept | undefined>}
 */
export async function lastOpened() {
  const earlier = await transact(ONE_BOOK, (books) => books.get("open"));
  // With no room for a second copy, it is read from where it is.
  if (earlier) await moveToShelf(earlier).catch(() => {});
  const id = recall(OPEN_KEY);
  return earlier ?? (id && shelvedBook(id));
}
