import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { inCountry, write } from "./wording.js";

const PARTS = {
  title: "संबोधन",
  first: "पहला नाम",
  middle: "मध्य नाम",
  last: "उपनाम",
  suffix: "नाम का प्रत्यय",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "@ चिह्न जोड़ें, जैसे name@example.com",
  "email.multiple_at": "केवल एक पता दर्ज करें, जिसमें एक ही @ चिह्न हो",
  "email.display_name": "नाम और कोष्ठकों के बिना केवल पता दर्ज करें",
  "email.space": "पते से स्पेस हटाएँ",
  "email.invisible_character": "पता दोबारा लिखें, क्योंकि इसमें एक अदृश्य वर्ण है",
  "email.non_ascii": "पते में केवल अंग्रेज़ी अक्षरों का उपयोग करें",
  "email.too_long": "पते में अधिकतम 254 वर्ण रखें, और गैर-अंग्रेज़ी अक्षर हों तो इससे कम",
  "email.missing_local_part": "@ से पहले का हिस्सा जोड़ें",
  "email.local_part_character": "@ से पहले के अमान्य वर्ण हटाएँ, जैसे अल्पविराम, उद्धरण चिह्न और कोष्ठक",
  "email.local_part_too_long": "@ से पहले अधिकतम 64 वर्ण रखें, और गैर-अंग्रेज़ी अक्षर हों तो इससे कम",
  "email.quoted_local_part": "पते से उद्धरण चिह्न हटाएँ",
  "email.consecutive_dots": "लगातार आए दो बिंदुओं में से एक हटाएँ",
  "email.misplaced_dot": "शुरू में, अंत में या @ के पास लगा बिंदु हटाएँ",
  "email.missing_domain": "@ के बाद डोमेन जोड़ें, जैसे name@example.com",
  "email.domain_character": "डोमेन में केवल अक्षरों, अंकों, हाइफ़न और बिंदुओं का उपयोग करें",
  "email.domain_hyphen": "डोमेन के किसी हिस्से के शुरू या अंत में लगा हाइफ़न हटाएँ",
  "email.domain_too_long": "डोमेन में अधिकतम 253 वर्ण रखें, और दो बिंदुओं के बीच अधिकतम 63",
  "email.domain_idn": "@ के बाद के अंतरराष्ट्रीय डोमेन की वर्तनी जाँचें",
  "email.domain_dotless": "डोमेन का अंतिम हिस्सा जोड़ें, जैसे .com",
  "email.domain_ending": "डोमेन के अंतिम हिस्से में कम से कम दो अक्षर लिखें, जैसे .com",
  "email.ip_domain": "@ के बाद IP पते के बजाय डोमेन नाम का उपयोग करें",
  "email.invalid_ip_domain": "IP पते को [192.0.2.1] या [IPv6:2001:db8::1] की तरह लिखें",
  "email.mailto": "पते के शुरू से mailto: हटाएँ",
  "email.pasted_punctuation": "@ से पहले के घुमावदार उद्धरण चिह्न, डैश, बुलेट और पूरी चौड़ाई वाले चिह्न हटाएँ या दोबारा लिखें",

  "phone.letters": "अक्षरों या शब्दों के बिना केवल नंबर दर्ज करें",
  "phone.invalid_character": "केवल 0 से 9 तक के अंकों, स्पेस, हाइफ़न, बिंदुओं, स्लैश और कोष्ठकों का उपयोग करें",
  "phone.misplaced_plus": "+ चिह्न केवल एक बार, नंबर के शुरू में लगाएँ",
  "phone.invalid_extension": "एक्सटेंशन को नंबर के बाद लिखें, जैसे ext. 12",
  "phone.country_required": "नंबर को + और देश के कोड से शुरू करें",
  "phone.unknown_country": "इस नंबर के लिए मान्य देश चुनें",
  "phone.unknown_calling_code": "नंबर के शुरू में दिया गया देश का कोड जाँचें",
  "phone.too_short": ({ country }) => `छूटे हुए अंक जोड़ें, क्योंकि नंबर बहुत छोटा है${inCountry(country)}`,
  "phone.too_long": ({ country }) => `अतिरिक्त अंक हटाएँ, क्योंकि नंबर बहुत लंबा है${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `जाँचें कि नंबर में कोई अंक कम या ज़्यादा तो नहीं है${inCountry(country)}`,
  "phone.invalid_start": ({ country }) => `शुरू के अंक जाँचें, क्योंकि कोई भी नंबर ऐसे शुरू नहीं होता${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `अंक जाँचें, क्योंकि यह नंबर आवंटित नहीं है${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `, क्योंकि यह नंबर दूसरे देश (${write.country(country)}) का है` : "";
    return `किसी स्वीकृत देश का नंबर दर्ज करें${countries ? ` (${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "नंबर को + और अंकों के रूप में सहेजें, और एक्सटेंशन हो तो उसे ;ext= के बाद लिखें",
  "phone.multiple": "केवल एक नंबर दर्ज करें, उसके साथ दूसरा नंबर या उसके आखिरी अंक न लिखें",
  "phone.ambiguous": "शुरू के अंक देश का कोड हों तो नंबर से पहले + लगाएँ, नहीं तो + और देश का कोड जोड़ें",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `${write.value(prefix)} से शुरू करके पूरा नंबर दर्ज करें, और क्षेत्र कोड हो तो उसे भी लिखें`,
  "phone.scientific_notation": "सभी अंक दर्ज करें, क्योंकि स्प्रेडशीट ने इस नंबर को घातांक (E+) वाले रूप में बदल दिया है",

  "name.missing_name": "पहला नाम या उपनाम दर्ज करें",
  "name.no_letter": "कम से कम एक अक्षर लिखें",
  "name.angle_bracket": "< और > चिह्न हटाएँ",
  "name.invisible_character": "टेक्स्ट दोबारा लिखें, क्योंकि इसमें एक अदृश्य वर्ण है",
  "name.missing_part": ({ part }) => `${select(PARTS, part) ?? "नाम का छूटा हुआ हिस्सा"} जोड़ें`,
  "name.multiple": "केवल एक व्यक्ति का नाम दर्ज करें",
  "name.comma_required": "उपनाम, फिर एक अल्पविराम और फिर पहला नाम लिखें, जैसे शर्मा, प्रिया",
  "name.unexpected_comma": "अल्पविराम के बिना, पहला नाम और उसके बाद उपनाम लिखें",
} satisfies Family;
