// The settings' second step: the sites on which the pop-up is on, and the key to hold.
import { byId, checkbox, holdControl, redraw } from "../controls.js";
import { loadSettings, watchSettings } from "../settings.js";
import { chooseAllSites, chooseSite, chosenSites, isOnAllSites, nameOf, siteOf } from "../sites.js";

const form = /** @type {HTMLFormElement} */ (byId("adding"));
const outcome = byId("sites-outcome");

/** @param {ReturnType<typeof chooseSite>} choice */
async function follow(choice) {
  try {
    const { granted = true } = await choice;
    outcome.textContent = (await granted) ? "" : "The browser was not given that permission.";
  } catch (error) {
    outcome.textContent = /** @type {Error} */ (error).message;
  }
  await showSites();
}

async function showSites() {
  const [{ sites }, isOnAll, chosen] = await Promise.all([loadSettings(), isOnAllSites(), chosenSites()]);
  const leftOut = Object.keys(sites).filter((site) => !sites[site]);
  form.hidden = isOnAll;
  redraw(byId("sites"), [
    checkbox("all-sites", "On all sites", isOnAll, (on) => follow(chooseAllSites(on))),
    ...(isOnAll ? leftOut : chosen).map((site) =>
      checkbox(site, `On ${nameOf(site)}`, !isOnAll, (on) => follow(chooseSite(site, on))),
    ),
  ]);
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const typed = form.site.value.trim();
  const site = !/[\s*]/.test(typed) && siteOf(typed.includes("://") ? typed : `https://${typed}`);
  if (!site) {
    outcome.textContent = `“${typed}” is not the address of a site.`;
    return;
  }
  follow(chooseSite(site, true));
  form.reset();
});

holdControl().then((control) => byId("gesture").append(control));
watchSettings(showSites);
showSites();
