// The trainer's rules for the method of roofs, on max cᵀx subject to Ax ≤ b.
"use strict";

/**
 * @typedef {object} RoofState
 * @property {Map<number, Fraction[]>} inverse for each row of the roof, its column of A_B⁻¹
 * @property {number} steps
 * @property {number | null} entering
 * @property {boolean} done
 */

/** @implements {Game<RoofState>} */
class RoofGame {
  /** @param {RoofData} data */
  constructor(data) {
    this.data = data;
    this.c = vectorOf(data.c);
    this.rows = data.rows.map((row) => new Constraint(vectorOf(row.a), "<=", Fraction.of(row.b)));
    const inverse = new Map(data.roof.map((k, place) => [k, vectorOf(data.inverse[place])]));
    /** @type {RoofState} */
    this.start = { inverse, steps: 0, entering: null, done: false };
  }

  /** @param {RoofState} state */
  basis(state) {
    return String([...state.inverse.keys()]);
  }

  /** @param {RoofState} state */
  steps(state) {
    return state.steps;
  }

  /** @param {RoofState} state */
  board(state) {
    const { inverse, entering } = state;
    const symbols = this.data.kept.map((j) => this.data.variables[j]);
    const y = entering === null ? null : this.#weights(state, entering);
    const lines = this.#listed(state).map((k) => {
      const [{ a, b }, column] = [this.rows[k], inverse.get(k)];
      const relation = this.data.rows[k].equation ? "=" : "≤";
      const choice = Boolean(column) === (entering !== null) ? k : null;
      const shade = k === entering ? " entering" : column ? " in-roof" : "";
      const cells = [
        tableCell("th", `c${shade}`, this.#number(k), choice),
        tableCell("td", `r${shade}`, formula(`${linear(a, symbols)}<mo>${relation}</mo>${numeral(b)}`), choice),
        tableCell("td", `r ruled${shade}`, column ? dot(this.c, column) : "", choice),
        y ? tableCell("td", `r${shade}`, y.get(k) ?? "", choice) : "",
      ];
      return html`<tr>${cells}</tr>`;
    });
    const rows = joined([...inverse.keys()].map((k) => this.#number(k)), ", ");
    const vertex = { point: assignments(this.data.variables, this.#point(state)), value: this.#value(state) };
    const dropped = this.data.variables.filter((_, j) => !this.data.kept.includes(j));
    const zeros = assignments(dropped, dropped.map(() => ZERO));
    const note = dropped.length ? html`<p class="note">${say("set-aside", { zeros })}</p>` : "";
    return html`${note}<p><b>${say("roof", { rows })}.</b> ${say("vertex", vertex)}</p>
      <div class="scroll" tabindex="0"><table class="table tableau fractions"><thead><tr>
      <th class="c">${say("row")}</th><th class="r">${say("constraint")}</th>
      <th class="r ruled">${formula("<mi>λ</mi>")}</th>${y ? html`<th class="r">${formula("<mi>y</mi>")}</th>` : ""}
      </tr></thead><tbody>${lines}</tbody></table></div>`;
  }

  /** @param {RoofState} state */
  stop(state) {
    const rows = [...state.inverse.keys()].map((k) => this.data.rows[k].constraint);
    const entering = state.entering === null ? null : this.data.rows[state.entering].constraint;
    return { point: this.#point(state), rows, entering, direction: null };
  }

  /** @param {RoofState} state */
  question(state) {
    if (state.done) return null;
    const { inverse, entering } = state;
    const rows = this.#listed(state).filter((k) => inverse.has(k) === (entering !== null));
    /** @type {[string, Html][]} */
    const choices = rows.map((k) => [String(k), html`${this.#number(k)}`]);
    choices.push(["none", say(entering === null ? "none-violated" : "none-infeasible")]);
    if (entering === null) return { prompt: say("ask-violated"), choices, hint: say("hint-violated") };
    const ratio = formula("<mo>−</mo><mi>λ</mi><mo>/</mo><mi>y</mi>");
    return { prompt: say("ask-row", { row: this.#number(entering) }), choices, hint: say("hint-weights", { ratio }) };
  }

  /**
   * @param {RoofState} state
   * @param {string} choice
   * @returns {Outcome<RoofState>}
   */
  choose(state, choice) {
    if (state.entering === null) {
      return choice === "none" ? this.#stay(state) : this.#enter(state, Number(choice));
    }
    if (choice !== "none") return this.#leave(state, state.entering, Number(choice));
    if (this.#ratios(state, state.entering).size) return { said: [say("some-negative")] };
    return { state: { ...state, done: true }, said: [say("no-negative"), say("is-infeasible")] };
  }

  /**
   * @param {RoofState} state
   * @param {number} k
   * @returns {Outcome<RoofState>}
   */
  #enter(state, k) {
    const [row, x] = [this.rows[k], this.#vertex(state)];
    const values = { row: this.#number(k), left: dot(row.a, x), right: row.b };
    if (row.holds(x)) return { said: [say("satisfied", values)] };
    const said = [say("violated", values), say("weights", { y: formula("<mi>y</mi>") })];
    return { state: { ...state, entering: k }, said };
  }

  /**
   * @param {RoofState} state
   * @returns {Outcome<RoofState>}
   */
  #stay(state) {
    const x = this.#vertex(state);
    if (!this.rows.every((row) => row.holds(x))) return { said: [say("some-violated")] };
    const found = { value: this.#value(state), point: assignments(this.data.variables, this.#point(state)) };
    const said = this.data.line ? [say("free-line"), say("is-unbounded")] : [say("is-optimal", found)];
    return { state: { ...state, done: true }, said };
  }

  /**
   * @param {RoofState} state
   * @param {number} entering
   * @param {number} leaving
   * @returns {Outcome<RoofState>}
   */
  #leave(state, entering, leaving) {
    const ratios = this.#ratios(state, entering);
    const [ratio, tied, row] = [ratios.get(leaving), smallest(ratios), this.#number(leaving)];
    if (this.data.rows[leaving].equation) return { said: [say("equation-stays", { row })] };
    if (!ratio) return { said: [say("not-negative", { row })] };
    if (!tied.includes(leaving)) return { said: [say("no-roof", { row, ratio, other: this.#number(tied[0]) })] };

    const a = this.rows[entering].a;
    const old = state.inverse.get(leaving) ?? [];
    const fresh = old.map((entry) => entry.over(dot(a, old)));
    const inverse = new Map(
      [...state.inverse.keys(), entering]
        .filter((k) => k !== leaving)
        .sort((i, j) => i - j)
        .map((k) => {
          const column = state.inverse.get(k);
          return [k, column ? moved(column, dot(a, column).negated, fresh) : fresh];
        }),
    );
    const said = [say("exchanged", { row: this.#number(entering), other: row })];
    if (!ratio.sign) said.push(say("stalled"));
    else if (tied.length > 1) said.push(say("tie"));
    return { state: { inverse, steps: state.steps + 1, entering: null, done: false }, said };
  }

  /**
   * A row for each constraint. Of an equation's two halves, the one in the roof or the violated one.
   * @param {RoofState} state
   */
  #listed(state) {
    const x = this.#vertex(state);
    /** @type {Map<number, number>} */
    const chosen = new Map();
    this.data.rows.forEach(({ constraint }, k) => {
      if (!chosen.has(constraint) || state.inverse.has(k) || !this.rows[k].holds(x)) chosen.set(constraint, k);
    });
    return [...chosen.values()];
  }

  /**
   * The y with Σ y_k a_k = −aᵢ.
   * @param {RoofState} state
   * @param {number} i
   */
  #weights(state, i) {
    return new Map([...state.inverse].map(([k, column]) => [k, dot(this.rows[i].a, column).negated]));
  }

  /**
   * −λ_k / y_k for the inequalities with y_k < 0.
   * @param {RoofState} state
   * @param {number} i
   */
  #ratios(state, i) {
    const a = this.rows[i].a;
    const falling = [...state.inverse].filter(([k, column]) => !this.data.rows[k].equation && dot(a, column).sign > 0);
    return new Map(falling.map(([k, column]) => [k, dot(this.c, column).over(dot(a, column))]));
  }

  /** @param {RoofState} state */
  #vertex(state) {
    return [...state.inverse].reduce((x, [k, column]) => moved(x, this.rows[k].b, column), this.c.map(() => ZERO));
  }

  /** @param {RoofState} state */
  #point(state) {
    const x = this.#vertex(state);
    return this.data.variables.map((_, j) => x[this.data.kept.indexOf(j)] ?? ZERO);
  }

  /** @param {RoofState} state */
  #value(state) {
    return dot(this.c, this.#vertex(state)).plus(Fraction.of(this.data.constant)).times(this.data.direction);
  }

  /** @param {number} k */
  #number(k) {
    return constraintNumber(this.data.rows[k].constraint);
  }
}
