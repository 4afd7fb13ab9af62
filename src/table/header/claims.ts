import type { PathKey } from "../../core/issue.js";
import { fieldsOf, type Outline } from "../outline.js";
import { meaningsOf, type Meaning } from "./meanings.js";
import { spellingOf } from "./spelling.js";

/** The columns whose headers name a field, and those that name what lies below it. */
export interface Claims {
  readonly columns: number[];
  readonly below: Map<PathKey, Claims>;
  /** The option `columns` named its column. */
  isChosen?: boolean;
}

/** An entry of the option `columns`. */
export interface Choice {
  readonly path: readonly PathKey[];
  readonly header: string;
}

/** Claims with no column in them. */
export const noClaims = (): Claims => ({ columns: [], below: new Map() });

/** The keys of a printed path, such as `contacts[0].email`, if the outline has such a field. */
function keysOf(printed: string, outline: Outline): PathKey[] | undefined {
  if (printed === "") return outline.kind === "group" || outline.kind === "variant" ? undefined : [];
  const [first = ""] = printed.split(".", 1);
  const below: (readonly [PathKey, Outline])[] =
    "item" in outline
      ? [[outline.kind === "list" ? Number(first) : first, outline.item()]]
      : fieldsOf(outline).filter(([key]) => `${printed}.`.startsWith(`${key}.`));
  for (const [key, field] of below) {
    const rest = Number.isNaN(key) ? undefined : keysOf(printed.slice(String(key).length + 1), field);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Reads the option `columns`, and throws if it names a field that the entity does not have. */
export function readChoices(columns: Readonly<Record<string, string | undefined>>, entity: Outline): Choice[] {
  return Object.entries(columns).flatMap(([printed, header]) => {
    if (header === undefined) return [];
    const path = keysOf(printed.replace(/\[(\d{1,5})\]/g, ".$1"), entity);
    if (path && typeof header === "string") return [{ path, header }];
    throw new RangeError(
      `columns cannot map "${printed}": it takes the path of a field that a column can hold, and then a header, as in { "name.first": "Vorname" }`,
    );
  });
}

function claimsAt(root: Claims, path: readonly PathKey[]): Claims {
  return path.reduce((parent, key) => {
    const claims = parent.below.get(key) ?? noClaims();
    parent.below.set(key, claims);
    return claims;
  }, root);
}

const find = (root: Claims, path: readonly PathKey[]): Claims | undefined =>
  path.reduce<Claims | undefined>((claims, key) => claims?.below.get(key), root);

/** The columns with a chosen header. Those that are spelled alike count only if none has its very text. */
function columnsNamed(header: string, headers: readonly string[]): number[] {
  const where = (isNamed: (it: string) => boolean): number[] => headers.flatMap((it, at) => (isNamed(it) ? [at] : []));
  const exact = where((it) => it !== "" && it === header.trim());
  const spelling = spellingOf(header);
  return exact.length > 0 ? exact : where((it) => it !== "" && spellingOf(it) === spelling);
}

/** Of several fields that a header could mean, those that it does mean, given the columns that the others have. */
function settle(meanings: readonly Meaning[], root: Claims): readonly Meaning[] {
  const open = meanings.filter(({ path }) => find(root, path) === undefined);
  // One column of currencies serves every amount that has none of its own.
  if (open.every(({ isCurrency }) => isCurrency)) return open;
  return open.length === 1 && open[0]?.isGeneric ? open : [];
}

/** Makes the function that says which field each header of a row names. */
export function headerMatcher(entity: Outline, choices: readonly Choice[]): (headers: readonly string[]) => Claims {
  // Most rows that are tried are data, in which the same cells come again and again.
  const known = new Map<string, Meaning[]>();
  const meaningsFor = (header: string): Meaning[] => {
    const meanings = known.get(header) ?? meaningsOf(header, entity);
    known.set(header, meanings);
    return meanings;
  };

  return (headers) => {
    const root = noClaims();
    const chosen = new Set<number>();
    for (const { path, header } of choices) {
      for (const column of columnsNamed(header, headers)) {
        const claims = claimsAt(root, path);
        claims.isChosen = true;
        claims.columns.push(column);
        chosen.add(column);
      }
    }

    const meanings = headers.map((header, column) => (chosen.has(column) ? [] : meaningsFor(header)));
    const claim = (meant: readonly Meaning[], column: number): void => {
      for (const { path } of meant) if (!find(root, path)?.isChosen) claimsAt(root, path).columns.push(column);
    };
    meanings.forEach((meant, column) => {
      if (meant.length === 1) claim(meant, column);
    });
    meanings.map((meant) => (meant.length > 1 ? settle(meant, root) : [])).forEach(claim);
    return root;
  };
}
