// The same cases on the other hosts, with those that use the real types of other packages.
import "./cases/index.js";
import "./cases/peers.js";
import "./cases/transactions.js";
import { FIRST_HOSTS, OTHER_HOSTS } from "./hosts.js";
import { checkMendedCases, runCases } from "./tester.js";

runCases([...FIRST_HOSTS, ...OTHER_HOSTS]);
checkMendedCases();
