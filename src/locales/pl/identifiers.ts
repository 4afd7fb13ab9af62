import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about UUIDs, barcodes and language tags. */
export const identifiers = {
  "uuid.not_standard":
    "Sprawdź UUID, ponieważ jego trzecia lub czwarta grupa zaczyna się od znaku, którego nie dopuszcza żadna wersja",
  "uuid.wrong_version": ({ version }) => `Wpisz UUID w wersji ${write.value(version)}`,

  "gtin.invalid_character": "Wpisz tylko cyfry spod kodu kreskowego, np. 4006381333931",
  "gtin.wrong_length": "Wpisz 8, 12, 13 lub 14 cyfr albo ISBN złożony z 10 znaków",
  "gtin.leading_zeros": "Wpisz wszystkie cyfry (8, 12, 13 lub 14), łącznie z zerami na początku",

  "language_tag.invalid": "Wpisz kod jednego języka, np. pl lub pt-BR",
  "language_tag.unknown_language": "Zacznij od kodu znanego języka, np. pl lub en",
  "language_tag.unknown_script": "Użyj kodu znanego pisma, np. Hant w zh-Hant",
  "language_tag.unknown_region": "Użyj kodu znanego kraju lub regionu, np. BR w pt-BR",
} satisfies Family;
