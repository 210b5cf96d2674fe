// The linters' comments, which the command obeys too: `eslint-disable`, `oxlint-disable` and their like, and `eslint rule: off`.
import type { File } from "./file.js";
import type { Comment } from "./syntax/comments.js";

const PREFIX = "trygen/";

/** A comment that disables or enables rules. */
interface Switch extends Comment {
  readonly word: "enable" | "disable" | "disable-line" | "disable-next-line";
  /** With none, it is about every rule. */
  readonly names: string[];
  /** The rules of which it has hidden a finding. */
  readonly used: Set<string>;
}

export interface Remark {
  readonly position: number;
  readonly text: string;
}

const SWITCH = /^\s*(?:es|ox)lint-(enable|disable(?:-next-line|-line)?)(?:\s([^]*))?$/;

/** A rule and its severity, in a comment such as `eslint trygen/no-unused-result: ["off"]`. */
const SETTING = /(?<![^\s,{"'])trygen\/([\w-]+)["']?\s*:\s*\[?\s*["']?(\w+)/g;

const SEVERITIES = new Map(
  Object.entries({ off: false, 0: false, warn: true, 1: true, error: true, 2: true }),
);

const withoutDescription = ({ text }: Comment): string => text.split(/\s-{2,}\s/)[0] ?? "";

function switchOf(comment: Comment): Switch[] {
  const [, word, list = ""] = SWITCH.exec(withoutDescription(comment)) ?? [];
  // Only those that are about one line may be line comments.
  if (!word || !(comment.isBlock || word.endsWith("line"))) return [];
  const names = list.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return [
    { ...comment, word: word as Switch["word"], names: names.filter(Boolean), used: new Set() },
  ];
}

/** The severity that a comment gives each of our rules. Of two for one rule, the last counts. */
function settingsIn(comment: Comment): Map<string, string> {
  const text = withoutDescription(comment);
  const settings = comment.isBlock && /^\s*eslint\s/.test(text) ? [...text.matchAll(SETTING)] : [];
  return new Map(settings.map(([, rule = "", severity = ""]) => [rule, severity]));
}

const isAbout = ({ names }: Switch, rule: string): boolean =>
  names.length === 0 || names.includes(PREFIX + rule);

export class Directives {
  private readonly comments: Comment[];
  private readonly switches: Switch[];

  constructor(private readonly file: File) {
    this.comments = /(es|ox)lint/.test(file.source.text) ? file.comments : [];
    this.switches = this.comments.flatMap(switchOf);
  }

  /** Whether a comment turns a rule on or off for the whole file. Of two comments, the first counts. */
  settingOf(rule: string): boolean | undefined {
    return this.comments
      .map((comment) => SEVERITIES.get(settingsIn(comment).get(rule) ?? ""))
      .find((isOn) => isOn !== undefined);
  }

  /** Whether a comment hides a finding at this position. That comment then counts as used. */
  hides(rule: string, position: number): boolean {
    const hider = this.forPart(rule, position) ?? this.forLine(rule, this.file.lineOf(position));
    hider?.used.add(rule);
    return hider !== undefined;
  }

  /** Whether the comments leave none of these rules on, anywhere in the code. */
  disablesAll(rules: string[]): boolean {
    const first = this.file.source.statements[0]?.getStart();
    if (first === undefined || this.comments.length === 0 || rules.length === 0) return false;
    const end = this.file.source.statements.at(-1)?.end ?? first;
    const isEnabledLater = (rule: string): boolean =>
      this.switches.some(
        (each) =>
          each.word === "enable" && each.start < end && each.start > first && isAbout(each, rule),
      );
    return rules.every(
      (rule) =>
        this.settingOf(rule) === false || (this.forPart(rule, first) && !isEnabledLater(rule)),
    );
  }

  /** The comments that misspell one of the `known` rules, and those that name one that `ran` and hid nothing of it. */
  remarks(known: string[], ran: string[]): Remark[] {
    function faultOf(name: string, isUnused: (rule: string) => boolean): string | undefined {
      if (known.includes(name))
        return `names ${name}, and so does nothing. Write ${PREFIX}${name}.`;
      if (!name.startsWith(PREFIX)) return undefined;
      const rule = name.slice(PREFIX.length);
      if (!known.includes(rule)) return `names ${name}, which is no rule of trygen. Mend the name.`;
      return isUnused(rule) ? `disables ${name}, but hides nothing. Remove it.` : undefined;
    }
    const remarksOn = ({ start }: Comment, faults: (string | undefined)[]): Remark[] =>
      faults.flatMap((fault) => (fault ? { position: start, text: `This comment ${fault}` } : []));

    return [
      ...this.switches.flatMap((each) => {
        const isUnused = (rule: string): boolean =>
          each.word !== "enable" && ran.includes(rule) && !each.used.has(rule);
        return remarksOn(
          each,
          each.names.map((name) => faultOf(name, isUnused)),
        );
      }),
      ...this.comments.flatMap((each) =>
        remarksOn(
          each,
          [...settingsIn(each).keys()].map((rule) => faultOf(PREFIX + rule, () => false)),
        ),
      ),
    ];
  }

  /** The `disable` that is in force at a position. */
  private forPart(rule: string, position: number): Switch | undefined {
    const last = this.switches
      .filter(
        (each) => !each.word.endsWith("line") && each.start <= position && isAbout(each, rule),
      )
      .at(-1);
    return last?.word === "disable" ? last : undefined;
  }

  private forLine(rule: string, line: number): Switch | undefined {
    const { file } = this;
    return this.switches.find((each) => {
      const { word, start, end } = each;
      if (!isAbout(each, rule)) return false;
      if (word === "disable-next-line") return file.lineOf(end) + 1 === line;
      return word === "disable-line" && file.lineOf(start) === line && file.lineOf(end) === line;
    });
  }
}
