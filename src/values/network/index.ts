export { IpAddress, type IpAddressOptions } from "./ip-address.js";
export { IpNetwork, type IpNetworkOptions } from "./ip-network.js";
export { MacAddress } from "./mac-address.js";
export { WebsiteUrl, type WebsiteUrlOptions } from "./website-url.js";
