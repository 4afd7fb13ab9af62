import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const PARTS = {
  title: "gelar depan",
  first: "nama depan",
  middle: "nama tengah",
  last: "nama belakang",
  suffix: "akhiran nama",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Tambahkan tanda @, misalnya nama@example.com",
  "email.multiple_at": "Masukkan satu alamat saja, dengan satu tanda @",
  "email.display_name": "Masukkan alamat saja, tanpa nama dan tanda kurung sudut",
  "email.space": "Hapus spasi dari alamat",
  "email.invisible_character": "Ketik ulang alamat karena ada karakter yang tidak terlihat",
  "email.non_ascii": "Gunakan alamat tanpa huruf beraksen atau huruf non-Latin",
  "email.too_long":
    "Gunakan alamat dengan paling banyak 254 karakter, atau kurang jika ada huruf beraksen atau non-Latin",
  "email.missing_local_part": "Tambahkan bagian sebelum tanda @",
  "email.local_part_character":
    "Hapus karakter yang tidak diizinkan sebelum tanda @, seperti koma, tanda petik, dan tanda kurung",
  "email.local_part_too_long":
    "Gunakan paling banyak 64 karakter sebelum tanda @, atau kurang jika ada huruf beraksen atau non-Latin",
  "email.quoted_local_part": "Hapus tanda petik dari alamat",
  "email.consecutive_dots": "Hapus salah satu dari dua titik yang berurutan",
  "email.misplaced_dot": "Hapus titik di awal, di akhir, atau di sebelah tanda @",
  "email.missing_domain": "Tambahkan domain setelah tanda @, misalnya nama@example.com",
  "email.domain_character": "Gunakan hanya huruf, angka, tanda hubung, dan titik dalam domain",
  "email.domain_hyphen": "Hapus tanda hubung di awal atau akhir bagian domain",
  "email.domain_too_long":
    "Perpendek domain menjadi paling banyak 253 karakter, dengan paling banyak 63 di antara dua titik",
  "email.domain_idn": "Periksa ejaan domain internasional setelah tanda @",
  "email.domain_dotless": "Tambahkan akhiran domain, misalnya .com",
  "email.domain_ending": "Gunakan akhiran domain yang terdiri atas setidaknya dua huruf, misalnya .com",
  "email.ip_domain": "Gunakan nama domain setelah tanda @, bukan alamat IP",
  "email.invalid_ip_domain": "Tulis alamat IP seperti [192.0.2.1] atau [IPv6:2001:db8::1]",
  "email.mailto": "Hapus mailto: dari awal alamat",
  "email.pasted_punctuation":
    "Hapus atau ketik ulang tanda petik lengkung, tanda pisah, tanda butir, dan simbol lebar penuh sebelum tanda @",

  "phone.letters": "Masukkan nomor saja, tanpa huruf atau kata",
  "phone.invalid_character":
    "Gunakan hanya angka 0 sampai 9, spasi, tanda hubung, titik, garis miring, dan tanda kurung",
  "phone.misplaced_plus": "Gunakan tanda + satu kali saja, di awal nomor",
  "phone.invalid_extension": "Tulis nomor ekstensi setelah nomor telepon, misalnya ext. 12",
  "phone.country_required": "Awali nomor dengan tanda + dan kode negara",
  "phone.unknown_country": "Pilih negara yang valid untuk nomor ini",
  "phone.unknown_calling_code": "Periksa kode negara di awal nomor",
  "phone.too_short": ({ country }) => `Tambahkan digit yang kurang karena nomor terlalu pendek${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Hapus digit yang berlebih karena nomor terlalu panjang${inCountry(country)}`,
  "phone.wrong_length": ({ country }) =>
    `Periksa apakah ada digit yang kurang atau berlebih pada nomor${inCountry(country)}`,
  "phone.invalid_start": ({ country }) =>
    `Periksa digit awal karena tidak ada nomor yang berawalan seperti itu${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Periksa digitnya karena nomor ini belum dialokasikan${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? ` karena nomor ini berasal dari negara lain (${write.country(country)})` : "";
    return `Masukkan nomor dari negara yang diizinkan${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Simpan nomor sebagai tanda + dan digitnya, dengan nomor ekstensi, jika ada, setelah ;ext=",
  "phone.multiple": "Masukkan satu nomor saja, tanpa nomor kedua atau digit akhir alternatif",
  "phone.ambiguous":
    "Awali nomor dengan tanda + jika digit awalnya adalah kode negara; jika bukan, tambahkan tanda + dan kode negara",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Masukkan nomor lengkap, diawali ${write.value(prefix)} dan kode area jika ada`,
  "phone.scientific_notation":
    "Masukkan semua digit karena spreadsheet telah mengubah nomor ini menjadi notasi ilmiah (E+)",

  "name.missing_name": "Masukkan nama depan atau nama belakang",
  "name.no_letter": "Gunakan setidaknya satu huruf",
  "name.angle_bracket": "Hapus tanda < dan >",
  "name.invisible_character": "Ketik ulang teks karena ada karakter yang tidak terlihat",
  "name.missing_part": ({ part }) => `Tambahkan ${select(PARTS, part) ?? "bagian nama yang belum diisi"}`,
  "name.multiple": "Masukkan nama satu orang saja",
  "name.comma_required": "Tulis nama belakang, satu koma, lalu nama depan, misalnya Santoso, Budi",
  "name.unexpected_comma": "Tulis nama depan lalu nama belakang, tanpa koma",
} satisfies Family;
