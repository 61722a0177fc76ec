// Three variables: a polyhedron that the pointer and the arrow keys turn.
"use strict";

const DEGREES_A_KEY = 8;
const DEGREES_A_PIXEL = 0.5;

/** @implements {View} */
class SolidView {
  /**
   * @param {SceneData} scene
   * @param {SolidData} solid
   * @param {Box} box
   * @param {HTMLElement} element
   * @param {() => void} redraw
   */
  constructor(scene, solid, box, element, redraw) {
    this.solid = solid;
    this.size = scene.size;
    this.names = scene.program.variables;
    this.redraw = redraw;
    this.azimuth = solid.azimuth;
    this.elevation = solid.elevation;
    this.points = solid.points.map((point) => box.shares(vectorOf(point)));
    this.lengths = vectorOf(solid.scale).map((scale, j) => scale.times(box.sizes[j]).float);
    // The axes start at the origin, or as near to it as the picture reaches.
    this.corner = box.shares([ZERO, ZERO, ZERO]).map((share) => Math.max(0, Math.min(1, share)));
    this.tips = indices(3).map((j) => this.corner.map((share, k) => (k === j ? 1.05 : share)));
    const spread = [...this.points, ...this.tips];
    // The smallest ball around it all fits however it is turned; its centre creeps towards the furthest point.
    /** @type {number[]} */
    this.centre = this.corner;
    let radius = 1;
    for (let round = 1; round <= 60; round++) {
      const distances = spread.map((x) => Math.hypot(...this.#inSpace(x)));
      radius = Math.max(...distances);
      const furthest = spread[distances.indexOf(radius)];
      this.centre = this.centre.map((share, j) => share + (furthest[j] - share) / (round + 1));
    }
    this.zoom = (Math.min(...this.size) / 2 - 12) / radius;
    this.#listen(element);
  }

  /** @param {number[]} x */
  at(x) {
    const [across, up] = this.#seen(this.#inSpace(x));
    return [this.size[0] / 2 + this.zoom * across, this.size[1] / 2 - this.zoom * up];
  }

  /** @param {Stop} stop */
  backdrop({ rows, entering }) {
    const { faces, edges } = this.solid;
    const at = this.points.map((x) => this.at(x));
    const front = faces.filter(({ normal }) => faces.length < 3 || this.#seen(normal)[2] > 1e-6);
    const painted = [...faces.filter((face) => !front.includes(face)), ...front].map((face) => {
      const coming = entering !== null && face.rows.includes(entering);
      const role = coming ? " coming" : face.rows.some((i) => rows.includes(i)) ? " tight" : "";
      const style = `face${role}${front.includes(face) ? "" : " behind"}${face.rows.length ? "" : " cut"}`;
      return polyline(face.corners.map((k) => at[k]), style);
    });
    const lines = edges.map((edge) => {
      const seen = !faces.length || front.some(({ corners }) => edge.every((k) => corners.includes(k)));
      return polyline(edge.map((k) => at[k]), seen ? "edge" : "edge behind");
    });
    const numbers = front.flatMap(({ corners, rows: own }) => {
      const middle = indices(2).map((j) => corners.reduce((total, k) => total + at[k][j], 0) / corners.length);
      return own.length ? [svgText(middle, sourceOf(own.map(constraintNumber)), "number")] : [];
    });
    // A region that is one point has no edge to show it.
    const dots = edges.length ? [] : at.map(([x, y]) => `<circle class="lone" cx="${x}" cy="${y}" r="2.5"/>`);
    return [...this.#axes(), ...painted, ...lines, ...dots, ...numbers].join("");
  }

  #axes() {
    return this.tips.flatMap((tip, j) => {
      const [from, to] = [this.at(this.corner), this.at(tip)];
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
      const [, stem, index] = /^(.*?)_?(\d*)$/s.exec(this.names[j]) ?? [];
      const name = html`${stem}<tspan class="index" dy="2">${index}</tspan>`.source;
      return [polyline([from, to], "axis"), svgText(to.map((end, k) => end + (7 * (end - from[k])) / length), name, "name")];
    });
  }

  /** @param {number[]} x */
  #inSpace(x) {
    return x.map((share, j) => (share - this.centre[j]) * this.lengths[j]);
  }

  /**
   * Across, up and towards the eye.
   * @param {number[]} vector
   */
  #seen([x, y, z]) {
    const [a, e] = [this.azimuth, this.elevation].map((degrees) => (degrees * Math.PI) / 180);
    const near = x * Math.cos(a) + y * Math.sin(a);
    return [y * Math.cos(a) - x * Math.sin(a), z * Math.cos(e) - near * Math.sin(e), near * Math.cos(e) + z * Math.sin(e)];
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  #turn(right, down) {
    this.azimuth -= right;
    this.elevation = Math.max(-89, Math.min(89, this.elevation + down));
    this.redraw();
  }

  /** @param {HTMLElement} element */
  #listen(element) {
    const [picture, help] = [findOne(element, ".picture"), findOne(element, ".help")];
    fill(help, say("turn"));
    picture.classList.add("solid");
    picture.tabIndex = 0;
    picture.setAttribute("role", "application");
    picture.setAttribute("aria-label", help.textContent ?? "");
    let last = [0, 0];
    picture.addEventListener("pointerdown", (event) => {
      last = [event.clientX, event.clientY];
      picture.setPointerCapture(event.pointerId);
    });
    picture.addEventListener("pointermove", (event) => {
      if (!picture.hasPointerCapture(event.pointerId)) return;
      this.#turn(DEGREES_A_PIXEL * (event.clientX - last[0]), DEGREES_A_PIXEL * (event.clientY - last[1]));
      last = [event.clientX, event.clientY];
    });
    picture.addEventListener("keydown", (event) => {
      const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
      if (!move || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.#turn(DEGREES_A_KEY * move[0], DEGREES_A_KEY * move[1]);
    });
  }
}

/**
 * @param {number[]} place
 * @param {string} content
 * @param {string} style
 */
function svgText([x, y], content, style) {
  return `<text class="${style}" x="${x.toFixed(2)}" y="${y.toFixed(2)}">${content}</text>`;
}
