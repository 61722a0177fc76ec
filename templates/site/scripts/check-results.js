// Marks for the outcome, the value and the solution, as `coursegen grade` gives them by default.
// tests/site/test_checker.py holds this to coursegen/exams/parts/.
"use strict";

const LONGEST_ANSWER = 5000;
const CURRENCIES = ["€", "£", "Kč", "Kc", "kč", "CZK", "EUR", ",-"];
/** @type {Mark} */
const CORRECT = { verdict: "correct" };

/**
 * @param {string} name of the message
 * @param {Record<string, Shown>} values
 * @returns {Mark}
 */
function wrong(name, values = {}) {
  return { verdict: "wrong", remark: say(name, values) };
}

/** @param {Fraction[]} typed */
function roomForDecimals(typed) {
  return typed.map((entry) => (entry.bottom === 1n ? ZERO : NEAR));
}

class Checker {
  /** @param {CheckerData} data */
  constructor(data) {
    this.data = data;
    this.program = new Program(data.program);
    this.optimum = data.value === null ? null : Fraction.of(data.value);
    this.signs = new Map(data.signs);
    /** The constraints that are not sign conditions. */
    this.rows = indices(this.program.constraints.length).filter((i) => !this.signs.has(i));
    this.inequalities = this.rows.filter((i) => this.program.constraints[i].relation !== "=");
  }

  /**
   * @param {string} kind
   * @param {Record<string, string>} answers to all parts, by kind
   * @returns {Mark}
   */
  mark(kind, answers) {
    if ([...answers[kind]].length > LONGEST_ANSWER) return { verdict: "unreadable", remark: say("too-long") };
    const text = tidied(answers[kind]);
    if (/^[-?]*$/.test(text)) {
      const none = kind !== "status" && (kind === "certificate") === (this.optimum !== null);
      return none && text.startsWith("-") ? { verdict: "unreadable", remark: say("dash") } : { verdict: "blank" };
    }
    // 1,500 is 3/2 or 1500. To hit the right answer with either is no accident.
    const marks = spellings(text).map((spelling) => {
      const mark = attempt(() => this.#marked(kind, spelling, answers));
      return /** @type {Mark} */ (mark instanceof Unreadable ? { verdict: "unreadable", remark: mark.remark } : mark);
    });
    const order = ["correct", "partial", "wrong", "unreadable"];
    return marks.sort((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict))[0];
  }

  get contradicted() {
    return wrong(`fact-${this.data.status}`);
  }

  /**
   * The mark where there is no optimum, or the student says that there is none.
   * @param {string} said
   */
  absence(said) {
    const { status } = this.data;
    const infinity = this.program.direction > 0 === (status === "unbounded") ? "+infinity" : "-infinity";
    return status !== "optimal" && ["none", status, infinity].includes(said) ? CORRECT : this.contradicted;
  }

  /**
   * The author's variables, and the slacks if the student went on to give them.
   * @param {string} text
   */
  readPoint(text) {
    const [{ variables }, { columns, objective }] = [this.program, this.data];
    const n = variables.length;
    const alone = attempt(() => readEntries(text, [variables], [n]));
    if (!(alone instanceof Unreadable)) return { x: alone, slacks: [] };
    const slacks = columns.filter((column) => column.variable === null).map((column) => column.name);
    const namings = [variables, [...variables, ...slacks], [...variables, ...slacks.map((_, k) => `s${k + 1}`)]];
    const ignored = variables.includes(objective) ? [] : [objective];
    const extended = attempt(() => readEntries(text, namings, [n, n + slacks.length], ignored));
    if (!(extended instanceof Unreadable)) return { x: extended.slice(0, n), slacks: extended.slice(n) };
    // The equational form has variables of its own: the parts of a free one, say.
    const own = attempt(() => readEntries(text, [columns.map((column) => column.name)], [columns.length]));
    if (own instanceof Unreadable) throw extended;
    return { x: authorsPoint(columns, own, n), slacks: own.slice(own.length - slacks.length) };
  }

  /**
   * @param {string} kind
   * @param {string} text
   * @param {Record<string, string>} answers
   */
  #marked(kind, text, answers) {
    if (kind === "status") return this.#outcome(text);
    if (kind === "dual") return new ProofChecker(this).prices(text);
    if (kind === "certificate") return new ProofChecker(this).certificate(text);
    const said = absenceIn(text);
    if (said) return this.absence(said);
    return kind === "value" ? this.#value(text, answers.solution ?? "") : this.#solution(text);
  }

  /** @param {string} text */
  #outcome(text) {
    const [found, { status }] = [meaningsOf(text), this.data];
    const named = ["optimal", "unbounded", "infeasible"].filter((outcome) => found.has(outcome));
    const contradictory = (found.has("none") && found.has("optimal")) || (found.has("feasible") && found.has("infeasible"));
    if (named.length === 1 && !contradictory) return named[0] === status ? CORRECT : this.contradicted;
    if (found.size === 1 && found.has("none") && status === "optimal") return this.contradicted;
    throw new Unreadable("not-a-choice", { text: excerpt(text) });
  }

  /**
   * @param {string} text
   * @param {string} solution the student's own
   * @returns {Mark}
   */
  #value(text, solution) {
    const { program, optimum } = this;
    const value = readNumber(text, [...this.data.units, ...CURRENCIES]);
    if (optimum?.equals(value)) return CORRECT;
    // A point whose value takes no work, as the origin's, earns nothing.
    const follows = spellings(tidied(solution)).some((spelling) => {
      const own = attempt(() => this.readPoint(spelling).x);
      return !(own instanceof Unreadable) && dot(program.c, own).sign && program.value(own).equals(value);
    });
    if (follows) return { verdict: "partial", remark: say("follows") };
    if (!optimum) return this.contradicted;
    if (value.bottom > 1n && isNear(value, optimum)) return wrong("rounded");
    if (value.equals(optimum.negated)) return wrong("wrong-sign");
    return wrong(program.direction * value.compare(optimum) > 0 ? "too-good" : "too-poor");
  }

  /** @param {string} text */
  #solution(text) {
    const [{ program, optimum }, { x, slacks }] = [this, this.readPoint(text)];
    if (!optimum) return this.contradicted;
    const violated = program.constraints.findIndex((row) => !row.holds(x));
    if (violated < 0 && program.value(x).equals(optimum)) {
      const misfit = this.inequalities.find((i, k) => slacks[k] && !slacks[k].equals(program.constraints[i].slack(x)));
      return misfit === undefined ? CORRECT : wrong("slack", { row: constraintNumber(misfit) });
    }
    if (program.hasOptimumNear(optimum, x, roomForDecimals(x))) return wrong("rounded");
    return violated < 0 ? wrong("only-feasible") : wrong("violates", { row: constraintNumber(violated) });
  }
}
