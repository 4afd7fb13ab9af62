import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about barcodes, language tags and UUIDs. */
export const identifiers = {
  "gtin.invalid_character": "केवल बारकोड के नीचे लिखे अंक दर्ज करें, जैसे 4006381333931",
  "gtin.wrong_length": "8, 12, 13 या 14 अंक, या 10 अंकों का ISBN दर्ज करें",
  "gtin.leading_zeros": "शुरू के शून्यों सहित पूरे 8, 12, 13 या 14 अंक दर्ज करें",

  "language_tag.invalid": "किसी एक भाषा का कोड दर्ज करें, जैसे hi या pt-BR",
  "language_tag.unknown_language": "भाषा के मान्य कोड से शुरू करें, जैसे hi या en",
  "language_tag.unknown_script": "लिपि के मान्य कोड का उपयोग करें, जैसे zh-Hant में Hant",
  "language_tag.unknown_region": "देश या क्षेत्र के मान्य कोड का उपयोग करें, जैसे pt-BR में BR",

  "uuid.not_standard": "UUID जाँचें, क्योंकि इसका तीसरा या चौथा समूह ऐसे वर्ण से शुरू होता है जो किसी भी संस्करण में मान्य नहीं है",
  "uuid.wrong_version": ({ version }) => `संस्करण ${write.value(version)} का UUID दर्ज करें`,
} satisfies Family;
