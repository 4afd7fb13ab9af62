import type { Family } from "../pack-of.js";
import { select } from "../writer.js";
import { write } from "./wording.js";

const inCountry = (country: string | null): string => (country ? `(국가: ${write.country(country)})` : "");

// Each with the object particle that its last syllable takes.
const PARTS = {
  title: "호칭을",
  first: "이름을",
  middle: "중간 이름을",
  last: "성을",
  suffix: "이름 뒤에 붙는 칭호를",
};

/** The messages about email addresses, phone numbers and names. */
export const contact = {
  "email.missing_at": "@ 기호를 넣어 주세요(예: name@example.com)",
  "email.multiple_at": "@ 기호가 하나만 있는 주소 하나를 입력해 주세요",
  "email.display_name": "이름과 꺾쇠괄호 없이 주소만 입력해 주세요",
  "email.space": "주소에서 공백을 삭제해 주세요",
  "email.invisible_character": "보이지 않는 문자가 있으므로 주소를 다시 입력해 주세요",
  "email.non_ascii": "주소에 영문자 이외의 글자를 사용하지 말아 주세요",
  "email.too_long": "주소는 254자 이하로 입력해 주세요(영문자 이외의 글자가 있으면 더 짧게)",
  "email.missing_local_part": "@ 앞부분을 입력해 주세요",
  "email.local_part_character": "@ 앞에서 쉼표, 따옴표, 괄호 등 사용할 수 없는 문자를 삭제해 주세요",
  "email.local_part_too_long": "@ 앞부분은 64자 이하로 입력해 주세요(영문자 이외의 글자가 있으면 더 짧게)",
  "email.quoted_local_part": "주소에서 따옴표를 삭제해 주세요",
  "email.consecutive_dots": "연속된 마침표 두 개 중 하나를 삭제해 주세요",
  "email.misplaced_dot": "맨 앞, 맨 뒤 또는 @ 옆에 있는 마침표를 삭제해 주세요",
  "email.missing_domain": "@ 뒤에 도메인을 입력해 주세요(예: name@example.com)",
  "email.domain_character": "도메인에는 문자, 숫자, 하이픈, 마침표만 사용해 주세요",
  "email.domain_hyphen": "도메인 각 부분의 맨 앞이나 맨 뒤에 있는 하이픈을 삭제해 주세요",
  "email.domain_too_long": "도메인은 전체 253자 이하, 마침표 사이는 63자 이하로 줄여 주세요",
  "email.domain_idn": "@ 뒤에 있는 국제화 도메인의 철자를 확인해 주세요",
  "email.domain_dotless": "도메인의 끝부분을 추가해 주세요(예: .com)",
  "email.domain_ending": "도메인의 끝부분은 두 글자 이상의 문자로 입력해 주세요(예: .com)",
  "email.ip_domain": "@ 뒤에는 IP 주소 대신 도메인 이름을 사용해 주세요",
  "email.invalid_ip_domain": "IP 주소는 [192.0.2.1] 또는 [IPv6:2001:db8::1] 형식으로 입력해 주세요",
  "email.mailto": "주소 맨 앞의 mailto: 부분을 삭제해 주세요",
  "email.pasted_punctuation": "@ 앞의 둥근 따옴표, 대시, 글머리 기호, 전각 기호를 삭제하거나 다시 입력해 주세요",

  "phone.letters": "문자나 단어 없이 번호만 입력해 주세요",
  "phone.invalid_character": "숫자(0~9), 공백, 하이픈, 마침표, 슬래시, 괄호만 사용해 주세요",
  "phone.misplaced_plus": "+ 기호는 번호 맨 앞에 한 번만 사용해 주세요",
  "phone.invalid_extension": "내선 번호는 전화번호 뒤에 입력해 주세요(예: ext. 12)",
  "phone.country_required": "번호 앞에 + 기호와 국가 번호를 입력해 주세요",
  "phone.unknown_country": "이 번호에 맞는 올바른 국가를 선택해 주세요",
  "phone.unknown_calling_code": "번호 맨 앞의 국가 번호를 확인해 주세요",
  "phone.too_short": ({ country }) => `번호가 너무 짧으므로 빠진 숫자를 입력해 주세요${inCountry(country)}`,
  "phone.too_long": ({ country }) => `번호가 너무 길므로 불필요한 숫자를 삭제해 주세요${inCountry(country)}`,
  "phone.wrong_length": ({ country }) => `번호에 빠지거나 더 들어간 숫자가 없는지 확인해 주세요${inCountry(country)}`,
  "phone.invalid_start": ({ country }) => `이렇게 시작하는 번호는 없으므로 앞자리를 확인해 주세요${inCountry(country)}`,
  "phone.unassigned": ({ country }) => `할당되지 않은 번호이므로 숫자를 확인해 주세요${inCountry(country)}`,
  "phone.country_not_allowed": ({ allowedCountries, country }) => {
    const countries = write.countries(allowedCountries);
    const actual = country ? `. 이 번호는 ${write.country(country)} 번호입니다` : "";
    return `허용된 국가의 번호를 입력해 주세요${countries ? `(${countries})` : ""}${actual}`;
  },
  "phone.not_e164": "번호는 + 기호와 숫자로 저장하고 내선 번호는 ;ext= 뒤에 붙여 주세요",
  "phone.multiple": "다른 번호나 끝자리를 덧붙이지 말고 번호 하나만 입력해 주세요",
  "phone.ambiguous": "앞자리가 국가 번호이면 맨 앞에 + 기호를, 아니면 + 기호와 국가 번호를 붙여 주세요",
  "phone.trunk_prefix_required": ({ prefix }) =>
    `맨 앞의 ${write.value(prefix)}부터 지역 번호를 포함한 전체 번호를 입력해 주세요`,
  "phone.scientific_notation": "스프레드시트에서 지수 표기(E+)로 바뀐 번호이므로 모든 자리를 입력해 주세요",

  "name.missing_name": "이름 또는 성을 입력해 주세요",
  "name.no_letter": "글자를 하나 이상 입력해 주세요",
  "name.angle_bracket": "< 및 > 기호를 삭제해 주세요",
  "name.invisible_character": "보이지 않는 문자가 있으므로 다시 입력해 주세요",
  "name.missing_part": ({ part }) => `${select(PARTS, part) ?? "이름에서 빠진 부분을"} 입력해 주세요`,
  "name.multiple": "한 사람의 이름만 입력해 주세요",
  "name.comma_required": "성, 쉼표 하나, 이름 순서로 입력해 주세요(예: Hong, Gildong)",
  "name.unexpected_comma": "쉼표 없이 이름, 성 순서로 입력해 주세요",
} satisfies Family;
