// A tableau on the page, as in coursegen/explain/layout.py. Its variables can be clicked.
"use strict";

/**
 * @typedef {object} ShownTableau
 * @property {Tableau} tableau
 * @property {string[]} symbols
 * @property {string} objective
 * @property {number | null} entering
 */

/**
 * @param {string} tag
 * @param {string} classes
 * @param {Shown} content
 * @param {number | null} choice the variable that a click on the cell chooses
 */
function tableCell(tag, classes, content, choice = null) {
  const chosen = choice === null ? "" : html` data-choice="${choice}"`;
  const marked = /entering|leaving/.test(classes) ? html`<mark>${content}</mark>` : content;
  return html`<${tag} class="${classes}"${chosen}>${marked}</${tag}>`;
}

/**
 * x_B = p + Q x_N above the rule, z = z₀ + rᵀx_N below it.
 * @param {ShownTableau} shown
 */
function dictionaryLayout({ tableau, symbols, objective, entering }) {
  /** @type {(basic: number | null, constant: Fraction, coefficients: Fraction[]) => Html} */
  const equation = (basic, constant, coefficients) => {
    const terms = tableau.nonbasic.map((j) => {
      if (!coefficients[j].sign) return html`<td></td><td></td>`;
      const sign = formula(`<mo lspace="0.22em" rspace="0.22em">${coefficients[j].sign < 0 ? "−" : "+"}</mo>`);
      const term = formula(unsignedTerm(coefficients[j], symbols[j]));
      const cell = tableCell("td", j === entering ? "r entering" : "r", term, entering === null ? j : basic);
      return html`<td class="c">${sign}</td>${cell}`;
    });
    const head = formula(basic === null ? objective : symbols[basic]);
    return html`<tr class="${basic === null ? "ruled" : ""}">${tableCell("td", "r", head, entering === null ? null : basic)}
      <td class="c">${formula('<mo lspace="0.28em" rspace="0.28em">=</mo>')}</td><td class="r">${constant}</td>${terms}</tr>`;
  };
  const rows = tableau.basis.map((basic, i) =>
    equation(basic, tableau.p[i], tableau.rows[i].map((entry) => entry.negated)),
  );
  return html`<table class="equations fractions" role="presentation">${rows}${equation(null, tableau.z0, tableau.r)}</table>`;
}

/**
 * The last row holds the equation z − rᵀx = z₀.
 * @param {ShownTableau} shown
 */
function gridLayout({ tableau, symbols, objective, entering }) {
  /** @param {number} j */
  const classes = (j) => `r${j ? "" : " ruled"}${j === entering ? " entering" : ""}`;
  /** @type {(basic: number | null, entries: Fraction[], value: Fraction, ruled: boolean) => Html} */
  const row = (basic, entries, value, ruled) => {
    const choice = entering === null ? null : basic;
    const head = tableCell("th", "c", formula(basic === null ? objective : symbols[basic]), choice);
    const cells = entries.map((entry, j) => tableCell("td", classes(j), entry, entering === null ? j : choice));
    return html`<tr class="${ruled ? "ruled" : ""}">${head}${cells}<td class="r values">${value}</td></tr>`;
  };
  const heads = tableau.r.map((_, j) => tableCell("th", classes(j), formula(symbols[j]), entering === null ? j : null));
  const rows = tableau.basis.map((basic, i) => row(basic, tableau.rows[i], tableau.p[i], i === 0));
  return html`<table class="tableau fractions">
    <thead><tr><th class="c">${say("basis")}</th>${heads}<th class="r values">${say("value")}</th></tr></thead>
    <tbody>${rows}${row(null, tableau.r.map((entry) => entry.negated), tableau.z0, true)}</tbody></table>`;
}
