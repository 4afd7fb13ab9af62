// The rules whose arguments are plain data, and which a row for `loadRules` can therefore name.
export { equal, notEqual } from "./equality.js";
export { alpha, alphanumeric } from "./formats/alphabet.js";
export { base64 } from "./formats/base64.js";
export { creditCard } from "./formats/credit-card.js";
export { enumName } from "./formats/enum-name.js";
export { macAddress } from "./formats/mac-address.js";
export { matches } from "./formats/matches.js";
export { uuid } from "./formats/uuid.js";
export { length, maxLength, minLength } from "./length.js";
export { integer, latitude, longitude, precisionScale } from "./numbers.js";
export { between, greaterThan, greaterThanOrEqual, lessThan, lessThanOrEqual } from "./order.js";
export { isEmpty, isNull, notEmpty, notNull, required } from "./presence.js";
export { afterToday, beforeToday } from "./today.js";
export { unique } from "./unique.js";
