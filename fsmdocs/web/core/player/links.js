// Links to one step of a figure: #fsm-ND-step-4, or with a word, #fsm-ND-step-4,abba.

/** @import { Player } from "./player.js" */

/** @type {(player: Element) => Element} */
const figureOf = (player) => /** @type {Element} */ (player.closest(".fsm"));

/** @type {(player: Player) => Promise<void>} It goes into the address bar, and the clipboard. */
export function copyLink(player) {
  const word = player.wordBar ? `,${encodeURIComponent(player.wordBar.typed)}` : "";
  history.replaceState(history.state, "", `#${figureOf(player).id}-step-${player.step}${word}`);
  return navigator.clipboard?.writeText(location.href) ?? Promise.reject();
}

/** @type {(player: Player, link: Location | HTMLAnchorElement) => void} if it names this player */
export function followLink(player, link) {
  const figure = figureOf(player);
  const [, id, step, word] = /^#(.+?)-step-(\d+)(?:,(.*))?$/.exec(link.hash) ?? [];
  if (id !== figure.id || link.pathname !== location.pathname) return;
  unfold(figure);
  if (word !== undefined) player.wordBar?.type(new URLSearchParams(`w=${word}`).get("w") ?? "");
  player.go(+step);
  setTimeout(() => figure.scrollIntoView());
}

/** @param {Element} node Open the details and the tabs that hide it. */
function unfold(node) {
  const parent = node.parentElement;
  if (!parent) return;
  if (node instanceof HTMLDetailsElement) node.open = true;
  if (node.matches(".tabbed-block")) {
    const tab = node.closest(".tabbed-set")?.children[[...parent.children].indexOf(node)];
    /** @type {HTMLElement} */ (tab).click();
  }
  unfold(parent);
}

/** Have every player of the page follow links, the players that arrive later too. */
export function watchLinks() {
  /** @param {Location | HTMLAnchorElement} link */
  const follow = (link) => {
    for (const player of document.querySelectorAll("fsm-steps")) followLink(player, link);
  };
  addEventListener("hashchange", () => follow(location));
  // Instant navigation follows a link within the page with no hashchange.
  addEventListener(
    "click",
    ({ target }) => target instanceof HTMLAnchorElement && follow(target),
    true,
  );
}
