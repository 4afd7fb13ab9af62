import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "网址须以 https:// 开头",
  "url.wrong_scheme": "请输入以 https:// 或 http:// 开头的网址",
  "url.malformed_scheme": "请确保网址开头有且只有一个 https:// 或 http://",
  "url.https_required": "请使用以 https:// 开头的网址",
  "url.space": "请删除网址中的空格",
  "url.invisible_character": "网址中含有不可见字符，请重新输入",
  "url.backslash": "请用 / 代替 \\",
  "url.credentials": "请删除网址中域名前面的用户名、密码和 @",
  "url.missing_host": "请添加域名，例如 https://example.com",
  "url.host_character": "域名中请只使用字母、数字、连字符和点",
  "url.host_empty_label": "请删除域名中多余的点",
  "url.host_hyphen": "请删除域名各部分开头或结尾的连字符",
  "url.host_too_long": "请将域名缩短至 253 个字符以内，且以点分隔的每一部分不超过 63 个字符",
  "url.host_idn": "请检查国际化域名的拼写",
  "url.host_dotless": "请添加域名后缀，例如 .com",
  "url.host_ending": "请使用至少由两个字母组成的域名后缀，例如 .com",
  "url.invalid_ip": "请按 192.0.2.1 或 [2001:db8::1] 的格式输入 IP 地址",
  "url.invalid_port": "请在冒号后面使用 1 到 65535 之间的端口号",
  "url.not_public": "请输入公网上的网址",

  "ip.invalid_v4": "请输入以点分隔的四个数字，例如 192.0.2.1",
  "ip.invalid_v6": "请输入八组十六进制数，或用一个 :: 省略其中几组，例如 2001:db8::1",
  "ip.invalid_character": "请输入 IP 地址，例如 192.0.2.1 或 2001:db8::1",
  "ip.out_of_range": "请使用 0 到 255 之间的数字",
  "ip.leading_zeros": "请删除每个数字开头的 0",
  "ip.port": "请输入不带端口号的地址",
  "ip.brackets": "请输入不带方括号的地址",
  "ip.prefix": "请输入单个地址，不要包含斜杠和前缀长度",
  "ip.zone": "请输入不带 % 和区域标识的地址",
  "ip.invalid_zone": "请在 % 后面指定网络接口，例如 fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `请输入 IPv${write.value(version)} 地址`,

  "ip_network.missing_prefix": "请添加 / 和前缀长度，例如 192.0.2.0/24 或 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) => `请在 / 后面输入 0 到 ${write.value(max)} 之间的前缀长度`,
  "ip_network.host_bits": "请输入该网络的第一个地址，例如 192.0.2.0/24，而不是 192.0.2.1/24",
} satisfies Family;
