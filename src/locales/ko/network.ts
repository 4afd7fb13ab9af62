import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "주소 앞에 https://를 붙여 주세요",
  "url.wrong_scheme": "https:// 또는 http://로 시작하는 웹 주소를 입력해 주세요",
  "url.malformed_scheme": "주소 앞에 https:// 또는 http://를 한 번만 정확히 입력해 주세요",
  "url.https_required": "https://로 시작하는 주소를 사용해 주세요",
  "url.space": "주소에서 공백을 삭제해 주세요",
  "url.invisible_character": "보이지 않는 문자가 있으므로 주소를 다시 입력해 주세요",
  "url.backslash": "\\ 대신 / 기호를 사용해 주세요",
  "url.credentials": "도메인 앞에 사용자 이름, 비밀번호, @ 기호가 없는 웹 주소를 입력해 주세요",
  "url.missing_host": "도메인을 입력해 주세요(예: https://example.com)",
  "url.host_character": "도메인에는 문자, 숫자, 하이픈, 마침표만 사용해 주세요",
  "url.host_empty_label": "도메인에서 불필요한 마침표를 삭제해 주세요",
  "url.host_hyphen": "도메인 각 부분의 맨 앞이나 맨 뒤에 있는 하이픈을 삭제해 주세요",
  "url.host_too_long": "도메인은 전체 253자 이하, 마침표 사이는 63자 이하로 줄여 주세요",
  "url.host_idn": "국제화 도메인의 철자를 확인해 주세요",
  "url.host_dotless": "도메인의 끝부분을 추가해 주세요(예: .com)",
  "url.host_ending": "도메인의 끝부분은 두 글자 이상의 문자로 입력해 주세요(예: .com)",
  "url.invalid_ip": "IP 주소는 192.0.2.1 또는 [2001:db8::1] 형식으로 입력해 주세요",
  "url.invalid_port": "콜론 뒤에 1에서 65535 사이의 포트를 입력해 주세요",
  "url.not_public": "공개된 인터넷 주소를 입력해 주세요",

  "ip.invalid_v4": "숫자 네 개를 마침표로 구분하여 입력해 주세요(예: 192.0.2.1)",
  "ip.invalid_v6": "16진수 그룹 여덟 개를 입력하거나 :: 기호를 한 번 사용하여 줄여 주세요(예: 2001:db8::1)",
  "ip.invalid_character": "IP 주소를 입력해 주세요(예: 192.0.2.1 또는 2001:db8::1)",
  "ip.out_of_range": "0에서 255 사이의 숫자를 사용해 주세요",
  "ip.leading_zeros": "각 숫자 앞의 0을 삭제해 주세요",
  "ip.port": "포트 없이 주소만 입력해 주세요",
  "ip.brackets": "대괄호 없이 주소만 입력해 주세요",
  "ip.prefix": "슬래시와 프리픽스 길이 없이 주소 하나만 입력해 주세요",
  "ip.zone": "% 기호와 영역 없이 주소만 입력해 주세요",
  "ip.invalid_zone": "% 뒤의 영역을 확인해 주세요(예: fe80::1%eth0)",
  "ip.wrong_version": ({ version }) => `IPv${write.value(version)} 주소를 입력해 주세요`,

  "ip_network.missing_prefix": "슬래시(/)와 프리픽스 길이를 추가해 주세요(예: 192.0.2.0/24 또는 2001:db8::/32)",
  "ip_network.invalid_prefix": ({ max }) =>
    `슬래시(/) 뒤에 0에서 ${write.value(max)} 사이의 프리픽스 길이를 입력해 주세요`,
  "ip_network.host_bits": "네트워크의 첫 번째 주소를 입력해 주세요(예: 192.0.2.1/24 대신 192.0.2.0/24)",
} satisfies Family;
