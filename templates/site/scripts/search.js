// Search, blind to case and to diacritics.
"use strict";

const MOST_RESULTS = 50;
const SNIPPET_LENGTH = 200;

/**
 * Each character is folded on its own, so that places in the result are places in the text.
 * @param {string} text
 */
function searchable(text) {
  return text.replace(/[^\x20-\x7e]/g, (character) => folded(character.replace(/\s/, " "))[0] ?? " ").toLowerCase();
}

/**
 * Czech endings change, so a long word may also match without its last vowel.
 * @param {string} query
 */
function termsOf(query) {
  const words = searchable(query.normalize("NFC")).match(/[\p{L}\p{N}]+/gu) ?? [];
  const inflected = document.documentElement.lang === "cs";
  return [...new Set(words.map((word) => (inflected && word.length > 5 ? word.replace(/(?:ou|[aeiouy])$/, "") : word)))];
}

/**
 * @param {string} text
 * @param {string[]} terms
 */
function highlighted(text, terms) {
  const parts = [];
  let end = 0;
  for (const match of searchable(text).matchAll(pattern(`(?:${terms.join("|")})\\p{L}*`, "g"))) {
    const stop = match.index + match[0].length;
    parts.push(html`${text.slice(end, match.index)}<mark>${text.slice(match.index, stop)}</mark>`);
    end = stop;
  }
  return html`${parts}${text.slice(end)}`;
}

/**
 * @param {string} text
 * @param {number} place of the first hit
 */
function snippet(text, place) {
  const start = place < 60 ? 0 : text.lastIndexOf(" ", place - 50) + 1;
  const end = text.indexOf(" ", start + SNIPPET_LENGTH);
  return (start ? "… " : "") + (end < 0 ? text.slice(start) : `${text.slice(start, end)} …`);
}

/** @param {HTMLElement} page */
function startSearch(page) {
  const input = /** @type {HTMLInputElement} */ (findOne(page, "input"));
  const passages = (window.searchIndex ?? []).flat().map(([path, title, place, text]) => (
    { path, title, place, text, head: searchable(title), body: searchable(text) }
  ));

  function search() {
    const terms = termsOf(input.value);
    const found = passages
      .filter(({ head, body }) => terms.length && terms.every((term) => head.includes(term) || body.includes(term)))
      .map((passage) => {
        const { head, body } = passage;
        const scores = terms.map((term) => 10 * Number(head.includes(term)) + Math.log(body.split(term).length));
        const phrase = 5 * Number(`${head} ${body}`.includes(terms.join(" ")));
        return { ...passage, score: scores.reduce((a, b) => a + b, phrase) };
      })
      .sort((a, b) => b.score - a.score);
    const items = found.slice(0, MOST_RESULTS).map(({ path, title, place, text, body }) => {
      const shown = highlighted(snippet(text, body.search(pattern(terms.join("|")))), terms);
      return html`<li><p class="kicker">${place}</p>
        <a href="${encodeURI(path)}">${highlighted(title, terms)}</a><p>${shown}</p></li>`;
    });
    fill(findOne(page, ".results"), items);
    const count = found.length ? say("results", { count: found.length }) : say("no-results");
    fill(findOne(page, "[role=status]"), terms.length ? count : "");
  }

  input.value = new URLSearchParams(location.search).get("q") ?? "";
  input.addEventListener("input", () => {
    history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
    search();
  });
  findOne(page, "form").addEventListener("submit", (event) => event.preventDefault());
  search();
}
