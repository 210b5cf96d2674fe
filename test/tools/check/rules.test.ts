import "./cases/index.js";
import { FIRST_HOSTS } from "./hosts.js";
import { runCases } from "./tester.js";

runCases(FIRST_HOSTS);
