import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

const KINDS = {
  text: "teks",
  number: "angka",
  boolean: "nilai benar atau salah",
  date: "tanggal",
  list: "daftar",
  object: "kelompok kolom",
  file: "berkas",
};

const kind = (name: string): string => select(KINDS, name) ?? "data jenis lain";

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "Isi kolom ini",
  wrong_type: ({ expected, received }) => `Masukkan ${kind(expected)}, bukan ${kind(received)}`,
  wrong_shape: "Kirim data secara lengkap",
  too_long: ({ max, unit }) => `Masukkan paling banyak ${size(max, unit)}`,
  too_many_issues: ({ max }) => `Perbaiki ${write.number(max)} kesalahan ini untuk melihat sisanya`,
  depends_on_field: ({ other }) => `Perbaiki kolom ${quoted(other)} terlebih dahulu`,

  "boolean.invalid": "Jawab ya atau tidak",
  "choice.unknown": ({ choices }) => `Pilih ${write.choices(choices) ?? "salah satu opsi"}`,
  "object.unknown_key": "Hapus kolom ini karena tidak dikenal",

  "number.invalid": "Masukkan angka, misalnya 12 atau 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Tulis angka seperti ${write.value(example)}`
      : "Tulis angka tanpa koma atau spasi, dengan titik sebelum bagian desimal",
  "number.inexact": "Masukkan angka dengan digit yang lebih sedikit",

  "text.invalid_character": "Ketik ulang teks karena ada karakter yang rusak",
} satisfies Family;
