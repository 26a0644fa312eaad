// Custom elements. They start whenever their markup arrives, also under instant navigation.

/**
 * Instant navigation runs a bundle again for each page, and the first definition stays. So an
 * element may be of another bundle's class: use its methods, and never `instanceof`.
 * @type {(name: string, element: CustomElementConstructor) => boolean} whether it is new
 */
export function define(name, element) {
  if (customElements.get(name)) return false;
  customElements.define(name, element);
  return true;
}

/**
 * An element that makes its widget once, from its own markup and its data-config.
 * @type {(name: string, start: (root: HTMLElement, config: any) => object) => void}
 */
export function defineActivity(name, start) {
  class Activity extends HTMLElement {
    /** @type {object | undefined} */
    widget;

    connectedCallback() {
      if (this.widget) return;
      customElements.upgrade(this); // the elements inside, which may not have had their turn yet
      this.widget = start(this, JSON.parse(this.dataset.config ?? ""));
    }
  }
  define(name, Activity);
}
