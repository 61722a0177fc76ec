// Finding the parts of a page, and filling them.
"use strict";

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
function findAll(parent, selector) {
  return /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);
}

/**
 * @param {ParentNode} parent
 * @param {string} selector of an element that the template always has
 */
function findOne(parent, selector) {
  const [found] = findAll(parent, selector);
  if (!found) throw new Error(`the template lacks ${selector}`);
  return found;
}

/**
 * @param {Element} element
 * @param {Shown} content
 */
function fill(element, content) {
  element.innerHTML = sourceOf(content);
}

/** @param {Element} element whose child script holds JSON */
function dataOf(element) {
  return JSON.parse(findOne(element, ":scope > script").textContent ?? "");
}

/**
 * Unlike `disabled`, this lets the button keep the keyboard's focus.
 * @param {Element} button
 * @param {boolean} usable
 */
function enable(button, usable) {
  button.setAttribute("aria-disabled", String(!usable));
}

/**
 * A tableau's shading, in words for screen readers.
 * @param {ParentNode} parent
 */
function nameMarks(parent) {
  for (const mark of ["entering", "leaving", "pivot"]) {
    // In a grid the whole row and column are shaded, but only their heads need a name.
    const cells = mark === "pivot" ? "td.pivot" : `th.${mark}, .equations td.${mark}`;
    for (const cell of findAll(parent, cells)) {
      const name = html`<span class="unseen"> (${say(`mark-${mark}`)})</span>`;
      if (!cell.querySelector(".unseen")) cell.insertAdjacentHTML("beforeend", name.source);
    }
  }
}

/**
 * Only a box that does scroll needs to be a stop of the Tab key.
 * @param {ParentNode} parent
 */
function watchScrolling(parent) {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const box = /** @type {HTMLElement} */ (target.closest(".scroll"));
      if (box) box.tabIndex = box.scrollWidth > box.clientWidth ? 0 : -1;
    }
  });
  for (const element of findAll(parent, ".scroll, .scroll > *")) observer.observe(element);
}
