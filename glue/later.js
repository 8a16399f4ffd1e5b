// The glue that only the extras need.
export { save } from "./files.js";
export { createRounds } from "./rounds.js";
