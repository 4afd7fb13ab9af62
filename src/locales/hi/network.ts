import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "पते को https:// से शुरू करें",
  "url.wrong_scheme": "https:// या http:// से शुरू होने वाला वेब पता दर्ज करें",
  "url.malformed_scheme": "पते के शुरू में https:// या http:// ठीक एक बार लिखें",
  "url.https_required": "https:// से शुरू होने वाले पते का उपयोग करें",
  "url.space": "पते से स्पेस हटाएँ",
  "url.invisible_character": "पता दोबारा लिखें, क्योंकि इसमें एक अदृश्य वर्ण है",
  "url.backslash": "\\ के बजाय / का उपयोग करें",
  "url.credentials": "ऐसा वेब पता दर्ज करें जिसमें डोमेन से पहले उपयोगकर्ता नाम, पासवर्ड या @ न हो",
  "url.missing_host": "डोमेन जोड़ें, जैसे https://example.com",
  "url.host_character": "डोमेन में केवल अक्षरों, अंकों, हाइफ़न और बिंदुओं का उपयोग करें",
  "url.host_empty_label": "डोमेन से अतिरिक्त बिंदु हटाएँ",
  "url.host_hyphen": "डोमेन के किसी हिस्से के शुरू या अंत में लगा हाइफ़न हटाएँ",
  "url.host_too_long": "डोमेन में अधिकतम 253 वर्ण रखें, और दो बिंदुओं के बीच अधिकतम 63",
  "url.host_idn": "अंतरराष्ट्रीय डोमेन की वर्तनी जाँचें",
  "url.host_dotless": "डोमेन का अंतिम हिस्सा जोड़ें, जैसे .com",
  "url.host_ending": "डोमेन के अंतिम हिस्से में कम से कम दो अक्षर लिखें, जैसे .com",
  "url.invalid_ip": "IP पते को 192.0.2.1 या [2001:db8::1] की तरह लिखें",
  "url.invalid_port": "कोलन के बाद 1 से 65535 तक का पोर्ट दर्ज करें",
  "url.not_public": "सार्वजनिक इंटरनेट पर उपलब्ध पता दर्ज करें",

  "ip.invalid_v4": "बिंदुओं से अलग की गई चार संख्याएँ दर्ज करें, जैसे 192.0.2.1",
  "ip.invalid_v6": "हेक्साडेसिमल अंकों के आठ समूह, या एक :: के साथ कम समूह दर्ज करें, जैसे 2001:db8::1",
  "ip.invalid_character": "IP पता दर्ज करें, जैसे 192.0.2.1 या 2001:db8::1",
  "ip.out_of_range": "0 से 255 तक की संख्याओं का उपयोग करें",
  "ip.leading_zeros": "हर संख्या के शुरू के शून्य हटाएँ",
  "ip.port": "पोर्ट के बिना पता दर्ज करें",
  "ip.brackets": "बड़े कोष्ठकों के बिना पता दर्ज करें",
  "ip.prefix": "स्लैश और प्रीफ़िक्स की लंबाई के बिना केवल एक पता दर्ज करें",
  "ip.zone": "% और ज़ोन के बिना पता दर्ज करें",
  "ip.invalid_zone": "% के बाद का ज़ोन जाँचें, जैसे fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `IPv${write.value(version)} पता दर्ज करें`,

  "ip_network.missing_prefix": "स्लैश (/) और प्रीफ़िक्स की लंबाई जोड़ें, जैसे 192.0.2.0/24 या 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `स्लैश (/) के बाद प्रीफ़िक्स की लंबाई 0 से ${write.value(max)} तक दर्ज करें`,
  "ip_network.host_bits": "नेटवर्क का पहला पता दर्ज करें, जैसे 192.0.2.1/24 के बजाय 192.0.2.0/24",
} satisfies Family;
