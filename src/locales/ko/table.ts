import type { Family } from "../pack-of.js";
import { write } from "./wording.js";

/** The messages about imported tables. */
export const table = {
  "table.empty": "머리글 행과 데이터 행이 있는 파일을 선택해 주세요",
  "table.workbook": "통합 문서(.xlsx, .xls, .ods) 또는 ZIP 압축 파일이므로 시트를 CSV로 저장해 주세요",
  "table.not_text": "텍스트 파일이 아니므로 CSV 파일을 선택해 주세요",
  "table.unreadable": ({ cause }) => `파일을 끝까지 읽을 수 없습니다(${write.value(cause)})`,
  "table.no_header": "열 이름이 있는 머리글 행을 추가해 주세요",
  "table.too_many_columns": ({ max }) => `열은 ${write.number(max)}개 이하로 사용해 주세요`,
  "table.missing_column": "이 항목에 해당하는 열을 추가해 주세요",
  "table.duplicate_column": ({ columns }) =>
    `같은 항목의 열이 여러 개이므로 ${write.any(columns)}번 열 중 하나만 남겨 주세요`,
  "table.too_many_cells": ({ max }) =>
    `행의 셀이 머리글 행의 ${write.number(max)}개보다 많으므로 남는 셀을 삭제하거나 구분 기호가 들어 있는 셀을 따옴표로 묶어 주세요`,
  "table.broken_quote": "따옴표는 셀 끝에서 닫고 셀 안의 따옴표는 두 번 겹쳐 입력해 주세요",
  "table.row_too_long": ({ max }) => `한 행은 ${write.number(max)}자 이하로 입력해 주세요`,
  "table.wrong_encoding": "깨진 문자를 다시 입력하거나 파일을 UTF-8로 저장해 주세요",
  "table.sheet_error": "스프레드시트에서 값 대신 오류가 저장되었으므로 값을 입력해 주세요",
  "table.ambiguous_date": "일과 월의 순서를 알 수 없으므로 연도부터 입력하거나 표의 locale을 설정해 주세요",
  "table.other_date_order": "일과 월을 이 열의 다른 행과 같은 순서로 입력해 주세요",
  "table.other_decimal_sign": "이 열의 다른 행과 같은 소수점 기호를 사용해 주세요",
} satisfies Family;
