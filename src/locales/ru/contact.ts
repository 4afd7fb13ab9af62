import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

// In the accusative.
const NAME_PARTS = {
  title: "обращение",
  first: "имя",
  middle: "отчество или второе имя",
  last: "фамилию",
  suffix: "суффикс имени",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "Добавьте символ @, например name@example.com",
  "email.multiple_at": "Введите один адрес с одним символом @",
  "email.display_name": "Введите только адрес, без имени и угловых скобок",
  "email.space": "Удалите пробелы из адреса",
  "email.invisible_character": "Наберите адрес заново: в нём есть невидимый символ",
  "email.non_ascii": "Введите адрес латиницей, без диакритических знаков",
  "email.too_long":
    "Используйте адрес не длиннее 254 символов, а при наличии нелатинских букв или диакритики — ещё короче",
  "email.missing_local_part": "Добавьте часть адреса перед символом @",
  "email.local_part_character":
    "Удалите перед символом @ недопустимые знаки, например запятые, двоеточия, кавычки и скобки",
  "email.local_part_too_long":
    "Оставьте перед символом @ не более 64 символов, а при наличии нелатинских букв или диакритики — ещё меньше",
  "email.quoted_local_part": "Удалите кавычки",
  "email.consecutive_dots": "Удалите одну из двух точек, идущих подряд",
  "email.misplaced_dot": "Удалите точку в начале, в конце или рядом с символом @",
  "email.missing_domain": "Добавьте домен после символа @, например name@example.com",
  "email.domain_character": "После символа @ используйте только буквы, цифры, дефисы и точки",
  "email.domain_hyphen": "Удалите дефис в начале или в конце части домена",
  "email.domain_too_long": "Сократите домен до 253 символов, а каждую его часть между точками — до 63",
  "email.domain_idn": "Проверьте написание интернационализированного домена",
  "email.domain_dotless": "Добавьте доменную зону, например .com",
  "email.domain_ending": "Укажите доменную зону из двух или более букв, например .com",
  "email.ip_domain": "После символа @ укажите доменное имя, а не IP-адрес",
  "email.invalid_ip_domain": "Введите IP-адрес в формате [192.0.2.1] или [IPv6:2001:db8::1]",
  "email.mailto": "Удалите mailto: в начале адреса",
  "email.pasted_punctuation":
    "Удалите или наберите заново типографские кавычки, тире, маркеры списка и полноширинные знаки перед @",

  "phone.letters": "Введите только номер, без букв и слов",
  "phone.invalid_character": "Используйте только цифры от 0 до 9, пробелы, дефисы, точки, косую черту и скобки",
  "phone.misplaced_plus": "Поставьте знак + только один раз, в начале номера",
  "phone.invalid_extension": "Укажите добавочный номер после основного, например ext. 12",
  "phone.country_required": "Начните номер со знака + и кода страны",
  "phone.unknown_country": "Выберите допустимую страну для этого номера",
  "phone.unknown_calling_code": "Проверьте код страны в начале номера",
  "phone.too_short": ({ country }) => `Номер слишком короткий, добавьте недостающие цифры${inCountry(country)}`,
  "phone.too_long": ({ country }) => `Номер слишком длинный, удалите лишние цифры${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `Проверьте, нет ли в номере пропущенной или лишней цифры${inCountry(country)}`,
  "phone.invalid_start": ({ country }) => `Номер не может так начинаться, проверьте первые цифры${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `Такого номера не существует, проверьте цифры${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `: этот номер относится к другой (${write.country(country)})` : "";
    return `Введите номер из поддерживаемой страны${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "Сохраните номер в виде знака + и цифр, а добавочный укажите после ;ext=",
  "phone.multiple": "Введите только один номер, без второго номера или другого окончания",
  "phone.ambiguous": "Начните номер со знака +, если его первые цифры — код страны, а иначе добавьте + и этот код",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `Введите номер полностью, начиная с ${write.value(prefix)} и кода города или оператора, если он есть`,
  "phone.scientific_notation":
    "Введите все цифры: электронная таблица сократила этот номер до экспоненциальной записи (E+)",

  "name.missing_name": "Введите имя или фамилию",
  "name.no_letter": "Введите хотя бы одну букву",
  "name.angle_bracket": "Удалите знаки < и >",
  "name.invisible_character": "Наберите текст заново: в нём есть невидимый символ",
  "name.missing_part": ({ part }) => `Добавьте ${select(NAME_PARTS, part) ?? "недостающую часть имени"}`,
  "name.multiple": "Введите имя только одного человека",
  "name.comma_required": "Введите фамилию и имя через запятую, например Иванова, Анна",
  "name.unexpected_comma": "Введите сначала имя, затем фамилию, без запятой",
} satisfies Family;
