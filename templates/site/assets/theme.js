// Runs before the page is painted, so that it never flashes in the other theme.
"use strict";

(() => {
  const page = document.documentElement;
  page.classList.add("scripted");
  try {
    const chosen = localStorage.getItem("coursegen theme");
    if (chosen) page.dataset.theme = chosen;
  } catch {
    // Without storage, the system's theme applies.
  }
})();
