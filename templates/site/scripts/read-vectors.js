// Vectors as students type them. This follows coursegen/exams/parts/vectors.py.
"use strict";

const NAME = `${INITIAL}[${WORD}']*`;
const ASSIGNED = pattern(String.raw`(?<![${WORD}'])(${NAME}[\-+]?) ?\*? ?[=:≈≐]`);
const LAST_JOINER = pattern(String.raw`(?:[,;|&\n ]|${BOUNDARY}(?:and|a)${BOUNDARY})+$`);
const LABELLED = pattern(String.raw`^(?:${NAME}(?: ?\^?\*)?(?: ?\^T)? ?[=:≈≐]|=)${SPACE}*`);
const TUPLE_OF_NAMES = pattern(String.raw`^[(\[](${NAME}\*?(?:[,; ]+${NAME}\*?)*)[)\]] ?=${SPACE}*`);
const BRACKETED = pattern(String.raw`^[(\[{<](.*)[)\]}>](?: ?\^?[Tᵀ⊤'])?$`, "s");

/**
 * Which of `names` is meant, or -1: X_1 is x1, unless that could be another name too.
 * @param {string} name
 * @param {string[]} names
 */
function placeAmong(name, names) {
  if (names.includes(name)) return names.indexOf(name);
  const [wanted, ...known] = [name, ...names].map((each) => folded(each).replaceAll("_", ""));
  return known.indexOf(wanted) === known.lastIndexOf(wanted) ? known.indexOf(wanted) : -1;
}

/** @param {string} typed */
function unbracketed(typed) {
  const text = stripped(typed);
  const inside = BRACKETED.exec(text)?.[1];
  // In `(1/2), (3)` the first bracket does not enclose the whole.
  return inside === undefined || /^[^([{]*[)\]}]/.test(inside) ? text : stripped(inside);
}

/**
 * The ways to cut a list into entries, the likeliest first.
 * @param {string} text
 */
function cutsOf(text) {
  if (/[;|\n]/.test(text)) {
    return [text.replace(/[; ]+$/, "").split(pattern(String.raw`${SPACE}*[;|]${SPACE}*|\n${SPACE}*`))];
  }
  const byComma = text.split(",");
  const cuts = [text.split(/, | ,/), byComma, wordsOf(text.replace(/ ?\/ ?/g, "/"))];
  if (byComma.length % 2 === 0 && !text.includes(" ")) {
    cuts.push(indices(byComma.length / 2).map((k) => `${byComma[2 * k]},${byComma[2 * k + 1]}`));
  }
  return cuts;
}

/**
 * Entries in order.
 * @param {string} typed
 * @param {number[]} sizes the lengths that make sense, the usual one first
 */
function readVector(typed, sizes) {
  const text = typed.slice((LABELLED.exec(typed) ?? TUPLE_OF_NAMES.exec(typed))?.[0].length);
  const readings = cutsOf(unbracketed(text)).map((pieces) => pieces.map(numberOrNull));
  const vectors = readings.filter((reading) => reading.every((entry) => entry !== null));
  const [fitting] = sizes.flatMap((size) => vectors.filter((vector) => vector.length === size));
  if (fitting) return fitting;
  if (!vectors.length) throw new Unreadable("not-a-list", { text: excerpt(text) });
  throw new Unreadable("size", { size: sizes[0], found: vectors[0].length });
}

/**
 * `x1 = 2, x2 = 3`, `x1 = x2 = 0` or `(x2, x1) = (3, 2)`; null if no entry is named.
 * @param {string} typed
 */
function readNamed(typed) {
  const listed = TUPLE_OF_NAMES.exec(typed)?.[1].match(pattern(NAME, "g"));
  if (listed) return namedOnce(readVector(typed, [listed.length]).map((value, k) => [listed[k], value]));
  const unlabelled = typed.replace(LABELLED, "");
  const [before, ...rest] = unbracketed(BRACKETED.test(unlabelled) ? unlabelled : typed).split(ASSIGNED);
  if (stripped(before) || !rest.length) return null;
  /** @type {[string, Fraction][]} */
  const pairs = [];
  let waiting = [];
  for (let k = 0; k < rest.length; k += 2) {
    waiting.push(rest[k]);
    if (!stripped(rest[k + 1])) continue;
    const value = rest[k + 1].replace(LAST_JOINER, "");
    if (rest.length === 2 && !numberOrNull(value)) return null; // x = 1; 2
    for (const name of waiting) pairs.push([name, readNumber(value)]);
    waiting = [];
  }
  return waiting.length ? null : namedOnce(pairs);
}

/** @param {[string, Fraction][]} pairs */
function namedOnce(pairs) {
  /** @type {Map<string, Fraction>} */
  const named = new Map();
  for (const [name, value] of pairs) {
    if (!(named.get(name) ?? value).equals(value)) throw new Unreadable("twice", { name });
    named.set(name, value);
  }
  return named;
}

/**
 * A vector, in order or by name.
 * @param {string} text
 * @param {string[][]} namings each is one full list of the entries' names
 * @param {number[]} sizes
 * @param {string[]} ignored
 */
function readEntries(text, namings, sizes, ignored = []) {
  const named = readNamed(text);
  if (!named || (named.size === 1 && sizes.includes(1))) return readVector(text, sizes);
  const given = [...named].filter(([name]) => !ignored.includes(name));
  for (const names of namings) {
    const placed = new Map(given.map(([name, value]) => [placeAmong(name, names), value]));
    const entries = names.flatMap((_, j) => placed.get(j) ?? []);
    if (given.length === names.length && entries.length === names.length) return entries;
  }
  if (named.size === 1 && /[0-9],[0-9]/.test(text)) return readVector(text, sizes); // x = 1,2
  throw new Unreadable("names", { names: namings[0].join(", ") });
}
