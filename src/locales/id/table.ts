import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about imported tables. */
export const table = {
  "table.empty": "Pilih berkas yang memiliki baris judul dan baris data",
  "table.workbook":
    "Berkas ini adalah buku kerja (.xlsx, .xls, atau .ods) atau arsip ZIP: simpan lembarnya sebagai CSV",
  "table.not_text": "Berkas ini bukan teks: pilih berkas CSV",
  "table.unreadable": ({ cause }) => `Berkas tidak dapat dibaca sampai selesai (${write.value(cause)})`,
  "table.no_header": "Tambahkan baris judul yang berisi nama kolom",
  "table.too_many_columns": ({ max }) => `Gunakan paling banyak ${write.number(max)} kolom`,
  "table.missing_column": "Tambahkan kolom untuk isian ini",
  "table.duplicate_column": ({ columns }) =>
    `Sisakan hanya salah satu dari kolom ${write.all(columns)} karena semuanya untuk isian yang sama`,
  "table.too_many_cells": ({ max }) =>
    `Baris ini melebihi ${write.number(max)} sel pada baris judul: hapus kelebihannya, atau apit sel yang berisi pemisah dengan tanda petik`,
  "table.broken_quote": "Tutup tanda petik di akhir selnya, dan tulis dua kali setiap tanda petik di dalam sel",
  "table.row_too_long": ({ max }) => `Gunakan paling banyak ${write.number(max)} karakter dalam satu baris`,
  "table.wrong_encoding": "Ketik ulang karakter yang rusak, atau simpan berkas sebagai UTF-8",
  "table.sheet_error": "Masukkan nilainya karena yang disimpan spreadsheet di sini adalah pesan kesalahan",
  "table.ambiguous_date": "Urutan tanggal dan bulan tidak jelas: tulis tahun terlebih dahulu, atau atur locale tabel",
  "table.other_date_order": "Tulis tanggal dan bulan dengan urutan yang sama seperti baris lain di kolom ini",
  "table.other_decimal_sign": "Gunakan tanda desimal yang sama seperti baris lain di kolom ini",
} satisfies Family;
