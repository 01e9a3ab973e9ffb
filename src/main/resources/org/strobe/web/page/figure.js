// Shows one of the server's pictures, with a link to save it.
import { element } from "./dom.js";

// A picture shrinks to fit, but only so far: past that it scrolls, and stays legible.
const SMALLEST_SCALE = 0.72;

export function figure(svg, name, caption) {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  picture.style.minWidth = `${picture.getAttribute("width") * SMALLEST_SCALE}px`;
  picture.style.minHeight = `${picture.getAttribute("height") * SMALLEST_SCALE}px`;
  const href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  return element(
    "figure",
    {},
    ...(caption ? [element("figcaption", {}, caption)] : []),
    element("div", { className: "canvas" }, picture),
    element("a", { href, download: `${name}.svg` }, "Save SVG"),
  );
}
