import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "Sertakan juga kolom ini dalam kueri",
  "storage.invalid_json": "Simpan JSON yang valid di kolom ini",
  "storage.ambiguous_date":
    "Atur driver basis data agar mengembalikan kolom ini sebagai teks karena objek Date-nya bermakna ganda",
} satisfies Family;
