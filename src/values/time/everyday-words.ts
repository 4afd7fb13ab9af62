/** What people write in dates and times, and `Intl` does not. Several words are joined by spaces. */
export interface EverydayWords {
  /** Further names of months, with their numbers. */
  readonly months?: Readonly<Record<string, number>>;
  /** Words around the parts of a date, as in `le 1er mai`. */
  readonly inDate?: string;
  /** Words that mark a number as the hour, or as the minute. */
  readonly hour?: string;
  readonly minute?: string;
  /** Words for the halves of the day. */
  readonly am?: string;
  readonly pm?: string;
  /** Words before a range, and between its ends. */
  readonly from?: string;
  readonly until?: string;
}

const BY_LANGUAGE: Readonly<Record<string, EverydayWords>> = {
  da: { hour: "kl", from: "fra", until: "til" },
  de: { months: { jänner: 1, januar: 1, feber: 2, maerz: 3, mrz: 3 }, inDate: "am den", from: "vom von", until: "bis" },
  es: { months: { septiembre: 9, setiembre: 9 }, inDate: "de del el", from: "de del desde", until: "a al hasta" },
  fi: { hour: "klo" },
  fr: { inDate: "er le", from: "de du", until: "à au" },
  it: { inDate: "il", hour: "ore", from: "dal dalle", until: "al alle" },
  ko: { am: "오전", pm: "오후" },
  nb: { hour: "kl", from: "fra", until: "til" },
  nl: { inDate: "de e ste", hour: "u uur", from: "van", until: "tot t/m" },
  no: { hour: "kl", from: "fra", until: "til" },
  pl: { inDate: "r roku" },
  pt: { inDate: "de", from: "das de", until: "a às até" },
  ru: { inDate: "года" },
  sv: { inDate: "den", hour: "kl", from: "från" },
  uk: { inDate: "року" },
  vi: { inDate: "ngày năm", minute: "phút" },
  zh: { inDate: "号 號", hour: "点 點", minute: "分" },
};

/** The everyday words of a locale's language. */
export const everydayWords = (locale: string): EverydayWords => BY_LANGUAGE[locale.split("-")[0] ?? ""] ?? {};
