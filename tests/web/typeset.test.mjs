import { typesetHtml, typesetSvg, withSetsInOrder } from "../../fsmdocs/web/core/typeset.js";
import { checkScript } from "./topics.mjs";

const ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const markup = (nodes) =>
  nodes.map((node) => node.outerHTML ?? node.replace(/[&<>]/g, (sign) => ESCAPES[sign])).join("");

globalThis.document = {
  createElementNS(_, tag) {
    let [attributes, inside] = ["", ""];
    return {
      setAttribute(name, value) {
        attributes += ` ${name}="${value}"`;
      },
      append(...children) {
        inside += markup(children);
      },
      get outerHTML() {
        return `<${tag}${attributes}>${inside}</${tag}>`;
      },
    };
  },
};

checkScript("typeset", ({ text, names }) => ({
  html: markup(typesetHtml(text, names)),
  svg: markup(typesetSvg(text)),
  ordered: withSetsInOrder(text, names),
}));
