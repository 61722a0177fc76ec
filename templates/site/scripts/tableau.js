// A simplex tableau, as in coursegen/simplex/dictionary.py: rows · x = p and z = z₀ + rᵀx.
"use strict";

class Tableau {
  /**
   * @param {number[]} basis the variable of each row
   * @param {Fraction[][]} rows
   * @param {Fraction[]} p
   * @param {Fraction[]} r
   * @param {Fraction} z0
   */
  constructor(basis, rows, p, r, z0) {
    this.basis = basis;
    this.rows = rows;
    this.p = p;
    this.r = r;
    this.z0 = z0;
  }

  get nonbasic() {
    return indices(this.r.length).filter((j) => !this.basis.includes(j));
  }

  get solution() {
    return this.r.map((_, j) => this.p[this.basis.indexOf(j)] ?? ZERO);
  }

  /** @param {number} basic */
  rowOf(basic) {
    return this.rows[this.basis.indexOf(basic)];
  }

  /**
   * How all variables change when the entering one rises by 1.
   * @param {number} entering
   */
  edge(entering) {
    return this.r.map((_, j) => (j === entering ? ONE : (this.rowOf(j)?.[entering].negated ?? ZERO)));
  }

  /**
   * For each basic variable that falls, how far the entering one can rise.
   * @param {number} entering
   */
  ratios(entering) {
    const falling = indices(this.basis.length).filter((i) => this.rows[i][entering].sign > 0);
    return new Map(falling.map((i) => [this.basis[i], this.p[i].over(this.rows[i][entering])]));
  }

  /**
   * @param {number} entering
   * @param {number} leaving
   */
  pivot(entering, leaving) {
    const at = this.basis.indexOf(leaving);
    const element = this.rows[at][entering];
    const row = this.rows[at].map((entry) => entry.over(element));
    const step = this.p[at].over(element);
    /** @param {Fraction[]} other */
    const eliminated = (other) => moved(other, other[entering].negated, row);
    return new Tableau(
      this.basis.map((j, i) => (i === at ? entering : j)),
      this.rows.map((other, i) => (i === at ? row : eliminated(other))),
      this.p.map((value, i) => (i === at ? step : value.minus(step.times(this.rows[i][entering])))),
      eliminated(this.r),
      this.z0.plus(this.r[entering].times(step)),
    );
  }

  /** @param {number} basic */
  withoutRow(basic) {
    /** @type {(entry: unknown, i: number) => boolean} */
    const kept = (_, i) => this.basis[i] !== basic;
    return new Tableau(this.basis.filter(kept), this.rows.filter(kept), this.p.filter(kept), this.r, this.z0);
  }

  /**
   * The same equations under another objective. Columns beyond the end of c are dropped.
   * @param {Fraction[]} c
   * @param {Fraction} constant
   */
  priced(c, constant) {
    const rows = this.rows.map((row) => row.slice(0, c.length));
    const costs = this.basis.map((j) => c[j]);
    const r = rows.reduce((rest, row, i) => moved(rest, costs[i].negated, row), c);
    return new Tableau(this.basis, rows, this.p, r, constant.plus(dot(costs, this.p)));
  }
}
