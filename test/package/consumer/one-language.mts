// The same from the language's own entry point, in a file that names no other.
import { de } from "domain-primitives/locales/de";

export const pack = { ...de };
