import { nameKey } from "../name-key.js";
import { englishName } from "../country-name.js";
import { conventionOf, partsIn } from "./convention.js";
import type { PostalAddressJson } from "./parts.js";

/** A letter of a script other than Latin. */
const OTHER_SCRIPT = /(?![\p{sc=Latn}\p{sc=Zyyy}])\p{L}/u;

/** The city or the region comes before the street. */
const WIDEST_FIRST = /^[^s]*[cr]/;

/** A separator, and then a part with any prefix, or a fixed word. */
const PIECE = /([ ,/-]{0,3})(?:((?:[A-Z〒]{1,2}-?)?)([sdcrp])|(\p{Lu}{1,12}))/gu;

/**
 * Adds a district or a city that the layout has no place for, since the letter may not arrive without it. One that
 * only repeats the region or the country, as Dubai or Singapore does, is left out.
 */
function widen(layout: string, { district, city, region = "", country }: PostalAddressJson): string {
  const isNews = (name: string | undefined): boolean =>
    name !== undefined && ![region, englishName(country)].map(nameKey).includes(nameKey(name));
  const added = [isNews(district) ? "d" : "", isNews(city) ? "c" : ""].filter((it) => it && !layout.includes(it));
  const lines = ["s", ...added];
  return layout.replace("s", (WIDEST_FIRST.test(layout) ? lines.reverse() : lines).join("|"));
}

/** Fills in one line of a layout. A part that is absent takes its separator and its prefix with it. */
function fillIn(line: string, address: PostalAddressJson): string {
  let filled = "";
  for (const [, separator = "", prefix = "", letter = "", word] of line.matchAll(PIECE)) {
    const text =
      word ??
      partsIn(letter)
        .flatMap((part) => address[part] ?? [])
        .join("\n");
    if (text) filled += (filled && separator) + prefix + text;
  }
  return filled;
}

/** The lines of a label, without the country. The script of the address chooses between a country's two layouts. */
export function labelLines(address: PostalAddressJson): string[] {
  const { ownLayout, latinLayout } = conventionOf(address.country);
  const layout = Object.values(address).some((text: string) => OTHER_SCRIPT.test(text)) ? ownLayout : latinLayout;
  return widen(layout, address)
    .split("|")
    .flatMap((line) => fillIn(line, address).split("\n"))
    .filter(Boolean);
}
