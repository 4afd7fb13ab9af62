import type { CountryCode } from "../country-code.js";
import type { AddressLabel, TextPart } from "./parts.js";
import { OPEN_ROW, TABLE, USUAL_ROW, type Row } from "./table.js";

/** A row of the table, spelled out. */
export interface Convention {
  readonly ownLayout: string;
  readonly latinLayout: string;
  readonly required: readonly TextPart[];
  readonly labels: Readonly<Partial<Record<TextPart, AddressLabel>>>;
}

const PARTS_BY_LETTER: Readonly<Record<string, readonly TextPart[]>> = {
  s: ["line1", "line2"],
  d: ["district"],
  c: ["city"],
  r: ["region"],
  p: ["postalCode"],
};

/** The parts that some of the table's notation stands for, in its order. */
export function partsIn(notation: string): TextPart[] {
  return Array.from(notation).flatMap((letter) => PARTS_BY_LETTER[letter] ?? []);
}

function spellOut([, layout, required, labels = {}]: Row): Convention {
  const [ownLayout, latinLayout] = typeof layout === "string" ? [layout, layout] : layout;
  return { ownLayout, latinLayout, required: ["line1", ...partsIn(required)], labels };
}

const conventions = new Map<CountryCode | undefined, Convention>();

/** How a country writes an address. With no country, nothing is required but the street. */
export function conventionOf(country: CountryCode | undefined): Convention {
  let convention = conventions.get(country);
  if (!convention) {
    const row = country ? (TABLE.find(([countries]) => countries.includes(country)) ?? USUAL_ROW) : OPEN_ROW;
    conventions.set(country, (convention = spellOut(row)));
  }
  return convention;
}
