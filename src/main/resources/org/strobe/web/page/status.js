// The line in the header that sums things up.
import { byId } from "./dom.js";

export function showStatus(text, tone = "") {
  Object.assign(byId("status"), { textContent: text, className: tone });
}
