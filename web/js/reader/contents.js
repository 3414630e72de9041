// An EPUB's table of contents: the navigation document of EPUB 3, or the NCX of EPUB 2.

/** @typedef {{title: string, href: string, depth: number}} Link */

/**
 * @param {Element} item
 * @param {string} tag that of the items which nest
 */
function depthOf(item, tag) {
  let depth = 0;
  for (let above = item.parentElement; above; above = above.parentElement) if (above.localName === tag) depth++;
  return depth;
}

/** @param {Element | null | undefined} label */
const wordsOf = (label) => label?.textContent?.replace(/\s+/g, " ").trim() ?? "";

/**
 * @param {Document} contents
 * @returns {Link[]}
 */
export function linksOf(contents) {
  const navs = [...contents.querySelectorAll("nav")];
  const toc = navs.find((nav) => /\btoc\b/.test(nav.getAttribute("epub:type") ?? "")) ?? navs[0];
  const links = toc
    ? [...toc.querySelectorAll("li > a")].map((a) => ({
        title: wordsOf(a),
        href: a.getAttribute("href") ?? "",
        depth: depthOf(a, "li") - 1,
      }))
    : [...contents.querySelectorAll("navMap navPoint")].map((point) => ({
        title: wordsOf(point.querySelector("navLabel")),
        href: point.querySelector("content")?.getAttribute("src") ?? "",
        depth: depthOf(point, "navPoint"),
      }));
  return links.filter(({ title, href }) => title && href);
}
