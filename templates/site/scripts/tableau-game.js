// The trainer's rules for the two-phase simplex method.
"use strict";

/**
 * @typedef {object} TableauState
 * @property {Tableau} tableau
 * @property {number} phase
 * @property {number} steps
 * @property {"entering" | "leaving" | "feasible" | null} asking
 * @property {number | null} entering
 */

/** @implements {Game<TableauState>} */
class TableauGame {
  /** @param {TableauData} data */
  constructor(data) {
    this.data = data;
    this.symbols = data.columns.map((column) => column.symbol);
    const { basis, rows, p, r, z0, phase } = data;
    const tableau = new Tableau(basis, rows.map(vectorOf), vectorOf(p), vectorOf(r), Fraction.of(z0));
    /** @type {TableauState} */
    this.start = { tableau, phase, steps: 0, asking: "entering", entering: null };
  }

  /** @param {TableauState} state */
  basis({ phase, tableau }) {
    return `${phase}: ${tableau.nonbasic}`;
  }

  /** @param {TableauState} state */
  steps(state) {
    return state.steps;
  }

  /**
   * @param {TableauState} state
   * @param {string} layout
   */
  board({ tableau, phase, entering }, layout) {
    const shown = { tableau, symbols: this.symbols, objective: this.data.objectives[phase - 1], entering };
    const notes = [];
    if (this.data.phase === 1) notes.push(html`<b>${say(phase === 1 ? "phase-one" : "phase-two")}.</b>`);
    if (phase === 1) notes.push(say("auxiliary", { w: this.#objective(1) }));
    else if (this.data.direction < 0) notes.push(say("minimizing", { z: this.#objective(2) }));
    const substitutions = this.#substitutions();
    if (substitutions.length) notes.push(html`${joined(substitutions, ", ")}.`);
    const table = layout === "grid" ? gridLayout(shown) : dictionaryLayout(shown);
    return html`<p class="note">${joined(notes, " ")}</p><div class="scroll" tabindex="0">${table}</div>`;
  }

  /** @param {TableauState} state */
  stop({ tableau, entering }) {
    const rows = tableau.nonbasic.flatMap((j) => this.data.columns[j].constraint ?? []);
    const direction = entering === null ? null : this.#point(tableau.edge(entering));
    return { point: this.#point(tableau.solution), rows, entering: null, direction };
  }

  /**
   * @param {TableauState} state
   * @param {string} layout
   * @returns {ReturnType<Game<TableauState>["question"]>}
   */
  question({ tableau, asking, entering }, layout) {
    /** @type {(variables: number[], none: string) => [string, Html][]} */
    const among = (variables, none) => [
      ...variables.map((j) => /** @type {[string, Html]} */ ([String(j), this.#name(j)])),
      ["none", say(none)],
    ];
    if (asking === "entering") {
      const hint = say(layout === "grid" ? "hint-grid" : "hint-dictionary");
      return { prompt: say("ask-entering"), choices: among(tableau.nonbasic, "none-optimal"), hint };
    }
    if (asking === "leaving" && entering !== null) {
      const prompt = say("ask-leaving", { x: this.#name(entering) });
      return { prompt, choices: among(tableau.basis, "none-unbounded"), hint: say("hint-ratio") };
    }
    if (asking === null) return null;
    const hint = say("hint-feasible", { w: this.#objective(1) });
    return { prompt: say("ask-feasible"), choices: [["yes", say("go-on")], ["no", say("give-up")]], hint };
  }

  /**
   * @param {TableauState} state
   * @param {string} choice
   * @returns {Outcome<TableauState>}
   */
  choose(state, choice) {
    if (state.asking === "feasible") return this.#decide(state, choice === "yes");
    if (state.entering === null) {
      return choice === "none" ? this.#stay(state) : this.#enter(state, Number(choice));
    }
    if (choice !== "none") return this.#leave(state, state.entering, Number(choice));
    const x = this.#name(state.entering);
    if (state.tableau.ratios(state.entering).size) return { said: [say("limited", { x })] };
    return { state: { ...state, asking: null }, said: [say("endless", { x }), say("is-unbounded")] };
  }

  /**
   * @param {TableauState} state
   * @param {number} entering
   * @returns {Outcome<TableauState>}
   */
  #enter(state, entering) {
    const rate = state.tableau.r[entering];
    const values = { x: this.#name(entering), z: this.#objective(state.phase), rate };
    if (state.tableau.basis.includes(entering)) return { said: [say("already-basic", values)] };
    if (rate.sign <= 0) return { said: [say("worsens", values)] };
    return { state: { ...state, asking: "leaving", entering }, said: [say("improves", values)] };
  }

  /**
   * @param {TableauState} state
   * @returns {Outcome<TableauState>}
   */
  #stay(state) {
    const { tableau, phase } = state;
    if (tableau.r.some((rate) => rate.sign > 0)) {
      return { said: [say("not-optimal", { z: this.#objective(phase) })] };
    }
    if (phase === 1) return { state: { ...state, asking: "feasible" }, said: [] };
    const point = assignments(this.data.variables, this.#point(tableau.solution));
    const value = tableau.z0.times(this.data.direction);
    return { state: { ...state, asking: null }, said: [say("is-optimal", { value, point })] };
  }

  /**
   * @param {TableauState} state
   * @param {number} entering
   * @param {number} leaving
   * @returns {Outcome<TableauState>}
   */
  #leave(state, entering, leaving) {
    const ratios = state.tableau.ratios(entering);
    const [ratio, tied] = [ratios.get(leaving), smallest(ratios)];
    const names = { x: this.#name(entering), y: this.#name(leaving) };
    if (!ratio) return { said: [say("no-limit", names)] };
    if (!tied.includes(leaving)) {
      return { said: [say("too-far", { ...names, ratio, other: this.#name(tied[0]) })] };
    }
    const tableau = state.tableau.pivot(entering, leaving);
    const said = [say("pivoted", { ...names, z: this.#objective(state.phase), value: tableau.z0 })];
    if (!ratio.sign) said.push(say("stalled"));
    else if (tied.length > 1) said.push(say("tie"));
    return { state: { ...state, tableau, steps: state.steps + 1, asking: "entering", entering: null }, said };
  }

  /**
   * @param {TableauState} state
   * @param {boolean} feasible what the student says
   * @returns {Outcome<TableauState>}
   */
  #decide(state, feasible) {
    let { tableau, steps } = state;
    const values = { w: this.#objective(1), value: tableau.z0 };
    const said = [say(tableau.z0.sign ? "still-artificial" : "no-artificial", values)];
    if (feasible === Boolean(tableau.z0.sign)) return { said };
    if (!feasible) return { state: { ...state, asking: null }, said: [...said, say("is-infeasible")] };

    const c = vectorOf(this.data.c);
    for (const artificial of tableau.basis.filter((j) => j >= c.length).sort((a, b) => a - b)) {
      const entering = tableau.rowOf(artificial).findIndex((entry, j) => j < c.length && entry.sign);
      const y = this.#name(artificial);
      said.push(entering < 0 ? say("row-dropped", { y }) : say("driven-out", { y, x: this.#name(entering) }));
      tableau = entering < 0 ? tableau.withoutRow(artificial) : tableau.pivot(entering, artificial);
      steps += Number(entering >= 0);
    }
    tableau = tableau.priced(c, Fraction.of(this.data.constant));
    return { state: { tableau, phase: 2, steps, asking: "entering", entering: null }, said };
  }

  /** How the free and the nonpositive variables are written in nonnegative ones. */
  #substitutions() {
    return this.data.variables.flatMap((symbol, j) => {
      const signs = this.data.columns.map((column) => Fraction.of(column.variable === j ? column.sign : 0));
      return signs.some(({ sign }) => sign < 0) ? [formula(`${symbol}<mo>=</mo>${linear(signs, this.symbols)}`)] : [];
    });
  }

  /** @param {number} j */
  #name(j) {
    return formula(this.symbols[j]);
  }

  /** @param {number} phase */
  #objective(phase) {
    return formula(this.data.objectives[phase - 1]);
  }

  /** @param {Fraction[]} values */
  #point(values) {
    return authorsPoint(this.data.columns, values, this.data.variables.length);
  }
}
