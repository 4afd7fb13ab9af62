import type { CountryCode } from "../country-code.js";

/** The parts that a country may ask for, from the narrowest to the widest. */
export const TEXT_PARTS = ["line1", "line2", "district", "city", "region", "postalCode"] as const;

/** Any part of an address but its country. */
export type TextPart = (typeof TEXT_PARTS)[number];

/** Every part, in the order of the stored form. */
export const PARTS = [...TEXT_PARTS, "country"] as const;

/** Any part of an address. */
export type AddressPart = (typeof PARTS)[number];

/** The stored form of an address: the parts that are present. */
export interface PostalAddressJson {
  readonly line1: string;
  readonly line2?: string;
  readonly district?: string;
  readonly city?: string;
  readonly region?: string;
  readonly postalCode?: string;
  readonly country: CountryCode;
}

/** The other names that input may give each part. `suburb` and `county` are not here: their meanings vary by country. */
export const ALIASES: Readonly<Record<AddressPart, readonly string[]>> = {
  line1: [
    "addressLine1",
    "address1",
    "streetAddress",
    "street",
    "street1",
    "address_line1",
    "address_line_1",
    "street_address",
  ],
  line2: ["addressLine2", "address2", "street2", "address_line2", "address_line_2"],
  district: ["neighborhood", "neighbourhood"],
  city: ["town", "locality"],
  region: ["state", "province", "prefecture"],
  postalCode: ["postal_code", "postcode", "postCode", "zip", "zipCode", "zipcode", "zip_code"],
  country: ["countryCode", "country_code"],
};

/** Keys that hold the number of the house by itself, as many European forms do. */
export const HOUSE_NUMBER_KEYS = ["houseNumber", "house_number", "streetNumber", "street_number", "number"];

/** What a country calls a part, in English. */
export type AddressLabel =
  | "Address line 1"
  | "Address line 2"
  | "Area"
  | "City"
  | "County"
  | "Department"
  | "District"
  | "Eircode"
  | "Emirate"
  | "Island"
  | "Neighborhood"
  | "Oblast"
  | "Parish"
  | "PIN code"
  | "Post town"
  | "Postal code"
  | "Prefecture"
  | "Province"
  | "Province or city"
  | "State"
  | "Suburb"
  | "Townland"
  | "Village or township"
  | "ZIP code";
