// A linear program, and the checks of coursegen/lp/certificates.py.
"use strict";

class Constraint {
  /**
   * @param {Fraction[]} a
   * @param {Relation} relation
   * @param {Fraction} b
   */
  constructor(a, relation, b) {
    this.a = a;
    this.relation = relation;
    this.b = b;
    this.direction = relation === ">=" ? -1 : 1;
  }

  /** @param {Fraction[]} x */
  slack(x) {
    return this.b.minus(dot(this.a, x)).times(this.direction);
  }

  /** @param {Fraction[]} x */
  holds(x) {
    return this.relation === "=" ? this.slack(x).sign === 0 : this.slack(x).sign >= 0;
  }

  /** The constraint that a ray must meet. */
  get cone() {
    return new Constraint(this.a, this.relation, ZERO);
  }
}

/** @typedef {{kind: string, index: number} | null} Flaw */

class Program {
  /** @param {ProgramData} data */
  constructor(data) {
    this.variables = data.variables;
    this.direction = data.direction;
    this.c = vectorOf(data.c);
    this.constant = Fraction.of(data.constant);
    this.constraints = data.constraints.map(
      (row) => new Constraint(vectorOf(row.a), row.relation, Fraction.of(row.b)),
    );
  }

  /** @param {Fraction[]} x */
  value(x) {
    return dot(this.c, x).plus(this.constant);
  }

  /**
   * Σ yᵢaᵢ and Σ yᵢbᵢ.
   * @param {Fraction[]} y
   */
  combined(y) {
    const a = this.c.map((_, j) => dot(y, this.constraints.map((row) => row.a[j])));
    return { a, b: dot(y, this.constraints.map((row) => row.b)) };
  }

  /**
   * @param {Fraction[]} y
   * @param {Fraction} value
   * @returns {Flaw}
   */
  dualFlaw(y, value) {
    const attained = this.combined(y).b.plus(this.constant).equals(value);
    return this.#combinationFlaw(y, this.direction, this.c) ?? (attained ? null : { kind: "value", index: 0 });
  }

  /**
   * @param {Fraction[]} y
   * @returns {Flaw}
   */
  farkasFlaw(y) {
    const harmless = this.combined(y).b.sign >= 0 ? { kind: "no-contradiction", index: 0 } : null;
    return this.#combinationFlaw(y, 1, this.c.map(() => ZERO)) ?? harmless;
  }

  /**
   * @param {Fraction[]} ray
   * @returns {Flaw}
   */
  rayFlaw(ray) {
    const index = this.constraints.findIndex((row) => !row.cone.holds(ray));
    if (index >= 0) return { kind: "violated", index };
    return this.direction * dot(this.c, ray).sign > 0 ? null : { kind: "not-improving", index: 0 };
  }

  /**
   * Whether a feasible point with this value lies within `room` of `typed`.
   * @param {Fraction} value
   * @param {Fraction[]} typed
   * @param {Fraction[]} room
   */
  hasOptimumNear(value, typed, room) {
    if (room.every((r) => !r.sign)) return false;
    // In u = x − (typed − room) the box is 0 ≤ u ≤ 2 · room.
    const corner = moved(typed, ONE.negated, room);
    const rows = [new Constraint(this.c, "=", value.minus(this.constant)), ...this.constraints];
    const bounds = room.map((r, j) => ({ a: room.map((_, k) => (k === j ? ONE : ZERO)), b: r.times(2) }));
    const sides = rows.flatMap((row) =>
      (row.relation === "=" ? [1, -1] : [row.direction]).map((factor) => ({
        a: row.a.map((entry) => entry.times(factor)),
        b: row.b.minus(dot(row.a, corner)).times(factor),
      })),
    );
    return isFeasible([...sides, ...bounds]);
  }

  /**
   * @param {Fraction[]} y
   * @param {number} direction
   * @param {Fraction[]} target
   * @returns {Flaw}
   */
  #combinationFlaw(y, direction, target) {
    const i = this.constraints.findIndex(
      (row, k) => row.relation !== "=" && direction * row.direction * y[k].sign < 0,
    );
    if (i >= 0) return { kind: "sign", index: i };
    const j = this.combined(y).a.findIndex((entry, k) => !entry.equals(target[k]));
    return j < 0 ? null : { kind: "combination", index: j };
  }
}

/**
 * Whether Ax ≤ b has a solution x ≥ 0, by the dual simplex method with Bland's rule.
 * @param {{a: Fraction[], b: Fraction}[]} inequalities
 */
function isFeasible(inequalities) {
  const [m, n] = [inequalities.length, inequalities[0].a.length];
  const rows = inequalities.map(({ a }, i) => [...a, ...indices(m).map((k) => (k === i ? ONE : ZERO))]);
  const p = inequalities.map(({ b }) => b);
  let tableau = new Tableau(indices(m).map((i) => n + i), rows, p, rows[0].map(() => ZERO), ZERO);
  for (;;) {
    const values = tableau.solution;
    const leaving = values.findIndex((value) => value.sign < 0);
    if (leaving < 0) return true;
    const entering = tableau.rowOf(leaving).findIndex((entry) => entry.sign < 0);
    if (entering < 0) return false;
    tableau = tableau.pivot(entering, leaving);
  }
}

/**
 * A point or a direction of the equational form, in the author's variables.
 * @param {Column[]} columns
 * @param {Fraction[]} values
 * @param {number} size
 */
function authorsPoint(columns, values, size) {
  return indices(size).map((j) =>
    sum(values.map((value, k) => (columns[k].variable === j ? value.times(columns[k].sign) : ZERO))),
  );
}
