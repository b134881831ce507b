import {
  type BridgeBlock,
  type Instruction,
  isStrictVersion,
  LANGUAGE_VERSION,
  type Name,
} from "@bridgelang/core/internal";
import type { OrMethodOpts } from "chevrotain";
import { quote } from "../problem.js";
import * as T from "../text/tokens.js";
import type { Token } from "../text/tokens.js";
import { EXPECTED } from "./expected.js";
import { skipBlock } from "./recovery.js";
import type { Session } from "./session.js";
import { StatementGrammar } from "./statements.js";

export interface Syntax {
  version: string;
  instructions: Instruction[];
}

const major = (version: string): number => Number.parseInt(version, 10);

/** The whole grammar. It costs milliseconds to build, so one is shared by all parses. */
export class BridgeGrammar extends StatementGrammar {
  /** `validate` has Chevrotain check the grammar for ambiguities, which a test does. */
  constructor(validate = false) {
    super(validate);
    this.performSelfAnalysis();
  }

  read(session: Session): Syntax {
    this.session = session;
    try {
      return this.document();
    } finally {
      this.session = undefined!;
      this.reset();
    }
  }

  private readonly document = this.RULE("document", (): Syntax => {
    const syntax: Syntax = { version: LANGUAGE_VERSION, instructions: [] };
    if (this.RECORDING_PHASE) {
      this.SUBRULE(this.versionLine);
      this.MANY(() => this.SUBRULE(this.block));
      return syntax;
    }
    const { session } = this;
    if (this.at(T.Version)) this.readOrSkipBlock(() => (syntax.version = this.SUBRULE(this.versionLine)));
    else this.reportMissingVersion();
    // Another major version has another grammar, so whatever else we said about the file would be noise.
    while (!this.at(T.End) && !session.hasGivenUp && major(syntax.version) === major(LANGUAGE_VERSION)) {
      const [first, name] = [this.LA(1), this.LA(2)];
      const isRead = this.readOrSkipBlock(() => syntax.instructions.push(this.SUBRULE(this.block)));
      if (!isRead && first.tokenType === T.Const && name.tokenType === T.Name) {
        syntax.instructions.push({
          kind: "const",
          name: name.image,
          value: null,
          loc: this.blockLoc(first, this.nameOf(name)),
        });
      }
    }
    return syntax;
  });

  private reportMissingVersion(): void {
    const { next } = this.session.file;
    // What is not Bridge at all, such as a Markdown fence, has its own message and may hide the line.
    if (next.complaint) return;
    const message = `A file starts with its version line. Add "version ${LANGUAGE_VERSION}" at the top, or "version 1.5" for the original language.`;
    this.session.onProblem({ code: "missing-version", message, loc: T.span(next) });
    // A misspelt or misshapen version line is the same problem.
    if (next.tokenType === T.Name && this.LA(2).tokenType === T.Numeral) skipBlock(this.session, next);
  }

  private readOrSkipBlock(read: () => unknown): boolean {
    const { session } = this;
    const { next: first, previous: before } = session.file;
    const earlier = session.blockStart;
    session.blockStart = first;
    const followsBrokenBraces = session.bracesExplained;
    session.bracesExplained = false;
    session.suspectBrace = undefined;
    session.statementColumn = first.startColumn;
    try {
      read();
      return true;
    } catch (error) {
      const problem = this.problemFrom(error, { first, earlier, before });
      if (!(followsBrokenBraces && session.file.next === first)) session.onProblem(problem);
      session.nesting = 0;
      skipBlock(session, first);
      return false;
    }
  }

  private readonly versionLine = this.RULE("versionLine", (): string => {
    this.take(T.Version);
    // Taking the number scans the token after it, which must already know the version.
    this.ACTION(() => (this.session.isLegacy = this.at(T.VersionNumber) && !isStrictVersion(this.LA(1).image)));
    const number = this.take(T.VersionNumber);
    this.ACTION(() => {
      if (major(number.image) === major(LANGUAGE_VERSION)) return;
      const message = `This file is written for version ${quote(number.image)} of the language, but this library reads versions 1.5 and ${LANGUAGE_VERSION}.`;
      this.session.onProblem({ code: "unsupported-version", message, loc: T.span(number) });
    });
    return number.image;
  });

  private readonly blockChoices: OrMethodOpts<Instruction> = {
    ERR_MSG: EXPECTED.block,
    DEF: [
      { ALT: () => this.SUBRULE(this.bridge) },
      { ALT: () => this.SUBRULE(this.tool) },
      { ALT: () => this.SUBRULE(this.define) },
      { ALT: () => this.SUBRULE(this.const) },
    ],
  };

  private readonly block = this.RULE("block", (): Instruction => this.OR(this.blockChoices));

  private blockLoc(first: Token, name: Pick<Name, "loc">): Instruction["loc"] {
    const { startLine, startColumn, endLine, endColumn } = this.since(first);
    return { startLine, startColumn, endLine, endColumn, name: name.loc };
  }

  private readonly const = this.RULE("const", (): Instruction => {
    const first = this.take(T.Const);
    const name = this.SUBRULE(this.newName, { ARGS: ["a const"] });
    this.take(T.Equals);
    const value = this.SUBRULE(this.json);
    return this.ACTION(() => ({ kind: "const", name: name.text, value, loc: this.blockLoc(first, name) }));
  });

  private readonly tool = this.RULE("tool", (): Instruction => {
    const first = this.take(T.Tool);
    this.ACTION(
      () => this.at(T.Word) && this.LA(2).tokenType !== T.Step && this.refuseReserved(this.LA(1), "a tool block"),
    );
    const name = this.SUBRULE(this.dotted);
    this.take(T.From);
    this.refuseNextStatement("a name");
    const from = this.SUBRULE1(this.dotted);
    const body = this.OPTION(() => this.statementsUntilClose(this.take(T.OpenBrace), this.toolStatement)) ?? [];
    return this.ACTION(() => ({ kind: "tool", name: name.text, from, body, loc: this.blockLoc(first, name) }));
  });

  private readonly define = this.RULE("define", (): Instruction => {
    const first = this.take(T.Define);
    const name = this.SUBRULE(this.newName, { ARGS: ["a define"] });
    const body = this.statementsUntilClose(this.take(T.OpenBrace), this.statement);
    return this.ACTION(() => ({ kind: "define", name: name.text, body, loc: this.blockLoc(first, name) }));
  });

  private readonly bridge = this.RULE("bridge", (): Instruction => {
    const first = this.take(T.Bridge);
    const type = this.take(T.Word);
    const field = this.take(T.Step);
    const content = this.OR<Pick<BridgeBlock, "passthrough" | "body">>({
      ERR_MSG: '"{" or "with"',
      DEF: [
        { ALT: () => ({ body: this.statementsUntilClose(this.take(T.OpenBrace), this.statement) }) },
        {
          ALT: () => {
            this.take(T.With);
            this.refuseNextStatement("a name");
            return { passthrough: this.SUBRULE(this.dotted), body: [] };
          },
        },
      ],
    });
    return this.ACTION(() => {
      const loc = this.blockLoc(first, { loc: T.span(type, field) });
      return { kind: "bridge", type: type.image, field: T.stepName(field), ...content, loc };
    });
  });
}
