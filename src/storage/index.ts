export { rowMapper, type RowMapper, type RowMapperOptions, type TableMapper } from "./row-mapper.js";
