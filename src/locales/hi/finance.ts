import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about money, bank accounts, cards and VAT numbers. */
export const finance = {
  "bic.wrong_length": "BIC में 8 या 11 अक्षर और अंक होने चाहिए",
  "bic.unknown_country": "BIC का पाँचवाँ और छठा वर्ण जाँचें, जो देश का दो अक्षरों वाला कोड होते हैं",

  "card_expiry.invalid": "महीना और वर्ष वैसे ही दर्ज करें जैसे कार्ड पर लिखे हैं, उदाहरण के लिए 05/31",
  "card_expiry.invalid_month": "01 से 12 तक का महीना दर्ज करें",
  "card_expiry.invalid_year": "वर्ष को दो या चार अंकों में दर्ज करें, जैसे 31 या 2031",
  "card_expiry.expired": "ऐसे कार्ड का उपयोग करें जिसकी वैधता समाप्त न हुई हो",

  "card.invalid_character": "कार्ड नंबर में केवल अंकों का उपयोग करें",
  "card.wrong_length": ({ min, max }) => `कार्ड नंबर में ${write.number(min)} से ${write.number(max)} अंक होने चाहिए`,
  "card.leading_zero": "पहला अंक जाँचें, क्योंकि कोई भी कार्ड नंबर 0 से शुरू नहीं होता",
  "card.not_stored": "कार्ड नंबर दोबारा दर्ज करें, क्योंकि इसे कभी सहेजा नहीं जाता",

  "code.invalid_character": "केवल अंकों और A से Z तक के अक्षरों का उपयोग करें",

  "iban.unknown_country": "IBAN को ऐसे देश के दो अक्षरों वाले कोड से शुरू करें जहाँ IBAN का उपयोग होता है, जैसे DE या GB",
  "iban.wrong_length": ({ country, length }) =>
    `${write.value(country)} से शुरू होने वाले IBAN में ${write.number(length)} अक्षर और अंक होने चाहिए`,
  "iban.invalid_format": "जाँचें कि IBAN में अंक की जगह अक्षर या अक्षर की जगह अंक तो नहीं है",

  "money.invalid": "एक राशि दर्ज करें, जैसे 12.50 या -12.50",
  "money.currency_required": "मुद्रा को उसके तीन अक्षरों वाले कोड से बताएँ, जैसे INR या USD",
  "money.currency_not_allowed": ({ allowed }) => `${write.any(allowed)} मुद्रा का उपयोग करें`,
  "money.no_minor_unit": "धातु या लेखा इकाई के बजाय ऐसी मुद्रा का उपयोग करें जिसमें कीमतें बताई जाती हैं",
  "money.too_many_decimals": ({ max }) =>
    max === 0 ? "राशि को दशमलव के बिना, पूर्णांक में दर्ज करें" : `दशमलव के बाद अधिकतम ${write.number(max)} अंक लिखें`,
  "money.too_large": ({ max }) => `राशि में दशमलव से पहले अधिकतम ${write.number(max)} अंक लिखें`,
  "money.two_amounts": "दो अलग-अलग मानों के बजाय या तो राशि भेजें या छोटी इकाइयों में उसका मान",
  "money.wrong_currency": ({ currency }) => `राशि ${write.value(currency)} में दर्ज करें`,
  "currency.unknown": "मुद्रा का तीन अक्षरों वाला कोड दर्ज करें, जैसे INR या USD",

  "vat.country_required": "VAT नंबर को उसके देश के दो अक्षरों वाले कोड से शुरू करें, जैसे DE या FR",
  "vat.unsupported_country": "यूरोपीय संघ, यूनाइटेड किंगडम, स्विट्ज़रलैंड या नॉर्वे का VAT नंबर दर्ज करें",
  "vat.wrong_country": ({ prefix }) => `${write.value(prefix)} से शुरू होने वाला VAT नंबर दर्ज करें`,
  "vat.invalid_format": ({ example }) => `VAT नंबर इस फ़ॉर्मैट में दर्ज करें: ${write.value(example)}`,
} satisfies Family;
