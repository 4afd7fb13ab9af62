import { noteMisspellings, warn } from "../core/declared-options.js";
import { requireLocale } from "../core/locale.js";
import { notationOf } from "../core/notation.js";
import type { CsvSettings } from "./source/open-source.js";
import type { TableOptions } from "./table.js";

/** The options of `readTable`, checked. */
export interface Settings extends CsvSettings {
  readonly locale: string | undefined;
}

function requireEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new RangeError('encoding must be one that this runtime\'s TextDecoder knows, such as "windows-1251"');
  }
}

function requireSeparator(separator: string): string {
  if (/^[^"\r\n\ufeff]$/.test(separator)) return separator;
  throw new RangeError('separator must be one character other than a quote or a line end, such as ";"');
}

/** The order only matters to a file of one column. Excel writes semicolons wherever the comma marks decimals. */
function likelySeparators(locale: string | undefined): string[] {
  const hasDecimalComma = locale !== undefined && notationOf(locale).decimalSigns.includes(",");
  return hasDecimalComma ? [";", ",", "\t", "|"] : [",", ";", "\t", "|"];
}

/** Throws if an option is a programmer's mistake. */
export function readSettings(options: TableOptions): Settings {
  noteMisspellings(["locale", "columns", "encoding", "separator"], { ...options }, warn);
  const { locale: given, encoding, separator } = options;
  const locale = given === undefined ? undefined : requireLocale(given);
  return {
    locale,
    encoding: encoding === undefined ? undefined : requireEncoding(encoding),
    separators: separator === undefined ? likelySeparators(locale) : [requireSeparator(separator)],
  };
}
