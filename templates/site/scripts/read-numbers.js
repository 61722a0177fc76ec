// Numbers as students type them. This follows coursegen/exams/parts/numerals.py.
"use strict";

// Python's \w, [^\W\d] and \s, which unlike JavaScript's know all of Unicode.
const WORD = String.raw`\p{L}\p{N}_`;
const INITIAL = String.raw`[\p{L}\p{Nl}\p{No}_]`;
const SPACE = String.raw`[\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]`;
const BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

/** @type {[RegExp, string][]} */
const SPELLINGS = [
  [/[−–—‒‐‑﹣⁻]/g, "-"],
  [/[⁄∕÷]/g, "/"],
  [/[\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000\t]/g, " "],
  [/[\u200b-\u200f\u2060\ufeff\u00ad$\r]/g, ""],
  [/[\u27e8\u2329\u3008]/g, "["],
  [/[\u27e9\u232a\u3009]/g, "]"],
  [/[≤⩽≦]/g, "<="],
  [/[≥⩾≧]/g, ">="],
  [/[·⋅×∙]/g, "*"],
  [/⁺/g, "+"],
  [/\\left|\\right|\\[,;!]|\\(?=[{}()])/g, ""],
  [/\{,\}/g, ","],
  [/\\infty/g, "∞"],
  [/\\leq?/g, "<="],
  [/\\geq?/g, ">="],
  [/_\{([\p{L}\p{N}_]+)\}/gu, "_$1"],
  [/\^\{?([-+])\}?/g, "$1"],
  [/ {2,}/g, " "],
];
const DECIMAL = String.raw`(?:(?:[1-9][0-9]{0,2}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?`;
const QUOTIENT = new RegExp(String.raw`^(${DECIMAL})(?: ?/ ?\(?(-?${DECIMAL})\)?)?$`);
const LONGEST_NUMBER = 2000;

/** The text is no answer of its kind, right or wrong. */
class Unreadable extends Error {
  /**
   * @param {string} name of the message
   * @param {Record<string, Shown>} values
   */
  constructor(name, values = {}) {
    super(name);
    this.remark = say(name, values);
  }
}

/**
 * The result, or the `Unreadable` that took its place.
 * @template T
 * @param {() => T} read
 */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

/**
 * @param {string} source
 * @param {string} flags
 */
function pattern(source, flags = "") {
  return new RegExp(source, `u${flags}`);
}

const SPACES = pattern(`${SPACE}+`);
const OUTER_SPACES = pattern(`^${SPACE}+|${SPACE}+$`, "g");
const LABEL = pattern(`^${INITIAL}.*(?<![<>!])$`, "s"); // z <= 3 does not say what z is
const THOUSANDS = pattern(`(?<![${WORD}.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9]|,[0-9])`, "g");

/** @param {string} text */
function stripped(text) {
  return text.replace(OUTER_SPACES, "");
}

/** @param {string} text */
function wordsOf(text) {
  return text.split(SPACES).filter(Boolean);
}

/**
 * One spelling for each sign, whichever keyboard or document it came from.
 * @param {string} typed
 */
function tidied(typed) {
  let text = typed
    .normalize("NFC")
    .replace(/[\uff01-\uff5e\u{1d400}-\u{1d7ff}₀-₉]/gu, (styled) => styled.normalize("NFKC"))
    .replace(/([0-9]?)(?:([¼-¾⅐-⅞])|\\[dt]?frac *\{([^{}]*)\} *\{([^{}]*)\})/g, (_, whole, glyph, top, bottom) => {
      const fraction = glyph ? glyph.normalize("NFKC") : `${top}/${bottom}`;
      return whole ? `${whole} ${fraction}` : fraction;
    });
  for (const [found, replacement] of SPELLINGS) text = text.replace(found, replacement);
  return stripped(stripped(text).replace(/^["„“”]+|["„“”]+$/g, "").replace(/^'+/, "").replace(/\.+$/, ""));
}

/**
 * The text and, if a comma in it may group thousands, the text without that comma.
 * @param {string} text
 */
function spellings(text) {
  return [...new Set([text, text.replace(THOUSANDS, (number) => number.replaceAll(",", ""))])];
}

/**
 * Lower case, without diacritics.
 * @param {string} text
 */
function folded(text) {
  return text.toLowerCase().normalize("NFD").replace(/(?!\p{Variation_Selector})\p{Mn}/gu, "");
}

/** @param {string} text */
function excerpt(text) {
  const characters = [...wordsOf(text).join(" ")];
  return characters.length <= 40 ? characters.join("") : `${characters.slice(0, 39).join("")}…`;
}

/**
 * -3, 2.5, 2,5, 1 400, 1e-3, 14/6, -(7/3) or 2 1/3.
 * @param {string} typed
 */
function numberOrNull(typed) {
  let [text, sign] = [stripped(typed), 1];
  if (text.length > LONGEST_NUMBER) return null;
  for (let depth = 0; depth < 2; depth++) {
    if (/^[-+]/.test(text)) [sign, text] = [text[0] === "-" ? -sign : sign, stripped(text.slice(1))];
    if (!(text.startsWith("(") && text.endsWith(")"))) break;
    text = stripped(text.slice(1, -1));
  }
  const mixed = /^([0-9]+) ([1-9][0-9]*)\/([0-9]+)$/.exec(text);
  if (mixed && BigInt(mixed[2]) < BigInt(mixed[3])) {
    return Fraction.of(mixed[1]).plus(Fraction.of(`${mixed[2]}/${mixed[3]}`)).times(sign);
  }
  const quotient = QUOTIENT.exec(text);
  const denominator = decimalOf(quotient?.[2] ?? "1");
  return quotient && denominator.sign ? decimalOf(quotient[1]).over(denominator).times(sign) : null;
}

/** @param {string} text */
function decimalOf(text) {
  const [digits, exponent = "0"] = text.toLowerCase().replaceAll(" ", "").replace(",", ".").split("e");
  const [whole, decimals = ""] = digits.split(".");
  const shift = Number(exponent) - decimals.length;
  const [number, power] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? new Fraction(number, power) : new Fraction(number * power);
}

/**
 * A number, which may have a name before it, and its rounding or a unit after it.
 * @param {string} text
 * @param {string[]} units
 */
function readNumber(text, units = []) {
  const pieces = text.split(/[=≈≐:]/).map((piece) => stripped(units.reduce(withoutUnit, stripped(piece))));
  while (pieces.length > 1 && (!pieces[0] || LABEL.test(pieces[0]))) pieces.shift();
  // In `7/3 = 2.33` the fraction is the answer, provided that the others agree with it.
  const fractionsFirst = [...pieces].sort((a, b) => Number(b.includes("/")) - Number(a.includes("/")));
  const [first, ...others] = fractionsFirst.map(numberOrNull);
  const agree = first && others.every((other) => other && isNear(other, first));
  if (agree && !text.slice(text.indexOf(pieces[0])).includes(":")) return first;
  throw new Unreadable("not-a-number", { text: excerpt(text) });
}

/**
 * @param {string} text
 * @param {string} unit
 */
function withoutUnit(text, unit) {
  const rest = text.endsWith(unit) ? text.slice(0, text.length - unit.length) : text;
  return rest.startsWith(unit) ? rest.slice(unit.length) : rest;
}

const NEAR = new Fraction(1n, 20n);

/**
 * @param {Fraction} a
 * @param {Fraction} b
 */
function isNear(a, b) {
  return a.minus(b).abs.compare(NEAR) <= 0;
}
