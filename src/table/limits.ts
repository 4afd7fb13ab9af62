// Excel allows 16,384 columns and 32,767 characters in a cell. Google Sheets allows 18,278 and 50,000.

/** The most columns in a table. */
export const MAX_COLUMNS = 20_000;

/** The most characters in a cell. */
export const MAX_CELL_LENGTH = 1_000_000;

/** The most characters in a row of CSV. With the next limit, it bounds what a quote that never closes can hold up. */
export const MAX_ROW_LENGTH = 5_000_000;

/** The most lines that a row of CSV may run over. */
export const MAX_ROW_LINES = 100_000;

/** The header must be within this many lines of the top. */
export const MAX_HEADER_LINE = 1000;

/** It must also start within this many characters of the top. */
export const MAX_HEAD_LENGTH = 1_000_000;

/** How many rows show how a column writes its dates and numbers. */
export const SAMPLE_ROWS = 1000;

/** Those rows are held in memory, so a sample of very long rows ends early, at this many characters. */
export const MAX_SAMPLE_LENGTH = 20_000_000;
