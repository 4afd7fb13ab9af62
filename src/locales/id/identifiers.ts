import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "Masukkan hanya angka di bawah kode batang, misalnya 4006381333931",
  "gtin.wrong_length": "Masukkan 8, 12, 13, atau 14 digit, atau ISBN 10 digit",
  "gtin.leading_zeros": "Masukkan lengkap 8, 12, 13, atau 14 digit, termasuk nol di awalnya",

  "language_tag.invalid": "Masukkan kode satu bahasa, misalnya id atau pt-BR",
  "language_tag.unknown_language": "Awali dengan kode bahasa yang valid, misalnya id atau en",
  "language_tag.unknown_script": "Gunakan kode aksara yang valid, misalnya Hant dalam zh-Hant",
  "language_tag.unknown_region": "Gunakan kode negara atau wilayah yang valid, misalnya BR dalam pt-BR",

  "uuid.not_standard":
    "Periksa UUID karena kelompok ketiga atau keempatnya diawali karakter yang tidak diizinkan dalam versi mana pun",
  "uuid.wrong_version": ({ version }) => `Masukkan UUID versi ${write.value(version)}`,
} satisfies Family;
