import { prepareBridge, type EngineOption, type RunOptions } from "@bridgelang/bridge";
import { examplePath, readBridge } from "../support/files.js";
import type { BankService } from "./services.js";

export interface Transfer {
  account: string;
  payee: string;
  cents: number;
}

export interface Verdict {
  decision: "approve" | "review" | "deny";
  /** Everything that speaks against the transfer. */
  reasons: string[];
}

export interface PolicyOptions extends RunOptions, EngineOption {
  urls: Record<BankService, string>;
}

/** A malformed transfer is rejected, with a BridgeRuntimeError whose `code` says why. */
export function createPolicy({ urls, ...options }: PolicyOptions): (transfer: Transfer) => Promise<Verdict> {
  const decide = prepareBridge<Verdict>({
    document: readBridge(examplePath("rule-engine/transfer.bridge")),
    operation: "Query.transfer",
    context: { urls },
    // A service that hangs counts as down.
    toolTimeoutMs: 1000,
    ...options,
  });
  return async (transfer) => (await decide(transfer)).data;
}
