import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const AMBIGUITIES = {
  order: "पहले वर्ष लिखें, जैसे 2000-12-31",
  day: "समय के बिना केवल तारीख दर्ज करें",
  zone: "UTC से अंतर जोड़ें, जैसे 17:30+05:30",
  repeated: "UTC से अंतर जोड़ें, क्योंकि घड़ी का समय बदलने से यह समय दो बार आता है",
};

/** The messages about dates, times and ranges. */
export const time = {
  "date.invalid_format": ({ example }) => `तारीख को ${write.value(example)} की तरह लिखें`,
  "date.incomplete": "दिन, महीना और वर्ष दर्ज करें",
  "date.short_year": "वर्ष को चार अंकों में लिखें",
  "date.invalid_year": "1 से 9999 तक का वर्ष दर्ज करें",
  "date.invalid_month": "महीने की 1 से 12 तक की संख्या या उसका अंग्रेज़ी नाम दर्ज करें",
  "date.invalid_day": ({ max }) => `1 से ${write.value(max)} तक का दिन दर्ज करें`,
  "date.wrong_weekday": "तारीख या सप्ताह का दिन ठीक करें",
  "date.invalid_time": "00:00 से 23:59 तक का समय दर्ज करें, और UTC से अंतर हो तो उसे +02:00 की तरह लिखें",
  "date.invalid": "मान्य तारीख दर्ज करें",
  "date.ambiguous": ({ reason }) => select(AMBIGUITIES, reason) ?? "स्पष्ट तारीख दर्ज करें",
  "date.skipped_time": "कोई दूसरा समय चुनें, क्योंकि घड़ी आगे बढ़ाए जाने से यह समय नहीं आता",
  "date.too_early": ({ min }) => `${write.value(min)} या उसके बाद की तारीख चुनें`,
  "date.too_late": ({ max }) => `${write.value(max)} या उससे पहले की तारीख चुनें`,
  "date.wrong_offset": "UTC से अंतर या समय क्षेत्र ठीक करें, क्योंकि दोनों मेल नहीं खाते",
  "date.serial_number": "स्प्रेडशीट की दिनों की गिनती के बजाय तारीख दर्ज करें, जैसे 2000-12-31",
  "date.other_calendar": "वर्ष को ग्रेगोरियन कैलेंडर के अनुसार लिखें, जैसे 2000",

  "date_of_birth.in_future": "ऐसी जन्मतिथि दर्ज करें जो बीत चुकी हो",
  "date_of_birth.today": "आज से पहले की जन्मतिथि दर्ज करें",
  "date_of_birth.too_young": ({ minAge }) => `आयु कम से कम ${write.number(minAge)} वर्ष होनी चाहिए`,
  "date_of_birth.too_old": ({ maxAge }) => `आयु अधिकतम ${write.number(maxAge)} वर्ष होनी चाहिए`,
  "future_date.in_past": "भविष्य की तारीख दर्ज करें",
  "future_date.today": "आज के बाद की तारीख दर्ज करें",

  "time.invalid_format": ({ example }) => `समय को ${write.value(example)} की तरह लिखें`,
  "time.out_of_range": "00:00 से 24:00 तक का समय, या AM या PM के साथ 1 से 12 तक का घंटा दर्ज करें",
  "time.fraction": "सेकंड का दशमलव भाग हटाएँ",
  "time.starts_at_24": "आधी रात से शुरू करने के लिए 00:00 लिखें",
  "time.ambiguous": "दोनों समयों के साथ AM या PM लिखें",

  "range.reversed": "समाप्ति, शुरुआत से पहले नहीं होनी चाहिए",
  "range.empty": "बाद की समाप्ति चुनें, क्योंकि अवधि खाली है",
  "range.invalid_format": ({ example }) => `शुरुआत और समाप्ति को ${write.value(example)} की तरह लिखें`,

  "time_zone.unknown": "मान्य समय क्षेत्र दर्ज करें, जैसे Asia/Kolkata",
  "time_zone.not_a_place": "UTC से अंतर या संक्षिप्त नाम के बजाय जगह का नाम लिखें, जैसे Asia/Kolkata",
} satisfies Family;
