/** @type {any} Firefox and Chromium both offer this name, with promises. */
export const extension = Reflect.get(globalThis, "chrome");

/** @typedef {{tab: {id: number, url?: string}, origin?: string, url?: string}} Sender */

/**
 * Answers the messages of the extension's other parts by their `type`. A failure is answered as `{error}`.
 * @param {Record<string, (message: any, sender: Sender) => unknown>} handlers
 */
export function answerMessages(handlers) {
  /** @type {(message: {type: string}, sender: Sender, reply: (answer: unknown) => void) => boolean} */
  const listener = (message, sender, reply) => {
    if (!Object.hasOwn(handlers, message.type)) return false;
    new Promise((resolve) => resolve(handlers[message.type](message, sender))).then(
      (answer) => reply(answer ?? {}),
      (error) => reply({ error: error.message }),
    );
    // Keeps the channel open for the reply.
    return true;
  };
  extension.runtime.onMessage.addListener(listener);
}

/**
 * Puts the pop-up's script into a tab, in one frame or in all that the extension may enter.
 * @param {number} tabId
 * @param {number} [frameId]
 */
export function enter(tabId, frameId) {
  const frames = frameId === undefined ? { allFrames: true } : { frameIds: [frameId] };
  return extension.scripting.executeScript({ target: { tabId, ...frames }, files: ["/content.js"] });
}
