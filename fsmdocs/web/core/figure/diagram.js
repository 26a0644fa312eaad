// @ts-nocheck
// <fsm-diagram>: fits a diagram to its pane, or lets the reader zoom and pan a large one.

const READABLE = 0.75;
const PAN = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Diagram extends HTMLElement {
  connectedCallback() {
    if (this.port) return;
    this.port = this.querySelector(".fsm-viewport");
    /** @type {Map<number, PointerEvent>} */
    this.pointers = new Map();
    new ResizeObserver(() => requestAnimationFrame(() => this.resize())).observe(this.port);
    this.onclick = ({ target }) => {
      const { action } = target.dataset;
      if (action) this.chosen = true;
      if (action === "zoom-fit") this.zoom(0);
      else if (action) this.zoom(action === "zoom-in" ? 1.3 : 1 / 1.3);
    };
    this.onkeydown = (event) => {
      const way = event.shiftKey && PAN[event.key];
      if (!way) return;
      event.preventDefault();
      this.port.scrollBy(way[0] * 60, way[1] * 60);
    };
    this.port.onwheel = (event) => {
      if (!event.ctrlKey) return; // a touchpad's pinch sets it
      event.preventDefault();
      this.zoom(0.99 ** Math.max(-25, Math.min(25, event.deltaY)), event);
    };
    this.port.onpointerdown = (event) => this.pointers.set(event.pointerId, event);
    this.port.onpointermove = (event) => this.drag(event);
    this.port.onpointerup = this.port.onpointercancel = () => this.pointers.clear();
    this.resize();
  }

  /** @param {boolean} [again] the drawing has changed */
  resize(again) {
    const { port } = this;
    this.svg = port.firstElementChild;
    if (!this.svg) return;
    const { width, height } = this.svg.viewBox.baseVal;
    this.style.setProperty("--fsm-width", width);
    this.style.setProperty("--fsm-height", height);
    const full = !!this.closest(":fullscreen");
    const placed = full || this.closest("fsm-stage.fsm-arranged");
    if (placed) port.style.height = "";
    const room = placed ? port.clientHeight : Number.parseFloat(getComputedStyle(port).maxHeight);
    const size = `${port.clientWidth} ${placed && room}`;
    if (!port.clientWidth || !room || (size === this.size && !again)) return;
    this.size = size;
    this.scale = this.fit = Math.min(full ? 2.5 : 1, port.clientWidth / width, room / height);
    this.classList.toggle("fsm-large", this.fit < READABLE);
    if (!placed) port.style.height = `${Math.ceil(height * this.fit)}px`;
    this.zoom(1);
  }

  /**
   * @param {number} factor 0 to fit
   * @param {{clientX: number, clientY: number}} [at] the point that stays put
   */
  zoom(factor, at) {
    const { port, svg } = this;
    const frame = port.getBoundingClientRect();
    const x = at?.clientX ?? frame.x + frame.width / 2;
    const y = at?.clientY ?? frame.y + frame.height / 2;
    const before = svg.getBoundingClientRect();
    this.scale = Math.min(4, Math.max(this.fit, this.scale * factor));
    svg.style.width = `${Math.floor(svg.viewBox.baseVal.width * this.scale)}px`;
    this.pans = this.classList.toggle("fsm-pans", this.scale > this.fit);
    const after = svg.getBoundingClientRect();
    const growth = after.width / before.width;
    port.scrollBy(after.x - x + (x - before.x) * growth, after.y - y + (y - before.y) * growth);
  }

  /** @param {PointerEvent} now */
  drag(now) {
    const { pointers, port } = this;
    const last = pointers.get(now.pointerId);
    if (!last || !now.buttons) return;
    const gap = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    const other = [...pointers.values()].find((each) => each !== last);
    if (last.type === "pointerdown" && gap(now, last) < 4) return; // still a click
    if (other) this.zoom(gap(now, other) / gap(last, other) || 1, other);
    else if (!this.pans) return;
    port.setPointerCapture(now.pointerId);
    const share = pointers.size;
    port.scrollBy((last.clientX - now.clientX) / share, (last.clientY - now.clientY) / share);
    pointers.set(now.pointerId, now);
  }

  /**
   * Bring the current rules into view: their whole arrows, their labels, or the first label.
   * @param {boolean} [closely] zoom in on a diagram too small to read, unless the reader has zoomed
   */
  follow(closely) {
    const least = innerWidth > 480 ? 0.5 : 0.7; // text of 8 px, or 11 on a phone
    if (closely && this.scale < least && !this.chosen) this.zoom(0.76 / this.scale);
    if (!this.pans) return;
    const parts = [...this.querySelectorAll(".fsm-rule[data-mark=current]")];
    parts[0] ??=
      this.querySelector("[data-mark=target],[data-mark=both],[data-mark=source]") ??
      this.querySelector(".fsm-state.fsm-start") ??
      this.svg;
    const arrows = parts.map((part) => part.closest("g") ?? part);
    const frame = this.port.getBoundingClientRect();
    const shift = (low, high) => {
      for (const all of [arrows, parts, [parts[0]]]) {
        const gaps = (side) => all.map((part) => part.getBoundingClientRect()[side] - frame[side]);
        const [before, after] = [Math.min(...gaps(low)), Math.max(...gaps(high))];
        if (after < before) return before < 60 || after > -60 ? (before + after) / 2 : 0;
      }
    };
    this.port.scrollBy(shift("left", "right"), shift("top", "bottom"));
  }
}
