/** What one column holds. Each dialect has an SQL type for it. */
export interface Cell {
  readonly kind:
    "text" | "number" | "boolean" | "decimal" | "day" | "instant" | "time" | "ip" | "network" | "mac" | "uuid";
  /** The length of its longest text, if there is a limit. */
  readonly maxLength?: number;
}

/** One key of a composite value's JSON. */
export interface Part extends Cell {
  /** What the JSON holds where the value has no such part: no key, or `null`. By default, every value has it. */
  readonly whenEmpty?: "absent" | "null";
  /** What a missing key stands for, as with the flags of a range. */
  readonly fallback?: boolean;
  /** The other names that input may give it. In a patch, one of these replaces the stored part. */
  readonly aliases?: readonly string[];
  /** Its other names hold it in another form, as `minorUnits` does an amount, so none can be renamed to it. */
  readonly aliasesDiffer?: boolean;
  /** The usual English headers of its column in a table, beyond its names. */
  readonly headers?: readonly string[];
  /** A patch clears the value by sending all its main parts blank. By default, those that every value has are main. */
  readonly isMain?: boolean;
  /** The stored parts that lose their meaning when a patch changes this one, as an amount does with its currency. */
  readonly governs?: readonly string[];
}

/** How values are stored: in one cell, part by part, or, as a secret, not at all. */
export type Stored = Cell | { readonly kind: "parts"; readonly parts: Readonly<Record<string, Part>> } | Secret;

/** What must never be stored. */
export interface Secret {
  readonly kind: "secret";
  /** What a programmer should do instead, as the sentence of an error. */
  readonly cure: string;
}

/** Where an ordered value lies on its line. Only positions on one line compare. */
export type Position =
  | { readonly line: "number"; readonly at: number }
  /** `at` is in milliseconds since 1970. A calendar date is at its midnight in UTC. */
  | { readonly line: "date"; readonly at: number; readonly isDay: boolean }
  /** `at` is in milliseconds since midnight. */
  | { readonly line: "time"; readonly at: number }
  /** `amount` is exact decimal text, such as `-12.50`. */
  | { readonly line: "money"; readonly amount: string; readonly currency: string };

/**
 * What a type declares of itself, so that no other layer has to guess it. A function of a value states that value's
 * type itself, since a class cannot be compared with another in its own `extends` clause.
 */
export interface Facts<Options = object> {
  /** Written out, since minifiers rename classes. */
  readonly name: string;
  /** What a lone value's `field` starts with. */
  readonly field: string;
  /** How its JSON is stored. An option that comes from a sibling is absent here. */
  stored(options: Options): Stored;
  /** Its values say nothing about a person, so a log may show them. Of all others, it shows `masked`. */
  readonly isImpersonal?: boolean;
  /** The usual English headers of its column in a table. */
  readonly headers?: readonly string[];
  /** The keys of a group of fields that it reads though it is stored in one cell, such as a date's `year`. */
  readonly inputParts?: readonly string[];
  /** By option, the settings that turn a check off. A sibling may give one only if its parser offers it by name. */
  readonly reservedSettings?: Readonly<Record<string, readonly string[]>>;
  /** Only for an ordered type: how the comparison rules place a value. */
  readonly position?: (value: never) => Position;
  /** The input that reads as this value again. By default, its JSON. */
  readonly inputOf?: (value: never) => unknown;
}
