import type { Family } from "../pack-of.js";

/** The messages about stored rows. */
export const storage = {
  "storage.missing_column": "इस कॉलम को भी क्वेरी में शामिल करें",
  "storage.invalid_json": "इस कॉलम में मान्य JSON सहेजें",
  "storage.ambiguous_date": "डेटाबेस ड्राइवर से यह कॉलम टेक्स्ट के रूप में लें, क्योंकि इसका Date ऑब्जेक्ट अस्पष्ट है",
} satisfies Family;
