import type { Family } from "../pack-of.js";
import { inCountry, write } from "./wording.js";

const sample = ({ example, country }: { example: string; country: string }): string =>
  `${write.value(example)}${inCountry(country)}`;

/** The messages about countries and addresses. */
export const place = {
  "country.unknown": "देश का अंग्रेज़ी नाम या कोड दर्ज करें, जैसे India या IN",
  "country.ambiguous": ({ countries }) =>
    `देश का पूरा नाम या कोड दर्ज करें, क्योंकि इस नाम का मतलब ${write.any(countries)} हो सकता है`,

  "postal_code.country_required": "पोस्टल कोड का देश चुनें",
  "postal_code.unknown_country": "पोस्टल कोड के लिए मान्य देश चुनें",
  "postal_code.wrong_country": ({ country }) => `इस देश का पोस्टल कोड दर्ज करें: ${write.country(country)}`,
  "postal_code.invalid_format": (params) => `पोस्टल कोड इस फ़ॉर्मैट में दर्ज करें: ${sample(params)}`,
  "postal_code.never_used": (params) =>
    `जाँचें कि पोस्टल कोड में कभी उपयोग न होने वाला अक्षर या अंक तो नहीं है; मान्य उदाहरण: ${sample(params)}`,
  "postal_code.leading_zeros": (params) => `पोस्टल कोड को शुरू के शून्यों सहित इस फ़ॉर्मैट में दर्ज करें: ${sample(params)}`,
  "postal_code.invalid_character": "पोस्टल कोड में केवल अंग्रेज़ी अक्षरों, अंकों, स्पेस और हाइफ़न का उपयोग करें",
  "postal_code.wrong_length": ({ min, max }) => `${write.value(min)} से ${write.value(max)} वर्णों का पोस्टल कोड दर्ज करें`,

  "address.unknown_region": ({ country }) =>
    `इस देश के किसी राज्य, प्रांत या क्षेत्र का नाम या कोड दर्ज करें: ${write.country(country)}`,
  "address.wrong_country": ({ country }) => `इस देश का पता दर्ज करें: ${write.country(country)}`,

  "coordinates.invalid": "अक्षांश और देशांतर दर्ज करें, जैसे 48.86, 2.29",
  "coordinates.invalid_angle": "डिग्री दर्ज करें, जैसे 48.86, और मिनट व सेकंड हों तो उन्हें 60 से कम रखें",
  "coordinates.latitude_range": "-90 (दक्षिण) से 90 (उत्तर) तक का अक्षांश दर्ज करें",
  "coordinates.longitude_range": "-180 (पश्चिम) से 180 (पूर्व) तक का देशांतर दर्ज करें",
} satisfies Family;
