import { createInit } from "./loader.js";

export * from "./functions.js";

export default createInit(async (source) => source);
