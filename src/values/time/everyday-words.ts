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
  /** Words between the ends of a range. */
  readonly until?: string;
}

const BY_LANGUAGE: Readonly<Record<string, EverydayWords>> = {
  da: { hour: "kl", until: "til" },
  de: { months: { jänner: 1, januar: 1, feber: 2, maerz: 3, mrz: 3 }, inDate: "am den", until: "bis" },
  es: { months: { septiembre: 9, setiembre: 9 }, inDate: "de del el", until: "a al hasta" },
  fi: { hour: "klo" },
  fr: { inDate: "er le", until: "à au" },
  it: { inDate: "il", hour: "ore", until: "al alle" },
  ko: { am: "오전", pm: "오후" },
  nb: { hour: "kl", until: "til" },
  nl: { hour: "u uur", until: "tot t/m" },
  no: { hour: "kl", until: "til" },
  pt: { inDate: "de", until: "a às até" },
  sv: { inDate: "den", hour: "kl" },
  vi: { inDate: "ngày năm", minute: "phút" },
  zh: { inDate: "号 號", hour: "点 點", minute: "分" },
};

/** The everyday words of a locale's language. */
export const everydayWords = (locale: string): EverydayWords => BY_LANGUAGE[locale.split("-")[0] ?? ""] ?? {};
