export { rowMapper, type RowMapper, type RowMapperOptions } from "./row-mapper.js";
