import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about imported tables. */
export const table = {
  "table.empty": "Başlık satırı ve veri satırları olan bir dosya seçin",
  "table.workbook":
    "Bu dosya bir çalışma kitabı (.xlsx, .xls veya .ods) ya da ZIP arşivi olduğundan sayfayı CSV olarak kaydedin",
  "table.not_text": "Bu dosya metin dosyası olmadığından bir CSV dosyası seçin",
  "table.unreadable": ({ cause }) => `Dosya sonuna kadar okunamadı (${write.value(cause)})`,
  "table.no_header": "Sütun adlarını içeren bir başlık satırı ekleyin",
  "table.too_many_columns": ({ max }) => `En fazla ${write.number(max)} sütun kullanın`,
  "table.missing_column": "Bu alan için bir sütun ekleyin",
  "table.duplicate_column": ({ columns }) =>
    `Aynı alana ait olduklarından şu sütunlardan yalnızca birini bırakın: ${write.all(columns)}`,
  "table.too_many_cells": ({ max }) =>
    `Satırda başlıktaki ${write.number(max)} hücreden fazlası var; fazla hücreleri kaldırın veya ayırıcı içeren hücreyi tırnak içine alın`,
  "table.broken_quote": "Tırnağı hücrenin sonunda kapatın ve hücrenin içindeki her tırnağı iki kez yazın",
  "table.row_too_long": ({ max }) => `Bir satırda en fazla ${write.number(max)} karakter kullanın`,
  "table.wrong_encoding": "Bozuk karakterleri yeniden yazın veya dosyayı UTF-8 olarak kaydedin",
  "table.sheet_error": "Elektronik tablo değerin yerine bir hata kaydettiğinden değeri girin",
  "table.ambiguous_date":
    "Gün ile ayın sırası belirsiz olduğundan önce yılı yazın veya tablonun locale seçeneğini ayarlayın",
  "table.other_date_order": "Günü ve ayı sütunun geri kalanıyla aynı sırada yazın",
  "table.other_decimal_sign": "Sütunun geri kalanıyla aynı ondalık ayırıcıyı kullanın",
} satisfies Family;
