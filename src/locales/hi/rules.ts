import type { Family } from "../pack-of.js";
import { quoted, size, write } from "./wording.js";

const bound = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} के मान` : write.value(limit);
const day = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} की तारीख` : write.value(limit);

const time = ({ limit, other }: { limit: unknown; other?: string }): string =>
  other ? `${quoted(other)} के समय` : write.value(limit);

/** The messages of the rules. */
export const rules = {
  "number.not_integer": "पूर्णांक दर्ज करें",
  "number.not_latitude": "-90 से 90 तक का अक्षांश दर्ज करें",
  "number.not_longitude": "-180 से 180 तक का देशांतर दर्ज करें",
  "number.too_many_decimals": ({ scale }) =>
    scale === 0 ? "पूर्णांक दर्ज करें" : `दशमलव के बाद अधिकतम ${write.number(scale)} अंक लिखें`,
  "number.too_many_digits": ({ max }) => `दशमलव से पहले अधिकतम ${write.number(max)} अंक लिखें`,

  "text.mismatch": "माँगे गए फ़ॉर्मैट में दर्ज करें",
  "text.not_alpha": ({ locale }) =>
    locale ? `केवल ${write.language(locale)} के अक्षरों का उपयोग करें` : "केवल A से Z तक के अक्षरों का उपयोग करें",
  "text.not_alphanumeric": ({ locale }) =>
    locale ? `केवल अंकों और ${write.language(locale)} के अक्षरों का उपयोग करें` : "केवल अंकों और A से Z तक के अक्षरों का उपयोग करें",
  "text.not_base64": ({ urlSafe }) => `टेक्स्ट को ${urlSafe ? "URL के लिए सुरक्षित " : ""}Base64 में दर्ज करें`,
  "text.not_uuid": ({ version }) =>
    version ? `संस्करण ${write.value(version)} का UUID दर्ज करें` : "UUID दर्ज करें, जैसे 123e4567-e89b-42d3-a456-426614174000",
  "text.not_mac_address": "MAC पता दर्ज करें, जैसे 00:00:5e:00:53:01",
  "text.not_credit_card": "कार्ड नंबर के अंक जाँचें",

  "check.failed": "यह मान ठीक करें",
  "presence.no_items": "कम से कम एक आइटम जोड़ें",
  "presence.unticked": "इस बॉक्स पर सही का निशान लगाएँ",
  "presence.not_empty": "यह फ़ील्ड खाली छोड़ें",
  "length.too_short": ({ min, unit }) => `कम से कम ${size(min, unit)} दर्ज करें`,
  "length.too_long": ({ max, unit }) => `अधिकतम ${size(max, unit)} दर्ज करें`,
  "length.not_exact": ({ min, unit }) => `ठीक ${size(min, unit)} दर्ज करें`,
  "list.duplicate": "यह आइटम हटाएँ, क्योंकि यह पहले आ चुका है",

  "comparison.not_equal": ({ operand, other }) =>
    other ? `वही दर्ज करें जो ${quoted(other)} में है` : `${quoted(operand)} दर्ज करें`,
  "comparison.equal": ({ operand, other }) => `${quoted(operand)} ${other ? "के मान " : ""}से अलग कोई मान दर्ज करें`,
  "comparison.too_small": (params) => `${bound(params)} ${params.inclusive ? "के बराबर या उससे" : "से"} बड़ी संख्या दर्ज करें`,
  "comparison.too_large": (params) => `${bound(params)} ${params.inclusive ? "के बराबर या उससे" : "से"} छोटी संख्या दर्ज करें`,
  "comparison.too_early": (params) =>
    params.isTime
      ? `ऐसा समय दर्ज करें जो ${time(params)} ${params.inclusive ? "से पहले न" : "के बाद"} हो`
      : `${day(params)} ${params.inclusive ? "या उसके" : "के"} बाद की तारीख दर्ज करें`,
  "comparison.too_late": (params) =>
    params.isTime
      ? `ऐसा समय दर्ज करें जो ${time(params)} ${params.inclusive ? "के बाद न" : "से पहले"} हो`
      : `${day(params)} ${params.inclusive ? "या उससे" : "से"} पहले की तारीख दर्ज करें`,
  "comparison.not_date": "तारीख को वर्ष, महीने और दिन के क्रम में दर्ज करें, जैसे 2031-05-15",
  "comparison.not_time": "समय को घंटे और मिनट में दर्ज करें, जैसे 17:30",
  "comparison.not_past": ({ allowToday }) =>
    allowToday ? "आज की या उससे पहले की तारीख दर्ज करें" : "आज से पहले की तारीख दर्ज करें",
  "comparison.not_future": ({ allowToday }) =>
    allowToday ? "आज की या उसके बाद की तारीख दर्ज करें" : "आज के बाद की तारीख दर्ज करें",
} satisfies Family;
