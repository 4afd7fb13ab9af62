import { ValidationReport } from "domain-primitives";

/** Params whose text a translation shows as it is. Other text, such as a `unit`, only selects a wording. */
const VERBATIM = ["min", "max", "limit", "operand", "other", "example", "choices", "currency"];

/** Languages differ in how they group digits and mark decimals. */
const withoutSeparators = (text) => text.replace(/(?<=\d)[.,\s](?=\d)/g, "");

/** The message that a pack gives an issue. */
export const translate = (issue, pack) => new ValidationReport([issue]).localize(pack).issues[0].message;

/** The limits, examples and field names that the English message shows. */
function factsShown({ message, params = {} }) {
  const words = message.split(/[,;:]? |[()]/);
  const fromParams = Object.entries(params)
    .flatMap(([name, param]) => (typeof param === "number" || VERBATIM.includes(name) ? param : []))
    .map(String)
    .filter((fact) => fact.split(" ").every((part) => words.includes(part)));
  const fixedLimits = words.filter((word) => /^\d{2,}$/.test(word));
  return [...new Set([...fromParams, ...fixedLimits])];
}

/** Where a pack says less about these issues than English does. Each gap has the `issue` and what the pack `lacks`. */
export function gapsOf(pack, issues) {
  const englishOf = new Map();

  return issues.flatMap((issue) => {
    if (!Object.hasOwn(pack, issue.code)) return { issue, lacks: "a message" };

    const translation = translate(issue, pack);
    const lost = factsShown(issue).filter((fact) => !withoutSeparators(translation).includes(withoutSeparators(fact)));
    if (lost.length > 0) return { issue, lacks: lost.join(" and ") };

    const key = `${issue.code}: ${translation}`;
    if (!englishOf.has(key)) englishOf.set(key, issue.message);
    return englishOf.get(key) === issue.message ? [] : { issue, lacks: "a wording of its own" };
  });
}
