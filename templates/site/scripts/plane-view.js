// Two variables: the steps are drawn over the printed figure.
"use strict";

/** @implements {View} */
class PlaneView {
  /**
   * @param {SceneData} scene
   * @param {Box} box
   */
  constructor(scene, box) {
    this.scene = scene;
    this.box = box;
  }

  /** @param {number[]} x */
  at(x) {
    const { origin, axes } = this.scene;
    const [u, v] = x.map((share, j) => share * this.box.sizes[j].float);
    return origin.map((start, k) => start + u * axes[0][k] + v * axes[1][k]);
  }

  /** @param {Stop} stop */
  backdrop({ rows, entering }) {
    const tight = rows.map((i) => this.#boundary(i, "tight"));
    return tight.join("") + (entering === null ? "" : this.#boundary(entering, "coming"));
  }

  /**
   * @param {number} i a constraint
   * @param {string} style
   */
  #boundary(i, style) {
    const { a, b } = this.box.program.constraints[i];
    const normal = a.map((entry, j) => entry.times(this.box.sizes[j]));
    const scale = sum(normal.map((entry) => entry.abs));
    if (!scale.sign) return "";
    const [p, q, level] = [...normal, b.minus(dot(a, this.box.low))].map((entry) => entry.over(scale).float);
    const foot = [p, q].map((entry) => (entry * level) / (p * p + q * q));
    const ends = clipped([foot[0] - 9 * q, foot[1] + 9 * p], [foot[0] + 9 * q, foot[1] - 9 * p]);
    return polyline(ends.map((x) => this.at(x)), style);
  }
}
