import type { CountryCode } from "../country-code.js";
import { conventionOf, partsIn } from "./convention.js";
import type { AddressLabel, TextPart } from "./parts.js";
import { regionsOf, type Region } from "./regions.js";

/** One field of a form that asks for an address. */
export interface AddressField {
  /** The part that it fills. */
  readonly part: TextPart;
  readonly required: boolean;
  /** What the country calls it, in English, such as `State` or `ZIP code`. It also serves as a key for translations. */
  readonly label: AddressLabel;
  /** Its token for HTML's `autocomplete` attribute. */
  readonly autocomplete: string;
  /** The only regions that are accepted, where the country has a list. */
  readonly choices?: readonly Region[];
}

const USUAL: Readonly<Record<TextPart, Pick<AddressField, "label" | "autocomplete">>> = {
  line1: { label: "Address line 1", autocomplete: "address-line1" },
  line2: { label: "Address line 2", autocomplete: "address-line2" },
  district: { label: "Suburb", autocomplete: "address-level3" },
  city: { label: "City", autocomplete: "address-level2" },
  region: { label: "Province", autocomplete: "address-level1" },
  postalCode: { label: "Postal code", autocomplete: "postal-code" },
};

/** The fields of a country's address, in the order in which it writes them. */
export function fieldsOf(country: CountryCode | undefined): AddressField[] {
  const { ownLayout, required, labels } = conventionOf(country);
  return partsIn(ownLayout).map((part) => {
    const { label, autocomplete } = USUAL[part];
    const choices = part === "region" && country && regionsOf(country);
    return {
      part,
      required: required.includes(part),
      label: labels[part] ?? label,
      autocomplete,
      ...(choices && { choices }),
    };
  });
}
