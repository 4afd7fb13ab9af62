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
  too_deep: ({ max }) => `Susun data bersarang paling dalam ${write.number(max)} tingkat`,
  too_many_issues: ({ max }) => `Perbaiki ${write.number(max)} kesalahan ini untuk melihat sisanya`,
  depends_on_field: ({ other }) => `Perbaiki kolom ${quoted(other)} terlebih dahulu`,

  "boolean.invalid": "Jawab ya atau tidak",
  "choice.unknown": ({ choices }) => `Pilih ${write.choices(choices) ?? "salah satu opsi"}`,
  "object.unknown_key": "Hapus kolom ini karena tidak dikenal",
  "record.duplicate_key": "Hapus entri ini karena kuncinya sama dengan entri sebelumnya",

  "number.invalid": "Masukkan angka, misalnya 12 atau 3.5",
  "number.separator": ({ example }) =>
    example
      ? `Tulis angka seperti ${write.value(example)}`
      : "Tulis angka tanpa koma atau spasi, dengan titik sebelum bagian desimal",
  "number.inexact": "Masukkan angka dengan digit yang lebih sedikit",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "Pemisahnya dapat berarti ribuan atau desimal: atur locale tabel untuk menentukannya"
      : "Pemisahnya dapat berarti ribuan atau desimal: tulis ribuan tanpa pemisah, atau kurangi digit desimalnya",

  "text.invalid_character": "Ketik ulang teks karena ada karakter yang rusak",

  "digits.scientific_notation":
    "Masukkan semua digit karena spreadsheet telah mengubah nomor ini menjadi notasi ilmiah (E+)",
  "check_digits.mismatch": "Periksa apakah ada salah ketik pada nomor karena digit pemeriksanya tidak cocok",

  "hex.invalid_character": ({ example }) =>
    `Gunakan hanya angka 0 sampai 9 dan huruf a sampai f, misalnya ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `Masukkan tepat ${write.number(length)} angka dan huruf, misalnya ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `Kelompokkan karakter seperti ${write.value(example)}`,
} satisfies Family;
