// How far a figure may grow to the left and right of Material's column, and cover nothing.

/** @type {(figure: Element) => number[]} */
export const margins = (figure) => {
  if (!figure.matches(".md-content__inner > *")) return [0, 0];
  const column = figure.getBoundingClientRect();
  let [left, right] = [column.left, document.documentElement.clientWidth - column.right];
  const range = new Range();
  /** @type {(node: any) => void} an element or a text */
  const avoid = (node) => {
    const scrolls = node.scrollHeight > node.clientHeight + 24; // its scroll bar counts too
    if (node.firstChild && !scrolls) return node.childNodes.forEach(avoid);
    range.selectNode(node);
    const box = range.getBoundingClientRect();
    if (!box.width) return;
    if (box.left < column.left) left = Math.min(left, column.left - box.right);
    else right = Math.min(right, box.left - column.right);
  };
  document.querySelectorAll(".md-sidebar").forEach(avoid);
  return [left, right].map((gap) => Math.max(0, Math.min(300, gap - 16)));
};
