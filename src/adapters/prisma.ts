export { modelMapper, type ModelMapper } from "./prisma/model-mapper.js";
export { prismaRows, rowColumns } from "./prisma/rows.js";
