import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "Tulis tahun terlebih dahulu, misalnya 2000-12-31",
  day: "Masukkan tanggal saja, tanpa waktu",
  zone: "Tambahkan selisih dari UTC, misalnya 17:30+07:00",
  repeated: "Tambahkan selisih dari UTC karena waktu ini terjadi dua kali akibat perubahan jam",
};

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `Tulis tanggal seperti ${write.value(example)}`,
  "date.incomplete": "Masukkan tanggal, bulan, dan tahun",
  "date.short_year": "Tulis tahun dengan empat digit",
  "date.invalid_year": "Masukkan tahun dari 1 sampai 9999",
  "date.invalid_month": "Masukkan bulan sebagai angka dari 1 sampai 12, atau namanya dalam bahasa Inggris",
  "date.invalid_day": ({ max }) => `Masukkan tanggal dari 1 sampai ${write.value(max)}`,
  "date.wrong_weekday": "Perbaiki tanggal atau nama harinya",
  "date.invalid_time": "Masukkan waktu dari 00:00 sampai 23:59, dengan selisih dari UTC, jika ada, seperti +02:00",
  "date.invalid": "Masukkan tanggal yang valid",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "Masukkan tanggal yang tidak bermakna ganda",
  "date.skipped_time": "Pilih waktu lain karena waktu ini terlewati akibat perubahan jam",
  "date.too_early": ({ min }) => `Pilih tanggal ${write.value(min)} atau setelahnya`,
  "date.too_late": ({ max }) => `Pilih tanggal ${write.value(max)} atau sebelumnya`,
  "date.wrong_offset": "Perbaiki selisih dari UTC atau zona waktunya karena keduanya tidak cocok",
  "date.serial_number": "Masukkan tanggal seperti 2000-12-31, bukan nomor seri tanggal dari spreadsheet",
  "date.other_calendar": "Tulis tahun dalam kalender Masehi, misalnya 2000",

  "date_of_birth.in_future": "Masukkan tanggal lahir yang sudah lewat",
  "date_of_birth.today": "Masukkan tanggal lahir sebelum hari ini",
  "date_of_birth.too_young": ({ minAge }) => `Usia minimal adalah ${write.number(minAge)} tahun`,
  "date_of_birth.too_old": ({ maxAge }) => `Usia maksimal adalah ${write.number(maxAge)} tahun`,
  "future_date.in_past": "Masukkan tanggal yang akan datang",
  "future_date.today": "Masukkan tanggal setelah hari ini",

  "time.invalid_format": ({ example }) => `Tulis waktu seperti ${write.value(example)}`,
  "time.out_of_range": "Masukkan waktu dari 00:00 sampai 24:00, atau jam dari 1 sampai 12 dengan AM atau PM",
  "time.fraction": "Hilangkan pecahan detik",
  "time.starts_at_24": "Tulis 00:00 untuk memulai pada tengah malam",
  "time.ambiguous": "Tambahkan AM atau PM pada kedua waktu",

  "range.reversed": "Akhir rentang tidak boleh mendahului awalnya",
  "range.empty": "Pilih akhir yang lebih lambat karena rentangnya kosong",
  "range.invalid_format": ({ example }) => `Tulis awal dan akhir rentang seperti ${write.value(example)}`,

  "time_zone.unknown": "Masukkan zona waktu yang valid, misalnya Asia/Jakarta",
  "time_zone.not_a_place": "Sebutkan nama tempat, bukan selisih waktu atau singkatan, misalnya Asia/Jakarta",
} satisfies Family;
