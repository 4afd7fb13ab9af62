import {
  boolean,
  CountryCode,
  DateOfBirth,
  EmailAddress,
  object,
  optional,
  PersonName,
  PhoneNumber,
  PostalAddress,
  sibling,
  WebsiteUrl,
  type Infer,
  type InferInput,
} from "domain-primitives";
import { notEmpty } from "domain-primitives/rules";

/** Every rule of the page. A server would check the request with the same parser. */
export const SignUp = object({
  name: PersonName.with({ required: ["first", "last"] }),
  email: EmailAddress,
  birthDate: DateOfBirth.with({ minAge: 18 }),
  country: CountryCode,
  address: PostalAddress.with({ country: sibling("country") }),
  phone: PhoneNumber.with({ defaultCountry: sibling("country"), strict: true }),
  website: optional(WebsiteUrl.with({ defaultScheme: "https" })),
  terms: boolean(notEmpty()),
});

/** The values that a submitted form gives. */
export type SignUp = Infer<typeof SignUp>;

/** What the inputs hold. */
export type Typed = InferInput<typeof SignUp>;
