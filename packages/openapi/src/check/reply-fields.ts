// unknown-reply-field.

import { didYouMean, isMissing, mayHave, walkBlock } from "@bridgelang/core/internal";
import type { BlockShapes, BoundBlock, Form, Shape, ToolCall } from "@bridgelang/core/internal";
import type { Report } from "./parameters.js";
import { REPLY } from "./schema-shapes.js";

const CODE = "unknown-reply-field";

const presentFormsOf = ({ forms }: Shape): Form[] => forms.filter((form) => !isMissing(form));

/** Pages, batches and `http.full` wrap the reply in a list or an object of the client's. */
function isOfReply(form: Form): boolean {
  const inner =
    form.kind === "list"
      ? form.items
      : form.kind === "object" && !form.site && form.fields.has("cookies")
        ? form.fields.get("body")?.shape
        : undefined;
  return [form, ...(inner?.forms ?? [])].some(({ origin }) => origin === REPLY);
}

function explainStray(key: string, holder: Shape): string {
  const present = presentFormsOf(holder);
  const [first] = present;
  if (present.some(({ kind }) => kind === "object")) {
    const owner = present.length === 1 && first!.name ? `The reply's ${first!.name}` : "The reply";
    return `${owner} has no field "${key}".${didYouMean(key, holder.fields.keys())}`;
  }
  if (first!.kind === "scalar") return `The reply has a ${first!.type} here, which has no field "${key}".`;
  const hint = holder.items.fields.has(key) ? " Its items have: map over it, or take one with [0]." : "";
  return `The reply has a list here, which has no field "${key}".${hint}`;
}

/** Anything but a list maps to null, which would hide the mistake. */
function explainMapped(list: Shape): string | undefined {
  const present = presentFormsOf(list);
  if (!present.some(isOfReply) || present.some(({ kind }) => kind === "list" || kind === "unknown")) return undefined;
  const inner = [...list.fields].find(([, { shape }]) => shape.forms.some(({ kind }) => kind === "list"));
  return `What the reply has here is not a list, so it has no items.${inner ? ` Did you mean its field "${inner[0]}"?` : ""}`;
}

export function checkReads(shapes: BlockShapes, block: BoundBlock, report: Report): void {
  for (const { key, holder, site } of shapes.strayReads()) {
    if (holder.forms.some(isOfReply)) report(CODE, explainStray(key, holder), site);
  }
  walkBlock(block, (node) => {
    if (node.kind !== "mapping") return;
    const message = explainMapped(shapes.of(node.list));
    if (message) report(CODE, message, { loc: node.list.loc, file: block.file });
  });
}

/** The dotted paths that `http.pages` and `http.batch` read in a reply. */
export function checkRowPaths({ input }: ToolCall, reply: Shape, report: Report): void {
  const follow = (start: Shape | undefined, options: Shape, name: string): Shape | undefined => {
    const field = options.fields.get(name);
    if (!field || !start) return start;
    const { value } = field.shape;
    if (typeof value !== "string" || !field.site) return undefined;
    let holder = start;
    for (const key of value.split(".").filter(Boolean)) {
      const present = presentFormsOf(holder);
      if (present.length > 0 && !present.some((form) => mayHave(form, key))) {
        report(CODE, explainStray(key, holder), field.site);
        return undefined;
      }
      holder = holder.at(key);
    }
    return holder;
  };
  const [pages, batch] = [input.at("http").at("pages"), input.at("http").at("batch")];
  follow(reply, pages, "next");
  const rows = follow(reply, pages.fields.has("items") ? pages : batch, "items");
  follow(rows?.items, batch, "key");
}
