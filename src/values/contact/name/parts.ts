/** The parts of a name, in the order in which English writes them. */
export const PARTS = ["title", "first", "middle", "last", "suffix"] as const;

/** The name of one part. */
export type Part = (typeof PARTS)[number];

/** The text of each part that a name has. */
export type Parts = Readonly<Record<Part, string | undefined>>;

/** The other keys under which input may send a part. Those with an underscore are OpenID Connect's and many APIs'. */
export const ALIASES: Readonly<Record<Part, readonly string[]>> = {
  title: [],
  first: ["firstName", "givenName", "first_name", "given_name", "firstname"],
  middle: ["middleName", "middle_name", "middlename"],
  last: ["lastName", "familyName", "surname", "last_name", "family_name", "lastname"],
  suffix: [],
};

/** The ways to write a name as one text: "Jo Doe", "Doe Jo" and "Doe, Jo". */
export const ORDERS = ["first-last", "last-first", "sorting"] as const;

/** One way to write a name as one text. */
export type Order = (typeof ORDERS)[number];
