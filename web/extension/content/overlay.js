// A copy of text that the browser draws itself, laid over the original, so that its letters have places.
import { layerOf } from "../../js/popup/bubble.js";

export function createOverlay() {
  const host = document.createElement("glossator-overlay");
  host.style.cssText = "all:initial!important;display:contents!important";
  host.ariaHidden = "true";
  const box = Object.assign(document.createElement("div"), { popover: "manual" });
  host.attachShadow({ mode: "closed" }).append(box);

  return {
    box,
    /**
     * @param {Element} original
     * @param {DOMRect} area
     * @param {string} style
     */
    show(original, { x, y, width, height }, style) {
      box.style.cssText = `position:fixed;inset:auto;left:${x}px;top:${y}px;width:${width}px;height:${height}px;
        box-sizing:border-box;margin:0;padding:0;border:0;background:none;overflow:visible;pointer-events:none;${style}`;
      if (host.isConnected) return;
      layerOf(original).append(host);
      box.showPopover();
    },
    remove: () => host.remove(),
  };
}
