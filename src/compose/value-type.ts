import { readLocaleOption, warn } from "../core/declared-options.js";
import { andThen } from "../core/eventually.js";
import { wrapping, type Node, type Wrapper } from "../core/node.js";
import { createParser, type ParseOptions, type Parser } from "../core/parser.js";
import type { Scope } from "../core/scope.js";
import { refuseShared } from "../core/shared-issues.js";
import { UNREAD } from "../core/unread.js";
import { brandedClass, type ValueType } from "../core/value-class.js";
import { SEAL, typeNameOf, type Seal } from "../core/value.js";
import { freezeDeeply } from "./freeze-deeply.js";
import { nodeOf } from "./node-of.js";
import { OwnValueBase, type OwnValue } from "./own-value.js";
import { isAbsent } from "./rule.js";
import { hasLayer, isKind, someNode } from "./tree.js";
import { localeNode } from "./with-locale.js";
import { withoutConversions } from "./without-conversions.js";

/** Stored data and equality rest on these. */
const FIXED_MEMBERS = ["value", "key", "equals", "toJSON", "toPostgres", "constructor"];

/** `JSON.stringify` overflows the stack on data that is a few times deeper. */
const MAX_DEPTH = 1000;

interface OwnType {
  /** What its values are told by. */
  readonly typeName: string;
  /** What a lone value's `field` starts with. */
  readonly field: string;
  /** The user said how a log may show its values. */
  readonly hasOwnMask: boolean;
  readonly create: (value: unknown) => object;
}

/** The node of a type that `valueType` made. */
export interface OwnNode extends Wrapper, OwnType {
  readonly kind: "own";
}

function ownNode(inner: Node, type: OwnType): OwnNode {
  const givesForeignData = someNode(inner, (node) => isKind(node, "foreign", "mapOutput", "lazy"));
  const mayBeUnfrozen =
    givesForeignData ||
    someNode(inner, (node) => node.kind === "refined" && node.rules.some((rule) => rule.normalizes));

  let rereader: Node | undefined;

  /** Reads an existing value again. Only its JSON suits a user's mapping, but that hides a secret. */
  function reread(existing: OwnValue<string, unknown>, scope: Scope): unknown {
    rereader ??= withoutConversions(inner);
    return rereader.run(givesForeignData ? existing.toJSON() : existing.value, scope);
  }

  function finish(outcome: unknown, { ledger, isStored }: Scope, mark: number): unknown {
    if (ledger.failedSince(mark, outcome)) return UNREAD;
    if (isAbsent(outcome)) return ledger.add(refuseShared("required"));
    const isTooDeep = mayBeUnfrozen && freezeDeeply(outcome) > MAX_DEPTH && !isStored;
    return isTooDeep ? ledger.add(refuseShared("too_deep", { max: MAX_DEPTH })) : type.create(outcome);
  }

  return {
    ...wrapping(inner, (other) => ownNode(other, type)),
    ...type,
    kind: "own",
    run(input, scope) {
      const mark = scope.ledger.size;
      const isExisting = typeNameOf(input) === type.typeName;
      const outcome = isExisting ? reread(input as OwnValue<string, unknown>, scope) : inner.run(input, scope);
      return andThen(outcome, (settled) => finish(settled, scope, mark));
    },
    // Whatever rewrites a value must give another of its type.
    schema: (request) => inner.schema({ ...request, isRewritten: false }),
    mayBeAbsent: (side) => side === "input" && hasLayer(inner, "default"),
  };
}

function ownParser(inner: Node, type: OwnType): Parser<unknown> {
  return createParser(ownNode(inner, type), {
    with({ field = type.field, locale }: ParseOptions) {
      const tag = readLocaleOption(locale, warn);
      return ownParser(tag ? localeNode(inner, tag) : inner, { ...type, field });
    },
  });
}

function addMembers(prototype: object, members: object): void {
  for (const name of Reflect.ownKeys(members)) {
    if (FIXED_MEMBERS.includes(name as string)) throw new RangeError(`A value's ${String(name)} cannot be replaced`);
    Object.defineProperty(prototype, name, { ...Object.getOwnPropertyDescriptor(members, name), enumerable: false });
  }
}

/**
 * Makes a value type of your own, with all that a built-in one has. Its values hold what `parser` gives, as `value`.
 *
 * @param name What tells this type from all others, at compile time and at run time. Give each type its own.
 * @param parser It must give JSON data or values, and read what it gave unchanged. What it gives is frozen in place.
 * @param members Methods and getters for its values.
 *
 * @example
 * const TaxId = valueType("TaxId", text(length(9, 11)));
 * type TaxId = Infer<typeof TaxId>;
 */
export function valueType<Name extends string, T, Input, Members = unknown>(
  name: Name,
  parser: Parser<T, Input, never>,
  members?: Members & ThisType<OwnValue<Name, NonNullable<T>> & Members>,
): ValueType<OwnValue<Name, NonNullable<T>> & Members, Input>;
export function valueType(name: string, parser: Parser<unknown, unknown, never>, members?: object): unknown {
  if (typeof name !== "string" || name === "") throw new TypeError('A value type needs a name, such as "TaxId"');
  const inner = nodeOf(parser);
  if (inner.isAsync) throw new TypeError("A value is checked at once: put refineAsync around the type, not inside it");
  if (someNode(inner, ({ kind }) => kind === "convert")) {
    throw new TypeError(
      "A value would be converted each time that it is read: put convert around the type, not inside it",
    );
  }

  // The prefix keeps a user's "EmailAddress" apart from ours.
  const typeName = `own:${name}`;
  const statics = ownParser(inner, {
    typeName,
    field: name.replace(/^[A-Z]+(?![a-z])|^./, (start) => start.toLowerCase()),
    hasOwnMask: Object.hasOwn(members ?? {}, "masked"),
    create: (value) => Object.freeze(new Type(SEAL, value)),
  });

  const Branded = brandedClass(
    OwnValueBase as unknown as new (seal: Seal, value: unknown) => object,
    typeName,
    statics,
  );
  class Type extends Branded {
    static override get name(): string {
      return name;
    }
  }
  addMembers(Type.prototype, members ?? {});
  return Object.freeze(Type);
}
