// The tabs of the results, by mouse and by arrow keys. A panel that opens gets a "shown" event.
import { byId } from "./dom.js";

const tabs = [...document.querySelectorAll('[role="tab"]')];
const panelOf = (tab) => tab.getAttribute("aria-controls");

export function selectTab(name) {
  for (const tab of tabs) {
    const selected = panelOf(tab) === name;
    tab.setAttribute("aria-selected", selected);
    tab.tabIndex = selected ? 0 : -1;
    byId(panelOf(tab)).hidden = !selected;
  }
  byId(name).dispatchEvent(new Event("shown"));
}

export function startTabs() {
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => selectTab(panelOf(tab)));
    tab.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      const next = tabs.at(target % tabs.length);
      next.focus();
      selectTab(panelOf(next));
    });
  });
  selectTab(panelOf(tabs[0]));
}
