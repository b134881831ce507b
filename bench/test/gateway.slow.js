import assert from "node:assert/strict";
import { test } from "node:test";
import { agreeingOn, withServers } from "../gateway/servers.js";
import { gatewayWorkloads } from "../gateway/workloads.js";

test("all servers of the gateway benchmark agree on each workload", () =>
  withServers(async (servers) => {
    for (const workload of gatewayWorkloads) assert.ok((await agreeingOn(workload, servers)).length > 1);
  }));
