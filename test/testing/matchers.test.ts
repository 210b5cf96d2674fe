import "trygen/trace";
import * as trygen from "trygen";
import { resultMatchers } from "trygen/testing";
import { expect, test } from "vitest";
import { matcherTests } from "../support/matcher-tests.js";

matcherTests({ test, expect, trygen, resultMatchers });
