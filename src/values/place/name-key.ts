/** The accents of Latin, Greek and Cyrillic letters. The marks of other scripts are vowels, and tell names apart. */
const ACCENTS = /[\u0300-\u036f]/g;

const SEPARATORS = /[\s\p{Pd}.,'`‘’ʼ()&・]+/u;

/** Words that people put in or leave out as they please. */
const FILLERS = ["THE", "AND", "OF"];

const FULL_WORDS: Readonly<Record<string, string>> = { ST: "SAINT", REP: "REPUBLIC", DEM: "DEMOCRATIC" };

/** What all spellings of a place's name share, whatever their case, accents and punctuation. */
export function nameKey(name: string): string {
  // Capitals, since they also merge ß with ss, ı with i, and the two sigmas.
  const words = name.normalize("NFKD").replace(ACCENTS, "").toUpperCase().split(SEPARATORS);
  // A word that stands alone is no filler: AND is Andorra.
  return words
    .filter((word) => words.length === 1 || !FILLERS.includes(word))
    .map((word) => FULL_WORDS[word] ?? word)
    .join("");
}
