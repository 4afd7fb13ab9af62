import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Awali alamat dengan https://",
  "url.wrong_scheme": "Masukkan alamat web yang diawali https:// atau http://",
  "url.malformed_scheme": "Awali alamat dengan tepat satu https:// atau http://",
  "url.https_required": "Gunakan alamat yang diawali https://",
  "url.space": "Hapus spasi dari alamat",
  "url.invisible_character": "Ketik ulang alamat karena ada karakter yang tidak terlihat",
  "url.backslash": "Gunakan / sebagai pengganti \\",
  "url.credentials": "Masukkan alamat web tanpa nama pengguna, kata sandi, atau tanda @ sebelum domain",
  "url.missing_host": "Tambahkan domain, misalnya https://example.com",
  "url.host_character": "Gunakan hanya huruf, angka, tanda hubung, dan titik dalam domain",
  "url.host_empty_label": "Hapus titik yang berlebih dari domain",
  "url.host_hyphen": "Hapus tanda hubung di awal atau akhir bagian domain",
  "url.host_too_long":
    "Perpendek domain menjadi paling banyak 253 karakter, dengan paling banyak 63 di antara dua titik",
  "url.host_idn": "Periksa ejaan domain internasional",
  "url.host_dotless": "Tambahkan akhiran domain, misalnya .com",
  "url.host_ending": "Gunakan akhiran domain yang terdiri atas setidaknya dua huruf, misalnya .com",
  "url.invalid_ip": "Tulis alamat IP seperti 192.0.2.1 atau [2001:db8::1]",
  "url.invalid_port": "Masukkan port dari 1 sampai 65535 setelah titik dua",
  "url.not_public": "Masukkan alamat di internet publik",

  "ip.invalid_v4": "Masukkan empat angka yang dipisahkan titik, misalnya 192.0.2.1",
  "ip.invalid_v6":
    "Masukkan delapan kelompok digit heksadesimal, atau lebih sedikit dengan satu ::, misalnya 2001:db8::1",
  "ip.invalid_character": "Masukkan alamat IP, misalnya 192.0.2.1 atau 2001:db8::1",
  "ip.out_of_range": "Gunakan angka dari 0 sampai 255",
  "ip.leading_zeros": "Hapus nol di awal setiap angka",
  "ip.port": "Masukkan alamat tanpa port",
  "ip.brackets": "Masukkan alamat tanpa tanda kurung siku",
  "ip.prefix": "Masukkan satu alamat saja, tanpa garis miring dan panjang prefiks",
  "ip.zone": "Masukkan alamat tanpa tanda % dan zona",
  "ip.invalid_zone": "Periksa zona setelah tanda %, misalnya fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Masukkan alamat IPv${write.value(version)}`,

  "ip_network.missing_prefix": "Tambahkan tanda / dan panjang prefiks, misalnya 192.0.2.0/24 atau 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) =>
    `Masukkan panjang prefiks dari 0 sampai ${write.value(max)} setelah tanda /`,
  "ip_network.host_bits": "Masukkan alamat pertama jaringan, misalnya 192.0.2.0/24, bukan 192.0.2.1/24",
} satisfies Family;
