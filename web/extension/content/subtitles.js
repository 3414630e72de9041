// The subtitles of a <track>, which the browser draws out of reach. While the mouse is on their video, a copy is
// shown in their place. Those of most players are ordinary elements, and need none of this.
import { h } from "../../js/dom.js";
import { covers } from "../../js/popup/text.js";
import { createOverlay } from "./overlay.js";

const COPIED = "data-glossator-subtitles";
const HIDE_ORIGINALS = `video[${COPIED}]::cue{visibility:hidden!important;opacity:0!important}`;

/** @param {HTMLVideoElement} video */
function shownTrack(video) {
  return [...video.textTracks].find(({ mode, kind }) => mode === "showing" && /subtitles|captions/.test(kind));
}

/**
 * @param {HTMLVideoElement} video
 * @param {AbortSignal} signal gives the subtitles back to the browser
 * @returns {Text} holds the lines that are shown
 */
function copySubtitles(video, signal) {
  const overlay = createOverlay();
  const text = new Text();
  const lines = h("span", {}, text);
  lines.style.cssText = "background:#000c;color:#fff;white-space:pre-line";
  overlay.box.append(h("div", {}, lines));
  const style = h("style", {}, HIDE_ORIGINALS);

  function draw() {
    const track = shownTrack(video);
    const cues = /** @type {VTTCue[]} */ ([...(track?.activeCues ?? [])]);
    const now = cues.map((cue) => cue.getCueAsHTML().textContent).join("\n");
    if (text.data !== now) text.data = now;
    lines.lang = track?.language ?? "";
    const area = video.getBoundingClientRect();
    // The player's controls, which the mouse brings up, take the lowest part.
    const clear = Math.min(72, area.height / 3);
    const font = `font:${Math.max(14, Math.min(area.width, area.height) / 20)}px/1.25 sans-serif`;
    overlay.show(video, area, `display:grid;align-content:end;text-align:center;padding:0 8px ${clear}px;${font}`);
  }

  video.after(style);
  video.toggleAttribute(COPIED, true);
  for (const track of video.textTracks) track.addEventListener("cuechange", draw, { signal });
  video.textTracks.addEventListener("change", draw, { signal });
  for (const type of ["scroll", "resize"]) addEventListener(type, draw, { capture: true, signal });
  // A source that is replaced, as in a playlist, takes its tracks with it.
  video.addEventListener("emptied", draw, { signal });
  signal.addEventListener("abort", () => {
    overlay.remove();
    style.remove();
    video.removeAttribute(COPIED);
  });
  draw();
  return text;
}

/**
 * @param {AbortSignal} signal ends the watch
 * @returns {() => Text | undefined} the subtitles of the video under the mouse
 */
export function watchSubtitles(signal) {
  const videos = document.getElementsByTagName("video");
  /** @type {{video: HTMLVideoElement, text: Text, life: AbortController} | undefined} */
  let current;

  /** @param {HTMLVideoElement} [video] */
  function turnTo(video) {
    if (video === current?.video) return;
    current?.life.abort();
    const life = new AbortController();
    current = video && { video, life, text: copySubtitles(video, life.signal) };
  }

  /** @param {PointerEvent} event */
  function follow(event) {
    const candidates = [event.composedPath()[0], ...videos].filter((one) => one instanceof HTMLVideoElement);
    turnTo(candidates.find((video) => shownTrack(video) && covers(video, event.x, event.y)));
  }

  addEventListener("pointermove", follow, { capture: true, signal });
  // What goes to full screen covers all that was in the top layer before it.
  addEventListener("fullscreenchange", () => turnTo(), { capture: true, signal });
  signal.addEventListener("abort", () => turnTo());
  return () => current?.text;
}

/**
 * Chromium makes all but a video in full screen inert, so a click on the box is passed to its control by place.
 * @param {HTMLElement} box
 * @param {AbortSignal} signal
 */
export function passClicksTo(box, signal) {
  /** @param {MouseEvent} event */
  function pass(event) {
    const { isTrusted, x, y } = event;
    if (!isTrusted || !(event.composedPath()[0] instanceof HTMLVideoElement) || !covers(box, x, y)) return;
    event.preventDefault();
    event.stopPropagation();
    const controls = /** @type {HTMLElement[]} */ ([...box.querySelectorAll("a,button")]);
    controls.find((control) => covers(control, x, y))?.click();
  }
  addEventListener("click", pass, { capture: true, signal });
}
