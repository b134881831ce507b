// The values that a description allows where the cursor is: its routes, and the members of its enumerations.
import { getOrCreate, type ToolCall } from "@bridgelang/core/internal";
import type { Spot } from "./cursor.js";
import type { DescribedRoute } from "./described-calls.js";
import { callOf, declaredInputOf, type Destination, destinationOf, follow } from "./destinations.js";
import type { Choice } from "./word-choices.js";

/** Where the string or lone name at the spot goes. */
function destinationAt({ block, nodes }: Spot): Destination | undefined {
  const { kind } = nodes.at(-1)!;
  return kind === "literal" || kind === "template" || kind === "reference"
    ? destinationOf(block, nodes.slice(0, -1))
    : undefined;
}

/** The call whose `path` the spot's value is. */
export function routedCallAt(spot: Spot): ToolCall | undefined {
  const destination = destinationAt(spot);
  return destination?.path.join(".") === "path" ? callOf(spot.view, spot.block, destination.owner) : undefined;
}

function routeChoices(routes: DescribedRoute[]): Choice[] {
  const byPath = new Map<string, DescribedRoute[]>();
  for (const route of routes) getOrCreate(byPath, route.path, () => []).push(route);
  return [...byPath].map(([label, same]) => ({
    label,
    kind: "constant",
    detail: same.map(({ method }) => method).join(", "),
    documentation: same
      .flatMap(({ method, description }) => (description ? `${method}: ${description}` : []))
      .join("\n"),
    ...(same.every(({ isDeprecated }) => isDeprecated) && { isDeprecated: true }),
  }));
}

function enumerationChoices(spot: Spot): Choice[] {
  const destination = destinationAt(spot);
  if (!destination) return [];
  const { forms } = follow(declaredInputOf(spot.view, spot.block, destination.owner), destination.path);
  return forms.flatMap(({ value }): Choice | [] =>
    typeof value === "string" ? { label: value, kind: "constant" } : [],
  );
}

export function constantChoices(spot: Spot, withQuotes: boolean): Choice[] {
  const { described } = spot.view.setting;
  if (!described) return [];
  const call = routedCallAt(spot);
  return (call ? routeChoices(described.routesOf(call)) : enumerationChoices(spot)).map((choice) => {
    const quoted = JSON.stringify(choice.label);
    return { ...choice, label: withQuotes ? quoted : quoted.slice(1, -1) };
  });
}
