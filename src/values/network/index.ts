export { IpAddress, type IpAddressOptions } from "./ip-address.js";
export { WebsiteUrl, type WebsiteUrlOptions } from "./website-url.js";
