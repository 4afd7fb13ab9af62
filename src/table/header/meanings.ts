import type { PathKey } from "../../core/issue.js";
import { fieldsOf, type CollectionOutline, type Outline, type PartsOutline } from "../outline.js";
import { after, endOfHeader, spellingOf } from "./spelling.js";

/** How closely a header names a field. The lowest wins. */
const RANK = { path: 0, lastKey: 1, keyOfPart: 2, usualName: 3, qualifier: 4, keyOfRecord: 5 };

/** A field that a header could mean. */
export interface Meaning {
  readonly path: readonly PathKey[];
  readonly rank: number;
  /** The field's key says no more than its type does, as `phone` does and `fax` does not. */
  readonly isGeneric?: boolean;
  /** It is the currency of an amount. */
  readonly isCurrency?: boolean;
}

/** How far a header has been followed into an entity. */
interface Trail extends Meaning {
  readonly header: string;
  /** The spelling that is still to be matched. */
  readonly rest: string;
}

/** Alone, these say too little to mean a part of a value. A title is too often a job's. */
const VAGUE_NAMES = ["title", "value"];

const LIST_INDEX = /^\d{1,5}/;

const step = (trail: Trail, key: PathKey, rest: string, rank = RANK.path): Trail => ({
  header: trail.header,
  path: [...trail.path, key],
  rank: Math.max(trail.rank, rank),
  rest,
});

/** The spellings of a field's names. */
interface Names {
  readonly own: string;
  readonly usual: readonly string[];
  /** What its key says beyond its type: `shipping`, for `shippingAddress`. */
  readonly stem: string | undefined;
}

/** What an English plural may be the plural of. */
const singularsOf = (plural: string): string[] =>
  [plural.replace(/s$/, ""), plural.replace(/es$/, ""), plural.replace(/ies$/, "y")].filter((it) => it !== plural);

function namesOf(key: string, field: Outline): Names {
  const own = spellingOf(key);
  const { headers } = field;
  const ending = [...headers, "address"].find((it) => own !== it && own.endsWith(it));
  const stem = ending === undefined ? undefined : own.slice(0, -ending.length);
  const stemmed = stem === undefined ? [] : headers.map((header) => stem + header);
  return { own, stem, usual: [...headers, ...stemmed, ...(field.kind === "list" ? singularsOf(own) : [])] };
}

function* inParts({ parts, content }: PartsOutline, trail: Trail, isNamed: boolean): Generator<Meaning> {
  if (!isNamed && VAGUE_NAMES.includes(trail.rest)) return;
  for (const [key, { headers, isQualifier }] of parts) {
    const isKey = spellingOf(key) === trail.rest;
    if (!isKey && !headers.includes(trail.rest)) continue;
    const unnamedRank = isQualifier ? RANK.qualifier : isKey ? RANK.keyOfPart : RANK.usualName;
    const namedRank = isKey ? RANK.path : RANK.lastKey;
    const isCurrency = isQualifier && content.kind === "decimal";
    yield { ...step(trail, key, "", isNamed ? namedRank : unnamedRank), isCurrency };
  }
}

function* inCollection({ kind, item }: CollectionOutline, trail: Trail): Generator<Meaning> {
  if (kind === "record") {
    const key = endOfHeader(trail.header, trail.rest);
    if (key !== undefined && key !== "__proto__" && takesOneColumn(item()))
      yield step(trail, key, "", RANK.keyOfRecord);
    return;
  }
  const index = LIST_INDEX.exec(trail.rest)?.[0];
  if (index === undefined) return;
  const inItem = step(trail, Number(index), after(index, trail.rest) ?? "");
  if (inItem.rest !== "") yield* inside(item(), inItem, true);
  else if (takesOneColumn(item())) yield inItem;
}

const takesOneColumn = ({ kind }: Outline): boolean => kind !== "group" && kind !== "variant";

/** "Address" is the first line of an address, even of one whose key is `address`. */
const namesPart = (field: Outline, spelling: string): boolean =>
  field.kind === "parts" && [...field.parts.values()].some(({ headers }) => headers.includes(spelling));

/** The meanings below a field, which the header has named or has left out. */
function* inside(outline: Outline, trail: Trail, isNamed: boolean): Generator<Meaning> {
  if (outline.kind === "parts") yield* inParts(outline, trail, isNamed);
  else if ("item" in outline) yield* isNamed ? inCollection(outline, trail) : [];
  else for (const [key, field] of fieldsOf(outline)) yield* atField(key, field, trail);
}

function* atField(key: string, field: Outline, trail: Trail): Generator<Meaning> {
  const { own, usual, stem } = namesOf(key, field);
  if (takesOneColumn(field) && !namesPart(field, after(stem ?? "", trail.rest) ?? trail.rest)) {
    if (trail.rest === own) yield step(trail, key, "");
    else if (usual.includes(trail.rest))
      yield { ...step(trail, key, "", RANK.usualName), isGeneric: usual.includes(own) };
  }
  if (field.kind === "cell") return;

  for (const name of new Set([own, stem ?? own, ...(field.kind === "list" ? usual : [])])) {
    const rest = after(name, trail.rest);
    if (rest) yield* inside(field, step(trail, key, rest, name === own ? RANK.path : RANK.lastKey), true);
  }
  if (!field.isLazy) yield* inside(field, step(trail, key, trail.rest, RANK.lastKey), false);
}

/** The fields that a header names most closely. With more than one, it does not say which is meant. */
export function meaningsOf(header: string, entity: Outline): Meaning[] {
  const trail: Trail = { header, rest: spellingOf(header), path: [], rank: RANK.path };
  if (trail.rest === "") return [];
  const found = [...inside(entity, trail, entity.kind !== "parts")];
  // A parser of one value has no key, so the names of its type are all that it has.
  if (found.length === 0 && entity.headers.includes(trail.rest)) found.push(trail);
  const best = Math.min(...found.map(({ rank }) => rank));
  return [...new Map(found.filter(({ rank }) => rank === best).map((it) => [JSON.stringify(it.path), it])).values()];
}
