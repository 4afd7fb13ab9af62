import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Начните адрес с https://",
  "url.wrong_scheme": "Введите веб-адрес, который начинается с https:// или http://",
  "url.malformed_scheme": "Укажите https:// или http:// в начале адреса ровно один раз",
  "url.https_required": "Укажите адрес, который начинается с https://",
  "url.space": "Удалите пробелы из адреса",
  "url.invisible_character": "Наберите адрес заново: в нём есть невидимый символ",
  "url.backslash": "Используйте / вместо \\",
  "url.credentials": "Введите веб-адрес без имени пользователя, пароля и символа @ перед доменом",
  "url.missing_host": "Добавьте домен, например https://example.com",
  "url.host_character": "Используйте в домене только буквы, цифры, дефисы и точки",
  "url.host_empty_label": "Удалите лишнюю точку из домена",
  "url.host_hyphen": "Удалите дефис в начале или в конце части домена",
  "url.host_too_long": "Сократите домен до 253 символов, а каждую его часть между точками — до 63",
  "url.host_idn": "Проверьте написание интернационализированного домена",
  "url.host_dotless": "Добавьте доменную зону, например .com",
  "url.host_ending": "Укажите доменную зону из двух или более букв, например .com",
  "url.invalid_ip": "Введите IP-адрес в формате 192.0.2.1 или [2001:db8::1]",
  "url.invalid_port": "Укажите после двоеточия порт от 1 до 65535",
  "url.not_public": "Введите общедоступный адрес в интернете",

  "ip.invalid_v4": "Введите четыре числа через точку, например 192.0.2.1",
  "ip.invalid_v6": "Введите восемь групп шестнадцатеричных цифр или меньше с одним ::, например 2001:db8::1",
  "ip.invalid_character": "Введите IP-адрес, например 192.0.2.1 или 2001:db8::1",
  "ip.out_of_range": "Используйте числа от 0 до 255",
  "ip.leading_zeros": "Удалите нули в начале каждого числа",
  "ip.port": "Введите адрес без порта",
  "ip.brackets": "Введите адрес без квадратных скобок",
  "ip.prefix": "Введите один адрес, без косой черты и длины префикса",
  "ip.zone": "Введите адрес без знака % и зоны",
  "ip.invalid_zone": "Укажите после знака % сетевой интерфейс, например fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Введите адрес IPv${write.value(version)}`,
} satisfies Family;
