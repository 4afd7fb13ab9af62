export { EmailAddress } from "./email/email-address.js";
export type { EmailAddressOptions } from "./email/options.js";
export type { PersonNameOptions } from "./name/options.js";
export { PersonName } from "./name/person-name.js";
export type { PhoneNumberOptions } from "./phone/options.js";
export { PhoneNumber } from "./phone/phone-number.js";
