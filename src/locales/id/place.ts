import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "Masukkan nama negara dalam bahasa Inggris atau kodenya, misalnya Indonesia atau ID",
  "country.ambiguous": ({ countries }) =>
    `Masukkan nama lengkap negara atau kodenya karena nama ini dapat berarti ${write.any(countries)}`,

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

  "address.unknown_region": ({ country }) =>
    `Masukkan nama atau kode negara bagian, provinsi, atau wilayah di negara ini: ${write.country(country)}`,
  "address.wrong_country": ({ country }) => `Masukkan alamat di negara ini: ${write.country(country)}`,

  "coordinates.invalid": "Masukkan garis lintang dan garis bujur, misalnya 48.86, 2.29",
  "coordinates.invalid_angle": "Masukkan derajat, misalnya 48.86, dengan menit dan detik, jika ada, di bawah 60",
  "coordinates.latitude_range": "Masukkan garis lintang dari -90 (selatan) sampai 90 (utara)",
  "coordinates.longitude_range": "Masukkan garis bujur dari -180 (barat) sampai 180 (timur)",
} satisfies Family;
