import type { TSESLint } from "@typescript-eslint/utils";
import { type Context, Types } from "./types.js";

export type Rule = TSESLint.RuleModule<string>;

interface Definition extends Pick<Rule["meta"], "messages" | "fixable" | "hasSuggestions"> {
  readonly description: string;
  readonly create: (context: Context, types: Types) => TSESLint.RuleListener;
}

/** Makes a rule that has no options, and needs type information. */
export const defineRule = ({ description, create, ...meta }: Definition): Rule => ({
  meta: { type: "problem", docs: { description }, schema: [], ...meta },
  create: (context) => create(context, new Types(context)),
});
