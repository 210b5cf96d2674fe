// ESLint's comments, which the command obeys too: `eslint-disable` and its like, and `eslint rule: off`.
import type { File } from "./file.js";
import type { Comment } from "./syntax/comments.js";

interface Directive extends Comment {
  readonly word: string;
  /** What follows the word, without the description after ` -- `. */
  readonly rest: string;
}

const DIRECTIVE = /^\s*(eslint(?:-enable|-disable(?:-next-line|-line)?)?)(?:\s([^]*))?$/;

/** A rule and its severity, in a comment such as `eslint trygen/no-unused-result: ["off"]`. */
const SETTING = /trygen\/([\w-]+)["']?\s*:\s*\[?\s*["']?(\w+)/g;

function namesRule({ rest }: Directive, rule: string): boolean {
  const names = rest.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return names.every((name) => name === "") || names.includes(`trygen/${rule}`);
}

export class Directives {
  private readonly all: Directive[];

  constructor(private readonly file: File) {
    const comments = file.source.text.includes("eslint") ? file.comments : [];
    this.all = comments.flatMap((comment) => {
      const [, word, rest = ""] = DIRECTIVE.exec(comment.text.split(/\s-{2,}\s/)[0] ?? "") ?? [];
      // Only those that are about one line may be line comments.
      return word && (comment.isBlock || word.endsWith("line")) ? [{ ...comment, word, rest }] : [];
    });
  }

  /** Whether a comment turns a rule on or off for the whole file. */
  settingOf(rule: string): boolean | undefined {
    const settings = this.all.flatMap(({ word, rest }) =>
      word === "eslint" ? [...rest.matchAll(SETTING)] : [],
    );
    const severity = settings.find(([, name]) => name === rule)?.[2];
    return severity === undefined ? undefined : !/^(off|0)$/i.test(severity);
  }

  isDisabled(rule: string, position: number): boolean {
    const { file } = this;
    const line = file.lineOf(position);
    let isInDisabledPart = false;
    for (const directive of this.all.filter((each) => namesRule(each, rule))) {
      const { word, start, end } = directive;
      if (word === "eslint-disable-next-line" && file.lineOf(end) + 1 === line) return true;
      if (
        word === "eslint-disable-line" &&
        file.lineOf(start) === line &&
        file.lineOf(end) === line
      )
        return true;
      if (/able$/.test(word) && start <= position) isInDisabledPart = word === "eslint-disable";
    }
    return isInDisabledPart;
  }
}
