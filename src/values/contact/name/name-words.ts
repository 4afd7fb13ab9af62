// The words of a name that are no names. Many are also somebody's name, so each list says when its words count.

/** Makes a test for the words of a list, which is read at its first use. */
function listOf(words: string): (word: string) => boolean {
  let list: ReadonlySet<string> | undefined;
  return (word) => (list ??= new Set(words.split(/\s+/))).has(word);
}

/** Titles that are nobody's name. */
const isShortTitle = /* @__PURE__ */ listOf(`mr mrs ms mx dr prof rev revd fr capt cpt lt sgt cpl cmdr cdr pvt atty
  mme mlle sr sra srta dra profa dott dott.ssa prof.ssa sig.ra avv dipl drs dhr mevr mgr msgr engr smt`);

/** Titles only with their dot: Phil, Nat and Gen are given names. */
const isDottedTitle = /* @__PURE__ */ listOf(`hon rt col gen maj adm brig sen rep gov pres amb assoc asst
  ing mag med dent vet rer nat pol phil jur iur habil h.c univ priv doz kfm kffr inf hr ir mw sig arch lic eng adv`);

/** Titles only before a name: Jo Lord and Ana Pastor are people. */
const isSpelledTitle = /* @__PURE__ */ listOf(`miss mister sir dame lord lady madam doctor professor reverend father
  sister brother pastor rabbi imam the right honorable honourable judge captain colonel sergeant lieutenant senator
  herr herrn frau monsieur madame mademoiselle señor señora señorita doña shri`);

/** These go with a given name, as in Sir Elton. */
const isGivenNameTitle = /* @__PURE__ */ listOf("sir dame doña sister brother");

/** Suffixes that are nobody's name or initials. */
const isPlainSuffix = /* @__PURE__ */ listOf(`jr sr jnr snr iii 2nd 3rd 4th 5th esq esquire phd dphil psyd pharmd
  mba msc bsc llb llm mph msw cpa cfa dds dmd dvm obe cbe kbe 様 さん 殿 先生 님 씨`);

/** Suffixes only after a whole name: Junior is also a name, and JD are also initials. */
const isLateSuffix = /* @__PURE__ */ listOf("ii iv vii viii junior júnior senior filho md jd rn np qc kc mp ret");

/** Suffixes only where capitals or dots set them apart: Ma, Do and Mbe are family names. */
const isCapitalSuffix = /* @__PURE__ */ listOf("ma ba bs ms do pa pe od vi mbe edd");

/** Particles in any case. */
const isPlainParticle = /* @__PURE__ */ listOf(`van von vom der den ter ten te zu zum zur de del dela della delle
  dello degli dei des di da das do dos du la las le les lo los st st. saint ste. san santa mac mc ní nic ó ua uí
  al el bin binti binte bint ibn abu s/o d/o a/l a/p`);

/** Particles only in lower case: Ben and Thor are given names. */
const isLowerCaseParticle = /* @__PURE__ */ listOf(`ben bat bar af av ap op in het 't ’t vande vanden vander dem dal
  dalla und`);

/** Particles that are seldom a given name, unlike Al, Di and Della. */
const isSureParticle = /* @__PURE__ */ listOf("van von ter de da dos du la st st. saint");

/** Particles that are also a whole family name where that is written first, as in Le Van An and Du Fu. */
const isLoneFamilyName = /* @__PURE__ */ listOf("le do du lo das mac");

/** These tie two family names together, as in Ortega y Gasset. */
const isLink = /* @__PURE__ */ listOf("y e i - – née nee né geb.");

const isPairing = /* @__PURE__ */ listOf("and und et or");

/** As often a middle initial. */
const THE_FIFTH = "V";

const SIGN_BETWEEN_PEOPLE = /[&+;|/]/;
const DOTS_AND_SPACES = /[. ]/g;
const FINAL_DOT = /\.$/;
const INITIALS = /^(?:\p{Lu}\.){2}/u;

const isBracketed = (word: string): boolean => word.startsWith("(") && word.endsWith(")");
const isLowerCase = (text: string): boolean => text === text.toLowerCase();
const isUpperCase = (text: string): boolean => text === text.toUpperCase();

/**
 * How sure it is that a word is a title or a suffix. A `possible` one is a name if one is needed, and a `doubtful` one
 * unless it follows two names.
 */
export type Certainty = "certain" | "possible" | "doubtful" | undefined;

/** Whether a word is a title, or several written as one, as in Dipl.-Ing. and Prof.Dr. */
export function titleCertainty(word: string): Certainty {
  const key = word.toLowerCase().replace(FINAL_DOT, "");
  if (isShortTitle(key) || (word.endsWith(".") && isDottedTitle(key))) return "certain";
  if (isSpelledTitle(key)) return "possible";
  const pieces = key.split(/\.-?/);
  const isCompound = pieces.length > 1 && pieces.every((piece) => isShortTitle(piece) || isDottedTitle(piece));
  return isCompound ? "certain" : undefined;
}

/** Whether a word is a suffix. What stands in brackets, such as a nickname or a job, counts as one. */
export function suffixCertainty(word: string, names: readonly string[]): Certainty {
  const key = word.toLowerCase().replace(DOTS_AND_SPACES, "");
  if (isBracketed(word)) return "certain";
  // J.R. are initials, though Jr. is a suffix.
  if (isPlainSuffix(key)) return key.length === 2 && INITIALS.test(word) ? undefined : "certain";
  if (isLateSuffix(key)) return "possible";
  const isSetApart = word.includes(".") || standsOutInCapitals(word, names);
  return word === THE_FIFTH || (isSetApart && isCapitalSuffix(key)) ? "doubtful" : undefined;
}

/** Whether a word is in capitals, though the name is not. */
export function standsOutInCapitals(word: string, names: readonly string[]): boolean {
  return isUpperCase(word) && !names.every(isUpperCase);
}

/** Whether a lone name after this title is a given name. */
export function precedesGivenName(title: string): boolean {
  return isGivenNameTitle(title.toLowerCase());
}

/** Whether a word can start a family name and belongs to the word after it, as van does. */
export function isParticle(word: string): boolean {
  return isPlainParticle(word.toLowerCase()) || isLowerCaseParticle(word);
}

/** Whether the word after a title is a particle and no given name, as in Dr. Van Helsing. */
export function isParticleAfterTitle(word: string): boolean {
  return isSureParticle(word.toLowerCase());
}

/** Whether a word is a particle that its small letter sets apart from the names around it. */
export function isSmallParticle(word: string, names: readonly string[]): boolean {
  return isLowerCase(word) && isParticle(word) && !names.every(isLowerCase);
}

/** Whether a particle that starts a name written family name first is rather the family name itself. */
export function isFamilyNameAlone(word: string): boolean {
  return !isLowerCase(word) && isLoneFamilyName(word.toLowerCase());
}

/** Whether a word ties two family names together. */
export function linksFamilyNames(word: string): boolean {
  return isLink(word);
}

/** Whether a word stands between the names of two people. Und does not in von Thurn und Taxis, and Or is a name. */
export function joinsPeople(word: string, index: number, words: readonly string[]): boolean {
  if (SIGN_BETWEEN_PEOPLE.test(word)) return !isParticle(word) && !isBracketed(word);
  const isInside = index > 0 && index < words.length - 1;
  const isNoble = word === "und" && words.slice(0, index).includes("von");
  return isInside && !isNoble && isPairing(isUpperCase(word) ? word.toLowerCase() : word);
}
