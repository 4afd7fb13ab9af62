/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
export const valueTypes = {
  PostalCode: [
    [
      {},
      { country: "any" },
      { country: "GB" },
      { country: "US" },
      { country: "LV" },
      { country: "HK" },
      { country: "USA", padZeros: true, locale: "de" },
    ],
    ["sw1a1aa", "12345-6789", 20500, "20500.0", "LV 1050", { country: "nl", value: "1012js" }],
  ],
  PostalAddress: [
    [{}, { country: "US" }, { country: "Germany", padZeros: true, locale: "de" }],
    [
      {
        line1: "1 Main St",
        line2: "Apt 4",
        city: "Springfield",
        region: "illinois",
        postalCode: "62701",
        country: "US",
      },
      { street: " Hauptstr.  1", district: "Neustadt", town: "Dresden", zip: "01067", country: "Germany" },
      { line1: "千代田1-1", region: "東京都", postalCode: "〒1000001", country: "JP" },
      { line1: "Main Street", city: "Adare", country: "IE" },
    ],
  ],
  Coordinates: [
    [{}, { locale: "de" }],
    ["51.5, -0.12", "33°30′15″S 70°45′W", { latitude: 40.5, longitude: -74 }, { lat: "0.0000001", lng: "180" }],
  ],
};
