import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { quoted, size, write } from "./wording.js";

// Each has the same form before a postposition.
const KINDS = {
  text: "टेक्स्ट",
  number: "संख्या",
  boolean: "सही या गलत",
  date: "तारीख",
  list: "सूची",
  object: "फ़ील्ड समूह",
  file: "फ़ाइल",
};

const kind = (name: string): string => select(KINDS, name) ?? "अन्य डेटा";
const errors = (count: number): string => write.counted(count, { one: "त्रुटि", other: "त्रुटियाँ" });

// In the oblique case.
const levels = (count: number): string => write.counted(count, { one: "स्तर", other: "स्तरों" });

/** The messages that any parser can give, and those of plain fields. */
export const shared = {
  required: "यह फ़ील्ड भरें",
  wrong_type: ({ expected, received }) => `${kind(received)} के बजाय ${kind(expected)} दर्ज करें`,
  wrong_shape: "पूरा डेटा भेजें",
  too_long: ({ max, unit }) => `अधिकतम ${size(max, unit)} दर्ज करें`,
  too_deep: ({ max }) => `डेटा को अधिकतम ${levels(max)} तक नेस्ट करें`,
  too_many_issues: ({ max }) => `बाकी त्रुटियाँ देखने के लिए पहले ${errors(max)} ठीक करें`,
  depends_on_field: ({ other }) => `पहले ${quoted(other)} को ठीक करें`,

  "boolean.invalid": "हाँ या नहीं चुनें",
  "choice.unknown": ({ choices }) => `${write.choices(choices) ?? "विकल्पों"} में से कोई एक चुनें`,
  "object.unknown_key": "यह फ़ील्ड हटाएँ, क्योंकि यह अपेक्षित नहीं है",
  "record.duplicate_key": "यह प्रविष्टि हटाएँ, क्योंकि इसी कुंजी वाली प्रविष्टि पहले से मौजूद है",

  "number.invalid": "कोई संख्या दर्ज करें, जैसे 12 या 3.5",
  "number.separator": ({ example }) =>
    example
      ? `संख्या को ${write.value(example)} की तरह लिखें`
      : "संख्या को अल्पविराम और स्पेस के बिना लिखें, और दशमलव के लिए बिंदु लगाएँ",
  "number.inexact": "कम अंकों वाली संख्या दर्ज करें",
  "number.ambiguous": ({ inTable }) =>
    inTable
      ? "विभाजक हज़ार का भी हो सकता है और दशमलव का भी: इसे तय करने के लिए तालिका का locale सेट करें"
      : "विभाजक हज़ार का भी हो सकता है और दशमलव का भी: हज़ार को विभाजक के बिना लिखें, या दशमलव के बाद कम अंक लिखें",

  "text.invalid_character": "टेक्स्ट दोबारा लिखें, क्योंकि इसमें एक खराब वर्ण है",

  "digits.scientific_notation": "सभी अंक दर्ज करें, क्योंकि स्प्रेडशीट ने इस नंबर को घातांक (E+) वाले रूप में बदल दिया है",
  "check_digits.mismatch": "जाँचें कि नंबर लिखने में कोई गलती तो नहीं हुई, क्योंकि इसके जाँच अंक मेल नहीं खाते",

  "hex.invalid_character": ({ example }) =>
    `केवल 0 से 9 तक के अंकों और a से f तक के अक्षरों का उपयोग करें, जैसे ${write.value(example)}`,
  "hex.wrong_length": ({ length, example }) =>
    `ठीक ${write.number(length)} अंक और अक्षर दर्ज करें, जैसे ${write.value(example)}`,
  "hex.wrong_grouping": ({ example }) => `वर्णों को ${write.value(example)} की तरह समूहों में लिखें`,
} satisfies Family;
