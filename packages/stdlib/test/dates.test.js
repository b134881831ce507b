import { runInNewContext } from "node:vm";
import { testExamples } from "./examples.js";

// A zone other than UTC, so that a use of local time shows.
process.env.TZ = "Asia/Tokyo";

const at = Date.parse;
const parts = (year, month, day, hour, minute, second, weekday) => ({
  year,
  month,
  day,
  hour,
  minute,
  second,
  weekday,
});

testExamples({
  "date.add": [
    ["2023-01-31", { months: 1 }, at("2023-02-28")],
    ["2024-02-29", { years: 1 }, at("2025-02-28")],
    ["2024-02-29", { years: 1, months: 1 }, at("2025-03-29")],
    ["2024-03-31T10:00Z", { months: -1, days: 1 }, at("2024-03-01T10:00Z")],
    ["0050-12-31", { months: "2" }, at("0051-02-28")],
    [0, { days: 1, hours: -1.5, minutes: 1, seconds: 1.001 }, at("1970-01-01T22:31:01.001Z")],
    [runInNewContext("new Date(5)"), {}, 5],
    [0, { months: 0.5 }, undefined],
    [0, { days: "soon" }, undefined],
    [0, { years: 1e9 }, undefined],
    ["2023-02-30", {}, undefined],
    [null, { days: 1 }, undefined],
  ],
  "date.diff": [
    [1500, { from: 0 }, 1500],
    [0, { from: 1500, unit: "seconds" }, -1],
    [0, { from: 1500, unit: "minutes" }, 0],
    ["2024-01-01T12:00+02:00", { from: new Date("2024-01-01"), unit: "hours" }, 10],
    [1, { from: 0, unit: "months" }, undefined],
    [1, { from: 0, unit: "constructor" }, undefined],
    [1, {}, undefined],
  ],
  "date.parts": [
    ["2024-07-07T22:30:05Z", {}, parts(2024, 7, 7, 22, 30, 5, 7)],
    ["2024-03-10T06:59:59Z", { zone: "America/New_York" }, parts(2024, 3, 10, 1, 59, 59, 7)],
    ["2024-03-10T07:00:00Z", { zone: "America/New_York" }, parts(2024, 3, 10, 3, 0, 0, 7)],
    ["2023-12-31T18:15Z", { zone: "Asia/Kathmandu" }, parts(2024, 1, 1, 0, 0, 0, 1)],
    [0, { zone: "Africa/Monrovia" }, parts(1969, 12, 31, 23, 15, 30, 3)],
    ["0000-01-01", { zone: "UTC" }, parts(0, 1, 1, 0, 0, 0, 6)],
    [0, { zone: "Mars/Olympus" }, undefined],
    ["never", { zone: "UTC" }, undefined],
  ],
});
