// A self-checking exercise, and its practice variants.
"use strict";

const RESULT_KINDS = ["status", "value", "solution"];

class Exercise {
  /** @param {HTMLElement} form */
  constructor(form) {
    this.form = form;
    this.id = form.dataset.problem ?? "";
    this.statement = findOne(document, ".statement");
    this.answer = findOne(form, ".answer-text");
    this.boxes = findAll(form, ".boxes");
    const boxes = this.boxes.map((box) => box.innerHTML);
    /** @type {Variant} */
    const original = { statement: this.statement.innerHTML, boxes, answer: this.answer.innerHTML, data: dataOf(form) };
    this.variants = [original, ...(window.practice?.[0] ?? [])];
    this.shown = 0;
    this.lastVariant = 0;

    const another = findOne(form, "[data-action=another]");
    another.hidden = this.variants.length < 2;
    another.addEventListener("click", () => {
      this.lastVariant = (this.lastVariant % (this.variants.length - 1)) + 1;
      this.#switchTo(this.lastVariant);
    });
    findOne(form, "[data-action=original]").addEventListener("click", () => this.#switchTo(0));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#check();
    });
    form.addEventListener("input", (event) => {
      // A verdict must not stand beside an answer that it was not given for.
      const part = /** @type {Element} */ (event.target).closest(".part");
      if (part) this.#tell(findOne(part, ".feedback"), "", "");
      this.#tell(findOne(form, ".summary"), "", "");
      if (!this.shown) recordProgress(this.id, "answers", this.#answers());
    });
    this.#prepare();
  }

  #inputs() {
    return /** @type {HTMLInputElement[]} */ (findAll(this.form, ".part input"));
  }

  /** @returns {Record<string, string>} */
  #answers() {
    const given = new FormData(/** @type {HTMLFormElement} */ (this.form));
    const kinds = findAll(this.form, ".part").map((part) => part.dataset.kind);
    return Object.fromEntries(kinds.map((kind) => [kind, String(given.get(`q.${kind}`) ?? "")]));
  }

  #prepare() {
    for (const part of findAll(this.form, ".part")) {
      const id = `feedback-${part.dataset.kind}`;
      part.insertAdjacentHTML("beforeend", html`<p class="feedback" id="${id}" role="status"></p>`.source);
      for (const input of findAll(part, "input")) input.setAttribute("aria-describedby", id);
    }
    const saved = this.shown ? {} : (readProgress()[this.id]?.answers ?? {});
    for (const input of this.#inputs()) {
      const text = String(saved[input.name.slice("q.".length)] ?? "");
      if (input.type === "radio") input.checked = input.value === text;
      else input.value = text;
    }
  }

  #check() {
    const [checker, answers] = [new Checker(this.variants[this.shown].data), this.#answers()];
    let solved = true;
    for (const part of findAll(this.form, ".part")) {
      const kind = part.dataset.kind ?? "";
      const { verdict, remark } = checker.mark(kind, answers);
      const required = RESULT_KINDS.includes(kind);
      const silent = verdict === "blank" && !required;
      this.#tell(findOne(part, ".feedback"), verdict, silent ? "" : html`<b>${say(verdict)}</b> ${remark ?? ""}`);
      if (required && verdict !== "correct") solved = false;
    }
    this.#tell(findOne(this.form, ".summary"), "correct", solved ? say("all-correct") : "");
    if (solved && !this.shown) recordProgress(this.id, "solved");
  }

  /**
   * @param {HTMLElement} feedback
   * @param {string} verdict
   * @param {Shown} content
   */
  #tell(feedback, verdict, content) {
    feedback.dataset.verdict = verdict;
    fill(feedback, content);
  }

  /** @param {number} k 0 is the original */
  #switchTo(k) {
    const variant = this.variants[k];
    const name = k ? html`<h2>${say("variant", { number: k, all: this.variants.length - 1 })}</h2>` : "";
    this.shown = k;
    fill(this.statement, [name, new Html(variant.statement)]);
    fill(this.answer, new Html(variant.answer));
    this.boxes.forEach((box, place) => fill(box, new Html(variant.boxes[place])));
    this.answer.closest("details")?.removeAttribute("open");
    findOne(this.form, "[data-action=original]").hidden = !k;
    this.#tell(findOne(this.form, ".summary"), "", "");
    this.#prepare();
    nameMarks(this.answer);
    watchScrolling(findOne(document, "main"));
    this.statement.focus({ preventScroll: true });
    this.statement.scrollIntoView({ block: "nearest" });
  }
}
