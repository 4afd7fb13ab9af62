import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Masukkan kode negara, misalnya ID atau SG",

  "postal_code.country_required": "Pilih negara untuk kode pos ini",
  "postal_code.unknown_country": "Pilih negara yang valid untuk kode pos ini",
  "postal_code.wrong_country": ({ country }) => `Masukkan kode pos dari negara ini: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `Masukkan kode pos dengan format seperti ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `Periksa apakah kode pos memuat huruf atau angka yang tidak pernah dipakai; contoh yang valid: ${sample(params)}`,
  "postal_code.leading_zeros": (params) =>
    `Masukkan kode pos beserta nol di awalnya, dengan format seperti ${sample(params)}`,
  "postal_code.invalid_character": "Gunakan hanya huruf A sampai Z, angka, spasi, dan tanda hubung dalam kode pos",
  "postal_code.wrong_length": ({ min, max }) =>
    `Masukkan kode pos sepanjang ${write.value(min)} sampai ${write.value(max)} karakter`,
} satisfies Family;
