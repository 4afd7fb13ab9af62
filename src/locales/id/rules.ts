import type { Family } from "../pack-of.js";
import { quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `nilai kolom ${quoted(other)}` : write.value(limit);
const dateOrTime = ({ isTime }: { isTime?: boolean }): string => (isTime ? "waktu" : "tanggal");

const moment = (params: { limit: unknown; other?: string; isTime?: boolean }): string =>
  params.other ? `${dateOrTime(params)} di kolom ${quoted(params.other)}` : write.value(params.limit);

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "Masukkan bilangan bulat",
  "number.not_latitude": "Masukkan garis lintang dari -90 sampai 90",
  "number.not_longitude": "Masukkan garis bujur dari -180 sampai 180",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0
      ? "Masukkan bilangan bulat"
      : `Gunakan paling banyak ${write.number(scale)} digit setelah tanda desimal`,
  "number.too_many_digits": ({ max }) => `Gunakan paling banyak ${write.number(max)} digit sebelum tanda desimal`,

  "text.mismatch": "Gunakan format yang diminta",
  "text.not_alpha": ({ locale }) =>
    locale ? `Gunakan hanya huruf dalam bahasa ${write.language(locale)}` : "Gunakan hanya huruf A sampai Z",
  "text.not_alphanumeric": ({ locale }) =>
    locale
      ? `Gunakan hanya angka dan huruf dalam bahasa ${write.language(locale)}`
      : "Gunakan hanya angka dan huruf A sampai Z",
  "text.not_base64": ({ urlSafe }) => `Masukkan teks dalam Base64${urlSafe ? " yang aman untuk URL" : ""}`,
  "text.not_uuid": ({ version }) =>
    version
      ? `Masukkan UUID versi ${write.value(version)}`
      : "Masukkan UUID, misalnya 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "Masukkan alamat MAC, misalnya 00:00:5e:00:53:01",
  "text.not_credit_card": "Periksa digit nomor kartu",

  "check.failed": "Perbaiki nilai ini",
  "presence.no_items": "Tambahkan setidaknya satu item",
  "presence.unticked": "Centang kotak ini",
  "presence.not_empty": "Kosongkan kolom ini",
  "length.too_short": ({ min, unit }) => `Masukkan paling sedikit ${size(min, unit)}`,
  "length.too_long": ({ max, unit }) => `Masukkan paling banyak ${size(max, unit)}`,
  "length.not_exact": ({ min, unit }) => `Masukkan tepat ${size(min, unit)}`,
  "list.duplicate": "Hapus item ini karena sama dengan item sebelumnya",

  "comparison.not_equal": ({ operand, other }) =>
    other ? `Masukkan nilai yang sama dengan kolom ${quoted(other)}` : `Masukkan ${quoted(operand)}`,
  "comparison.equal": ({ operand, other }) =>
    `Masukkan nilai ${other ? "yang berbeda dari kolom" : "selain"} ${quoted(operand)}`,
  "comparison.too_small": (params) =>
    `Masukkan angka yang ${params.inclusive ? "tidak kurang" : "lebih besar"} dari ${bound(params)}`,
  "comparison.too_large": (params) =>
    `Masukkan angka yang ${params.inclusive ? "tidak lebih" : "lebih kecil"} dari ${bound(params)}`,
  "comparison.too_early": (params) =>
    `Masukkan ${dateOrTime(params)} ${params.inclusive ? "pada atau " : ""}setelah ${moment(params)}`,
  "comparison.too_late": (params) =>
    `Masukkan ${dateOrTime(params)} ${params.inclusive ? "pada atau " : ""}sebelum ${moment(params)}`,
  "comparison.not_date": "Masukkan tanggal dengan urutan tahun, bulan, dan hari, misalnya 2031-05-15",
  "comparison.not_time": "Masukkan waktu dalam jam dan menit, misalnya 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "Masukkan tanggal hari ini atau sebelumnya" : "Masukkan tanggal sebelum hari ini",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "Masukkan tanggal hari ini atau setelahnya" : "Masukkan tanggal setelah hari ini",
} satisfies Family;
