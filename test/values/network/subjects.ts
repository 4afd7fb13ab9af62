/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
export const valueTypes = {
  WebsiteUrl: [
    [{}, { defaultScheme: "https", publicOnly: true }, { allowCredentials: true, allowDotlessHost: true }],
    [
      "https://Example.com/a/../b^?q=1#é",
      "www.example.com",
      "http://jo:p@host:8080/%2e/",
      "https://[2001:db8::1]/",
      "https://bücher.example.",
    ],
  ],
  IpAddress: [
    [{}, { version: 6, allowZone: true }],
    ["192.0.2.1", "2001:DB8:0:0:1::1", "::ffff:192.0.2.1", "fe80::1%eth0", "1:2:3:4:5:6::8"],
  ],
  IpNetwork: [
    [{}, { version: 6 }],
    ["192.0.2.0/24", "10.0.0.0/255.0.0.0", "2001:DB8:0::/32", "::ffff:192.0.2.0/120", "::/0"],
  ],
  MacAddress: [[{}], ["00:00:5e:00:53:01", "02-00-5E-10-00-FF", "0000.5e00.5301", "ffffffffffff"]],
};
