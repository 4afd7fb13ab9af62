// A user's own pack, which changes one message of a built-in one.
import { de } from "domain-primitives/locales";

export const pack = { ...de };
export const informal = { ...de, required: "Fülle dieses Feld aus" };
