import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about web and network addresses. */
export const network = {
  "url.missing_scheme": "Adrese https:// ile başlayın",
  "url.wrong_scheme": "Başında https:// veya http:// bulunan bir web adresi girin",
  "url.malformed_scheme": "Adresin başına yalnızca bir kez https:// veya http:// yazın",
  "url.https_required": "Başında https:// bulunan bir adres kullanın",
  "url.space": "Adresteki boşlukları kaldırın",
  "url.invisible_character": "Görünmeyen bir karakter içerdiğinden adresi yeniden yazın",
  "url.backslash": "Adreste \\ yerine / kullanın",
  "url.credentials": "Alan adından önce kullanıcı adı, parola veya @ işareti içermeyen bir web adresi girin",
  "url.missing_host": "Alan adını ekleyin, örneğin https://example.com",
  "url.host_character": "Alan adında yalnızca harf, rakam, kısa çizgi ve nokta kullanın",
  "url.host_empty_label": "Alan adındaki fazla noktayı kaldırın",
  "url.host_hyphen": "Alan adındaki bir bölümün başında veya sonunda bulunan kısa çizgiyi kaldırın",
  "url.host_too_long":
    "Alan adını en fazla 253 karakter, noktalar arasındaki her bölümü en fazla 63 karakter olacak şekilde kısaltın",
  "url.host_idn": "Uluslararası alan adının yazımını kontrol edin",
  "url.host_dotless": "Alan adının uzantısını ekleyin, örneğin .com",
  "url.host_ending": "En az iki harften oluşan bir alan adı uzantısı kullanın, örneğin .com",
  "url.invalid_ip": "IP adresini 192.0.2.1 veya [2001:db8::1] biçiminde yazın",
  "url.invalid_port": "İki nokta üst üste işaretinden sonra 1 ile 65535 arasında bir bağlantı noktası girin",
  "url.not_public": "İnternette herkese açık bir adres girin",

  "ip.invalid_v4": "Noktalarla ayrılmış dört sayı girin, örneğin 192.0.2.1",
  "ip.invalid_v6": "Sekiz onaltılık rakam grubu ya da tek bir :: ile daha az grup girin, örneğin 2001:db8::1",
  "ip.invalid_character": "Bir IP adresi girin, örneğin 192.0.2.1 veya 2001:db8::1",
  "ip.out_of_range": "0 ile 255 arasında sayılar kullanın",
  "ip.leading_zeros": "Her sayının başındaki sıfırları kaldırın",
  "ip.port": "Adresi bağlantı noktası olmadan girin",
  "ip.brackets": "Adresi köşeli parantez olmadan girin",
  "ip.prefix": "Eğik çizgi ve önek uzunluğu olmadan tek bir adres girin",
  "ip.zone": "Adresi % işareti ve bölge olmadan girin",
  "ip.invalid_zone": "Adreste % işaretinden sonraki bölgeyi kontrol edin, örneğin fe80::1%eth0",
  "ip.wrong_version": ({ version }) => `Bir IPv${write.value(version)} adresi girin`,

  "ip_network.missing_prefix": "Eğik çizgi (/) ve önek uzunluğunu ekleyin, örneğin 192.0.2.0/24 veya 2001:db8::/32",
  "ip_network.invalid_prefix": ({ max }) =>
    `Eğik çizgiden (/) sonra 0 ile ${write.value(max)} arasında bir önek uzunluğu girin`,
  "ip_network.host_bits": "Ağın ilk adresini girin, örneğin 192.0.2.1/24 yerine 192.0.2.0/24",
} satisfies Family;
