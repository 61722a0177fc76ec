// Marks for shadow prices, rays and Farkas vectors. This follows coursegen/exams/parts/proofs.py.
"use strict";

const CERTIFICATE_LABELS = ["ray", "direction", "farkas", "multipliers", "smer", "směr", "paprsek"];

class ProofChecker {
  /** @param {Checker} checker */
  constructor(checker) {
    this.checker = checker;
    this.program = checker.program;
  }

  /** @param {string} text */
  prices(text) {
    const { checker, program } = this;
    // "Infeasible" may be said of the dual or of the program, so any such word will do.
    if (absenceIn(text)) return checker.absence("none");
    const [{ y, onSigns }, { optimum }] = [this.#readMultipliers(text), checker];
    if (!optimum) return checker.contradicted;
    const flaw = program.dualFlaw(this.#completed(y, program.c), optimum);
    if (!flaw) return this.#signs(this.#completed(y, program.c), onSigns);
    if (new Program(checker.data.dual).hasOptimumNear(optimum, y, roomForDecimals(y))) return wrong("rounded");
    const opposite = this.#completed(y.map((entry) => entry.negated), program.c);
    return program.dualFlaw(opposite, optimum) ? this.#explained(flaw, "flaw-combination") : wrong("opposite");
  }

  /** @param {string} typed */
  certificate(typed) {
    const [{ status }, { contradicted }, said] = [this.checker.data, this.checker, absenceIn(typed)];
    if (said && status === "optimal") return said === "none" ? CORRECT : contradicted;
    if (said) return said === status ? wrong("no-proof") : contradicted;
    const [first, ...rest] = typed.split(" ");
    const text = CERTIFICATE_LABELS.includes(first.toLowerCase().replace(/:+$/, "")) ? rest.join(" ") : typed;
    const [asRay, asFarkas] = [attempt(() => this.#ray(text)), attempt(() => this.#farkas(text))];
    const [own, other] = status === "unbounded" ? [asRay, asFarkas] : [asFarkas, asRay];
    // A certificate of another outcome is readable, and wrong.
    if (own instanceof Unreadable && other instanceof Unreadable) throw own;
    return own instanceof Unreadable || status === "optimal" ? contradicted : own;
  }

  /** @param {string} text */
  #ray(text) {
    const { checker, program } = this;
    const n = program.variables.length;
    const numbered = attempt(() => readEntries(text, renamed(text, [indices(n)]), [n]));
    const { x, slacks } = numbered instanceof Unreadable ? checker.readPoint(text) : { x: numbered, slacks: [] };
    const flaw = program.rayFlaw(x);
    if (flaw) return this.#explained(flaw, "left-over");
    const misfit = checker.inequalities.find((i, k) => slacks[k] && !slacks[k].equals(program.constraints[i].cone.slack(x)));
    return misfit === undefined ? CORRECT : wrong("misfit", { row: constraintNumber(misfit) });
  }

  /** @param {string} text */
  #farkas(text) {
    const [{ y: typed, onSigns }, zero] = [this.#readMultipliers(text), this.program.c.map(() => ZERO)];
    const rows = this.checker.rows.map((i) => this.program.constraints[i]);
    // Equations that add up to 0 = 1 contradict as well as 0 = −1.
    const equations = rows.every((row, k) => row.relation === "=" || !typed[k].sign);
    const y = equations && dot(typed, rows.map((row) => row.b)).sign > 0 ? typed.map((entry) => entry.negated) : typed;
    const flaw = this.program.farkasFlaw(this.#completed(y, zero));
    if (!flaw) return this.#signs(this.#completed(y, zero), onSigns);
    const opposite = this.#completed(y.map((entry) => entry.negated), zero);
    return this.program.farkasFlaw(opposite) ? this.#explained(flaw, "left-over") : wrong("opposite");
  }

  /**
   * The rows' multipliers, and all multipliers if the sign conditions were given some too.
   * @param {string} text
   */
  #readMultipliers(text) {
    const [{ rows }, size] = [this.checker, this.program.constraints.length];
    const y = readEntries(text, renamed(text, [rows, indices(rows.length), indices(size)]), [rows.length, size]);
    return y.length === rows.length ? { y, onSigns: null } : { y: rows.map((i) => y[i]), onSigns: y };
  }

  /**
   * Multipliers for all constraints: the sign conditions take up what the rows leave.
   * @param {Fraction[]} y
   * @param {Fraction[]} target
   */
  #completed(y, target) {
    const { constraints } = this.program;
    const full = constraints.map((_, i) => y[this.checker.rows.indexOf(i)] ?? ZERO);
    const reached = this.program.combined(full).a;
    for (const [i, j] of this.checker.signs) {
      full[i] = target[j].minus(reached[j]).over(constraints[i].a[j]);
      reached[j] = target[j];
    }
    return full;
  }

  /**
   * Books give a sign condition its multiplier or the dual's slack, which is its opposite.
   * @param {Fraction[]} full
   * @param {Fraction[] | null} given
   */
  #signs(full, given) {
    const { signs } = this.checker.data;
    for (const [i, j] of signs) {
      const gaps = signs.map(([k, variable]) => (given && variable === j ? given[k].abs.minus(full[k].abs) : ZERO));
      if (sum(gaps).sign) return wrong("misfit", { row: constraintNumber(i) });
    }
    return CORRECT;
  }

  /**
   * @param {NonNullable<Flaw>} flaw
   * @param {string} aboutVariable the message that blames a variable
   */
  #explained({ kind, index }, aboutVariable) {
    const j = kind === "combination" ? index : kind === "sign" ? this.checker.signs.get(index) : undefined;
    if (j === undefined) return wrong(`flaw-${kind}`, { row: constraintNumber(index) });
    return wrong(aboutVariable, { x: formula(this.checker.data.symbols[j]) });
  }
}

/**
 * Names for the entries, on the letter that the student chose.
 * @param {string} text
 * @param {number[][]} numberings indices, from 0
 */
function renamed(text, numberings) {
  const [first = "y"] = readNamed(text)?.keys() ?? [];
  const stem = first.replace(/[0-9_]+$/, "");
  return numberings.map((numbering) => numbering.map((k) => `${stem}${k + 1}`));
}
