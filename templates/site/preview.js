// `coursegen serve` adds this to each page: it reloads the page when a rebuild has changed it.
"use strict";

(() => {
  const shown = document.currentScript?.dataset.version;
  async function look() {
    const latest = await fetch(`/.preview/version${location.pathname}`).then(
      (response) => response.text(),
      () => null,
    );
    if (latest !== null && latest !== shown) location.reload();
    else setTimeout(look, latest === null ? 2000 : 200);
  }
  look();
})();
