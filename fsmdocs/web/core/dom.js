// Making and finding elements. Text goes in as text, never as HTML.

/**
 * @typedef {Node | string} Child
 * @typedef {Record<string, string | number | boolean>} Attributes one that is false is left out
 */

/** @type {(namespace: string, tag: string, attributes: Attributes, children: Child[]) => any} */
function element(namespace, tag, attributes, children) {
  const made = document.createElementNS(`http://www.w3.org/${namespace}`, tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: Child[]) => HTMLElementTagNameMap[Tag]} */
export const html = (tag, attributes = {}, ...children) =>
  element("1999/xhtml", tag, attributes, children);

/** @type {<Tag extends keyof SVGElementTagNameMap>(tag: Tag, attributes?: Attributes, ...children: Child[]) => SVGElementTagNameMap[Tag]} */
export const svg = (tag, attributes = {}, ...children) =>
  element("2000/svg", tag, attributes, children);

/**
 * An element that the built markup always has.
 * @type {<Found extends Element = HTMLElement>(root: Element, selector: string) => Found}
 */
export const find = (root, selector) => /** @type {any} */ (root.querySelector(selector));

/** @type {<Found extends Element = HTMLElement>(root: ParentNode, selector: string) => Found[]} */
export const findAll = (root, selector) =>
  /** @type {any[]} */ ([...root.querySelectorAll(selector)]);

/** @type {(key: string, title: string, ...content: Element[]) => HTMLElement} */
export const pane = (key, title, ...content) =>
  html(
    "div",
    { class: "fsm-pane fsm-scripted", "data-pane": key },
    html("div", { class: "fsm-heading" }, title),
    ...content,
  );

/** @type {(label: string) => HTMLElement} a box that scrolls, by the keyboard too */
export const port = (label) =>
  html("div", { class: "fsm-scroll", tabindex: 0, role: "group", "aria-label": label });

/** @type {(label: string, box: number[], ...children: Element[]) => SVGSVGElement} */
export const picture = (label, box, ...children) =>
  svg(
    "svg",
    { role: "img", "aria-label": label, viewBox: box.join(" "), width: box[2], height: box[3] },
    ...children,
  );

/** @type {(feedback: HTMLElement, content: string | Child[], verdict?: string) => void} */
export function showFeedback(feedback, content, verdict) {
  feedback.replaceChildren(...[content].flat());
  if (verdict) feedback.dataset.verdict = verdict;
  else delete feedback.dataset.verdict;
}

/** @type {(element: Element) => void} */
export function toggleFullScreen(element) {
  if (document.fullscreenElement) document.exitFullscreen();
  else element.requestFullscreen?.();
}

/** @type {(port: Element, part: Element) => void} */
export function scrollToMiddle(port, part) {
  const below = part.getBoundingClientRect().top - port.getBoundingClientRect().top;
  port.scrollBy(0, below - port.clientHeight / 2);
}
