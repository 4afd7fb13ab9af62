// Every word goes into exactly one part, so a name that is split in the wrong place is still whole.
import { isRefusal, type Outcome } from "../../../core/refusal.js";
import { takeAffixes } from "./affixes.js";
import { readClauses, type Clause } from "./clauses.js";
import { refuse } from "./messages.js";
import {
  isFamilyNameAlone,
  isParticle,
  isParticleAfterTitle,
  isSmallParticle,
  joinsPeople,
  linksFamilyNames,
  precedesGivenName,
  suffixCertainty,
  titleCertainty,
} from "./name-words.js";
import type { Order, Part, Parts } from "./parts.js";

/** The words of each part. */
type Words = Readonly<Partial<Record<Part, readonly string[]>>>;

/** Where the family name starts in "Jo Ann van Doe": at its first particle or link, or else at the last word. */
function startOfFamilyName(names: Clause, title: string | undefined): number {
  const [head = ""] = names;
  const hasFormalTitle = title !== undefined && !precedesGivenName(title);
  if (names.length === 1) return hasFormalTitle ? 0 : 1;
  // Van Morrison has a given name. Dr. Van Helsing and van Gogh have none.
  if (isSmallParticle(head, names) || (hasFormalTitle && isParticleAfterTitle(head))) return 0;

  const lastIndex = names.length - 1;
  const isLinked = (index: number): boolean => index + 1 < lastIndex && linksFamilyNames(names[index + 1] ?? "");
  return names.findIndex((word, index) => index > 0 && (index === lastIndex || isParticle(word) || isLinked(index)));
}

/** Where the family name ends in "van Doe Jo Ann": after its particles and one word, and any word linked to that. */
function endOfFamilyName(names: Clause): number {
  const [head = ""] = names;
  // A given name must remain, unless a small letter shows that the word is a particle.
  const continues = (word: string, index: number): boolean =>
    isSmallParticle(word, names) || (isParticle(word) && index < names.length - 2);
  const mainWord = isFamilyNameAlone(head) ? 0 : names.findIndex((word, index) => !continues(word, index));
  const end = Math.max(mainWord, 0) + 1;
  return linksFamilyNames(names[end] ?? "") && end + 1 < names.length ? end + 2 : end;
}

function splitFirstLast(clause: Clause): Words {
  const { titles, names, suffixes } = takeAffixes(clause, { byTitle: 1, bySuffix: 2 });
  const start = startOfFamilyName(names, titles.at(-1));
  const given = names.slice(0, start);
  return {
    title: titles,
    first: given.slice(0, 1),
    middle: given.slice(1),
    last: names.slice(start),
    suffix: suffixes,
  };
}

function splitLastFirst(clause: Clause): Words {
  const outer = takeAffixes(clause, { byTitle: Infinity, bySuffix: 2 });
  const end = endOfFamilyName(outer.names);
  const given = sortGivenNames(outer.names.slice(end));
  return {
    title: [...outer.titles, ...given.titles],
    first: given.names.slice(0, 1),
    middle: given.names.slice(1),
    last: [...given.particles, ...outer.names.slice(0, end)],
    suffix: [...given.suffixes, ...outer.suffixes],
  };
}

/** Sorts the words that follow a family name. Lists put titles and suffixes anywhere, and particles last: "Gogh, Vincent van". */
function sortGivenNames(clause: Clause): Record<"titles" | "names" | "particles" | "suffixes", readonly string[]> {
  const { titles, names, suffixes } = takeAffixes(clause, { byTitle: 1, bySuffix: 1 });
  const isTitle = (word: string): boolean => titleCertainty(word) === "certain";
  const isSuffix = (word: string): boolean => !isTitle(word) && suffixCertainty(word, names) === "certain";
  const given = names.filter((word) => !isTitle(word) && !isSuffix(word));
  const end = given.findLastIndex((word) => !isSmallParticle(word, given)) + 1;
  return {
    titles: [...titles, ...names.filter(isTitle)],
    names: given.slice(0, end),
    particles: given.slice(end),
    suffixes: [...names.filter(isSuffix), ...suffixes],
  };
}

/** The comma tells the family name from the given names, but nothing tells a second given name from a middle one. */
function splitAtComma(familyClause: Clause, givenClause: Clause): Words {
  const family = takeAffixes(familyClause, { byTitle: Infinity, bySuffix: 1 });
  const given = sortGivenNames(givenClause);
  return {
    title: [...family.titles, ...given.titles],
    first: given.names,
    last: [...given.particles, ...family.names],
    suffix: [...family.suffixes, ...given.suffixes],
  };
}

function placeWords([clause = [], afterComma, ...others]: readonly Clause[], order: Order): Outcome<Words> {
  if (order === "first-last") return afterComma ? refuse("name.unexpected_comma") : splitFirstLast(clause);
  if (others.length > 0) return refuse("name.comma_required");
  if (afterComma) return splitAtComma(clause, afterComma);
  const words = splitLastFirst(clause);
  // A family name alone needs no comma.
  return order === "sorting" && words.first?.length ? refuse("name.comma_required") : words;
}

const joined = (words: readonly string[] = [], separator = " "): string | undefined =>
  words.filter(Boolean).join(separator) || undefined;

/** Puts each word of a tidied name into one part. */
export function splitName(text: string, order: Order): Outcome<Parts> {
  const { names, titles, suffixes } = readClauses(text, order === "sorting" ? 2 : 1);
  if (names.some((clause) => clause.some(joinsPeople))) return refuse("name.multiple");
  const words = placeWords(names, order);
  if (isRefusal(words)) return words;
  const suffixClauses = [words.suffix ?? [], ...suffixes].map((clause) => clause.join(" "));
  return {
    title: joined([...(words.title ?? []), ...titles]),
    first: joined(words.first),
    middle: joined(words.middle),
    last: joined(words.last),
    suffix: joined(suffixClauses, ", "),
  };
}
