// Light or dark: as the system has it, until the user chooses.
import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

const system = matchMedia("(prefers-color-scheme: dark)");

function apply(theme = recall("theme") ?? (system.matches ? "dark" : "light")) {
  document.documentElement.dataset.theme = theme;
  byId("theme").textContent = theme === "dark" ? "Light" : "Dark";
}

export function startTheme() {
  apply();
  system.addEventListener("change", () => apply());
  byId("theme").addEventListener("click", () => {
    const theme = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
    remember("theme", theme);
    apply(theme);
  });
}
