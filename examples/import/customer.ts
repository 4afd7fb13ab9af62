import {
  boolean,
  DateOfBirth,
  EmailAddress,
  Money,
  object,
  optional,
  PersonName,
  PhoneNumber,
  PostalAddress,
  sibling,
  withDefault,
  type Infer,
} from "domain-primitives";

/** A customer. The country of the address decides how the phone number is read. */
export const Customer = object({
  name: PersonName.with({ split: "first-last" }),
  email: EmailAddress,
  phone: optional(PhoneNumber.with({ defaultCountry: sibling(["address", "country"], { label: "the country" }) })),
  birthDate: optional(DateOfBirth),
  address: PostalAddress,
  balance: optional(Money),
  newsletter: withDefault(boolean(), false),
});

export type Customer = Infer<typeof Customer>;
