/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
export const valueTypes = {
  PostalCode: [
    [{}, { country: "any" }, { country: "GB" }, { country: "US" }, { country: "LV" }, { country: "HK" }],
    ["sw1a1aa", "12345-6789", 20500, "LV 1050", { country: "nl", value: "1012js" }],
  ],
};
