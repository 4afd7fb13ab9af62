import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about imported tables. */
export const table = {
  "table.empty": "ऐसी फ़ाइल चुनें जिसमें हेडर और पंक्तियाँ हों",
  "table.workbook": "यह वर्कबुक (.xlsx, .xls या .ods) या ZIP फ़ाइल है: शीट को CSV के रूप में सहेजें",
  "table.not_text": "यह टेक्स्ट फ़ाइल नहीं है: कोई CSV फ़ाइल चुनें",
  "table.unreadable": ({ cause }) => `फ़ाइल को अंत तक नहीं पढ़ा जा सका (${write.value(cause)})`,
  "table.no_header": "कॉलम के नामों वाली हेडर पंक्ति जोड़ें",
  "table.too_many_columns": ({ max }) => `अधिकतम ${write.number(max)} कॉलम रखें`,
  "table.missing_column": "इस फ़ील्ड के लिए कॉलम जोड़ें",
  "table.duplicate_column": ({ columns }) => `कॉलम ${write.all(columns)} में से केवल एक रखें, क्योंकि ये एक ही फ़ील्ड के लिए हैं`,
  "table.too_many_cells": ({ max }) =>
    `पंक्ति में हेडर के ${write.number(max)} सेल से ज़्यादा सेल हैं: अतिरिक्त सेल हटाएँ, या विभाजक वाले सेल को उद्धरण चिह्नों में रखें`,
  "table.broken_quote": "उद्धरण चिह्न को सेल के अंत में बंद करें, और सेल के अंदर का हर उद्धरण चिह्न दो बार लिखें",
  "table.row_too_long": ({ max }) => `एक पंक्ति में अधिकतम ${write.number(max)} वर्ण रखें`,
  "table.wrong_encoding": "खराब वर्ण दोबारा लिखें, या फ़ाइल को UTF-8 में सहेजें",
  "table.sheet_error": "मान दर्ज करें, क्योंकि स्प्रेडशीट ने उसकी जगह त्रुटि सहेजी है",
  "table.ambiguous_date": "दिन और महीने का क्रम स्पष्ट नहीं है: पहले वर्ष लिखें, या तालिका का locale सेट करें",
  "table.other_date_order": "दिन और महीना उसी क्रम में लिखें जो इस कॉलम की बाकी पंक्तियों में है",
  "table.other_decimal_sign": "उसी दशमलव चिह्न का उपयोग करें जो इस कॉलम की बाकी पंक्तियों में है",
} satisfies Family;
