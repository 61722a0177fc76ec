// The pivot trainer: asks a game's questions, and keeps the way back.
"use strict";

/** @template State */
class Trainer {
  /**
   * @param {HTMLElement} element
   * @param {Game<State>} game
   * @param {string} layout
   */
  constructor(element, game, layout) {
    this.element = element;
    this.game = game;
    this.layout = layout;
    this.states = [game.start];
    this.hinted = false;
    this.stage = stageIn(element);
    element.addEventListener("click", (event) => this.#clicked(/** @type {Element} */ (event.target)));
    for (const input of /** @type {HTMLInputElement[]} */ (findAll(element, "[name=layout]"))) {
      input.checked = input.value === layout;
      input.addEventListener("change", () => {
        this.layout = input.value;
        this.#show();
      });
    }
    this.#show();
  }

  get state() {
    return this.states[this.states.length - 1];
  }

  /** @param {Element} target */
  #clicked(target) {
    const control = /** @type {HTMLElement | null} */ (target.closest("[data-choice], [data-action]"));
    const { choice, action } = control?.dataset ?? {};
    const question = this.game.question(this.state, this.layout);
    if (choice && question?.choices.some(([offered]) => offered === choice)) this.#choose(choice);
    else if (action === "hint" && question) this.#hint(question);
    else if (action === "undo" || action === "restart") {
      this.states = this.states.slice(0, action === "undo" ? Math.max(1, this.states.length - 1) : 1);
      this.#show();
      this.#tell([], "");
    }
  }

  /** @param {string} choice */
  #choose(choice) {
    const { state, said } = this.game.choose(this.state, choice);
    if (!state) return this.#tell([html`<b>${say("wrong")}</b>`, ...said], "wrong");
    const basis = this.game.basis(state);
    const repeated = basis !== this.game.basis(this.state) && this.states.some((s) => this.game.basis(s) === basis);
    this.states.push(state);
    this.#show();
    const finished = !this.game.question(state, this.layout);
    if (finished) recordProgress(this.element.dataset.problem ?? "", "trained");
    this.#tell(repeated ? [...said, say("cycled")] : said, finished ? "correct" : "");
    // The button that had the focus is gone.
    findOne(this.element, finished ? ".feedback" : ".question").focus({ preventScroll: true });
  }

  /**
   * First what to look for, then the choices that are legal.
   * @param {{choices: [string, Html][], hint: Html}} question
   */
  #hint({ choices, hint }) {
    const legal = choices.filter(([choice]) => this.game.choose(this.state, choice).state);
    const listed = say("hint-legal", { choices: joined(legal.map(([, label]) => label), ", ") });
    this.#tell(this.hinted ? [hint, listed] : [hint], "");
    this.hinted = true;
  }

  /**
   * @param {Html[]} sentences
   * @param {string} verdict
   */
  #tell(sentences, verdict) {
    const feedback = findOne(this.element, ".feedback");
    feedback.dataset.verdict = verdict;
    fill(feedback, joined(sentences, " "));
  }

  #show() {
    const { element, game, state } = this;
    const question = game.question(state, this.layout);
    const board = findOne(element, ".board");
    this.hinted = false;
    fill(board, game.board(state, this.layout));
    board.classList.toggle("finished", !question);
    nameMarks(board);
    watchScrolling(board);
    revealEntering(board);
    fill(findOne(element, ".count"), say("pivots", { count: game.steps(state) }));
    findOne(element, ".question").hidden = !question;
    fill(findOne(element, ".prompt"), question?.prompt ?? "");
    const buttons = (question?.choices ?? []).map(
      ([choice, label]) => html`<button type="button" data-choice="${choice}">${label}</button>`,
    );
    fill(findOne(element, ".choices"), buttons);
    // Not every screen reader takes a button's name from MathML.
    for (const button of findAll(element, ".choices button:has(math)")) {
      button.setAttribute("aria-label", button.textContent?.normalize("NFKC") ?? "");
    }
    for (const back of findAll(element, "[data-action=undo], [data-action=restart]")) {
      enable(back, this.states.length > 1);
    }
    this.stage?.show(this.states.map((earlier) => game.stop(earlier)));
  }
}

/**
 * On a phone, the column that the student has just chosen may lie beyond the edge.
 * @param {HTMLElement} board
 */
function revealEntering(board) {
  const [box, [cell]] = [findOne(board, ".scroll"), findAll(board, "td.entering")];
  // A roof's whole row enters, and is read from its start.
  if (!cell || cell.parentElement?.querySelector("th.entering")) return;
  const [seen, wanted] = [box, cell].map((element) => element.getBoundingClientRect());
  const covered = findAll(box, ".values")[0]?.offsetWidth ?? 0;
  box.scrollLeft = Math.max(0, wanted.right + covered - seen.right);
}

/** @param {HTMLElement} element */
function startTrainer(element) {
  /** @type {TableauData | RoofData} */
  const data = dataOf(element);
  if (data.kind === "roof") new Trainer(element, new RoofGame(data), "");
  else new Trainer(element, new TableauGame(data), data.layout);
}
