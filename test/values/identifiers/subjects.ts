/** For each value type: sets of options, and inputs. The property tests and the fuzzer start from these. */
export const valueTypes = {
  Uuid: [
    [{}, { version: 7 }],
    [
      "017F22E2-79B0-7CC3-98C4-DC0C0C07398F",
      "{017f22e2-79b0-7cc3-98c4-dc0c0c07398f}",
      "urn:uuid:919108f7-52d1-4320-9bac-f847db4148a8",
      "00000000000000000000000000000000",
    ],
  ],
  LanguageTag: [[{}], ["pt-BR", "zh_hant_tw", "es-419", "deu", "de-CH-1996", "en-u-ca-gregory-x-a"]],
  Gtin: [[{}], ["4006381333931", "0 36000 29145 2", "96385074", "ISBN 0-9752298-0-X", "10036000291459"]],
};
