export { resultEquality, type TesterContext } from "./equality.js";
