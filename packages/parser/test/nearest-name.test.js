import assert from "node:assert/strict";
import { test } from "node:test";
import { listToolNames, nearestName } from "@bridgelang/core/internal";

test("a slip finds the name that was meant", () => {
  for (const [typed, meant] of [
    ["nmae", "name"],
    ["wether", "weather"],
    ["hedaer", "headers"],
    ["base_url", "baseUrl"],
    ["retries", "retry"],
    ["di", "id"],
    ["idd", "id"],
    ["std.arr.sun", "std.arr.sum"],
    ["Query.usr", "Query.user"],
    ["/pets/{id}", "/pet/{id}"],
    ["--shema", "--schema"],
    ["trim", "str.trim"],
    ["str.toUpper", "str.toUpperCase"],
    ["größ", "größe"],
  ]) {
    assert.equal(nearestName(typed, ["other", meant, "another"]), meant, typed);
  }
});

test("another word is not near, however much stands around it", () => {
  for (const [typed, other] of [
    ["std.arr.concat", "std.arr.sort"],
    ["std.arr.map", "std.arr.max"],
    ["std.str.reverse", "std.arr.reverse"],
    ["Query.a", "Query.b"],
    ["Mutation.createUser", "Mutation.deleteUser"],
    ["getUserById", "getOrderById"],
    ["customerName", "customerNote"],
    ["excludes", "includes"],
    ["count", "amount"],
    ["get", "set"],
    ["id", "in"],
    ["x", "i"],
    ["--max-body", "--max-work"],
    ["findIndex", "find"],
    ["Query", "Query.user"],
  ]) {
    assert.equal(nearestName(typed, [other]), undefined, typed);
  }
});

test("what JavaScript has and std lacks suggests no tool", () => {
  const names = ["arr.concat", "arr.map", "arr.reduce", "arr.push", "arr.some", "arr.fill", "str.repeat", "num.pow"];
  for (const name of names) assert.equal(nearestName(`std.${name}`, listToolNames()), undefined, name);
});

test("the nearer of two wins, wherever it stands", () => {
  assert.equal(nearestName("header", ["headerName", "headers", "Header"]), "Header");
  assert.equal(nearestName("header", ["headerName", "headers"]), "headers");
});
