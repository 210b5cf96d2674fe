import * as trygen from "trygen";
import { resultEquality } from "trygen/testing";
import { expect, test } from "vitest";
import { equalityTests } from "../support/equality-tests.js";

equalityTests({ test, expect, trygen, resultEquality });
