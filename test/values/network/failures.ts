import { IpNetwork, MacAddress } from "domain-primitives";

/** A failure for each message that has params, in each way that it is worded. */
export const results = [
  IpNetwork.tryCreate("192.0.2.0/33"),
  MacAddress.tryCreate("00:00:5g:00:53:01"),
  MacAddress.tryCreate("00:00:5e"),
  MacAddress.tryCreate("000.05e.005.301"),
];
