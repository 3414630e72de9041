// Work that the server does in the background: a route answers {job}, and the job is asked about until it ends.
import { errorNotice, fill, h } from "./dom.js";
import { getPrivate } from "./write.js";

const FIRST_POLL_MS = 100;
const SLOWEST_POLL_MS = 1000;

export class JobError extends Error {
  /**
   * @param {string} message
   * @param {string} [option] the one that may mend the call
   */
  constructor(message, option) {
    super(message);
    this.option = option;
  }
}

/**
 * Gives the job's result, or throws its error.
 * @param {{job: string | number}} started
 * @param {(lines: string[]) => void} onProgress told all the lines so far
 * @param {AbortSignal} [signal] stops the asking, not the job
 * @returns {Promise<any>}
 */
async function followJob({ job }, onProgress, signal = undefined) {
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(2 * pause, SLOWEST_POLL_MS)) {
    const {
      state,
      progress = [],
      error,
      option,
      result,
    } = await getPrivate(`jobs/${encodeURIComponent(job)}`, {}, signal);
    onProgress(progress);
    if (state === "done") return result;
    if (state === "failed") throw new JobError(error, option);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** A place that shows how far a job has come, and then how it ended. */
export function jobStatus() {
  const element = h("div", { class: "job", role: "status" });
  const bar = h("progress", { "aria-label": "Progress" });
  const line = h("p");

  /**
   * @param {string} text
   * @param {number} [share] from 0 to 1, where it is known
   */
  function working(text, share) {
    if (share === undefined) bar.removeAttribute("value");
    else bar.value = share;
    if (line.textContent !== text) line.textContent = text;
    if (!bar.parentNode) fill(element, bar, line);
  }

  return {
    element,
    working,
    /** @param {{job: string | number}} started */
    follow: (started) => followJob(started, (lines) => working(lines.at(-1) ?? "Waiting for the server")),
    /** @param {...import("./dom.js").Child} outcome */
    done: (...outcome) => fill(element, ...outcome),
    /** @param {unknown} error */
    failed: (error) => fill(element, errorNotice(error)),
  };
}
