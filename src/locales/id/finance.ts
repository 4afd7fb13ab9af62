import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "BIC harus terdiri atas 8 atau 11 huruf dan angka",
  "bic.unknown_country": "Periksa karakter ke-5 dan ke-6 pada BIC, yaitu dua huruf kode negara",

  "card_expiry.invalid": "Masukkan bulan dan tahun seperti yang tertera pada kartu, misalnya 05/31",
  "card_expiry.invalid_month": "Masukkan bulan dari 01 sampai 12",
  "card_expiry.invalid_year": "Masukkan tahun dengan dua atau empat digit, misalnya 31 atau 2031",
  "card_expiry.expired": "Gunakan kartu yang belum kedaluwarsa",

  "card.invalid_character": "Gunakan hanya angka dalam nomor kartu",
  "card.wrong_length": ({ min, max }) =>
    `Nomor kartu harus terdiri atas ${write.number(min)} sampai ${write.number(max)} digit`,
  "card.leading_zero": "Periksa digit pertama karena tidak ada nomor kartu yang diawali 0",
  "card.not_stored": "Masukkan lagi nomor kartu karena nomor ini tidak pernah disimpan",

  "code.invalid_character": "Gunakan hanya angka dan huruf A sampai Z",

  "iban.unknown_country": "Awali IBAN dengan dua huruf kode negara yang menggunakan IBAN, misalnya DE atau GB",
  "iban.wrong_length": ({ country, length }) =>
    `IBAN yang diawali ${write.value(country)} harus terdiri atas ${write.number(length)} huruf dan angka`,
  "iban.invalid_format": "Periksa apakah ada huruf di tempat angka, atau angka di tempat huruf, pada IBAN",

  "money.invalid": "Masukkan satu nominal, misalnya 12.50 atau -12.50",
  "money.currency_required": "Sebutkan mata uang dengan kode tiga hurufnya, misalnya IDR atau USD",
  "money.currency_not_allowed": ({ allowed }) => `Gunakan mata uang ${write.any(allowed)}`,
  "money.no_minor_unit": "Gunakan mata uang yang dipakai untuk harga, bukan logam mulia atau satuan hitung",
  "money.too_many_decimals": ({ max }) =>
    max === 0
      ? "Masukkan nominal bulat, tanpa desimal"
      : `Gunakan paling banyak ${write.number(max)} digit setelah tanda desimal`,
  "money.too_large": ({ max }) =>
    `Masukkan nominal dengan paling banyak ${write.number(max)} digit sebelum tanda desimal`,
  "money.two_amounts": "Kirim nominal atau nilainya dalam satuan terkecil, bukan dua nilai yang berbeda",
  "money.wrong_currency": ({ currency }) => `Masukkan nominal dalam ${write.value(currency)}`,
  "currency.unknown": "Masukkan kode mata uang tiga huruf, misalnya IDR atau USD",

  "vat.country_required": "Awali nomor PPN dengan dua huruf kode negaranya, misalnya DE atau FR",
  "vat.unsupported_country": "Masukkan nomor PPN dari Uni Eropa, Inggris Raya, Swiss, atau Norwegia",
  "vat.wrong_country": ({ prefix }) => `Masukkan nomor PPN yang diawali ${write.value(prefix)}`,
  "vat.invalid_format": ({ example }) => `Masukkan nomor PPN dengan format seperti ${write.value(example)}`,
} satisfies Family;
