// Answers in words. This follows coursegen/exams/parts/words.py, which supplies the vocabulary.
"use strict";

/**
 * @param {string} source one of the grader's patterns, whose \w and \b know every script
 * @param {string} [flags]
 */
function graderPattern(source, flags) {
  return pattern(source.replaceAll("\\w", `[${WORD}]`).replaceAll("\\b", BOUNDARY), flags);
}

const OUTCOME_WORDS = window.catalogue[0].outcomes.map(([meaning, source]) => ({
  meaning,
  words: graderPattern(source, "g"),
}));
const TWICE_DENIED = graderPattern(window.catalogue[0].twiceDenied);

/**
 * What the words say about the outcome; nothing if one of them is unknown.
 * @param {string} text
 */
function meaningsOf(text) {
  const { fillers } = window.catalogue[0];
  let rest = (folded(text).replaceAll("n/a", "n a").match(/[\p{L}\p{N}]+|[?/]/gu) ?? []).join(" ");
  /** @type {Set<string>} */
  const found = new Set();
  if (TWICE_DENIED.test(rest)) return found;
  for (const { meaning, words } of OUTCOME_WORDS) {
    rest = rest.replace(words, () => {
      found.add(meaning);
      return "_";
    });
  }
  if (!wordsOf(rest.replaceAll("_", " ")).every((word) => fillers.includes(word))) found.clear();
  return found;
}

/**
 * How the text says that what was asked for does not exist, if it does.
 * @param {string} text
 */
function absenceIn(text) {
  const infinite = /^(?:[^=]*= ?)?(\+|-|plus|minus)? ?(?:∞|infinity|infty|inf|oo|nekonecno)$/.exec(stripped(folded(text)));
  if (infinite) return ["-", "minus"].includes(infinite[1]) ? "-infinity" : "+infinity";
  if (["∅", "{}", "∄"].includes(text)) return "none";
  if (/[0-9]/.test(text)) return null;
  const found = meaningsOf(text);
  const named = [...found].filter((meaning) => meaning !== "feasible" && meaning !== "none");
  if (named.length === 1 && named[0] !== "optimal") return named[0];
  return !named.length && found.has("none") ? "none" : null;
}
