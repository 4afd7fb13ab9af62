export { EmailAddress, type EmailAddressOptions } from "./email-address.js";
export { PersonName, type PersonNameOptions } from "./person-name.js";
export { PhoneNumber, type PhoneNumberOptions } from "./phone/phone-number.js";
